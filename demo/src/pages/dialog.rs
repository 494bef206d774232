use yew::prelude::*;
use yew_form_stepper::a11y::{FocusOrigin, FocusScope, FocusTrap, key_listener, use_announcer, use_focus_monitor};
use yew_form_stepper::keys::KeyMap;

use crate::text::changing;

#[derive(Properties, PartialEq)]
struct DialogProps {
    role: AttrValue,
    title: AttrValue,
    on_close: Callback<()>,
    children: Html,
}

/// Escape closes only the innermost dialog, because a key map leaves alone a key that is already handled.
#[component]
fn Dialog(DialogProps { role, title, on_close, children }: &DialogProps) -> Html {
    html! {
        <div class="backdrop" onkeydown={key_listener(KeyMap::new().on("Escape", on_close.clone()))}>
            <FocusTrap>
                <div class="dialog" {role} aria-modal="true" aria-label={title}>
                    <h2>{ title }</h2>
                    { children.clone() }
                </div>
            </FocusTrap>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct SettingsProps {
    on_close: Callback<()>,
}

#[component]
fn Settings(SettingsProps { on_close }: &SettingsProps) -> Html {
    let confirming = use_state(|| false);
    let announcer = use_announcer();
    let cancel = set_to(&confirming, false);
    let clear = cancel.reform(move |_| announcer.announce("History cleared"));
    html! {
        <Dialog role="dialog" title="Settings" {on_close}>
            <button class="close" onclick={on_close.reform(|_| ())}>{ "Close" }</button>
            <label>{ "Display name" }<input autocomplete="nickname" /></label>
            <div>
                <button key="ask" onclick={set_to(&confirming, true)}>{ "Clear history" }</button>
                if *confirming {
                    <Dialog key="confirm" role="alertdialog" title="Clear the history?" on_close={&cancel}>
                        <div class="actions">
                            <button onclick={clear}>{ "Clear" }</button>
                            <button data-focus-initial="" onclick={cancel.reform(|_| ())}>{ "Keep" }</button>
                        </div>
                    </Dialog>
                }
            </div>
            <fieldset>
                <legend>{ "Text size" }</legend>
                for size in ["Small", "Medium", "Large"] {
                    <label key={size}><TextSize {size} />{ size }</label>
                }
            </fieldset>
        </Dialog>
    }
}

#[derive(Properties, PartialEq)]
struct TextSizeProps {
    size: &'static str,
}

/// A component of its own, since Yew sets `checked` again whenever it renders an input.
#[component]
fn TextSize(&TextSizeProps { size }: &TextSizeProps) -> Html {
    html! { <input type="radio" name="size" value={size} checked={size == "Medium"} /> }
}

#[component]
fn Monitored() -> Html {
    let field = use_node_ref();
    let monitor = use_focus_monitor(field.clone(), FocusScope::Element);
    let origin = match monitor.origin() {
        Some(FocusOrigin::Keyboard) => "keyboard",
        Some(FocusOrigin::Mouse) => "mouse",
        Some(FocusOrigin::Touch) => "touch",
        Some(_) => "program",
        None => "blurred",
    };
    let class = monitor.classes();
    html! {
        <div class="monitored">
            <label>{ "Watched field" }<input ref={field} {class} /></label>
            <button onclick={move |_| monitor.focus(FocusOrigin::Program)}>{ "Focus it from code" }</button>
            <p>{ "Origin: " }<strong id="origin">{ changing(origin) }</strong></p>
        </div>
    }
}

#[component]
pub fn Page() -> Html {
    let open = use_state(|| false);
    html! {
        <div class="dialogs">
            <section>
                <h2>{ "A dialog" }</h2>
                <p>{ "Tab stays inside the dialog. Escape closes it, and focus returns to the button." }</p>
                <button onclick={set_to(&open, true)}>{ "Open dialog" }</button>
                if *open {
                    <Settings on_close={set_to(&open, false)} />
                }
            </section>
            <section>
                <h2>{ "Focus monitor" }</h2>
                <p>{ "Reach the field by key, by pointer or from code." }</p>
                <Monitored />
            </section>
        </div>
    }
}

fn set_to<E: 'static>(state: &UseStateHandle<bool>, value: bool) -> Callback<E> {
    let setter = state.setter();
    Callback::from(move |_| setter.set(value))
}
