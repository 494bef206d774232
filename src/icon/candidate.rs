//! The places where an icon may be, and the search through them.

use web_sys::Element;
use yew::AttrValue;

use super::{IconErrorKind, Svg};

/// A place where an icon may be.
#[derive(Clone, PartialEq)]
pub(super) enum Candidate {
    Icon(Svg),
    InSet {
        set: Svg,
        id: AttrValue,
    },
    /// From a path or a resolver, which can't know whether the file exists.
    Guess(Svg),
    /// From a path, for a name that would leave its folder.
    Refused,
}

pub(super) struct Failure {
    pub kind: IconErrorKind,
    pub url: Option<AttrValue>,
}

impl Failure {
    pub const NOT_FOUND: Self = Self { kind: IconErrorKind::NotFound, url: None };
}

/// What came of loading an icon's content.
pub(super) struct Loaded {
    pub ready: bool,
    pub drawing: Option<Element>,
    /// An icon that is ready can have these too, since one set can fail and the next have the icon.
    pub failures: Vec<Failure>,
}

impl Loaded {
    pub fn failed(kind: IconErrorKind, url: Option<AttrValue>) -> Self {
        Self { ready: false, drawing: None, failures: vec![Failure { kind, url }] }
    }
}

pub(super) async fn first_that_draws(candidates: &[Candidate]) -> Loaded {
    let (mut failures, mut wrong_guesses) = (Vec::new(), Vec::new());
    for candidate in candidates {
        let (svg, id) = match candidate {
            Candidate::Icon(svg) | Candidate::Guess(svg) => (svg, None),
            Candidate::InSet { set, id } => (set, Some(id.clone())),
            Candidate::Refused => {
                wrong_guesses.push(Failure { kind: IconErrorKind::InvalidName, url: None });
                continue;
            }
        };
        match (svg.draw(id).await, candidate) {
            (Ok(drawing), _) => return Loaded { ready: true, drawing: Some(drawing), failures },
            (Err(IconErrorKind::NotFound), Candidate::InSet { .. }) => {}
            // A server for a single-page app answers a missing file with its index page.
            (Err(kind @ (IconErrorKind::Status(404) | IconErrorKind::NotSvg)), Candidate::Guess(_)) => {
                wrong_guesses.push(Failure { kind, url: svg.address() });
            }
            (Err(kind), _) => failures.push(Failure { kind, url: svg.address() }),
        }
    }
    if failures.is_empty() {
        failures.push(wrong_guesses.into_iter().next().unwrap_or(Failure::NOT_FOUND));
    }
    Loaded { ready: false, drawing: None, failures }
}
