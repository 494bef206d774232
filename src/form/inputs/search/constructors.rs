//! The methods that make a field searchable.

use std::any::Any;
use std::fmt::Display;
use std::rc::Rc;
use std::str::FromStr;
use std::time::Duration;

use yew::AttrValue;

use super::fetching::OptionSearch;
use super::free_text::FreeText;
use super::picker::Picker;
use super::searchable::{SearchOne, SearchSeveral};
use crate::form::define::Input;
use crate::form::inputs::choices::Offer;
use crate::form::model::Choices;
use crate::form::model::kind::{self, MayBeEmpty, Presence, Present};
use crate::form::schema::{BackgroundTask, Rule, Work};

macro_rules! search_methods {
    ($kind:ident, $input_type:ident, $takes_several:literal, $(#[$doc:meta])*) => {
        impl<T: Clone + PartialEq + 'static, P: Presence, Used> Input<kind::$kind<T>, P, Used> {
            $(#[$doc])*
            pub fn searchable(self) -> Self {
                self.with_picker(|_| {})
            }

            /// Makes it [`searchable`](Self::searchable), and sets what its list says when nothing matches.
            pub fn no_results(self, text: impl Into<AttrValue>) -> Self {
                self.with_picker(|picker| picker.settings_mut().no_results = Some(text.into()))
            }

            /// Makes it [`searchable`](Self::searchable), and takes text that is no option, which is parsed as a `T`.
            /// The parser's error is the message. With fetched options, their `find` still decides what is accepted.
            pub fn free_text(self) -> Self
            where
                T: FromStr<Err: Display> + ToString,
            {
                self.with_picker(|picker| picker.take_free_text(FreeText::new()))
            }

            fn with_picker(mut self, change: impl FnOnce(&mut Picker<T>)) -> Self {
                let earlier = self.field.settings.as_ref().and_then(|it| it.downcast_ref::<Picker<T>>()).cloned();
                let Some(mut picker) = earlier.or_else(|| Some(Picker::new(Offer::of(&self)?, $takes_several))) else {
                    return self;
                };
                change(&mut picker);
                self.field.settings = Some(Rc::new(picker.clone()));
                self.with_type($input_type(picker))
            }
        }
    };
}

search_methods! {
    Select, SearchOne, false,
    /// Draws a text box that narrows the list of options as one types. Until the app has started it is a `<select>`.
    ///
    /// ```
    /// use yew_form_stepper::{OptionLabel, prelude::*};
    ///
    /// let countries = options!["AT" => "Austria", "GB" => OptionLabel::new("United Kingdom").synonyms(["Britain"])];
    /// Input::select("Country", countries).searchable().autocomplete("country");
    /// ```
}

search_methods! {
    CheckboxGroup, SearchSeveral, true,
    /// Draws a text box that narrows the list of options as one types, and under it what is chosen. Until the app has
    /// started it is a `<select multiple>`.
}

impl Input<kind::Select<()>> {
    /// A searchable select whose options are fetched as one types.
    pub fn fetched_select<T: Clone + PartialEq + 'static>(
        label: impl Into<AttrValue>,
        search: OptionSearch<T>,
    ) -> Input<kind::Select<T>, MayBeEmpty> {
        let picker = fetching(search, false);
        checked(Input::of_type(label, SearchOne(picker.clone())), picker)
    }
}

impl Input<kind::CheckboxGroup<()>> {
    /// As [`fetched_select`](Input::fetched_select), for several values. It gives them in the order of choosing.
    pub fn fetched_multi_select<T: Clone + PartialEq + 'static>(
        label: impl Into<AttrValue>,
        search: OptionSearch<T>,
    ) -> Input<kind::CheckboxGroup<T>, Present> {
        let picker = fetching(search, true);
        checked(Input::of_type(label, SearchSeveral(picker.clone())), picker)
    }

    /// Any number of short texts, each added with Enter. To suggest some, use [`free_text`](Self::free_text) on a
    /// checkbox group.
    pub fn tags(label: impl Into<AttrValue>) -> Input<kind::CheckboxGroup<String>, Present> {
        let mut picker = Picker::<String>::of_fixed(Choices::default(), true);
        picker.take_free_text(FreeText::new());
        let mut input = Input::of_type(label, SearchSeveral(picker.clone()));
        input.field.settings = Some(Rc::new(picker));
        input
    }
}

fn fetching<T: Clone + PartialEq + 'static>(search: OptionSearch<T>, takes_several: bool) -> Picker<T> {
    let mut picker = Picker::of_fixed(Choices::default(), takes_several);
    picker.fetch_with(search);
    picker
}

/// Has a background check look up each chosen value, in the page and on a server alike.
fn checked<K, P, T: Clone + PartialEq + 'static>(mut input: Input<K, P>, picker: Picker<T>) -> Input<K, P> {
    input.field.settings = Some(Rc::new(picker.clone()));
    let Some(fetcher) = picker.settings.fetcher.clone() else { return input };
    let timeout = fetcher.timeout;
    // A served form finds the search here, to run it for a page that has no script.
    input.field.spec.rules.push(Rule::with_own_message(|_| None).demanding(fetcher.clone()));
    let mut check = BackgroundTask::new(move |value: Option<&dyn Any>, _| -> Work {
        let one = value.and_then(|value| value.downcast_ref::<T>()).map(std::slice::from_ref);
        let values = one.or_else(|| Some(value?.downcast_ref::<Vec<T>>()?)).unwrap_or_default();
        Box::pin(fetcher.clone().check(picker.picked(values).keys, picker.strings.borrow().clone()))
    });
    (check.timing.debounce, check.timing.timeout) = (Duration::ZERO, timeout);
    input.field.spec.check = Some(Rc::new(check));
    input.field.run_tasks();
    input
}
