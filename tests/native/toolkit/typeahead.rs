use std::time::Duration;

use yew_form_stepper::keys::*;

use super::{active, key, list, walk};

fn labelled(labels: &[&'static str]) -> ListKeyManager {
    ListKeyManager::new(labels.iter().copied().map(Item::new).collect(), ListOptions::new().typeahead())
}

#[test]
fn it_starts_after_the_active_item_and_cycles_on_a_repeated_letter() {
    let mut list = list("ant bee -asp ape auk", ListOptions::new().typeahead());
    assert_eq!(walk(&mut list, "a a a A"), "ape auk ant ape");
}

#[test]
fn a_longer_phrase_stays_while_it_matches() {
    assert_eq!(walk(&mut labelled(&["x", "cart", "carp", "cat"]), "c a r p z"), "cart cart cart carp carp");
    assert_eq!(walk(&mut labelled(&["x", "llama", "lion"]), "l l a"), "llama lion llama");
}

#[test]
fn case_and_accents_do_not_count_in_any_script() {
    let cases = [
        ("Éclair", "ec"),
        ("E\u{301}clair", "éc"),
        ("eclair", "ÉC"),
        ("Łódź", "lodz"),
        ("İzmir", "iz"),
        ("Œuvre", "oeu"),
        ("Straße", "strass"),
        ("Đà Nẵng", "da nang"),
        ("Ёлка", "ел"),
        ("Άρης", "αρησ"),
        ("أحمد", "اح"),
        ("שָׁלוֹם", "של"),
        ("東京", "東"),
        ("हिन्दी", "हि"),
        ("𐐀bc", "𐐨"),
        ("  New\u{a0}York", "new y"),
    ];
    for (label, typed) in cases {
        // With no active item and one label, only a match of the whole phrase finds it.
        let mut typeahead = Typeahead::default();
        assert!(typed.chars().all(|letter| typeahead.push(&KeyPress::new(letter))), "{typed}");
        assert_eq!(typeahead.find(None, 1, |_| Some(label)), Some(0), "{typed} for {label}");
        typeahead.push(&key("#"));
        assert_eq!(typeahead.find(None, 1, |_| Some(label)), None);
    }
}

#[test]
fn shortcuts_and_named_keys_are_not_typed() {
    let mut list = labelled(&["x", "bee", "Dead sea", "F1 car"]);
    for held in [Modifiers::CONTROL, Modifiers::META, Modifiers::ALT] {
        assert_eq!(list.handle_key(&key("b").with(held)), Outcome::Ignored);
    }
    assert_eq!(walk(&mut list, "Dead F1"), "x x");
    assert_eq!(list.handle_key(&key("B").with(Modifiers::SHIFT)), Outcome::Moved);
}

#[test]
fn a_space_is_text_inside_a_phrase_and_a_command_outside() {
    let mut list = labelled(&["x", "a one", "a two"]);
    let outcomes = ["Space", "a", "Space", "t"].map(|name| list.handle_key(&key(name)));
    assert_eq!(outcomes, [Outcome::Activated, Outcome::Moved, Outcome::Stayed, Outcome::Moved]);
    assert_eq!(list.handle_key(&key("Space").at(Duration::from_secs(1))), Outcome::Activated);
}

#[test]
fn a_pause_of_the_window_ends_the_phrase() {
    let at = Duration::from_millis;
    let mut list = list("x ab ac ba ca", ListOptions::new().typeahead_window(at(200)));
    list.handle_key(&key("a").at(at(1000)));
    list.handle_key(&key("c").at(at(1199)));
    assert_eq!(active(&list), "ac");
    assert!(list.is_typing(at(1398)) && !list.is_typing(at(1399)));
    list.handle_key(&key("b").at(at(1399)));
    assert_eq!(active(&list), "ba");
}

#[test]
fn cancelling_or_moving_ends_the_phrase() {
    let mut list = labelled(&["x", "ab", "ba"]);
    walk(&mut list, "a");
    list.cancel_typeahead();
    assert!(!list.is_typing(Duration::ZERO));
    assert_eq!(walk(&mut list, "b Home a"), "ba x ab");
}
