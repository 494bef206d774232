//! One of some options, as a select or as radio buttons. The options are fixed, or they load.

use std::future::Future;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlSelectElement};
use yew::{AttrValue, Html};

use super::choices::{
    Detailed, Offer, OptionLabel, Source, TickBoxes, check_chosen, choice_of, into_choices, into_detailed_choices,
    read_options, save_keys, saved_keys, select_options, starting_as_marked, with_key, write_options,
};
use crate::class_names::Part;
use crate::form::define::Input;
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, Saved, Sent, Wording};
use crate::form::model::kind::{self, MayBeEmpty, Presence};
use crate::form::model::{Answers, Choice, Options, RawAnswer};
use crate::strings::Phrase;
use crate::util::markup::{aria, el, flag, join};
use crate::util::sheets::Sheet;

impl Input<kind::Select<()>> {
    /// A select. With a default among the options it has no empty one, and gives a `T`.
    pub fn select<T: Clone + PartialEq + 'static, P: Presence>(
        label: impl Into<AttrValue>,
        options: Options<T, P>,
    ) -> Input<kind::Select<T>, P> {
        fixed::<T, P, SELECT>(label.into(), options)
    }

    /// A group of radio buttons. With a default among the options it gives a `T`.
    pub fn radio_group<T: Clone + PartialEq + 'static, P: Presence>(
        label: impl Into<AttrValue>,
        options: Options<T, P>,
    ) -> Input<kind::Select<T>, P> {
        fixed::<T, P, RADIOS>(label.into(), options)
    }

    /// A select whose options are fetched, and fetched again when an answer that `load` read changes.
    ///
    /// `load` gives values and labels. Each value's text is its key. If there are none, the field says so. An error is
    /// shown as a failure to load, with a button to try again.
    ///
    /// ```
    /// use yew_form_stepper::prelude::*;
    ///
    /// # async fn fetch_cities(_: Option<String>) -> Result<Vec<(u32, String)>, ()> { Ok(vec![]) }
    /// Input::loaded_select("City", |answers| fetch_cities(answers.get("country")));
    /// ```
    pub fn loaded_select<T, L, E, F>(
        label: impl Into<AttrValue>,
        load: impl Fn(&Answers<'_>) -> F + 'static,
    ) -> Input<kind::Select<T>, MayBeEmpty>
    where
        T: Clone + PartialEq + ToString + 'static,
        L: Into<AttrValue>,
        F: Future<Output = Result<Vec<(T, L)>, E>> + 'static,
    {
        Offer::loaded().into_input(label.into(), OneOf::<T, SELECT>::plain).with_load(move |answers| {
            let options = load(answers);
            async move { into_choices(options.await) }
        })
    }

    /// Radio buttons whose options are fetched, as those of a [`loaded_select`](Self::loaded_select) are.
    pub fn loaded_radio_group<T, L, E, F>(
        label: impl Into<AttrValue>,
        load: impl Fn(&Answers<'_>) -> F + 'static,
    ) -> Input<kind::Select<T>, MayBeEmpty>
    where
        T: Clone + PartialEq + ToString + 'static,
        L: Into<AttrValue>,
        F: Future<Output = Result<Vec<(T, L)>, E>> + 'static,
    {
        Offer::loaded().into_input(label.into(), OneOf::<T, RADIOS>::plain).with_load(move |answers| {
            let options = load(answers);
            async move { into_choices(options.await) }
        })
    }

    /// A [`loaded_select`](Self::loaded_select) whose options have [more than a label](OptionLabel).
    pub fn loaded_detailed_select<T, E, F>(
        label: impl Into<AttrValue>,
        load: impl Fn(&Answers<'_>) -> F + 'static,
    ) -> Input<kind::Select<T>, MayBeEmpty>
    where
        T: Clone + PartialEq + ToString + 'static,
        F: Future<Output = Result<Vec<(T, OptionLabel)>, E>> + 'static,
    {
        Offer::loaded().into_input(label.into(), OneOf::<T, SELECT>::plain).with_load(move |answers| {
            let options = load(answers);
            async move { into_detailed_choices(options.await) }
        })
    }

    /// A [`loaded_radio_group`](Self::loaded_radio_group) whose options have [more than a label](OptionLabel).
    pub fn loaded_detailed_radio_group<T, E, F>(
        label: impl Into<AttrValue>,
        load: impl Fn(&Answers<'_>) -> F + 'static,
    ) -> Input<kind::Select<T>, MayBeEmpty>
    where
        T: Clone + PartialEq + ToString + 'static,
        F: Future<Output = Result<Vec<(T, OptionLabel)>, E>> + 'static,
    {
        Offer::loaded().into_input(label.into(), OneOf::<T, RADIOS>::plain).with_load(move |answers| {
            let options = load(answers);
            async move { into_detailed_choices(options.await) }
        })
    }
}

impl<T: Clone + PartialEq + 'static, P: Presence, Used> Input<kind::Select<T>, P, Used> {
    /// Draws each option as a card with a radio button in it.
    pub fn cards(self) -> Self {
        Sheet::Options.require();
        match Offer::of(&self) {
            Some(offer) => self.with_type(OneOf::<T, RADIOS> { offer, as_cards: true }),
            None => self,
        }
    }
}

const SELECT: bool = true;
const RADIOS: bool = false;

fn fixed<T: Clone + PartialEq + 'static, P: Presence, const IS_SELECT: bool>(
    label: AttrValue,
    options: Options<T, P>,
) -> Input<kind::Select<T>, P> {
    let (source, may_be_blank) = (Source::Fixed(options.choices), options.default.is_none());
    let mut input = Offer { source, may_be_blank }.into_input(label, OneOf::<T, IS_SELECT>::plain);
    (input.field.spec.default, input.field.spec.always_answered) = (options.default, !may_be_blank);
    input
}

struct OneOf<T, const IS_SELECT: bool> {
    offer: Rc<Offer<T>>,
    as_cards: bool,
}

impl<T, const IS_SELECT: bool> OneOf<T, IS_SELECT> {
    fn plain(offer: Rc<Offer<T>>) -> Self {
        Self { offer, as_cards: false }
    }
}

impl<T: Clone + PartialEq + 'static, const IS_SELECT: bool> InputType for OneOf<T, IS_SELECT> {
    type Value = T;
    type Presence = MayBeEmpty;

    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<T>, AttrValue> {
        match with_key(self.offer.source.present(context), answer.text()) {
            Some(choice) => {
                check_chosen(&[choice], 1, context.strings()).map(|()| choice.value.downcast_ref().cloned())
            }
            None if answer.is_blank() && self.offer.may_be_blank => Ok(None),
            None => Err(context.strings().get(Phrase::NotAnOption)),
        }
    }

    fn write(&self, value: &T, _: &InputContext<'_>) -> RawAnswer {
        RawAnswer::new(self.offer.source.key_of(value))
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        let choices = self.offer.source.present(field.context());
        if IS_SELECT {
            return field.below_label(draw_select(field, choices, self.offer.may_be_blank));
        }
        field.in_radio_group(TickBoxes::radios(field, choices, self.as_cards).draw(&|key| field.follow_ups(key)))
    }

    fn can_hold(&self, value: &T) -> bool {
        self.offer.source.can_hold(value)
    }

    fn type_name(&self) -> &'static str {
        "one of some options"
    }

    fn receive(&self, sent: &[Sent], _: &RawAnswer) -> Option<RawAnswer> {
        let [key] = sent else { return None };
        Some(RawAnswer::new(key.spelling()?.to_owned()))
    }

    fn save(&self, answer: &RawAnswer, _: &InputContext<'_>) -> Option<Saved> {
        Some(save_keys(answer))
    }

    fn restore(&self, saved: &Saved, context: &InputContext<'_>) -> Option<RawAnswer> {
        let mut keys = saved_keys(saved)?;
        if keys.is_empty() {
            return self.offer.may_be_blank.then_some(RawAnswer::BLANK);
        }
        keys.retain(|key| self.offer.source.may_have(key, context));
        let [key] = <[String; 1]>::try_from(keys).ok()?;
        Some(RawAnswer::new(key))
    }

    fn review(&self, value: &T, context: &InputContext<'_>) -> Wording {
        let choice = choice_of(self.offer.source.present(context), value);
        Wording::new(choice.map(|choice| choice.label.clone()).unwrap_or_default())
    }

    fn read_control(&self, control: &Element) -> RawAnswer {
        if IS_SELECT {
            RawAnswer::new(control.unchecked_ref::<HtmlSelectElement>().value())
        } else {
            read_options(control)
        }
    }

    fn write_control(&self, control: &Element, answer: &RawAnswer) {
        if !IS_SELECT {
            return write_options(control, answer);
        }
        let select: &HtmlSelectElement = control.unchecked_ref();
        select.set_value(answer.text());
        // A disabled option is never shown as chosen, so that the person is asked again.
        if select.selected_index() < 0 || matches!(select.query_selector(":checked[disabled]"), Ok(Some(_))) {
            select.set_value("");
        }
    }

    fn follows_answer(&self) -> bool {
        !IS_SELECT
    }

    fn note(&self, field: &FieldView<'_>) -> Option<Wording> {
        self.offer.source.note(field.context())
    }
}

