use yew_form_stepper::keys::*;

use super::{active, items, key, list};

struct Listbox(ListKeyManager, Selection);

impl Listbox {
    fn new(ids: &str, options: SelectionOptions) -> Self {
        Self(list(ids, ListOptions::new().wrap(true).typeahead()), Selection::new(options))
    }

    /// Presses keys such as `Shift+Down`, and gives the selection after them.
    fn press(&mut self, keys: &str) -> String {
        for chord in keys.split_whitespace() {
            let names = [("Shift+", Modifiers::SHIFT), ("Ctrl+", Modifiers::CONTROL), ("Meta+", Modifiers::META)];
            let held =
                names.iter().filter(|(name, _)| chord.contains(name)).fold(Modifiers::NONE, |all, one| all | one.1);
            self.1.handle_key(&mut self.0, &key(chord.rsplit('+').next().unwrap()).with(held));
        }
        self.selected()
    }

    fn click(&mut self, index: usize, held: Modifiers) -> String {
        self.1.choose(&self.0, index, held);
        self.selected()
    }

    fn selected(&self) -> String {
        let mut ids = self.1.ids();
        ids.sort();
        ids.iter().map(|id| id.as_str()).collect()
    }
}

#[test]
fn a_single_selection_is_explicit_or_follows_focus() {
    let mut explicit = Listbox::new("a b c", SelectionOptions::single());
    assert_eq!(["Down", "Space", "Space", "Down", "Enter"].map(|keys| explicit.press(keys)), ["", "b", "b", "b", "c"]);
    assert_eq!(explicit.press("Ctrl+a Shift+Up"), "c");
    let mut following = Listbox::new("a b c", SelectionOptions::single().follow_focus(true));
    assert_eq!(["Down", "End", "a"].map(|keys| following.press(keys)), ["b", "c", "a"]);
}

#[test]
fn space_toggles_in_a_multiple_selection() {
    let mut listbox = Listbox::new("a b c", SelectionOptions::multiple());
    assert_eq!(listbox.press("End Space Home Space"), "ac");
    assert_eq!(listbox.1.ids(), ["c", "a"]);
    assert_eq!(listbox.press("Space"), "c");
    assert_eq!(listbox.press("Shift+B Space"), "c", "a capital and a space are typeahead");
}

#[test]
fn a_range_grows_shrinks_and_crosses_its_anchor() {
    let mut listbox = Listbox::new("a b c -d e", SelectionOptions::multiple());
    let steps = ["Down Shift+Down", "Shift+Down", "Shift+Up", "Shift+Home", "Ctrl+Shift+End"];
    assert_eq!(steps.map(|keys| listbox.press(keys)), ["bc", "bce", "bc", "ab", "bce"]);
    assert_eq!(listbox.press("Shift+Down"), "bce", "a range doesn't wrap");
    assert_eq!(active(&listbox.0), "e");
}

#[test]
fn a_shrinking_range_keeps_what_was_selected_before_it() {
    let mut listbox = Listbox::new("a b c d", SelectionOptions::multiple().selected(["c"]));
    assert_eq!(listbox.press("Shift+End Shift+Home"), "ac");
}

#[test]
fn shift_space_and_shift_click_reach_back_to_the_last_choice() {
    let mut listbox = Listbox::new("a b c d e", SelectionOptions::multiple());
    assert_eq!(listbox.press("Down Space Down Down Shift+Space"), "bcd");
    assert_eq!(listbox.click(0, Modifiers::SHIFT), "ab");
    assert_eq!(listbox.click(4, Modifiers::NONE), "abe");
}

#[test]
fn select_all_skips_disabled_items_and_toggles() {
    let mut listbox = Listbox::new("a -b c", SelectionOptions::multiple());
    assert_eq!(["Ctrl+a", "Meta+a"].map(|keys| listbox.press(keys)), ["ac", ""]);
    assert_eq!(listbox.click(1, Modifiers::NONE), "");
}

#[test]
fn control_moves_without_selecting_when_a_multiple_selection_follows_focus() {
    let mut listbox = Listbox::new("a b c d", SelectionOptions::multiple().follow_focus(true));
    let steps = ["Down", "Ctrl+Down Ctrl+Down", "Ctrl+Space", "Up"];
    assert_eq!(steps.map(|keys| listbox.press(keys)), ["b", "b", "bd", "c"]);
    assert_eq!(listbox.click(0, Modifiers::META), "ac");
    assert_eq!(listbox.click(3, Modifiers::NONE), "d");
}

#[test]
fn the_selection_and_its_anchor_are_kept_by_id() {
    let mut listbox = Listbox::new("a b c", SelectionOptions::multiple());
    listbox.press("Space Down Space");
    listbox.0.update(items("x y b z c"), ListOptions::new());
    assert_eq!(listbox.click(4, Modifiers::SHIFT), "abcz");
}

#[test]
fn an_app_that_echoes_the_selection_does_not_end_the_range() {
    let mut listbox = Listbox::new("a b c", SelectionOptions::multiple());
    listbox.press("Shift+Down Shift+Down");
    listbox.1.update(SelectionOptions::multiple().selected(listbox.1.ids()));
    assert_eq!(listbox.press("Shift+Up"), "ab");
}

#[test]
fn given_ids_apply_when_they_change_and_on_reset() {
    let given = |id| SelectionOptions::single().selected([id]);
    let mut listbox = Listbox::new("a b c", given("c"));
    assert_eq!(listbox.press("Space"), "a");
    assert!(!listbox.1.update(given("c")));
    assert_eq!(listbox.selected(), "a");
    assert!(listbox.1.update(given("b")));
    assert_eq!(listbox.press("Space"), "a");
    listbox.1.reset();
    assert_eq!(listbox.selected(), "b");
}

#[test]
fn a_single_selection_given_several_keeps_the_first_and_warns() {
    let selection = Selection::new(SelectionOptions::single().selected(["b", "a"]));
    assert_eq!(selection.ids(), ["b"]);
    assert_eq!(selection.warnings(), [Warning::SeveralSelected]);
}

#[test]
fn a_key_that_leads_to_the_focused_item_selects_it_when_the_selection_follows_focus() {
    for options in [SelectionOptions::single(), SelectionOptions::multiple()] {
        let after = |keys| Listbox::new("a b c", options.clone().follow_focus(true)).press(keys);
        assert_eq!(["Home", "a", "z", "Tab", "Escape"].map(after), ["a", "a", "", "", ""]);
        assert_eq!(Listbox::new("a b c", options).press("Home"), "");
    }
    assert_eq!(Listbox::new("a", SelectionOptions::single().follow_focus(true)).press("Down"), "a");
    assert_eq!(Listbox::new("a b", SelectionOptions::multiple().follow_focus(true)).press("Ctrl+Home"), "");
}

#[test]
fn a_range_to_the_end_that_has_focus_is_that_item() {
    assert_eq!(Listbox::new("a b c", SelectionOptions::multiple()).press("Ctrl+Shift+Home"), "a");
}
