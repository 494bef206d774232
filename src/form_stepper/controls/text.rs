//! Controls that are typed in.

use std::rc::Rc;

use chrono::NaiveDate;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::{AttrValue, html};

use super::Widget;
use crate::answer::describe_date;
use crate::class_names::Part;
use crate::form::{FieldKind, Raw};
use crate::form_stepper::field::Field;
use crate::strings::Phrase;
use crate::util::markup::{El, On, aria, el, flag, join};

/// A one-line `<input>`.
pub(in crate::form_stepper) struct Line {
    input_type: &'static str,
    input_mode: Option<&'static str>,
}

impl Line {
    pub const fn of(input_type: &'static str, input_mode: Option<&'static str>) -> Self {
        Self { input_type, input_mode }
    }

    fn input(&self, field: &Field) -> El {
        let (spec, look) = (field.spec(), field.look());
        let is_prose = spec.kind == FieldKind::Text;
        el!("input",
            "id" => &field.id,
            "class" => field.classes().of_control(None, field.is_invalid()),
            "type" => self.input_type,
            "name" => &field.name,
            "value" => Some(field.markup_answer().text()).filter(|text| !text.is_empty()).map(|text| join(&[text])),
            "inputmode" => self.input_mode,
            "placeholder" => look.placeholder.as_ref(),
            "autocomplete" => look.autocomplete.as_ref(),
            "autocapitalize" => (!is_prose, "none"),
            "spellcheck" => (!is_prose || spec.sensitive, "false"),
            // Without a limit Chromium takes six digits for the year before it moves on.
            "max" => (spec.kind == FieldKind::Date).then_some("9999-12-31"),
            "readonly" => flag(spec.read_only),
            "disabled" => flag(spec.disabled),
            // The native attribute would have an untouched field reported as invalid.
            "aria-required" => aria(spec.required),
            "aria-invalid" => aria(field.is_invalid()),
            "aria-describedby" => field.described_by(),
        )
        .node(&field.node)
    }
}

fn read_input(field: &Field) -> Option<Raw> {
    Some(Raw::Text(field.node.get()?.unchecked_ref::<HtmlInputElement>().value().into()))
}

fn write_input(field: &Field, raw: &Raw) {
    if let Some(input) = field.node.get().filter(|_| field.look().widget.read(field).as_ref() != Some(raw)) {
        input.unchecked_ref::<HtmlInputElement>().set_value(raw.text());
    }
}

macro_rules! reads_its_input {
    () => {
        fn read(&self, field: &Field) -> Option<Raw> {
            read_input(field)
        }

        fn write(&self, field: &Field, raw: &Raw) {
            write_input(field, raw);
        }
    };
}

impl Widget for Line {
    fn view(&self, field: &Rc<Field>) -> El {
        field.stack(self.input(field).into())
    }

    reads_its_input!();
}

/// A password with a button that shows it.
pub(in crate::form_stepper) struct Revealable;

impl Widget for Revealable {
    fn view(&self, field: &Rc<Field>) -> El {
        let shown = field.switched.get();
        let text = field.session.strings().get(if shown { Phrase::Hide } else { Phrase::Show });
        let name = join(&[&text, " ", &field.look().label]);
        let switching = field.clone();
        let button = field.small_button(None, text, Some(name)).on(On::Click, move |_| {
            switching.switched.set(!shown);
            switching.redraw();
        });
        let input = Line::of(if shown { "text" } else { "password" }, None).input(field);
        field.stack(el!("div", "class" => field.classes().of(Part::InputGroup)).child(input).child(button).into())
    }

    reads_its_input!();
}

/// The browser's own date control.
pub(in crate::form_stepper) struct NativeDate;

/// Not by `:invalid`, which in WebKit goes on matching a date that code has emptied.
fn is_half_filled(date: &JsValue) -> bool {
    let property = |of: &JsValue, name: &str| js_sys::Reflect::get(of, &name.into()).unwrap_or_default();
    property(&property(date, "validity"), "badInput") == JsValue::TRUE
}

impl Widget for NativeDate {
    fn view(&self, field: &Rc<Field>) -> El {
        Line::of("date", None).view(field)
    }

    fn read(&self, field: &Field) -> Option<Raw> {
        let (raw, input) = (read_input(field)?, field.node.get()?);
        Some(if raw.text().is_empty() && is_half_filled(&input) { Raw::Text(Raw::PARTIAL_DATE.into()) } else { raw })
    }

    fn write(&self, field: &Field, raw: &Raw) {
        write_input(field, raw);
    }
}

pub(in crate::form_stepper) struct TypedDate;

impl Widget for TypedDate {
    fn view(&self, field: &Rc<Field>) -> El {
        Line::of("text", None).view(field)
    }

    reads_its_input!();

    fn follows_answer(&self) -> bool {
        true
    }

    fn note(&self, field: &Field) -> Option<AttrValue> {
        let date: NaiveDate = *field.store.value(field.index)?.downcast_ref()?;
        Some(field.session.strings().fill(Phrase::ReadAs, &[&describe_date(date, field.store.env.locale)]))
    }
}

pub(in crate::form_stepper) struct TextArea;

impl Widget for TextArea {
    fn view(&self, field: &Rc<Field>) -> El {
        let (spec, look) = (field.spec(), field.look());
        field.stack(html! {
            <textarea ref={&field.node} id={&field.id} name={&field.name} rows="4"
                class={field.classes().of_control(None, field.is_invalid())}
                defaultvalue={field.markup_answer().text().to_owned()}
                placeholder={&look.placeholder} autocomplete={&look.autocomplete}
                readonly={spec.read_only} disabled={spec.disabled} aria-required={spec.required.then_some("true")}
                aria-invalid={field.is_invalid().then_some("true")} aria-describedby={field.described_by()} />
        })
    }

    fn read(&self, field: &Field) -> Option<Raw> {
        Some(Raw::Text(field.node.cast::<HtmlTextAreaElement>()?.value().into()))
    }

    fn write(&self, field: &Field, raw: &Raw) {
        if let Some(area) = field.node.cast::<HtmlTextAreaElement>().filter(|area| area.value() != raw.text()) {
            area.set_value(raw.text());
        }
    }
}
