//! The trait that makes something a type of input.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::AttrValue;

use super::text_box::on_one_line;
use super::{Drawing, FieldView, InputContext, Saved, Sent, Wording};
use crate::answer::clean_text;
use crate::form::model::RawAnswer;
use crate::form::model::kind::sealed::Sealed;
use crate::form::model::kind::{Kind, Presence};

/// A type of input: how its answer is read, written, sent, saved, reviewed and drawn.
///
/// Three methods are required. The others suit an answer that is one line of text in an `<input>`. Only
/// [`draw`](Self::draw) and the two `_control` methods may touch the page; the rest also run on a server.
///
/// ```
/// use yew::AttrValue;
/// use yew_form_stepper::input::{Drawing, FieldView, InputContext, InputType, RawAnswer, Requirable, TextBox};
/// use yew_form_stepper::kind::MayBeEmpty;
/// use yew_form_stepper::prelude::*;
///
/// struct Address;
///
/// impl InputType for Address {
///     type Value = std::net::Ipv4Addr;
///     type Presence = MayBeEmpty;
///
///     fn read(&self, answer: &RawAnswer, _: &InputContext) -> Result<Option<Self::Value>, AttrValue> {
///         if answer.is_blank() {
///             return Ok(None);
///         }
///         answer.text().trim().parse().map(Some).map_err(|_| "Enter an address such as 192.0.2.1".into())
///     }
///
///     fn write(&self, value: &Self::Value, _: &InputContext) -> RawAnswer {
///         RawAnswer::new(value.to_string())
///     }
///
///     fn draw(&self, field: &FieldView) -> Drawing {
///         field.below_label(TextBox::new("text").draw(field))
///     }
/// }
///
/// impl Requirable for Address {}
///
/// let gateway = Input::new("Gateway", Address).validate(required("Enter the gateway"));
/// ```
///
/// # Validators
/// `custom`, `across`, `background` and `required_when` work on every type. `required` needs [`Requirable`], and
/// `confirm` needs [`Confirmable`]. The others follow from [`Value`](Self::Value): `min_length` from `String`, `min`
/// from a number, `min_date` from `NaiveDate`, `check` from `bool`, `file_types` from `Upload`, and so on.
pub trait InputType: 'static {
    /// What the app's struct gets.
    type Value: Clone + 'static;

    /// [`MayBeEmpty`](crate::kind::MayBeEmpty) if the struct gets an `Option` until `required` is added, or
    /// [`Present`](crate::kind::Present) if [`read`](Self::read) never gives `None`, even for a blank answer.
    type Presence: Presence;

    /// The value of an answer, or `None` for no answer.
    ///
    /// # Errors
    /// A message for the person, if the answer can't be read. Any text may arrive, from a draft or a sender.
    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<Self::Value>, AttrValue>;

    /// The answer that reads as `value`, for a default, a prefilled form and the handle.
    fn write(&self, value: &Self::Value, context: &InputContext<'_>) -> RawAnswer;

    /// The field's markup: the control, in one of the frames that [`FieldView`] offers.
    fn draw(&self, field: &FieldView<'_>) -> Drawing;

    /// Whether the handle may set this value. A select refuses one that is not among its options.
    fn can_hold(&self, value: &Self::Value) -> bool {
        let _ = value;
        true
    }

    /// Whether a value stands for no answer, as an empty list does. Validators other than `required` pass it.
    fn is_empty(&self, value: &Self::Value) -> bool {
        let _ = value;
        false
    }

    /// Whether every answer is a secret, as with [`Input::sensitive`](crate::Input::sensitive).
    fn is_sensitive(&self) -> bool {
        false
    }

    /// When a form is made again, a field keeps its answer if its type's name is the same.
    fn type_name(&self) -> &'static str {
        std::any::type_name::<Self>()
    }

    /// A value as the page sends it. A server in any locale must [`receive`](Self::receive) it as the same value.
    /// Here the context's locale always has a point for its decimal mark.
    fn send(&self, value: &Self::Value, context: &InputContext<'_>) -> Sent {
        Sent::Text(self.write(value, context).text().to_owned())
    }

    /// The answer that a server takes from the one or more values that were sent under the field's name, or `None` if
    /// they have the wrong shape. `start` is the answer that the server's own form starts with.
    fn receive(&self, sent: &[Sent], start: &RawAnswer) -> Option<RawAnswer> {
        let _ = start;
        match sent {
            [Sent::Text(text) | Sent::Number(text)] => Some(RawAnswer::new(text.clone())),
            _ => None,
        }
    }

    /// An answer as a draft holds it, whether or not it can be read. `None` if this type is never saved.
    fn save(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Option<Saved> {
        let _ = context;
        Some(Saved::Text(answer.text().to_owned()))
    }

    /// The answer to take from a draft, or `None` to leave the field as it starts. The field may have had another
    /// type, and the form another locale, when the draft was saved.
    fn restore(&self, saved: &Saved, context: &InputContext<'_>) -> Option<RawAnswer> {
        let _ = context;
        let text = saved.typed()?;
        Some(RawAnswer::new(if text.contains(['\n', '\r']) { clean_text(text) } else { text.to_owned() }))
    }

    /// A value as the review lists it. Empty words are listed as not answered.
    fn review(&self, value: &Self::Value, context: &InputContext<'_>) -> Wording {
        Wording::verbatim(self.write(value, context).text().to_owned())
    }

    /// What a control holds. `control` is the element that was drawn with [`FieldView::node_ref`], or a copy of it.
    ///
    /// It is asked at each `input` and `change` event. If it hands back something other than what was written to it,
    /// the form keeps what was written until the person changes it.
    fn read_control(&self, control: &Element) -> RawAnswer {
        RawAnswer::new(control.unchecked_ref::<HtmlInputElement>().value())
    }

    /// Puts an answer that came from code, a draft or a reset into the control. Rendering never does.
    fn write_control(&self, control: &Element, answer: &RawAnswer) {
        control.unchecked_ref::<HtmlInputElement>().set_value(&on_one_line(answer.text()));
    }

    /// Whether the field is drawn again at each change of its answer. By default a key renders nothing.
    fn follows_answer(&self) -> bool {
        false
    }

    /// Whether the field has a place for a [`note`](Self::note). A live region must be in the page before it speaks.
    fn has_note(&self) -> bool {
        false
    }

    /// Words under the control, which are also announced, such as how a date was read.
    fn note(&self, field: &FieldView<'_>) -> Option<Wording> {
        let _ = field;
        None
    }
}

/// An input type that [`required`](crate::rules::required) can be used on. It refuses a blank answer.
pub trait Requirable: InputType {}

/// An input type that [`confirm`](crate::rules::confirm) can be used on. It is drawn a second time.
pub trait Confirmable: InputType {}

#[diagnostic::do_not_recommend]
impl<I: InputType> Sealed for I {}

#[diagnostic::do_not_recommend]
impl<I: InputType> Kind for I {
    type Value = <I as InputType>::Value;
}
