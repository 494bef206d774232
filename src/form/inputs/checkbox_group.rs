//! Any of some options.

use std::future::Future;

use web_sys::Element;
use yew::AttrValue;

use super::choices::{
    GONE, Source, choice_of, draw_options, into_choices, read_options, save_keys, saved_keys, write_options,
};
use super::tick_box::keys;
use crate::form::define::Input;
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, Saved, Sent, Wording};
use crate::form::model::kind::{self, Present};
use crate::form::model::{Answers, Choice, Options, RawAnswer};
use crate::strings::Phrase;

impl Input<kind::CheckboxGroup<()>> {
    /// A group of checkboxes, which gives a `Vec` in the options' order. `required` asks for at least one.
    pub fn checkbox_group<T: Clone + PartialEq + 'static>(
        label: impl Into<AttrValue>,
        options: Options<T>,
    ) -> Input<kind::CheckboxGroup<T>, Present> {
        Input::of_type(label, SomeOf::<T>(Source::Fixed(options.choices)))
    }

    /// Checkboxes whose options are fetched, as those of a [`loaded_select`](Input::loaded_select) are.
    pub fn loaded_checkbox_group<T, L, E, F>(
        label: impl Into<AttrValue>,
        load: impl Fn(&Answers<'_>) -> F + 'static,
    ) -> Input<kind::CheckboxGroup<T>, Present>
    where
        T: Clone + PartialEq + ToString + 'static,
        L: Into<AttrValue>,
        F: Future<Output = Result<Vec<(T, L)>, E>> + 'static,
    {
        Input::of_type(label, SomeOf(Source::Loaded { key_of: T::to_string })).with_load(move |answers| {
            let options = load(answers);
            async move { into_choices(options.await) }
        })
    }
}

struct SomeOf<T>(Source<T>);

impl<T: PartialEq + 'static> SomeOf<T> {
    fn keys_of(&self, values: &[T]) -> Vec<String> {
        values.iter().map(|value| self.0.key_of(value).as_str().to_owned()).collect()
    }

    fn choices<'a>(&'a self, context: &InputContext<'a>) -> &'a [Choice] {
        self.0.choices(context).unwrap_or_default()
    }
}

impl<T: Clone + PartialEq + 'static> InputType for SomeOf<T> {
    type Value = Vec<T>;
    type Presence = Present;

    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<Vec<T>>, AttrValue> {
        let choices = self.choices(context);
        let mut ticked = vec![false; choices.len()];
        for key in keys(answer) {
            let position = choices.iter().position(|choice| choice.key == key);
            ticked[position.ok_or_else(|| context.strings().get(Phrase::NotAnOption))?] = true;
        }
        let chosen = choices.iter().zip(ticked).filter(|(_, ticked)| *ticked);
        Ok(Some(chosen.filter_map(|(choice, _)| choice.value.downcast_ref().cloned()).collect()))
    }

    fn write(&self, values: &Vec<T>, _: &InputContext<'_>) -> RawAnswer {
        RawAnswer::new(self.keys_of(values).join("\n"))
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        field.in_group(draw_options(field, "checkbox", self.choices(field.context()), 0))
    }

    fn can_hold(&self, values: &Vec<T>) -> bool {
        self.keys_of(values).iter().all(|key| key != GONE)
    }

    fn is_empty(&self, values: &Vec<T>) -> bool {
        values.is_empty()
    }

    fn type_name(&self) -> &'static str {
        "any of some options"
    }

    fn send(&self, values: &Vec<T>, _: &InputContext<'_>) -> Sent {
        Sent::List(self.keys_of(values).into_iter().map(Sent::Text).collect())
    }

    fn receive(&self, sent: &[Sent], _: &RawAnswer) -> Option<RawAnswer> {
        let items = sent.iter().flat_map(|sent| match sent {
            Sent::List(items) => items.as_slice(),
            single => std::slice::from_ref(single),
        });
        let keys = items.map(|item| item.spelling().filter(|key| !key.contains('\n')));
        Some(RawAnswer::new(keys.collect::<Option<Vec<_>>>()?.join("\n")))
    }

    fn save(&self, answer: &RawAnswer, _: &InputContext<'_>) -> Option<Saved> {
        Some(save_keys(answer))
    }

    fn restore(&self, saved: &Saved, context: &InputContext<'_>) -> Option<RawAnswer> {
        let mut keys = saved_keys(saved)?;
        let had_some = !keys.is_empty();
        keys.retain(|key| self.0.may_have(key, context));
        if had_some && keys.is_empty() { None } else { Some(RawAnswer::new(keys.join("\n"))) }
    }

    fn review(&self, values: &Vec<T>, context: &InputContext<'_>) -> Wording {
        let labels = values
            .iter()
            .filter_map(|value| choice_of(self.choices(context), value))
            .map(|choice| choice.label.as_str());
        Wording::new(labels.collect::<Vec<_>>().join(", "))
    }

    fn read_control(&self, control: &Element) -> RawAnswer {
        read_options(control)
    }

    fn write_control(&self, control: &Element, answer: &RawAnswer) {
        write_options(control, answer);
    }

    fn note(&self, field: &FieldView<'_>) -> Option<Wording> {
        self.0.note(field.context())
    }
}
