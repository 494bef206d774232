//! A menu button, menubars, an inline menu and context menus, all with typed values.

use std::time::Duration;

use web_sys::HtmlDialogElement;
use yew::prelude::*;
use yew_form_stepper::menu::{
    Align, ContextMenu, Menu, MenuBar, MenuButton, MenuClassNames, MenuItem, MenuItems, MenuOptions, StepMenu,
};
use yew_form_stepper::{NextButton, StepPanel, Stepper, StepperOptions};

use crate::text::changing;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Action {
    Copy,
    Paste,
    Email,
    Link,
    Bold,
    Small,
    Large,
}

fn actions() -> Vec<MenuItem<Action>> {
    vec![
        MenuItem::new(Action::Copy, "Copy").icon(icon("M6 6h8v8H6zM10 3V2H2v8h1")),
        MenuItem::new(Action::Paste, "Paste").icon(icon("M5 3H3v11h10V3h-2M5 2h6v3H5z")).disabled(true),
        MenuItem::submenu("Share", [MenuItem::new(Action::Email, "Email"), MenuItem::new(Action::Link, "Link")]),
        MenuItem::separator(),
        MenuItem::checkbox(Action::Bold, "Bold"),
        MenuItem::separator(),
        MenuItem::group(
            "Text size",
            [MenuItem::radio(Action::Small, "Small").default_checked(true), MenuItem::radio(Action::Large, "Large")],
        ),
    ]
}

const PERSON: &str = "M8 2a3 3 0 0 1 0 6 3 3 0 0 1 0-6zM2 15a6 5 0 0 1 12 0";

fn icon(path: &'static str) -> Html {
    html! { <svg viewBox="0 0 16 16" width="16" height="16" fill="none" stroke="currentColor"><path d={path} /></svg> }
}

/// A command whose value is its label.
fn command(label: &'static str) -> MenuItem<&'static str> {
    MenuItem::new(label, label)
}

fn editor_menus() -> Vec<MenuItem<&'static str>> {
    let recent = MenuItem::submenu("Open recent", ["Budget", "Letter", "Minutes", "Poster"].map(command));
    let zoom = [MenuItem::radio("Fit", "Fit").default_checked(true), MenuItem::radio("Actual size", "Actual size")];
    vec![
        MenuItem::submenu("File", [command("New"), recent, command("Save"), command("Print").disabled(true)]),
        MenuItem::submenu("Edit", ["Undo", "Redo"].map(command)),
        MenuItem::submenu("View", [MenuItem::checkbox("Ruler", "Ruler"), MenuItem::group("Zoom", zoom)]),
        command("Help"),
    ]
}

fn pages() -> [MenuItem<&'static str>; 3] {
    [("signup", "Registration"), ("checkout", "Checkout"), ("icons", "Icons")]
        .map(|(page, label)| MenuItem::link(page, label, format!("?page={page}")))
}

/// One menu for every file. It is built only when it opens.
fn file_menu(file: &'static str) -> MenuItems<String> {
    MenuItems::lazy(move || ["Rename", "Archive"].map(|verb| MenuItem::new(format!("{verb} {file}"), verb)))
}

