//! What a filter asks of an element, with the harness's type erased, and the search for it.

use std::{fmt, pin::Pin, rc::Rc};

use serde_json::{Value, json};

use super::{
    Result, TestElement, TextMatch,
    agent::{items, text},
    connection::Connection,
};

pub(super) type Predicate = Rc<dyn Fn(TestElement) -> Pin<Box<dyn Future<Output = Result<bool>>>>>;

/// One thing that must be true of an element. Each method of a filter adds one.
#[derive(Clone)]
pub(super) enum Condition {
    Selector(String),
    Ancestor(String),
    Outside(String),
    Exposed,
    Name(TextMatch),
    Text(TextMatch),
    Custom { description: String, predicate: Predicate },
}

/// All that a filter asks for. It holds no element, so every search sees the page as it is then.
#[derive(Clone)]
pub(super) struct Criteria {
    /// What errors call the thing that is looked for.
    pub noun: String,
    /// With `role`, this picks the elements to examine. An error lists them as what is there.
    pub selector: String,
    pub role: Option<String>,
    pub conditions: Vec<Condition>,
}

/// An element of the right kind, and why it does not match if it fails a condition.
pub(super) struct Examined {
    pub element: TestElement,
    pub objection: Option<String>,
}

impl Criteria {
    pub async fn search(&self, connection: &Connection, root: Option<&str>) -> Result<Vec<Examined>> {
        let probes: Vec<_> = self.conditions.iter().map(Condition::probe).collect();
        let rows = connection.call("find", root, json!([self.selector, self.role, probes])).await?;
        let mut examined = Vec::new();
        for row in items(&rows) {
            let element = TestElement { connection: connection.clone(), id: text(&row["id"]) };
            let mut objection = None;
            for (condition, finding) in self.conditions.iter().zip(items(&row["findings"])) {
                if !condition.holds(&element, finding).await? {
                    objection = Some(condition.objection(finding));
                    break;
                }
            }
            examined.push(Examined { element, objection });
        }
        Ok(examined)
    }
}

impl Condition {
    /// What the agent must find out about each element.
    fn probe(&self) -> Value {
        match self {
            Self::Selector(css) => json!({ "test": "selector", "css": css }),
            Self::Ancestor(css) => json!({ "test": "ancestor", "css": css }),
            Self::Outside(css) => json!({ "test": "outside", "css": css }),
            Self::Exposed => json!({ "test": "exposed" }),
            Self::Name(_) => json!({ "test": "name" }),
            Self::Text(_) => json!({ "test": "text" }),
            Self::Custom { .. } => json!({}),
        }
    }

    async fn holds(&self, element: &TestElement, finding: &Value) -> Result<bool> {
        match self {
            Self::Name(wanted) | Self::Text(wanted) => Ok(wanted.matches(&text(finding))),
            Self::Custom { predicate, .. } => predicate(element.clone()).await,
            _ => Ok(*finding == true),
        }
    }

    fn objection(&self, finding: &Value) -> String {
        match self {
            Self::Exposed => "hidden".into(),
            Self::Name(_) => "another name".into(),
            Self::Text(_) => format!("its text is \"{}\"", text(finding).chars().take(80).collect::<String>()),
            other => format!("fails: {other}"),
        }
    }
}

impl fmt::Display for Condition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Selector(css) => write!(f, "matching `{css}`"),
            Self::Ancestor(css) => write!(f, "inside `{css}`"),
            Self::Outside(css) => write!(f, "outside `{css}`"),
            Self::Exposed => f.write_str("not hidden"),
            Self::Name(name) => write!(f, "with name {name}"),
            Self::Text(text) => write!(f, "with text {text}"),
            Self::Custom { description, .. } => f.write_str(description),
        }
    }
}

impl fmt::Display for Criteria {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.noun)?;
        if let Some(role) = &self.role {
            write!(f, " with role {role}")?;
        }
        let mut stated = self.conditions.iter().filter(|condition| !matches!(condition, Condition::Exposed));
        stated.try_for_each(|condition| write!(f, " {condition}"))
    }
}
