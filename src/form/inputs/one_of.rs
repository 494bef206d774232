//! One of some options, as a select or as radio buttons. The options are fixed, or they load.

use std::future::Future;
use std::marker::PhantomData;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlSelectElement};
use yew::{AttrValue, Html};

use super::choices::{
    GONE, Source, choice_of, draw_options, into_choices, read_options, save_keys, saved_keys, write_options,
};
use crate::class_names::Part;
use crate::form::define::Input;
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, Saved, Sent, Wording};
use crate::form::model::kind::{self, MayBeEmpty, Presence};
use crate::form::model::{Answers, Choice, Options, RawAnswer};
use crate::strings::Phrase;
use crate::util::markup::{aria, el, flag, list};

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
        Input::of_type(label, loading::<T, SELECT>()).with_load(move |answers| {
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
        Input::of_type(label, loading::<T, RADIOS>()).with_load(move |answers| {
            let options = load(answers);
            async move { into_choices(options.await) }
        })
    }
}

fn loading<T: ToString, const IS_SELECT: bool>() -> OneOf<T, MayBeEmpty, IS_SELECT> {
    OneOf { source: Source::Loaded { key_of: T::to_string }, may_be_blank: true, presence: PhantomData }
}

const SELECT: bool = true;
const RADIOS: bool = false;

fn fixed<T: Clone + PartialEq + 'static, P: Presence, const IS_SELECT: bool>(
    label: AttrValue,
    options: Options<T, P>,
) -> Input<kind::Select<T>, P> {
    let (source, may_be_blank) = (Source::Fixed(options.choices), options.default.is_none());
    let mut input = Input::of_type(label, OneOf::<T, P, IS_SELECT> { source, may_be_blank, presence: PhantomData });
    (input.field.spec.default, input.field.spec.always_answered) = (options.default, !may_be_blank);
    input
}

struct OneOf<T, P, const IS_SELECT: bool> {
    source: Source<T>,
    may_be_blank: bool,
    presence: PhantomData<P>,
}

impl<T: Clone + PartialEq + 'static, P: Presence, const IS_SELECT: bool> InputType for OneOf<T, P, IS_SELECT> {
    type Value = T;
    type Presence = P;

    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<T>, AttrValue> {
        match with_key(self.source.choices(context).unwrap_or_default(), answer.text()) {
            Some(choice) => Ok(choice.value.downcast_ref().cloned()),
            None if answer.is_blank() && self.may_be_blank => Ok(None),
            None => Err(context.strings().get(Phrase::NotAnOption)),
        }
    }

    fn write(&self, value: &T, _: &InputContext<'_>) -> RawAnswer {
        RawAnswer::new(self.source.key_of(value))
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        let choices = self.source.choices(field.context()).unwrap_or_default();
        if IS_SELECT {
            return field.below_label(draw_select(field, choices, self.may_be_blank));
        }
        // The field's id is where focus goes, which among radios is the chosen one.
        let entry = choices.iter().position(|choice| choice.key == field.answer().text()).unwrap_or(0);
        field.in_radio_group(draw_options(field, "radio", choices, entry))
    }

    fn can_hold(&self, value: &T) -> bool {
        self.source.key_of(value) != GONE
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
            return self.may_be_blank.then_some(RawAnswer::BLANK);
        }
        keys.retain(|key| self.source.may_have(key, context));
        let [key] = <[String; 1]>::try_from(keys).ok()?;
        Some(RawAnswer::new(key))
    }

    fn review(&self, value: &T, context: &InputContext<'_>) -> Wording {
        let choice = choice_of(self.source.choices(context).unwrap_or_default(), value);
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
        if select.selected_index() < 0 {
            select.set_value("");
        }
    }

    fn follows_answer(&self) -> bool {
        !IS_SELECT
    }

    fn note(&self, field: &FieldView<'_>) -> Option<Wording> {
        self.source.note(field.context())
    }
}

fn with_key<'a>(choices: &'a [Choice], key: &str) -> Option<&'a Choice> {
    choices.iter().find(|choice| choice.key == key)
}

fn draw_select(field: &FieldView<'_>, choices: &[Choice], may_be_blank: bool) -> Html {
    // Yew inserts options last to first, so without a `selected` one the browser would settle on the last.
    let start = with_key(choices, field.markup_answer().text()).map_or("", |choice| &choice.key);
    let option = |key: &AttrValue, label: &AttrValue| -> Html {
        el!("option", "value" => key, "selected" => flag(key.as_str() == start)).key(key).text(label.clone()).into()
    };
    // Without a prompt, an answer that is no option would be shown as one that is.
    let has_prompt = may_be_blank || start.is_empty() || with_key(choices, field.answer().text()).is_none();
    let prompt = field.placeholder().cloned().unwrap_or_else(|| field.context().strings().get(Phrase::Choose));
    let mut options = Vec::from_iter(has_prompt.then(|| option(&"".into(), &prompt)));
    options.extend(choices.iter().map(|choice| option(&choice.key, &choice.label)));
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
    select.node(field.node_ref()).html(list(options)).into()
}