#[component]
pub fn Page() -> Html {
    let chosen = use_state(|| "nothing yet".to_owned());
    let show = use_callback(chosen.setter(), |text: String, chosen| chosen.set(text));
    let on_command = show.reform(str::to_owned);
    let on_action = show.reform(|action: Action| format!("{action:?}"));

    // `&rest=2000` gives a slow hand two seconds on its way to a submenu.
    let rest = crate::query::param("rest").and_then(|ms| ms.parse().ok()).map(Duration::from_millis);
    let options = rest.into_iter().fold(MenuOptions::new(), MenuOptions::rest_delay);
    let with_classes = |classes| options.clone().class_names(classes);
    let area = with_classes(MenuClassNames::new().area("menus-area"));

    let mail = [command("Inbox"), MenuItem::submenu("Folders", ["Home", "Work"].map(command)), command("Sent")];
    let tools = [
        MenuItem::submenu("Draw", ["Pen", "Brush"].map(command)),
        MenuItem::submenu("Shapes", ["Circle", "Square"].map(command)),
    ];

    html! {
        <div class="menus">
            <p class="menus-chosen">{ "Last chosen: " }<output id="chosen">{ changing(&chosen) }</output></p>
            <section>
                <h2>{ "Menu button" }</h2>
                <MenuButton<Action> items={actions()} options={&options} on_select={on_action}>
                    { "Actions" }
                </MenuButton<Action>>
            </section>
            <section>
                <h2>{ "Menubar" }</h2>
                <MenuBar<&str> label="Editor" items={editor_menus()} options={&options} on_select={&on_command} />
            </section>
            <section>
                <h2>{ "Links" }</h2>
                <MenuButton<&str> items={pages()} options={&options}>{ "Go to" }</MenuButton<&str>>
            </section>
            <section>
                <h2>{ "Any element as the trigger" }</h2>
                <MenuButton<&str> label="Account" items={["Profile", "Sign out"].map(command)} options={&options}
                    trigger={html! { <span class="menus-avatar">{ icon(PERSON) }</span> }} on_select={&on_command} />
            </section>
            <section>
                <h2>{ "Inline menu" }</h2>
                <Menu<&str> label="Mail" items={mail} on_select={&on_command}
                    options={with_classes(MenuClassNames::new().menu("menus-column"))} />
            </section>
            <section>
                <h2>{ "Context menus" }</h2>
                <ContextMenu<&str> label="Board" items={["Add note", "Tidy up"].map(command)} options={&area}
                    on_select={&on_command}>
                    <p>{ "Right-click, hold a finger, or press Shift+F10." }</p>
                    <ContextMenu<&str> label="Note" items={["Pin", "Delete"].map(command)} options={&area}
                        on_select={&on_command}>
                        <p>{ "This note has a menu of its own." }</p>
                    </ContextMenu<&str>>
                </ContextMenu<&str>>
            </section>
            <section>
                <h2>{ "Vertical menubar" }</h2>
                <MenuBar<&str> label="Tools" vertical=true items={tools} on_select={&on_command}
                    options={with_classes(MenuClassNames::new().bar("menus-column"))} />
            </section>
            <section>
                <h2>{ "One menu, several triggers" }</h2>
                <ul class="menus-files">
                    for file in ["Budget", "Letter"] {
                        <li key={file}>
                            { file }
                            <MenuButton<String> label={format!("More for {file}")} items={file_menu(file)}
                                options={MenuOptions::new().align(Align::End)} on_select={&show}>
                                { "…" }
                            </MenuButton<String>>
                        </li>
                    }
                </ul>
            </section>
            <section>
                <h2>{ "In a modal dialog" }</h2>
                <ExportDialog on_select={&on_command} />
            </section>
            <section>
                <h2>{ "Steps as a menu" }</h2>
                <Setup />
            </section>
        </div>
    }
}

/// A stepper that is too narrow for its headers offers them as a menu.
#[component]
fn Setup() -> Html {
    let options = StepperOptions::new().linear(true).compact_header(|handle| html! { <StepMenu {handle} /> });
    html! {
        <div class="menus-narrow">
            <Stepper {options}>
                <StepPanel label="Profile"><p>{ "Who you are." }</p><NextButton /></StepPanel>
                <StepPanel label="Team" optional=true><p>{ "Who works with you." }</p><NextButton /></StepPanel>
                <StepPanel label="Billing"><p>{ "How you pay." }</p><NextButton /></StepPanel>
                <StepPanel label="Confirm"><p>{ "That is all." }</p></StepPanel>
            </Stepper>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ExportDialogProps {
    on_select: Callback<&'static str>,
}

/// The dialog hides its overflow, and still can't clip the menu.
#[component]
fn ExportDialog(props: &ExportDialogProps) -> Html {
    let dialog = use_node_ref();
    let open = use_callback(dialog.clone(), |_, dialog| {
        if let Some(dialog) = dialog.cast::<HtmlDialogElement>() {
            let _ = dialog.show_modal();
        }
    });
    let items = ["PDF", "PNG", "SVG"].map(|format| MenuItem::radio(format, format));
    html! {
        <>
            <button type="button" class="menus-plain-button" onclick={open}>{ "Export" }</button>
            <dialog ref={dialog} class="menus-dialog" aria-label="Export">
                <form method="dialog">
                    <MenuButton<&str> {items} on_select={&props.on_select}>{ "Format" }</MenuButton<&str>>
                    <button class="menus-plain-button">{ "Done" }</button>
                </form>
            </dialog>
        </>
    }
}
