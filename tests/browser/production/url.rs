use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::EventListener;
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_form_stepper::flow::Destination;
use yew_form_stepper::harness::{Fixture, Locate, Result, by_role};
use yew_form_stepper::prelude::*;
use yew_form_stepper::{Cause, Guard, StepChange, StepperHandle};
use yew_router::prelude::*;

use super::{Address, Letter, Mounted, letter, query, window};

fn in_url() -> StepperOptions {
    StepperOptions::new().step_in_url("step")
}

/// The browser's Back or Forward, once it has happened.
async fn go(page: &Fixture, delta: i32) -> Result {
    let arrived = Rc::new(Cell::new(false));
    let noting = arrived.clone();
    let _listener = EventListener::new(&window(), "popstate", move |_| noting.set(true));
    window().history().unwrap().go_with_delta(delta).unwrap();
    page.wait_for("the history to move", async || Ok(arrived.get())).await?;
    page.settle().await
}

fn three_steps() -> Vec<yew::virtual_dom::VChild<StepPanel>> {
    ["one", "two & a half", "three"].map(|label| html_nested! { <StepPanel {label}><NextButton /></StepPanel> }).into()
}

#[wasm_bindgen_test]
async fn back_and_forward_move_between_steps_and_keep_the_rest_of_the_address() -> Result {
    let _address = Address::set("?q=a%20b,c&flag#top");
    let form = Mounted::with_options(letter(), in_url()).await?;
    assert_eq!(query(), "?q=a%20b,c&flag&step=to");
    form.address_letter().await?;
    assert_eq!(query(), "?q=a%20b,c&flag&step=body");
    assert_eq!(window().location().hash().unwrap(), "#top");
    assert_eq!(window().history().unwrap().state().unwrap(), "the app's own");

    for (delta, step) in [(-1, "Topic"), (-1, "Recipient"), (2, "Message")] {
        go(&form.page, delta).await?;
        assert_eq!(form.step(), step);
        assert_eq!(form.page.focused().await?.role().await?.as_deref(), Some("tabpanel"));
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn forward_stops_at_a_step_that_has_been_broken() -> Result {
    let _address = Address::set("?");
    let form = Mounted::with_options(letter(), in_url()).await?;
    form.address_letter().await?;
    go(&form.page, -1).await?;
    form.fill("Subject", "").await?;
    go(&form.page, 1).await?;
    assert_eq!((form.step(), query()), ("Topic".into(), "?step=subject".into()));
    assert!(form.page.get(".yfs-stepper").await?.text().await?.contains("Complete “Topic” first."));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_link_lands_on_the_first_step_that_may_be_reached() -> Result {
    let saved = super::Letter { to: "Ada".into(), subject: String::new(), body: None };
    for (link, form, step, address) in [
        ("?step=body", letter(), "Recipient", "?step=to"),
        ("?step=body", letter().prefill(&saved), "Topic", "?step=subject"),
        ("?step=%3Cnone%3E&step=body", letter().prefill(&saved), "Recipient", "?step=to"),
    ] {
        let _address = Address::set(link);
        let entries = window().history().unwrap().length();
        let form = Mounted::with_options(form, in_url()).await?;
        assert_eq!((form.step(), query()), (step.into(), address.into()));
        assert_eq!(window().history().unwrap().length(), entries);
        assert!(!form.page.has(":focus").await? && !form.page.has("[aria-invalid=true]").await?);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_guard_is_asked_and_back_can_be_tried_again_after_its_no() -> Result {
    let _address = Address::set("?step=two+%26+a+half");
    let (handle, causes, allows) = (StepperHandle::default(), Rc::new(RefCell::new(vec![])), Rc::new(Cell::new(true)));
    let (noted, allowed) = (causes.clone(), allows.clone());
    let guard = Guard::new(move |change| {
        noted.borrow_mut().push(change.cause);
        allowed.get()
    });
    let page = Fixture::mount(html! {
        <Stepper options={in_url()} handle={handle.clone()} before_change={guard}>{ three_steps() }</Stepper>
    })
    .await?;
    page.get(by_role("button").name("Next")).await?.click().await?;
    allows.set(false);
    go(&page, -1).await?;
    assert_eq!((handle.label(), query()), ("three".into(), "?step=three".into()));
    allows.set(true);
    go(&page, -1).await?;
    assert_eq!(handle.label(), "two & a half");
    assert_eq!(*causes.borrow(), [Cause::Restore, Cause::Next, Cause::History, Cause::History]);
    Ok(())
}

#[component]
fn Controlled() -> Html {
    let selected = use_state(|| AttrValue::from("one"));
    let setter = selected.setter();
    let on_change = move |change: StepChange| {
        if let Destination::Step(id) = change.to {
            setter.set(id);
        }
    };
    html! { <Stepper options={in_url()} selected={(*selected).clone()} {on_change}>{ three_steps() }</Stepper> }
}

#[wasm_bindgen_test]
async fn a_controlled_stepper_keeps_its_history_whole() -> Result {
    let _address = Address::set("?");
    let page = Fixture::mount(html! { <Controlled /> }).await?;
    for _ in 0..2 {
        page.get(by_role("button").name("Next")).await?.click().await?;
    }
    for (delta, step) in [(-2, "one"), (1, "two & a half"), (1, "three")] {
        go(&page, delta).await?;
        assert!(page.has(by_role("tabpanel").name(yew_form_stepper::harness::containing(step))).await?, "{step}");
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn an_owner_may_follow_back_late_or_not_at_all() -> Result {
    let _address = Address::set("?");
    let view = |selected: &'static str| html! { <Stepper options={in_url()} {selected}>{ three_steps() }</Stepper> };
    let mut page = Fixture::mount(view("one")).await?;
    page.update(view("three")).await?;
    go(&page, -1).await?;
    page.update(view("one")).await?;
    assert_eq!(query(), "?step=one");
    go(&page, 1).await?;
    assert_eq!(query(), "?step=three");
    page.wait_for("the address to return to the open step", async || Ok(query() == "?step=one")).await
}

#[derive(Clone, PartialEq, Routable)]
enum Route {
    #[at("/home")]
    Home,
    #[at("/wizard")]
    Wizard,
}

fn route(route: Route) -> Html {
    match route {
        Route::Home => html! { <Link<Route> to={Route::Wizard}>{ "Begin" }</Link<Route>> },
        Route::Wizard => html! {
            <>
                <Stepper options={in_url()}>{ three_steps() }</Stepper>
                <Link<Route> to={Route::Home}>{ "Leave" }</Link<Route>>
            </>
        },
    }
}

#[wasm_bindgen_test]
async fn it_works_beside_yew_router() -> Result {
    let _address = Address::set("/home");
    let page = Fixture::mount(html! { <BrowserRouter><Switch<Route> render={route} /></BrowserRouter> }).await?;
    let address = || window().location().pathname().unwrap() + &query();
    page.get(by_role("link").name("Begin")).await?.click().await?;
    page.get(by_role("button").name("Next")).await?.click().await?;
    page.get(by_role("link").name("Leave")).await?.click().await?;
    assert_eq!(address(), "/home");

    for (expected, shown) in [("/wizard?step=two+%26+a+half", "two"), ("/wizard?step=one", "one"), ("/home", "Begin")] {
        go(&page, -1).await?;
        assert_eq!(address(), expected);
        assert!(page.get("[role=tab][aria-selected=true], a[href$=wizard]").await?.text().await?.contains(shown));
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_reset_from_the_success_view_opens_the_first_step_whatever_the_url_says() -> Result {
    let _address = Address::set("?step=body");
    let sent = super::Letter { to: "Ada".into(), subject: "Engines".into(), body: None };
    let form = letter().prefill(&sent).success(|_| yew::html! { "Sent" });
    let form = Mounted::with_options(form, StepperOptions::new().step_in_url("step")).await?;
    form.until_step("Message").await?;
    form.press("Submit").await?;
    form.handle.stepper().reset();
    form.page.settle().await?;
    assert_eq!((form.step(), query()), ("Recipient".into(), "?step=to".into()));
    Ok(())
}

#[cfg(feature = "json")]
#[wasm_bindgen_test]
async fn a_link_to_a_rows_step_names_the_same_row_after_a_move_and_a_reload() -> Result {
    use yew_form_stepper::prelude::*;

    #[derive(Clone)]
    struct Stop {
        name: Option<String>,
        note: Option<String>,
    }
    struct Tour {
        stops: Vec<Stop>,
    }
    let (_address, store) = (Address::set("?"), super::drafts::Memory::default());
    let mount = || {
        let stop = fields!(Stop {
            name: Input::text("Name"),
            Step::new("").title_with(move |it| it.get(name)) => { note: Input::text("Note") },
        });
        let stops = ["Lund", "Oslo"].map(|name| Stop { name: Some(name.into()), note: None }).to_vec();
        let form = form!(Tour { Step::new("Stops") => { stops: Input::repeat("Stops", "Stop", stop).reorderable() } });
        Mounted::with_options(
            form.prefill(&Tour { stops }).draft(store.draft()),
            StepperOptions::new().step_in_url("step"),
        )
    };
    let form = mount().await?;
    form.press("Move down Stop 1").await?;
    form.press("Next").await?;
    assert_eq!(form.step(), "Oslo");
    form.page.unmount().await?;
    mount().await?.until_step("Oslo").await
}

#[wasm_bindgen_test]
async fn back_returns_from_an_invalid_task_to_its_list_and_a_link_opens_any_task() -> Result {
    let _address = Address::set("?step=subject");
    let tasks = form!(Letter {
        Step::new("Recipient") => { to: Input::text("To").validate(required("Enter a name")) },
        Step::new("Topic") => { subject: Input::text("Subject").validate(required("Enter a subject")) },
        Step::new("Message") => { body: Input::text("Body") },
        Step::task_list("Tasks"),
    });
    let form = Mounted::with_options(tasks, in_url()).await?;
    assert_eq!(form.step(), "Topic");
    form.press("Back").await?;
    form.press("Recipient").await?;
    assert_eq!(query(), "?step=to");
    go(&form.page, -1).await?;
    assert_eq!((form.step(), query()), ("Tasks".into(), "?step=tasks".into()));
    assert_eq!(form.page.get(by_role("button").name("Recipient")).await?.description().await?, "Not started");
    Ok(())
}
