//! Menus, with synthetic keys and pointer.

mod bar;
mod button;
mod context;
mod handle;
mod harness;
mod hydration;
mod items;
mod links;
mod options;
mod placement;
mod pointer;
mod steps;
mod translation;
mod triggers;

use std::cell::RefCell;
use std::rc::Rc;

use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_form_stepper::harness::menu::*;
use yew_form_stepper::harness::*;
use yew_form_stepper::menu::*;

type Word = &'static str;

const THEME: &str = include_str!("../../../themes/menu.css");

/// What a menu has reported, as text.
#[derive(Clone, Default)]
struct Log(Rc<RefCell<Vec<String>>>);

impl Log {
    fn callback<T: std::fmt::Debug + 'static>(&self) -> Callback<T> {
        let log = self.0.clone();
        Callback::from(move |value: T| log.borrow_mut().push(format!("{value:?}").replace('"', "")))
    }

    fn take(&self) -> Vec<String> {
        self.0.take()
    }
}

fn command(label: Word) -> MenuItem<Word> {
    MenuItem::new(label, label)
}

fn actions() -> Vec<MenuItem<Word>> {
    let social = MenuItem::submenu("Social", ["Forum", "Chat"].map(command));
    vec![
        command("Copy"),
        command("Paste").disabled(true),
        MenuItem::submenu("Share", [command("Email"), command("Link"), social]),
        MenuItem::checkbox("Bold", "Bold"),
        MenuItem::separator(),
        MenuItem::group(
            "Size",
            [MenuItem::radio("Small", "Small").default_checked(true), MenuItem::radio("Large", "Large")],
        ),
    ]
}

fn actions_button(items: impl Into<MenuItems<Word>>, options: MenuOptions, log: &Log) -> Html {
    let items: MenuItems<Word> = items.into();
    html! { <MenuButton<Word> {items} {options} on_select={log.callback()}>{ "Actions" }</MenuButton<Word>> }
}

/// Fixed, so that the runner's growing report doesn't move it.
fn stage(content: Html) -> Html {
    html! {
        <div id="stage" style="position:fixed;inset:0;padding:10px 20px;background:white">
            <style>{ THEME }</style>
            <div><button>{ "Before" }</button></div>
            { content }
            <div style="position:absolute;bottom:0"><button>{ "After" }</button><span id="plain">{ "Text" }</span></div>
        </div>
    }
}

async fn show(content: Html) -> Result<Fixture> {
    Fixture::mount(stage(content)).await
}

async fn button(page: &Fixture, name: &str) -> Result<TestElement> {
    page.get(by_role("button").name(name)).await
}

async fn item(page: &Fixture, name: &str) -> Result<TestElement> {
    page.get(by_selector("[role^=menuitem]").name(name)).await
}

async fn focus_name(page: &Fixture) -> Result<String> {
    page.focused().await?.name().await
}

/// The names of the popups that are showing, outermost first.
async fn popups(page: &Fixture) -> Result<Vec<String>> {
    let popups = page.get_all(by_role("menu").selector(":popover-open")).await?;
    page.batch(popups.iter().map(TestElement::name)).await
}

/// Presses each key, and checks what has focus after it.
async fn walk(page: &Fixture, steps: &[(Key, &str)]) -> Result {
    for (index, (key, expected)) in steps.iter().enumerate() {
        page.press(*key).await?;
        assert_eq!(focus_name(page).await?, *expected, "after {key:?}, step {index} of {steps:?}");
    }
    Ok(())
}

/// A page whose Actions menu has been opened from the keyboard.
async fn opened(items: impl Into<MenuItems<Word>>, options: MenuOptions) -> Result<(Fixture, Log)> {
    let log = Log::default();
    let page = show(actions_button(items, options, &log)).await?;
    button(&page, "Actions").await?.send_keys(Key::ArrowDown).await?;
    Ok((page, log))
}

const NONE: [&str; 0] = [];
