use yew_form_stepper::keys::*;

use super::{active, item, key, walk};

fn leaf(id: &str) -> TreeNode {
    TreeNode::leaf(item(id))
}

fn branch<const N: usize>(id: &str, children: [TreeNode; N]) -> TreeNode {
    TreeNode::branch(item(id), children)
}

fn files() -> Vec<TreeNode> {
    vec![
        branch("docs", [branch("letters", [leaf("bank"), leaf("landlord")]), leaf("notes")]),
        branch("pictures", [leaf("holiday")]),
        leaf("readme"),
    ]
}

fn tree(nodes: Vec<TreeNode>) -> TreeKeyManager {
    TreeKeyManager::new(nodes, TreeOptions::new())
}

fn visible(tree: &TreeKeyManager) -> String {
    let shown = tree.items().iter().enumerate().filter(|(index, _)| tree.is_visible(*index));
    shown.map(|(_, item)| item.id().as_str()).collect::<Vec<_>>().join(" ")
}

#[test]
fn up_and_down_go_over_visible_items() {
    let mut tree = tree(files());
    assert_eq!(walk(&mut tree, "Up Down Down Down Home"), "docs pictures readme readme docs");
    assert_eq!(walk(&mut tree, "Right Down Down Down Up End"), "docs letters notes pictures notes readme");
}

#[test]
fn right_expands_then_enters_and_left_collapses_then_leaves() {
    let mut tree = tree(files());
    assert_eq!(walk(&mut tree, "Right Right Right Right Right"), "docs letters letters bank bank");
    assert_eq!(walk(&mut tree, "Left Left Left Left Left"), "letters letters docs docs docs");
    assert_eq!(visible(&tree), "docs pictures readme");
}

#[test]
fn the_arrows_mirror_in_right_to_left_text() {
    let mut tree = tree(files());
    let outcomes = ["Left", "Left", "Right"].map(|name| tree.handle_key(&key(name).in_direction(Direction::Rtl)));
    assert_eq!(outcomes, [Outcome::Stayed, Outcome::Moved, Outcome::Moved]);
    assert_eq!(tree.handle_key(&key("Left").with(Modifiers::ALT)), Outcome::Ignored);
}

#[test]
fn asterisk_expands_one_level() {
    let mut tree = tree(files());
    tree.handle_key(&key("*").with(Modifiers::SHIFT));
    assert_eq!(visible(&tree), "docs letters notes pictures holiday readme");
    assert_eq!(tree.take_toggled(), [0, 5]);
}

#[test]
fn enter_and_space_select_and_the_tab_stop_returns_there() {
    let mut tree = tree(files());
    for name in ["Enter", "Space"] {
        walk(&mut tree, "Down");
        assert_eq!(tree.handle_key(&key(name)), Outcome::Activated);
        assert_eq!(tree.selected_index(), tree.active_index());
    }
    walk(&mut tree, "Home");
    tree.leave();
    assert_eq!(active(&tree), "readme");
}

#[test]
fn the_selection_can_follow_focus() {
    let mut tree = TreeKeyManager::new(files(), TreeOptions::new().activate_on_move(true));
    assert_eq!(tree.handle_key(&key("End")), Outcome::Activated);
    assert_eq!(tree.selected_index(), Some(7));
}

#[test]
fn typeahead_finds_only_visible_items() {
    assert_eq!(walk(&mut tree(files()), "n Right n Home r"), "docs docs notes docs readme");
}

#[test]
fn disabled_items_are_skipped_or_inert() {
    let nodes = || vec![leaf("a"), branch("-b", [leaf("c")]), leaf("d")];
    assert_eq!(walk(&mut tree(nodes()), "Down Up"), "d a");
    let mut tree = TreeKeyManager::new(nodes(), TreeOptions::new().skip_disabled(false));
    assert_eq!(walk(&mut tree, "Down Right * Enter"), "b b b b");
    assert_eq!((visible(&tree).as_str(), tree.selected_index()), ("a b d", None));
}

#[test]
fn collapsing_an_ancestor_of_the_active_item_keeps_a_tab_stop() {
    let mut tree = TreeKeyManager::new(files(), TreeOptions::new().selected("landlord"));
    assert_eq!(active(&tree), "landlord");
    tree.set_expanded(0, false);
    tree.leave();
    assert_eq!(active(&tree), "docs");
    tree.reset();
    assert_eq!(active(&tree), "landlord");
}

#[test]
fn children_load_late_and_are_asked_for_once_for_each_expansion() {
    let unloaded = || vec![TreeNode::unloaded(item("a")), leaf("z")];
    let mut tree = tree(unloaded());
    assert_eq!(walk(&mut tree, "Right Right"), "a a");
    assert_eq!(tree.take_load_requests(), ["a"]);
    tree.update(unloaded(), TreeOptions::new());
    assert!(tree.is_loading(0) && tree.take_load_requests().is_empty());
    walk(&mut tree, "Left Right");
    assert_eq!(tree.take_load_requests(), ["a"]);
    tree.update(vec![branch("a", [leaf("b")]), leaf("z")], TreeOptions::new());
    assert_eq!(walk(&mut tree, "Right"), "b");
}

#[test]
fn a_selected_item_that_loads_late_is_revealed() {
    let options = || TreeOptions::new().selected("c");
    let mut tree = TreeKeyManager::new(vec![TreeNode::unloaded(item("a")).expanded(true)], options());
    assert_eq!((tree.take_load_requests(), tree.warnings()), (vec!["a".into()], vec![]));
    tree.update(vec![branch("a", [branch("b", [leaf("c")])])], options());
    tree.leave();
    assert_eq!(active(&tree), "c");
}

#[test]
fn a_removed_active_item_passes_to_a_sibling_and_then_the_parent() {
    let nodes = |ids: &str| vec![TreeNode::branch(item("a"), ids.split_whitespace().map(leaf)), leaf("z")];
    let mut tree = TreeKeyManager::new(nodes("b c d"), TreeOptions::new().selected("c"));
    for (ids, expected) in [("x b c d", "c"), ("b d", "d"), ("b", "b"), ("", "a")] {
        tree.update(nodes(ids), TreeOptions::new());
        assert_eq!(active(&tree), expected, "{ids}");
    }
}

#[test]
fn a_very_deep_tree_does_not_overflow_the_stack() {
    let root = (0..50_000).fold(leaf("deepest"), |child, depth| branch(&depth.to_string(), [child]).expanded(true));
    assert_eq!(walk(&mut tree(vec![root]), "End Up"), "deepest 0");
}

#[test]
fn nonsense_is_reported() {
    assert_eq!(tree(files()).warnings(), []);
    let tree =
        TreeKeyManager::new(vec![branch("a", [leaf("a")]), leaf("b").expanded(true)], TreeOptions::new().selected("z"));
    let expected =
        [Warning::DuplicateId("a".into()), Warning::ExpandedLeaf("b".into()), Warning::UnknownId("z".into())];
    assert_eq!(tree.warnings(), expected);
}

#[test]
fn home_selects_the_focused_first_item_when_the_selection_follows_focus() {
    let mut tree = TreeKeyManager::new(files(), TreeOptions::new().activate_on_move(true));
    let outcomes = ["Right", "z", "Home", "Home"].map(|name| tree.handle_key(&key(name)));
    assert_eq!(outcomes, [Outcome::Stayed, Outcome::Stayed, Outcome::Activated, Outcome::Stayed]);
    assert_eq!(tree.selected_index(), Some(0));
}
