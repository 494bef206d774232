use std::cell::Cell;
use std::rc::Rc;

use yew_form_stepper::keys::*;

use super::key;

const CONTROL: Modifiers = Modifiers::CONTROL;
const SHIFT: Modifiers = Modifiers::SHIFT;

#[test]
fn modifiers_must_match_exactly() {
    let map = KeyMap::new().on("Enter", "plain").on(Shortcut::new("Enter").with(CONTROL | SHIFT), "both");
    let action = |held| map.action(&key("Enter").with(held)).copied();
    assert_eq!(action(Modifiers::NONE), Some("plain"));
    assert_eq!(action(CONTROL | SHIFT), Some("both"));
    assert_eq!([CONTROL, SHIFT, CONTROL | SHIFT | Modifiers::ALT].map(action), [None; 3]);
}

#[test]
fn alternatives_are_not_a_combination() {
    let shortcut = Shortcut::new("s").with_control_or_meta();
    let held = [CONTROL, Modifiers::META, CONTROL | Modifiers::META, Modifiers::NONE];
    assert_eq!(held.map(|held| shortcut.matches(&key("s").with(held))), [true, true, false, false]);
    assert!(held.iter().all(|held| Shortcut::new("s").with_any_modifiers().matches(&key("s").with(*held))));
}

#[test]
fn caps_lock_and_the_shift_that_a_symbol_needs_do_not_count() {
    assert!(Shortcut::new("k").matches(&key("K")));
    assert!(Shortcut::new("?").matches(&key("?").with(SHIFT)));
    assert!(!Shortcut::new("k").matches(&key("K").with(SHIFT)));
    assert!(!Shortcut::new(" ").matches(&key("Space").with(SHIFT)));
}

#[test]
fn a_key_can_be_chosen_at_run_time_or_by_a_predicate() {
    let chosen = Rc::new(Cell::new("j"));
    let choice = chosen.clone();
    let map = KeyMap::new()
        .on(Shortcut::chosen(move || choice.get()), "chosen")
        .on(Shortcut::when(|press| press.text().is_some()), "typed");
    assert_eq!(map.action(&key("j")), Some(&"chosen"));
    chosen.set("k");
    assert_eq!(["j", "k", "F2"].map(|name| map.action(&key(name))), [Some(&"typed"), Some(&"chosen"), None]);
}

#[test]
fn logical_arrows_mirror() {
    let map = KeyMap::new().on(Shortcut::arrow_forward(), "forward").on(Shortcut::arrow_back(), "back");
    assert_eq!(map.action(&key("Right")), Some(&"forward"));
    assert_eq!(map.action(&key("Right").in_direction(Direction::Rtl)), Some(&"back"));
    assert!(Shortcut::new("ArrowRight").matches(&key("Right").in_direction(Direction::Rtl)));
}

#[test]
fn pointer_maps_match_button_and_modifiers() {
    let map = PointerMap::new()
        .on(PointerButton::Primary, "open")
        .on(Click::new(PointerButton::Primary).with_control_or_meta(), "add")
        .on(Click::when(|press| press.button() != PointerButton::Primary).with_any_modifiers(), "other");
    let action = |button, held| map.action(&PointerPress::new(button).with(held)).copied();
    assert_eq!(action(PointerButton::Primary, Modifiers::NONE), Some("open"));
    assert_eq!(action(PointerButton::Primary, Modifiers::META), Some("add"));
    assert_eq!(action(PointerButton::Primary, SHIFT), None);
    assert_eq!(action(PointerButton::Middle, SHIFT), Some("other"));
}
