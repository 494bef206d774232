//! A number that is chosen on a slider.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::{AttrValue, Html};

use super::extras::{Slider, in_html};
use crate::answer::{Locale, Number};
use crate::class_names::Part;
use crate::form::define::Input;
use crate::form::input_type::{
    Drawing, Extras, FieldView, InputContext, InputType, Saved, Sent, Wording, without_point,
};
use crate::form::model::RawAnswer;
use crate::form::model::kind::{self, Present};
use crate::form::view::MountedField;
use crate::strings::Phrase;
use crate::util::markup::{aria, el, flag, in_browser};
use crate::util::sheets::Sheet;

impl Input<kind::Number<()>> {
    /// The browser's own slider over a range, or over a [`Slider`] with a step, with its value beside it.
    ///
    /// A slider always points at a value, so it always gives one: untouched, its [`default`](Self::default) or else
    /// the least.
    ///
    /// ```
    /// use yew_form_stepper::Input;
    ///
    /// Input::slider::<u8>("Volume", 0..=10).default(5);
    /// ```
    pub fn slider<T: Number>(
        label: impl Into<AttrValue>,
        values: impl Into<Slider<T>>,
    ) -> Input<kind::Number<T>, Present> {
        let (label, slider) = (label.into(), values.into());
        #[cfg(debug_assertions)]
        if !slider.offers(slider.greatest) {
            crate::util::mistakes::report(&format!(
                "the steps of the slider “{label}” don't reach the end of its range"
            ));
        }
        let least = slider.least;
        let mut input = Input::of_type(label, Range(slider));
        input.field.spec.default = Some(Rc::new(least));
        input.field.spec.always_answered = true;
        input.with_extras(|extras| extras.affixes_are_in_value = true)
    }
}

/// Its answer is the control's own text, which is the same in every locale.
struct Range<T>(Slider<T>);

impl<T: Number> Range<T> {
    fn number(&self, answer: &RawAnswer) -> Option<T> {
        if answer.is_blank() { Some(self.0.least) } else { T::read(&without_point(answer.text())?, Locale::EN_US).ok() }
    }

    fn words(&self, value: T, context: &InputContext<'_>) -> AttrValue {
        self.0.value_text.as_ref().map_or_else(|| value.write(context.locale()).into(), |words| words(value))
    }

    /// Where the thumb stands. Given no number, a browser would put it in the middle.
    fn position(&self, answer: &RawAnswer) -> String {
        in_html(self.number(answer).unwrap_or(self.0.least))
    }

    fn draw_input(&self, field: &FieldView<'_>, value_text: Option<&AttrValue>) -> Html {
        let parts = [Some(Part::SliderInput), field.is_invalid().then_some(Part::InputInvalid)];
        // The value comes after the limits and the step, or the browser would round it to its own.
        let input = el!("input",
            "id" => field.id(),
            "class" => field.host.classes().of_all(&parts),
            "min" => AttrValue::from(in_html(self.0.least)),
            "max" => AttrValue::from(in_html(self.0.greatest)),
            "step" => AttrValue::from(self.0.step_in_html()),
            "value" => AttrValue::from(self.position(field.markup_answer())),
            "type" => "range",
            "name" => field.name(),
            "disabled" => flag(field.is_disabled()),
            "aria-valuetext" => value_text,
            "aria-readonly" => aria(field.is_read_only()),
            "aria-invalid" => aria(field.is_invalid()),
            "aria-describedby" => field.described_by(),
        );
        let input = input.node(field.node_ref()).into();
        match Extras::of(field) {
            Some(extras) => extras.add_attributes(field, input),
            None => input,
        }
    }
}

impl<T: Number> InputType for Range<T> {
    type Value = T;
    type Presence = Present;

    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<T>, AttrValue> {
        self.number(answer).filter(|value| self.0.offers(*value)).map(Some).ok_or_else(|| {
            let [least, greatest] = [self.0.least, self.0.greatest].map(|end| end.write(context.locale()));
            context.strings().fill(Phrase::OutOfRange, &[&least, &greatest])
        })
    }

    fn write(&self, value: &T, _: &InputContext<'_>) -> RawAnswer {
        RawAnswer::new(in_html(*value))
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        let shown = |value| {
            let words = self.words(value, field.context());
            Extras::of(field).map_or(words.clone(), |extras| extras.between_affixes(&words))
        };
        // The app's words may have no case for a value that the slider doesn't offer.
        let value = self.number(field.answer()).unwrap_or(self.0.least);
        let text = if self.0.offers(value) { shown(value) } else { value.write(field.context().locale()).into() };
        // In a server's page the words would stay behind when the thumb moves.
        let value_text = (in_browser() && text != in_html(value)).then_some(&text);
        // The control says its own value. Room is kept for that of either end, so the track holds still in a drag.
        let ends = [self.0.least, self.0.greatest].into_iter().filter(|end| self.0.offers(*end)).map(shown);
        let value = el!("span",
            "class" => field.class_of(Part::SliderValue),
            "aria-hidden" => "true",
            "data-longest" => ends.max_by_key(|words| words.len()),
        );
        Sheet::Text.require();
        let slider = el!("div", "class" => field.class_of(Part::Slider)).html(self.draw_input(field, value_text));
        // Without a script the words can't follow the thumb.
        let words = (!MountedField::is_plain(field)).then(|| el!("bdi").text(text.clone()));
        field.below_label(slider.child(value.maybe(words)).into())
    }

    fn can_hold(&self, value: &T) -> bool {
        self.0.offers(*value)
    }

    fn send(&self, value: &T, _: &InputContext<'_>) -> Sent {
        Sent::Number(in_html(*value))
    }

    fn save(&self, answer: &RawAnswer, _: &InputContext<'_>) -> Option<Saved> {
        Some(Saved::Number { text: answer.text().to_owned(), plain: self.number(answer).map(in_html) })
    }

    /// The control can't show a value that it doesn't offer, so that does not come back.
    fn restore(&self, saved: &Saved, context: &InputContext<'_>) -> Option<RawAnswer> {
        let Saved::Number { plain, .. } = saved else { return None };
        Some(RawAnswer::new(plain.clone()?)).filter(|answer| self.read(answer, context).is_ok())
    }

    fn review(&self, value: &T, context: &InputContext<'_>) -> Wording {
        Wording::new(self.words(*value, context))
    }

    fn write_control(&self, control: &Element, answer: &RawAnswer) {
        control.unchecked_ref::<HtmlInputElement>().set_value(&self.position(answer));
    }

    fn follows_answer(&self) -> bool {
        true
    }
}
