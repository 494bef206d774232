//! What the handle tells of the answers.

use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::{FieldStatus, use_form_watch};

use super::*;

#[derive(Clone, Debug, PartialEq)]
struct Name {
    first: String,
}

#[derive(Debug, PartialEq)]
struct Person {
    name: Name,
    age: Option<u8>,
}

fn person() -> Form<Person> {
    form!(Person {
        Step::new("Name") => { name: Input::group("", fields!(Name { first: needed("First") })) },
        Step::new("Age") => { age: Input::number("Age") },
    })
}

fn flags(status: FieldStatus) -> String {
    let all =
        [(status.dirty, "dirty"), (status.touched, "touched"), (status.valid, "valid"), (status.pending, "pending")];
    all.iter().filter(|(is, _)| *is).map(|(_, name)| *name).collect::<Vec<_>>().join(" ")
}

#[derive(PartialEq, Properties)]
struct Props {
    handle: FormHandle,
}

#[component]
fn Flags(Props { handle }: &Props) -> Html {
    let shown = use_form_watch(handle, |form| flags(form.status()));
    html! { <output aria-label="Flags">{ shown }</output> }
}

#[wasm_bindgen_test]
async fn the_form_and_each_field_say_whether_they_are_dirty_touched_and_valid() -> Result {
    let it = Mounted::<Person>::with(
        |handle, _| html! { <><Flags handle={handle.clone()} /><FormStepper<Person> form={person()} {handle} /></> },
    )
    .await?;
    let shown = async || it.page.get(by_role("status").name("Flags")).await?.text().await;
    let of = |path: &str| flags(it.handle.field_status(path).unwrap());
    assert_eq!(shown().await?, "");
    let first = it.form.field("First").await?;
    first.control().await?.focus().await?;
    first.blur().await?;
    assert_eq!((shown().await?, first.errors().await?), ("touched".into(), vec![]));
    first.fill("Ann").await?;
    assert_eq!(
        [shown().await?, of("name"), of("name.first"), of("age")],
        ["dirty touched valid", "dirty touched valid", "dirty touched valid", "valid"]
    );
    first.clear().await?;
    assert_eq!(flags(it.handle.field_status(field_path!(Person.name.first)).unwrap()), "touched");
    it.handle.stepper().reset();
    it.page.settle().await?;
    assert_eq!(shown().await?, "");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_check_that_is_under_way_is_pending_and_not_valid() -> Result {
    let it = lone(Input::text("Name").validate(background(|_: String, _| std::future::pending()))).await?;
    it.fill("Name", "a").await?;
    assert_eq!(flags(it.handle.status()), "dirty pending");
    assert_eq!(it.handle.value::<Record>().unwrap_err(), FormErrors::new().form("Checking…"));
    Ok(())
}

#[wasm_bindgen_test]
async fn on_cancel_gets_the_struct_or_its_errors_and_nothing_is_shown() -> Result {
    let seen = Log::new();
    let it = Mounted::<Person>::with(|handle, _| {
        let (seen, asked) = (seen.clone(), handle.clone());
        let on_cancel = move |()| seen.push(asked.value::<Person>());
        let options = StepperOptions::new().escape_goes_back(true);
        html! { <FormStepper<Person> form={person()} {handle} {options} {on_cancel} /> }
    })
    .await?;
    it.form.field("First").await?.control().await?.focus().await?;
    it.page.press(Key::Escape).await?;
    assert_eq!(
        (seen.take(), it.form.errors().await?),
        (vec![Err(FormErrors::new().field("name.first", "Enter First"))], vec![])
    );
    it.page.press("Ann").await?;
    it.page.press(Key::Escape).await?;
    assert_eq!(seen.take(), [Ok(Person { name: Name { first: "Ann".into() }, age: None })]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_mistyped_key_reaches_the_console_once() -> Result {
    let it = Mounted::of(person()).await?;
    let spy = "{ const original = console.warn, heard = []; console.warn = (text) => heard.push(text);
        () => { console.warn = original; return heard.join('|') } }";
    let stop = js_sys::Function::from(js_sys::eval(spy).unwrap());
    let answers = [it.handle.get::<String>("name.frist"), it.handle.get("name.frist"), it.handle.get("name.first")];
    let heard = stop.call0(&js_sys::global()).unwrap().as_string().unwrap();
    assert_eq!(
        (answers, heard.as_str()),
        ([None, None, None], "yew-form-stepper: the form has no field \"name.frist\"")
    );
    Ok(())
}
