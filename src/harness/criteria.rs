//! What a filter asks of an element, with the harness's type erased, and the search for it.

use std::{fmt, pin::Pin, rc::Rc};

use serde_json::{Value, json};

use super::{
    Result, TestElement, TextMatch,
    session::{Session, items, text},
};

pub(super) type Predicate = Rc<dyn Fn(TestElement) -> Pin<Box<dyn Future<Output = Result<bool>>>>>;

#[derive(Clone)]
pub(super) enum Condition {
    Selector(String),
    Ancestor(String),
    Outside(String),
    Exposed,
    Name(TextMatch),
    Text(TextMatch),
    Custom(String, Predicate),
}

#[derive(Clone)]
pub(super) struct Criteria {
    /// What errors call the thing that is looked for.
    pub noun: String,
    /// With `role`, this picks the candidates, which are what an error lists as being there.
    pub selector: String,
    pub role: Option<String>,
    pub conditions: Vec<Condition>,
}

/// An element of the right kind, and the first condition that it fails.
pub(super) struct Candidate {
    pub element: TestElement,
    pub objection: Option<String>,
}

impl Criteria {
    pub async fn search(&self, session: &Session, root: Option<&str>) -> Result<Vec<Candidate>> {
        let probes: Vec<_> = self.conditions.iter().map(Condition::probe).collect();
        let rows = session.call("find", root, json!([self.selector, self.role, probes])).await?;
        let mut candidates = Vec::new();
        for row in items(&rows) {
            let element = TestElement { session: session.clone(), id: text(&row[0]) };
            let mut objection = None;
            for (condition, finding) in self.conditions.iter().zip(items(row).iter().skip(1)) {
                if !condition.holds(&element, finding).await? {
                    objection = Some(condition.objection(finding));
                    break;
                }
            }
            candidates.push(Candidate { element, objection });
        }
        Ok(candidates)
    }
}

impl Condition {
    /// What the agent must find out about each candidate.
    fn probe(&self) -> Value {
        match self {
            Self::Selector(css) => json!({ "test": "selector", "css": css }),
            Self::Ancestor(css) => json!({ "test": "ancestor", "css": css }),
            Self::Outside(css) => json!({ "test": "outside", "css": css }),
            Self::Exposed => json!({ "test": "exposed" }),
            Self::Name(_) => json!({ "test": "name" }),
            Self::Text(_) => json!({ "test": "text" }),
            Self::Custom(..) => json!({}),
        }
    }

    async fn holds(&self, element: &TestElement, finding: &Value) -> Result<bool> {
        match self {
            Self::Name(wanted) | Self::Text(wanted) => Ok(wanted.matches(&text(finding))),
            Self::Custom(_, predicate) => predicate(element.clone()).await,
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
            Self::Custom(description, _) => f.write_str(description),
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
