use serde_json::json;
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_form_stepper::a11y::{key_listener, key_press, pointer_listener, text_direction};
use yew_form_stepper::harness::{Fixture, Locate, Result};
use yew_form_stepper::keys::*;

use super::{Log, element};

async fn mount(log: &Log<&'static str>) -> Result<Fixture> {
    let note = |name| log.callback().reform(move |()| name);
    let inner = KeyMap::new()
        .on("Enter", note("enter"))
        .on(Shortcut::new("a").with_control_or_meta(), note("all"))
        .on(Shortcut::arrow_forward(), note("forward"));
    let outer = KeyMap::new()
        .on("Enter", note("outer enter"))
        .on("Escape", note("escape"))
        .on(Shortcut::new("Tab").with(Modifiers::SHIFT), note("back"));
    let clicks = PointerMap::new().on(Click::new(PointerButton::Primary).with(Modifiers::SHIFT), note("range"));
    Fixture::mount(html! {
        <div style="direction:rtl" onkeydown={key_listener(outer)}>
            <input onkeydown={key_listener(inner)} onclick={pointer_listener(clicks)} />
        </div>
    })
    .await
}

#[wasm_bindgen_test]
async fn only_a_handled_event_is_prevented_and_it_is_handled_once() -> Result {
    let log = Log::new();
    let page = mount(&log).await?;
    let input = page.get("input").await?;
    for (name, fields, expected) in [
        ("keydown", json!({ "key": "Enter" }), Some("enter")),
        ("keydown", json!({ "key": "Escape" }), Some("escape")),
        ("keydown", json!({ "key": "Enter", "shiftKey": true }), None),
        ("keydown", json!({ "key": "Enter", "isComposing": true }), None),
        ("keydown", json!({ "key": "Enter", "keyCode": 229 }), None),
        ("keydown", json!({ "key": "ф", "keyCode": 65, "ctrlKey": true }), Some("all")),
        ("keydown", json!({ "key": "ArrowLeft" }), Some("forward")),
        ("keydown", json!({ "key": "ArrowRight" }), None),
        ("keydown", json!({ "key": "Unidentified", "keyCode": 9, "shiftKey": true }), Some("back")),
        ("click", json!({ "shiftKey": true }), Some("range")),
        ("click", json!({}), None),
    ] {
        let went_ahead = input.dispatch_event_with(name, fields.clone()).await?;
        assert_eq!((log.take(), went_ahead), (Vec::from_iter(expected), expected.is_none()), "{fields}");
    }
    assert_eq!(text_direction(&element(&page, "input")), Direction::Rtl);
    Ok(())
}

#[wasm_bindgen_test]
fn the_keyless_event_of_autofill_is_no_press() {
    let event = Event::new("keydown").unwrap();
    assert_eq!(key_press(wasm_bindgen::JsCast::unchecked_ref(&event)), None);
}

#[wasm_bindgen_test]
fn alt_graph_types_a_character() {
    let typed = |alt_graph: bool| {
        let init = web_sys::KeyboardEventInit::new();
        init.set_key("ł");
        init.set_ctrl_key(true);
        init.set_alt_key(true);
        let event = KeyboardEvent::new_with_keyboard_event_init_dict("keydown", &init).unwrap();
        // WebKit's constructor has no way to say so.
        let state = js_sys::Function::new_with_args("name", &format!("return name == 'AltGraph' && {alt_graph}"));
        js_sys::Reflect::set(&event, &"getModifierState".into(), &state).unwrap();
        key_press(&event).unwrap().text().is_some()
    };
    assert_eq!([true, false].map(typed), [true, false]);
}
