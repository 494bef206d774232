//! How the review lists an input.

use std::rc::Rc;

use yew::AttrValue;

use super::Input;
use crate::form::model::kind::{Kind, Presence};
use crate::form::view::Listing;

impl<K: Kind, P: Presence, Used> Input<K, P, Used> {
    /// Has the review show the answer in your own words, even if it is sensitive. A group then takes one line.
    ///
    /// ```
    /// use yew_form_stepper::Input;
    ///
    /// Input::number::<f64>("Tip").review_with(|tip| format!("${tip:.2}"));
    /// ```
    pub fn review_with<S: Into<AttrValue>>(self, format: impl Fn(&K::Value) -> S + 'static) -> Self {
        self.listed(Listing::Formatted(Rc::new(move |value| Some(format(value.downcast_ref()?).into()))))
    }

    /// Makes the answer [`sensitive`](Self::sensitive), and has the review show its last four letters or digits. An
    /// answer with fewer than eight is masked whole.
    pub fn review_last_four(self) -> Self {
        self.sensitive().listed(Listing::LastFour)
    }

    /// Has the review list the answers of a group, a variant or all rows together, with one Change button.
    pub fn review_as_one(self) -> Self {
        self.listed(Listing::AsOne)
    }

    /// Leaves the field out of the review.
    pub fn hide_in_review(self) -> Self {
        self.listed(Listing::LeftOut)
    }

    fn listed(mut self, listing: Listing) -> Self {
        self.field.presentation.listing = listing;
        self
    }
}
