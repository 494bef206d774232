//! A control may hand back something other than it was given, which is no edit.

use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::Element;
use yew::prelude::*;
use yew::{AppHandle, LocalServerRenderer, Renderer};
use yew_form_stepper::harness::*;
use yew_form_stepper::prelude::*;
use yew_form_stepper::{FormHandle, FormState};

use super::drafts::Memory;
use super::unload::warns;
use super::window;

const TEXTS: [&str; 4] = ["one\r\ntwo\rthree", "\n\nled by breaks", "nul\0inside", " ada@example.com\n"];

#[derive(Clone, Default)]
struct Note {
    area: Option<String>,
    line: Option<String>,
    day: Option<NaiveDate>,
}

#[derive(Default)]
struct Sheet {
    area: Option<String>,
    line: Option<String>,
    mail: Option<String>,
    number: Option<String>,
    day: Option<NaiveDate>,
    notes: Vec<Note>,
    other: Option<String>,
    last: Option<String>,
}

fn sheet(defaults: &Sheet) -> Form<Sheet> {
    macro_rules! starting {
        ($input:expr, $key:ident) => {
            defaults.$key.clone().into_iter().fold($input, |input, value| input.default(value))
        };
    }
    let note = fields!(Note { area: Input::text_area("Area"), line: Input::text("Line"), day: Input::date("Day") });
    form!(Sheet {
        Step::new("First") => {
            area: starting!(Input::text_area("Area"), area),
            line: starting!(Input::text("Line"), line),
            mail: starting!(Input::email("Mail"), mail),
            number: starting!(Input::tel("Number"), number),
            day: starting!(Input::date("Day"), day),
            notes: Input::repeat("Notes", "Note", note).default(defaults.notes.clone()),
            other: Input::text("Other"),
        },
        Step::new("Second") => { last: Input::text("Last") },
    })
    .warn_before_unload()
}

fn filled(text: &str, year: i32) -> Sheet {
    let (text, day) = (|| Some(text.to_owned()), NaiveDate::from_ymd_opt(year, 1, 1));
    let notes = vec![Note { area: text(), line: text(), day }];
    Sheet { area: text(), line: text(), mail: text(), number: text(), day, notes, ..Sheet::default() }
}

/// Gives each answer of a sheet to a handle or a state.
macro_rules! set_all {
    ($target:expr, $sheet:expr) => {{
        for key in ["area", "line", "mail", "number"] {
            $target.set(key, $sheet.area.clone().unwrap()).unwrap();
        }
        $target.set("day", $sheet.day.unwrap()).unwrap();
        $target.set("notes", $sheet.notes.clone()).unwrap();
    }};
}

#[derive(Clone, PartialEq, Properties)]
struct Props {
    form: Form<Sheet>,
    handle: FormHandle,
}

#[component]
fn App(props: &Props) -> Html {
    html! { <FormStepper<Sheet> form={props.form.clone()} handle={props.handle.clone()} /> }
}

struct Visit {
    root: Element,
    page: Loader,
    handle: FormHandle,
    app: Option<AppHandle<App>>,
}

impl Visit {
    async fn to(form: &Form<Sheet>, served: bool) -> Result<Self> {
        let props = || Props { form: form.clone(), handle: FormHandle::default() };
        let document = window().document().unwrap();
        let root = document.create_element("div").unwrap();
        document.body().unwrap().append_child(&root).unwrap();
        if served {
            root.set_inner_html(&LocalServerRenderer::<App>::with_props(props()).render().await);
        }
        let props = props();
        let renderer = Renderer::<App>::with_root_and_props(root.clone(), props.clone());
        let app = Some(if served { renderer.hydrate() } else { renderer.render() });
        let page = Loader::in_element(&root)?;
        page.settle().await?;
        Ok(Self { root, page, handle: props.handle, app })
    }

