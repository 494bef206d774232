//! A colour input for yew-form-stepper: `Input::new("Accent", ColourInput)`.

mod colour;

use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew_form_stepper::input::{
    Confirmable, Drawing, FieldView, InputContext, InputType, MayBeEmpty, RawAnswer, Requirable, TextBox, Wording,
};

pub use colour::Colour;

/// A [`Colour`] that is typed in hexadecimal, or chosen in the browser's picker.
pub struct ColourInput;

impl InputType for ColourInput {
    type Value = Colour;
    type Presence = MayBeEmpty;

    fn read(&self, answer: &RawAnswer, _: &InputContext) -> Result<Option<Colour>, AttrValue> {
        if answer.is_blank() {
            return Ok(None);
        }
        Colour::from_hex(answer.text().trim()).map(Some).ok_or("Enter a colour such as #1a2b3c".into())
    }

    fn write(&self, colour: &Colour, _: &InputContext) -> RawAnswer {
        RawAnswer::new(colour.to_string())
    }

    fn review(&self, colour: &Colour, _: &InputContext) -> Wording {
        Wording::new(format!("{colour} (red {}, green {}, blue {})", colour.red, colour.green, colour.blue))
    }

    fn draw(&self, field: &FieldView) -> Drawing {
        field.below_label(field.side_by_side(html! {
            <>
                { TextBox::new("text").draw(field) }
                { picker(field) }
            </>
        }))
    }

    // The picker shows the colour as it is typed.
    fn follows_answer(&self) -> bool {
        true
    }
}

impl Requirable for ColourInput {}

impl Confirmable for ColourInput {}

/// A picker can't be empty, so the text box holds the answer and the picker fills it in.
fn picker(field: &FieldView) -> Html {
    let oninput = field
        .on_input()
        .reform(|event: InputEvent| RawAnswer::new(event.target_unchecked_into::<HtmlInputElement>().value()));
    html! {
        <input
            type="color"
            aria-label={format!("Pick {}", field.label())}
            value={field.value::<Colour>().copied().unwrap_or_default().to_string()}
            disabled={field.is_disabled() || field.is_read_only()}
            {oninput}
        />
    }
}