fn draw_select(field: &FieldView<'_>, choices: &[Choice], may_be_blank: bool) -> Html {
    let available = |answer: &RawAnswer| with_key(choices, answer.text()).filter(|choice| !choice.is_disabled());
    let start = available(field.markup_answer()).map_or("", |choice| &choice.key);
    // Without a prompt, an answer that is no option would be shown as one that is.
    let has_prompt = may_be_blank || start.is_empty() || available(field.answer()).is_none();
    let prompt = field.placeholder().cloned().unwrap_or_else(|| field.context().strings().get(Phrase::Choose));
    // An `<option>` holds one line of text.
    let text = |choice: &Choice| match choice.details().and_then(|details| details.note.as_ref()) {
        Some(note) => join(&[&choice.label, " (", note, ")"]),
        None => choice.label.clone(),
    };
    let options = select_options(choices, has_prompt.then_some(prompt), &|key| key == start, text);
    let select = el!("select",
        "id" => field.id(),
        "class" => field.host.classes().of_control(Some(Part::InputSelect), field.is_invalid()),
        "name" => field.name(),
        "autocomplete" => field.autocomplete(),
        "disabled" => flag(field.is_disabled()),
        "aria-readonly" => aria(field.is_read_only()),
        "aria-required" => aria(field.is_required()),
        "aria-invalid" => aria(field.is_invalid()),
        "aria-describedby" => field.described_by(),
    );
    select.node(field.node_ref()).html(starting_as_marked(field.node_ref(), options)).into()
}
