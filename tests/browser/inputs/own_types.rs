//! The parts of the API for new types that the colour input does not use.

use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew_form_stepper::harness::Locate;
use yew_form_stepper::input::{Drawing, FieldView, InputContext, InputType, RawAnswer, Requirable, TextBox};
use yew_form_stepper::kind::MayBeEmpty;
use yew_form_stepper::prelude::*;
use yew_form_stepper::{Record, Submission};

use super::case::{KEY, LABEL, NEIGHBOUR, form_of};
use super::page::Page;
use super::{Outcome, expect};
use crate::support::Log;

/// Text in a control that shows `answer` and reports to `on_input`. The table runs the contract for it.
pub struct OwnBox;

impl InputType for OwnBox {
    type Value = String;
    type Presence = MayBeEmpty;

    fn read(&self, answer: &RawAnswer, _: &InputContext) -> Result<Option<String>, AttrValue> {
        Ok((!answer.is_blank()).then(|| answer.text().to_owned()))
    }

    fn write(&self, value: &String, _: &InputContext) -> RawAnswer {
        RawAnswer::new(value.clone())
    }

    fn draw(&self, field: &FieldView) -> Drawing {
        let typed = |event: InputEvent| RawAnswer::new(event.target_unchecked_into::<HtmlInputElement>().value());
        field.below_label(html! {
            <input
                id={field.id()}
                value={field.answer().text().to_owned()}
                aria-describedby={field.described_by()}
                disabled={field.is_disabled()}
                oninput={field.on_input().reform(typed)}
            />
        })
    }

    fn follows_answer(&self) -> bool {
        true
    }
}

impl Requirable for OwnBox {}

#[wasm_bindgen_test]
async fn a_secret_is_not_in_a_servers_html_when_the_app_draws_its_control() -> Outcome {
    let input = Input::password(LABEL).default("hunter2");
    let input = input.control(|control| html! { <input type="password" id={control.id} value={control.text} /> });
    expect("the secret is in the HTML", Page::serve(&form_of(input)).await?.markup().contains("hunter2"), false)
}

/// One of the rooms that the field has loaded.
struct Room;

impl InputType for Room {
    type Value = String;
    type Presence = MayBeEmpty;

    fn read(&self, answer: &RawAnswer, context: &InputContext) -> Result<Option<String>, AttrValue> {
        match context.loaded::<Vec<String>>() {
            Some(rooms) if rooms.iter().any(|room| room == answer.text()) => Ok(Some(answer.text().to_owned())),
            Some(_) if !answer.is_blank() => Err("No such room".into()),
            _ => Ok(None),
        }
    }

    fn write(&self, room: &String, _: &InputContext) -> RawAnswer {
        RawAnswer::new(room.clone())
    }

    fn draw(&self, field: &FieldView) -> Drawing {
        let rooms = field.context().loaded::<Vec<String>>().map(|rooms| rooms.join(" "));
        field.below_label(html! { <>{ TextBox::new("text").draw(field) }<output>{ rooms }</output></> })
    }
}

/// The rooms of the wing that the neighbour names. There is no wing `z`.
fn rooms(loads: &Log<String>) -> Form<Record> {
    let loads = loads.clone();
    form_of(Input::new(LABEL, Room).loading(move |answers| {
        let wing = answers.get::<String>("remark").unwrap_or("a".into());
        loads.push(wing.clone());
        async move { if wing == "z" { Err(()) } else { Ok(vec![format!("{wing}1"), format!("{wing}2")]) } }
    }))
}

#[wasm_bindgen_test]
async fn what_is_loaded_is_drawn_and_read_with_and_follows_earlier_answers() -> Outcome {
    let loads = Log::new();
    let page = Page::mount(&rooms(&loads)).await?;
    let field = page.field().await?;
    expect("the rooms", field.get("output").await?.text().await?, "a1 a2")?;
    field.fill("b2").await?;
    page.next().await?;
    expect("the errors", field.errors().await?, ["No such room"])?;

    page.form().await?.field(NEIGHBOUR).await?.fill("b").await?;
    page.loader.wait_for("the other wing", async || Ok(field.get("output").await?.text().await? == "b1 b2")).await?;
    expect("the loads", loads.take(), ["a", "b"])?;
    expect("the value", page.finish().await?.get(KEY), Some(&"b2".to_owned()))
}

#[wasm_bindgen_test]
async fn a_failed_load_is_shown_and_can_be_tried_again() -> Outcome {
    let loads = Log::new();
    let page = Page::mount(&rooms(&loads)).await?;
    let field = page.field().await?;
    page.form().await?.field(NEIGHBOUR).await?.fill("z").await?;
    page.loader.wait_for("the failure", async || Ok(!field.errors().await?.is_empty())).await?;
    expect("the errors", field.errors().await?, ["The options could not be loaded."])?;
    page.click("Try again").await?;
    page.field().await?;
    expect("the loads", loads.take(), ["a", "z", "z"])
}

#[wasm_bindgen_test]
async fn a_server_loads_before_it_reads() -> Outcome {
    let form = rooms(&Log::new());
    let sent = |wing| Submission::from_pairs([("remark", wing), (KEY, "b2")]);
    let accepted = form.validate(&sent("b")).await;
    expect("the value", accepted.as_ref().map(|record| record.get(KEY)), Ok(Some(&"b2".to_owned())))?;
    for (wing, message) in [("a", "No such room"), ("z", "The options could not be loaded.")] {
        let errors = form.validate(&sent(wing)).await.err();
        expect("the error", errors.as_ref().and_then(|errors| errors.get(KEY)), Some(message))?;
    }
    Ok(())
}
