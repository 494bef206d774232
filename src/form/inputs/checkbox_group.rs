//! Any of some options.

use std::future::Future;
use std::rc::Rc;

use web_sys::Element;
use yew::AttrValue;

use super::choices::{
    Offer, OptionLabel, Source, TickBoxes, check_chosen, choice_of, into_choices, into_detailed_choices, read_options,
    receive_keys, save_keys, saved_keys, write_options,
};
use super::tick_box::keys;
use crate::form::define::Input;
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, Saved, Sent, Wording};
use crate::form::model::kind::{self, Presence, Present};
use crate::form::model::{Answers, Choice, Options, RawAnswer};
use crate::strings::Phrase;
use crate::util::sheets::Sheet;

impl Input<kind::CheckboxGroup<()>> {
    /// A group of checkboxes, which gives a `Vec` in the options' order. `required` asks for at least one.
    pub fn checkbox_group<T: Clone + PartialEq + 'static>(
        label: impl Into<AttrValue>,
        options: Options<T>,
    ) -> Input<kind::CheckboxGroup<T>, Present> {
        Offer { source: Source::Fixed(options.choices), may_be_blank: true }
            .into_input(label.into(), SomeOf::<T>::plain)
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
        Offer::loaded().into_input(label.into(), SomeOf::<T>::plain).with_load(move |answers| {
            let options = load(answers);
            async move { into_choices(options.await) }
        })
    }

    /// A [`loaded_checkbox_group`](Self::loaded_checkbox_group) whose options have [more than a label](OptionLabel).
    pub fn loaded_detailed_checkbox_group<T, E, F>(
        label: impl Into<AttrValue>,
        load: impl Fn(&Answers<'_>) -> F + 'static,
    ) -> Input<kind::CheckboxGroup<T>, Present>
    where
        T: Clone + PartialEq + ToString + 'static,
        F: Future<Output = Result<Vec<(T, OptionLabel)>, E>> + 'static,
    {
        Offer::loaded().into_input(label.into(), SomeOf::<T>::plain).with_load(move |answers| {
            let options = load(answers);
            async move { into_detailed_choices(options.await) }
        })
    }
}

impl<T: Clone + PartialEq + 'static, P: Presence, Used> Input<kind::CheckboxGroup<T>, P, Used> {
    /// Draws each option as a card with a checkbox in it.
    pub fn cards(self) -> Self {
        Sheet::Options.require();
        match Offer::of(&self) {
            Some(offer) => self.with_type(SomeOf::<T> { offer, as_cards: true }),
            None => self,
        }
    }
}

struct SomeOf<T> {
    offer: Rc<Offer<T>>,
    as_cards: bool,
}

impl<T: PartialEq + 'static> SomeOf<T> {
    fn plain(offer: Rc<Offer<T>>) -> Self {
        Self { offer, as_cards: false }
    }

    fn keys_of(&self, values: &[T]) -> Vec<String> {
        values.iter().map(|value| self.offer.source.key_of(value).as_str().to_owned()).collect()
    }

    fn choices<'a>(&'a self, context: &InputContext<'a>) -> &'a [Choice] {
        self.offer.source.present(context)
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
        let chosen: Vec<_> =
            choices.iter().zip(ticked).filter_map(|(choice, ticked)| ticked.then_some(choice)).collect();
        check_chosen(&chosen, chosen.len(), context.strings())?;
        Ok(Some(chosen.iter().filter_map(|choice| choice.value.downcast_ref().cloned()).collect()))
    }

    fn write(&self, values: &Vec<T>, _: &InputContext<'_>) -> RawAnswer {
        RawAnswer::new(self.keys_of(values).join("\n"))
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        let boxes = TickBoxes::checkboxes(field, self.choices(field.context()), self.as_cards);
        field.in_group(boxes.draw(&|key| field.follow_ups(key)))
    }

    fn can_hold(&self, values: &Vec<T>) -> bool {
        values.iter().all(|value| self.offer.source.can_hold(value))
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
        receive_keys(sent)
    }

    fn save(&self, answer: &RawAnswer, _: &InputContext<'_>) -> Option<Saved> {
        Some(save_keys(answer))
    }

    fn restore(&self, saved: &Saved, context: &InputContext<'_>) -> Option<RawAnswer> {
        let mut keys = saved_keys(saved)?;
        let had_some = !keys.is_empty();
        keys.retain(|key| self.offer.source.may_have(key, context));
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
        self.offer.source.note(field.context())
    }
}
