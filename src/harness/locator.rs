use std::{fmt, rc::Rc};

use serde_json::json;

use super::{
    Error, ErrorKind, Filter, Harness, Result, TestElement, by_selector,
    criteria::Criteria,
    session::{Session, items, text},
};

/// How many elements an error lists.
const LISTED: usize = 25;

type Build<T> = Rc<dyn Fn(TestElement) -> T>;

/// What a loader looks for: a selector, a [`Filter`], or several of them joined with [`or`](Self::or).
///
/// It holds no element, so it can be kept and used again after the page has changed.
#[must_use]
pub struct Locator<T> {
    alternatives: Vec<(Criteria, Build<T>)>,
}

/// The outcome of one look-up.
pub(super) struct Findings<T> {
    /// In DOM order.
    pub matches: Vec<(TestElement, T)>,
    rejected: Vec<(TestElement, String)>,
}

impl<T: 'static> Locator<T> {
    /// Also finds what another locator does, in DOM order. An element that both match is found once, by the first.
    pub fn or(mut self, other: impl Into<Locator<T>>) -> Self {
        self.alternatives.extend(other.into().alternatives);
        self
    }

    /// Converts what is found; into a case of an enum, for instance, so that harnesses of several types can be joined.
    pub fn map<U>(self, convert: impl Fn(T) -> U + 'static) -> Locator<U> {
        let convert = Rc::new(convert);
        let alternatives = self.alternatives.into_iter().map(|(criteria, build)| {
            let convert = convert.clone();
            (criteria, Rc::new(move |host| convert(build(host))) as Build<U>)
        });
        Locator { alternatives: alternatives.collect() }
    }

    pub(super) async fn search(&self, session: &Session, root: Option<&str>) -> Result<Findings<T>> {
        let mut findings = Findings { matches: vec![], rejected: vec![] };
        for (criteria, build) in &self.alternatives {
            let earlier = findings.matches.len();
            for candidate in criteria.search(session, root).await? {
                let element = candidate.element;
                match candidate.objection {
                    Some(objection) => findings.rejected.push((element, objection)),
                    None if findings.matches[..earlier].iter().any(|(found, _)| *found == element) => {}
                    None => findings.matches.push((element.clone(), build(element))),
                }
            }
        }
        if self.alternatives.len() > 1 {
            let ids: Vec<_> = findings.matches.iter().map(|(element, _)| &element.id).collect();
            let order = session.call("inDomOrder", root, json!([ids])).await?;
            findings.matches.sort_by_cached_key(|(element, _)| items(&order).iter().position(|id| *id == element.id));
        }
        Ok(findings)
    }

    /// The error for a look-up that wanted one match and had none or several.
    pub(super) async fn failure(&self, findings: Findings<T>, session: &Session, root: Option<&str>) -> Error {
        let (kind, heading, noted): (_, _, Vec<_>) = match findings.matches.len() {
            0 => {
                let noted = findings.rejected.into_iter().map(|(element, why)| (element, format!(" ({why})")));
                (ErrorKind::NotFound, format!("found no {self}"), noted.collect())
            }
            count => {
                let noted = findings.matches.into_iter().map(|(element, _)| (element, String::new()));
                (ErrorKind::Ambiguous, format!("wanted one {self}, and found {count}"), noted.collect())
            }
        };
        let mut total = noted.len();
        let mut lines = Vec::new();
        for (element, note) in noted.iter().take(LISTED) {
            lines.push(element.summary().await.unwrap_or_else(|error| error.to_string()) + note);
        }
        if lines.is_empty() {
            let outline = session.call("outline", root, json!([])).await.unwrap_or_default();
            total = items(&outline).len();
            lines.extend(items(&outline).iter().take(LISTED).map(text));
        }
        if total > LISTED {
            lines.push(format!("and {} more", total - LISTED));
        }
        if lines.is_empty() {
            lines.push("nothing with a role".into());
        }
        Error::new(kind, format!("{heading}. What is there:\n  {}", lines.join("\n  ")))
    }
}

impl<H: Harness> Filter<H> {
    /// Also finds what another locator does. See [`Locator::or`].
    pub fn or(self, other: impl Into<Locator<H>>) -> Locator<H> {
        Locator::from(self).or(other)
    }

    /// Converts what is found. See [`Locator::map`].
    pub fn map<U>(self, convert: impl Fn(H) -> U + 'static) -> Locator<U> {
        Locator::from(self).map(convert)
    }
}

impl<H: Harness> From<Filter<H>> for Locator<H> {
    fn from(filter: Filter<H>) -> Self {
        Self { alternatives: vec![(filter.criteria, Rc::new(H::from_host))] }
    }
}

impl From<&str> for Locator<TestElement> {
    fn from(selector: &str) -> Self {
        by_selector(selector).into()
    }
}

impl<T> Clone for Locator<T> {
    fn clone(&self) -> Self {
        Self { alternatives: self.alternatives.clone() }
    }
}

impl<T> fmt::Display for Locator<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let alternatives: Vec<_> = self.alternatives.iter().map(|(criteria, _)| criteria.to_string()).collect();
        f.write_str(&alternatives.join(" or "))
    }
}

impl<T> fmt::Debug for Locator<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Locator({self})")
    }
}
