use std::{fmt, rc::Rc};

use serde_json::json;

use super::{
    Error, ErrorKind, Result, TestElement,
    agent::{items, text},
    connection::Connection,
    criteria::{Criteria, Examined},
};

/// How many elements an error lists.
const LISTED: usize = 25;

/// One of the things that a locator looks for, and what it makes of an element that matches.
struct Alternative<T> {
    criteria: Criteria,
    build: Rc<dyn Fn(TestElement) -> T>,
}

impl<T> Clone for Alternative<T> {
    fn clone(&self) -> Self {
        Self { criteria: self.criteria.clone(), build: self.build.clone() }
    }
}

/// What a loader looks for: a selector, a [`Filter`](super::Filter), or several of them joined with [`or`](Self::or).
///
/// It holds no element, so it can be kept and used again after the page has changed.
#[must_use]
pub struct Locator<T> {
    alternatives: Vec<Alternative<T>>,
}

/// The outcome of one look-up.
pub(super) struct SearchOutcome<T> {
    /// In DOM order.
    pub matches: Vec<Match<T>>,
    rejected: Vec<Examined>,
}

/// An element that was found, and what the locator made of it.
pub(super) struct Match<T> {
    element: TestElement,
    pub value: T,
}

impl<T: 'static> Locator<T> {
    pub(super) fn new(criteria: Criteria, build: fn(TestElement) -> T) -> Self {
        Self { alternatives: vec![Alternative { criteria, build: Rc::new(build) }] }
    }

    /// Also finds what another locator does, in DOM order. An element that both match is found once, by the first.
    pub fn or(mut self, other: impl Into<Locator<T>>) -> Self {
        self.alternatives.extend(other.into().alternatives);
        self
    }

    /// Converts what is found; into a case of an enum, for instance, so that harnesses of several types can be joined.
    pub fn map<U>(self, convert: impl Fn(T) -> U + 'static) -> Locator<U> {
        let convert = Rc::new(convert);
        let alternatives = self.alternatives.into_iter().map(|Alternative { criteria, build }| {
            let convert = convert.clone();
            Alternative { criteria, build: Rc::new(move |host| convert(build(host))) }
        });
        Locator { alternatives: alternatives.collect() }
    }

    pub(super) async fn search(&self, connection: &Connection, root: Option<&str>) -> Result<SearchOutcome<T>> {
        let mut outcome = SearchOutcome { matches: vec![], rejected: vec![] };
        for Alternative { criteria, build } in &self.alternatives {
            let earlier = outcome.matches.len();
            for examined in criteria.search(connection, root).await? {
                if examined.objection.is_some() {
                    outcome.rejected.push(examined);
                } else if outcome.matches[..earlier].iter().all(|found| found.element != examined.element) {
                    outcome.matches.push(Match { element: examined.element.clone(), value: build(examined.element) });
                }
            }
        }
        if self.alternatives.len() > 1 {
            let ids: Vec<_> = outcome.matches.iter().map(|found| &found.element.id).collect();
            let order = connection.call("inDomOrder", root, json!([ids])).await?;
            outcome.matches.sort_by_cached_key(|found| items(&order).iter().position(|id| *id == found.element.id));
        }
        Ok(outcome)
    }

    /// The error for a look-up that wanted one match and had none or several.
    pub(super) async fn failure(
        &self,
        outcome: SearchOutcome<T>,
        connection: &Connection,
        root: Option<&str>,
    ) -> Error {
        let (kind, heading, listed) = match outcome.matches.len() {
            0 => (ErrorKind::NotFound, format!("found no {self}"), outcome.rejected),
            count => {
                let listed =
                    outcome.matches.into_iter().map(|found| Examined { element: found.element, objection: None });
                (ErrorKind::Ambiguous, format!("wanted one {self}, and found {count}"), listed.collect())
            }
        };
        let mut total = listed.len();
        let mut lines = Vec::new();
        for Examined { element, objection } in listed.into_iter().take(LISTED) {
            let summary = element.summary().await.unwrap_or_else(|error| error.to_string());
            lines.push(summary + &objection.map(|why| format!(" ({why})")).unwrap_or_default());
        }
        if lines.is_empty() {
            let outline = connection.call("outline", root, json!([])).await.unwrap_or_default();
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

impl<T> Clone for Locator<T> {
    fn clone(&self) -> Self {
        Self { alternatives: self.alternatives.clone() }
    }
}

impl<T> fmt::Display for Locator<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let alternatives: Vec<_> =
            self.alternatives.iter().map(|alternative| alternative.criteria.to_string()).collect();
        f.write_str(&alternatives.join(" or "))
    }
}

impl<T> fmt::Debug for Locator<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Locator({self})")
    }
}
