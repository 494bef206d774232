//! Getting, preloading and forgetting an SVG with no icon on the page.

use wasm_bindgen_futures::spawn_local;
use web_sys::Element;
use yew::AttrValue;

use super::candidate::{Candidate, Failure, Loaded, first_that_draws};
use super::svg::forget_file;
use super::{IconError, IconErrorKind, IconRegistry, Svg};
use crate::util::markup::in_browser;

impl Svg {
    /// A new `<svg>` element, as an icon would show it. It is in no page, and has ids of its own.
    pub async fn load(&self) -> Result<Element, IconError> {
        load(&[Candidate::Icon(self.clone())], None).await
    }

    /// Starts to fetch and parse the SVG, so that no icon has to wait for it. A failure is left for an icon to report.
    /// Does nothing on a server.
    pub fn preload(&self) {
        preload(vec![Candidate::Icon(self.clone())]);
    }

    /// Takes the fetched file out of the cache, so that the next icon to need it asks again. Icons on the page stay.
    pub fn forget(&self) {
        self.forget_holding(None);
    }

    fn forget_holding(&self, id: Option<&str>) {
        if let Some(address) = self.address().filter(|_| in_browser()) {
            forget_file(&address, id);
        }
    }
}

impl IconRegistry {
    /// Like [`Svg::load`], for the SVG that this registry has under a name.
    pub async fn load(&self, name: &str) -> Result<Element, IconError> {
        load(&self.candidates(name), Some(name.to_owned().into())).await
    }

    /// Like [`Svg::preload`], for the SVG that this registry has under a name.
    pub fn preload(&self, name: &str) {
        preload(self.candidates(name));
    }

    /// Like [`Svg::forget`], for the file of one name. A set is one file, and is forgotten only if it has the name.
    pub fn forget(&self, name: &str) {
        for candidate in self.candidates(name) {
            match candidate {
                Candidate::Icon(svg) | Candidate::Guess(svg) => svg.forget(),
                Candidate::InSet { set, id } => set.forget_holding(Some(&id)),
                Candidate::Refused => {}
            }
        }
    }
}

async fn load(candidates: &[Candidate], name: Option<AttrValue>) -> Result<Element, IconError> {
    let Loaded { drawing, failures, .. } =
        if in_browser() { first_that_draws(candidates).await } else { Loaded::failed(IconErrorKind::NoBrowser, None) };
    drawing.ok_or_else(|| {
        let Failure { kind, url } = failures.into_iter().next().unwrap_or(Failure::NOT_FOUND);
        IconError { kind, name, url }
    })
}

fn preload(candidates: Vec<Candidate>) {
    if in_browser() {
        spawn_local(async move { drop(first_that_draws(&candidates).await) });
    }
}