    async fn pass_through_every_control(&self) -> Result {
        for control in self.page.get_all(by_selector("input, textarea").exclude_hidden()).await? {
            control.focus().await?;
            control.dispatch_event("change").await?;
            control.blur().await?;
        }
        Ok(())
    }

    async fn leave(self) -> Result {
        drop(self);
        Loader::in_page().settle().await
    }
}

impl Drop for Visit {
    fn drop(&mut self) {
        self.app.take().unwrap().destroy();
        self.root.remove();
    }
}

async fn stays_as_it_was_given(source: &str) -> Result {
    // No date control can show a year before 1, and this one stops at 9999. A draft doesn't bring such a date back.
    let years = if matches!(source, "default" | "prefill") { [0, -44, 12024, 2024] } else { [1000, 1582, 9999, 2024] };
    for (text, year) in TEXTS.into_iter().zip(years) {
        for served in [false, true] {
            let (answers, case) = (filled(text, year), format!("{text:?} and {year}, served: {served}"));
            let mut state = FormState::new(&sheet(&Sheet::default()));
            set_all!(state, answers);
            let store = if source == "draft" { Memory::holding(&state.to_json()) } else { Memory::default() };
            let form = match source {
                "default" => sheet(&answers),
                "prefill" => sheet(&Sheet::default()).prefill(&answers),
                _ => sheet(&Sheet::default()),
            }
            .draft(store.draft());

            let mut stored = store.json();
            let visit = Visit::to(&form, served).await?;
            if source == "handle" {
                set_all!(visit.handle, answers);
                visit.page.settle().await?;
                stored = store.json();
            }
            visit.pass_through_every_control().await?;
            assert_eq!(visit.handle.submission().pairs(), state.submission().pairs(), "{case}");
            assert_eq!(store.json(), stored, "{case}");
            assert_eq!(warns(), matches!(source, "draft" | "handle"), "{case}");
            assert!(!visit.page.has("[aria-invalid=true]").await?, "{case}");

            visit.page.get(by_label("Other")).await?.fill("typed").await?;
            state.enter("other", "typed").unwrap();
            visit.page.get(by_role("button").name("Next")).await?.click().await?;
            let step = visit.handle.stepper().label();
            assert_eq!(step == "Second", state.get::<NaiveDate>("day").is_some(), "{case}");
            visit.leave().await?;
            let visit = Visit::to(&form, served).await?;
            assert_eq!(visit.handle.submission().pairs(), state.submission().pairs(), "{case}, reloaded");
            assert_eq!(visit.handle.stepper().label(), step, "{case}");
            visit.leave().await?;
        }
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_default_stays_as_it_was_given() -> Result {
    stays_as_it_was_given("default").await
}

#[wasm_bindgen_test]
async fn a_prefilled_answer_stays_as_it_was_given() -> Result {
    stays_as_it_was_given("prefill").await
}

#[wasm_bindgen_test]
async fn an_answer_from_a_draft_stays_as_it_was_given() -> Result {
    stays_as_it_was_given("draft").await
}

#[wasm_bindgen_test]
async fn an_answer_from_the_handle_stays_as_it_was_given() -> Result {
    stays_as_it_was_given("handle").await
}

#[wasm_bindgen_test]
async fn typing_and_taking_it_back_leaves_nothing_to_lose() -> Result {
    for served in [false, true] {
        let store = Memory::default();
        let visit = Visit::to(&sheet(&filled(TEXTS[0], 2024)).draft(store.draft()), served).await?;
        for control in visit.page.get_all(by_label("Area").or(by_label("Line"))).await? {
            let shown = control.value().await?;
            assert_eq!(shown.replace('\n', " "), "one two three");
            control.set_value(&format!("{shown}!")).await?;
            assert!(warns() && !store.json().is_null());
            control.set_value(&shown).await?;
            assert!(!warns() && store.json().is_null(), "served: {served}");
        }
        visit.leave().await?;
    }
    Ok(())
}
