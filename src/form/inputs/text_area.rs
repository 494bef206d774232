//! Several lines of text.

use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlTextAreaElement};
use yew::prelude::*;

use super::cleaned::read_cleaned;
use crate::a11y::dom::window;
use crate::answer::clean_multiline;
use crate::form::define::Input;
use crate::form::input_type::{Drawing, Extras, FieldView, InputContext, InputType, Saved};
use crate::form::model::RawAnswer;
use crate::form::model::kind::{self, MayBeEmpty};

/// The narrowest that a text area is taken to be on paper, in CSS pixels.
const PRINTED_WIDTH: i32 = 400;

impl Input<kind::Text> {
    /// Several lines of text. Enter starts a new line.
    pub fn text_area(label: impl Into<AttrValue>) -> Self {
        Self::of_type(label, TextArea)
    }
}

struct TextArea;

impl InputType for TextArea {
    type Value = String;
    type Presence = MayBeEmpty;

    fn read(&self, answer: &RawAnswer, _: &InputContext<'_>) -> Result<Option<String>, AttrValue> {
        Ok(read_cleaned(answer, clean_multiline))
    }

    fn write(&self, value: &String, _: &InputContext<'_>) -> RawAnswer {
        RawAnswer::new(value.clone())
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        // The starting text is a text node, which a translator would change.
        let text = field.markup_answer().text().to_owned();
        let translate = (!text.is_empty()).then_some("no");
        let area = html! {
            <textarea ref={field.node_ref()} id={field.id()} name={field.name()} rows="4" class={field.class()}
                defaultvalue={text} {translate} spellcheck={field.is_sensitive().then_some("false")}
                placeholder={field.placeholder().cloned()} autocomplete={field.autocomplete().cloned()}
                readonly={field.is_read_only()} disabled={field.is_disabled()}
                aria-required={field.is_required().then_some("true")}
                aria-invalid={field.is_invalid().then_some("true")} aria-describedby={field.described_by()} />
        };
        field.below_label(html! { <>{ Extras::around(field, area) }<GrowsInPrint area={field.node_ref()} /></> })
    }

    fn restore(&self, saved: &Saved, _: &InputContext<'_>) -> Option<RawAnswer> {
        Some(RawAnswer::new(saved.typed()?.to_owned()))
    }

    fn read_control(&self, control: &Element) -> RawAnswer {
        RawAnswer::new(control.unchecked_ref::<HtmlTextAreaElement>().value())
    }

    fn write_control(&self, control: &Element, answer: &RawAnswer) {
        control.unchecked_ref::<HtmlTextAreaElement>().set_value(answer.text());
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    area: NodeRef,
}

/// Makes room for the whole answer while the page is printed, since paper can't scroll.
#[component]
fn GrowsInPrint(Props { area }: &Props) -> Html {
    use_effect_with(area.clone(), |area| {
        let listen = |event: &'static str, printing: bool| {
            let area = area.clone();
            Some(EventListener::new(&window()?.into(), event, move |_| _ = fit_to_paper(&area, printing)))
        };
        let listeners = [listen("beforeprint", true), listen("afterprint", false)];
        move || drop(listeners)
    });
    Html::default()
}

fn fit_to_paper(area: &NodeRef, printing: bool) -> Option<()> {
    let area: HtmlTextAreaElement = area.cast()?;
    let style = area.style();
    style.remove_property("min-height").ok()?;
    if printing && area.scroll_height() > area.client_height() {
        // The page is not laid out for paper yet, where its lines may be shorter.
        let narrowing = (f64::from(area.client_width()) / f64::from(PRINTED_WIDTH)).max(1.0);
        let height = (f64::from(area.scroll_height() + area.offset_height() - area.client_height()) * narrowing) as u32;
        style.set_property("min-height", &format!("{height}px")).ok()?;
    }
    Some(())
}
