use std::time::Duration;

use yew_form_stepper::keys::*;

use super::{active, items, key, list, walk};

#[test]
fn orientation_picks_the_arrows() {
    let walked =
        |orientation| walk(&mut list("a b c", ListOptions::new().orientation(orientation)), "Down Right Left Up");
    assert_eq!(walked(Orientation::Vertical), "b b b a");
    assert_eq!(walked(Orientation::Horizontal), "a b a a");
    assert_eq!(walked(Orientation::Both), "b c b a");
    assert_eq!(list("a b", ListOptions::new()).handle_key(&key("Right")), Outcome::Ignored);
}

#[test]
fn left_goes_forward_in_right_to_left_text() {
    let mut list = list("a b c", ListOptions::new().orientation(Orientation::Horizontal));
    list.handle_key(&key("Left").in_direction(Direction::Rtl));
    assert_eq!(active(&list), "b");
}

#[test]
fn the_ends_stop_or_wrap() {
    assert_eq!(walk(&mut list("-a b c -d", ListOptions::new()), "Up End Down Home"), "b c c b");
    assert_eq!(walk(&mut list("-a b c -d", ListOptions::new().wrap(true)), "Up Down"), "c b");
    assert_eq!(list("a", ListOptions::new()).handle_key(&key("Down")), Outcome::Stayed);
    assert_eq!(list("a b", ListOptions::new().home_and_end(false)).handle_key(&key("End")), Outcome::Ignored);
}

#[test]
fn wrapping_ends_when_every_item_is_disabled() {
    let mut list = list("-a -b", ListOptions::new().wrap(true).typeahead());
    assert_eq!(walk(&mut list, "Down Up End a Enter"), "none none none none none");
}

#[test]
fn pages_move_by_the_step_and_never_wrap() {
    let paged = |step| list("a b c -d e f -g", ListOptions::new().wrap(true).page_step(step));
    assert_eq!(walk(&mut paged(3), "PageDown PageDown PageDown PageUp PageUp"), "e f f c a");
    assert_eq!(walk(&mut paged(usize::MAX), "PageDown PageUp"), "f a");
    assert_eq!(list("a b", ListOptions::new()).handle_key(&key("PageDown")), Outcome::Ignored);
}

#[test]
fn only_allowed_modifiers_are_handled() {
    let mut list = list("a b c", ListOptions::new().orientation(Orientation::Both).allowed_modifiers(Modifiers::SHIFT));
    assert_eq!(list.handle_key(&key("Down").with(Modifiers::SHIFT)), Outcome::Moved);
    assert_eq!(list.handle_key(&key("Left").with(Modifiers::ALT)), Outcome::Ignored);
    assert_eq!(list.handle_key(&key("Tab").with(Modifiers::SHIFT)), Outcome::TabbedOut);
    assert!(!Outcome::TabbedOut.is_handled());
}

#[test]
fn a_focusable_disabled_item_is_inert() {
    let mut list = list("a -b c", ListOptions::new().skip_disabled(false).activate_on_move(true));
    let outcomes = ["Down", "Enter", "Space", "Down", "Enter"].map(|name| list.handle_key(&key(name)));
    assert_eq!(outcomes, [Outcome::Moved, Outcome::Stayed, Outcome::Stayed, Outcome::Activated, Outcome::Activated]);
    assert_eq!(list.handle_key(&key("Enter").repeated()), Outcome::Stayed);
}

#[test]
fn a_skip_rule_applies_to_keys_typeahead_and_code() {
    let mut list = list("a b c", ListOptions::new().typeahead().skip(|item| item.id() == "b"));
    assert_eq!(walk(&mut list, "Down b"), "c c");
    assert!(!list.set_active(Target::Id("b")));
}

#[test]
fn code_moves_to_any_target() {
    let mut list = list("a b c d", ListOptions::new());
    let targets = [Target::Last, Target::Next, Target::Previous, Target::First, Target::Id("b"), Target::Index(9)];
    let moves = targets.map(|target| (list.set_active(target), list.active_index().unwrap()));
    assert_eq!(moves, [(true, 3), (false, 3), (true, 2), (true, 0), (true, 1), (false, 1)]);
}

#[test]
fn the_active_item_is_followed_by_identity() {
    let mut list = list("a b c", ListOptions::new());
    list.set_active(Target::Id("b"));
    for (ids, expected) in
        [("x y c b", "b"), ("b c x", "b"), ("-b c x", "c"), ("y x", "x"), ("y", "y"), ("", "none"), ("p q", "p")]
    {
        list.update(items(ids), ListOptions::new());
        assert_eq!(active(&list), expected, "{ids}");
    }
}

#[test]
fn the_tab_stop_is_the_default_and_is_returned_to() {
    let mut list = list("a b c", ListOptions::new().tab_stop("b"));
    assert_eq!(walk(&mut list, "Down"), "c");
    list.leave();
    assert_eq!(active(&list), "b");
    list.update(items("a b c"), ListOptions::new());
    list.leave();
    assert_eq!(active(&list), "b");
    list.reset();
    assert_eq!(active(&list), "a");
}

#[test]
fn nonsense_is_reported() {
    assert_eq!(list("a b", ListOptions::new().typeahead().tab_stop("b")).warnings(), []);
    assert_eq!(list("", ListOptions::new().tab_stop("b")).warnings(), []);
    assert_eq!(list("a -b", ListOptions::new().tab_stop("b")).warnings(), [Warning::SkippedTabStop("b".into())]);
    let options = ListOptions::new().page_step(0).typeahead_window(Duration::ZERO).tab_stop("z");
    let expected = [
        Warning::DuplicateId("a".into()),
        Warning::BlankLabel("a".into()),
        Warning::ZeroTypeaheadWindow,
        Warning::ZeroPageStep,
        Warning::UnknownId("z".into()),
    ];
    assert_eq!(ListKeyManager::new(vec![Item::new("a"), Item::new("a").labelled(" ")], options).warnings(), expected);
}
