//! Any items, changes and keys, from fixed seeds.

use std::collections::HashSet;
use std::time::Duration;

use fastrand::Rng;
use yew::AttrValue;
use yew_form_stepper::keys::*;

use super::key;

const SEEDS: u64 = 400;
const STEPS: u64 = 80;
const KEYS: [&str; 19] = [
    "Up", "Down", "Left", "Right", "Right", "Home", "End", "PageUp", "PageDown", "Enter", "Space", "Tab", "*", "a",
    "É", "ж", "\u{301}", "", "Dead",
];

fn pick<T: Copy>(rng: &mut Rng, options: &[T]) -> T {
    options[rng.usize(..options.len())]
}

fn any_press(rng: &mut Rng, step: u64) -> KeyPress {
    let held = [Modifiers::SHIFT, Modifiers::CONTROL, Modifiers::ALT, Modifiers::SHIFT | Modifiers::META];
    key(pick(rng, &KEYS))
        .with(if rng.u8(..3) == 0 { pick(rng, &held) } else { Modifiers::NONE })
        .in_direction(pick(rng, &[Direction::Ltr, Direction::Rtl]))
        .at(Duration::from_millis(step * 200 + rng.u64(..400)))
}

fn any_id(rng: &mut Rng) -> String {
    rng.u8(..24).to_string()
}

/// Ids come from a small pool, so that they survive changes and sometimes clash.
fn any_item(rng: &mut Rng, disabled_in_ten: u8) -> Item {
    let label = pick(rng, &["", " ", "a", "a a", "Éa", "жук", "ß"]);
    Item::new(any_id(rng)).labelled(label).disabled(rng.u8(..10) < disabled_in_ten)
}

fn any_nodes(rng: &mut Rng, depth: u8) -> Vec<TreeNode> {
    let node = |rng: &mut Rng| {
        let item = any_item(rng, 3);
        match rng.u8(..4) {
            0 => TreeNode::unloaded(item),
            1 | 2 if depth < 3 => TreeNode::branch(item, any_nodes(rng, depth + 1)),
            _ => TreeNode::leaf(item),
        }
    };
    (0..rng.u8(..5)).map(|_| node(rng).expanded(rng.bool())).collect()
}

/// Items, options, and which of the items those let take focus.
fn any_list(rng: &mut Rng) -> (Vec<Item>, ListOptions, Vec<usize>) {
    let disabled_in_ten = pick(rng, &[0, 3, 10]);
    let items: Vec<_> = (0..rng.u8(..9)).map(|_| any_item(rng, disabled_in_ten)).collect();
    let (skip_disabled, skip_blank) = (rng.bool(), rng.bool());
    let options = ListOptions::new()
        .orientation(pick(rng, &[Orientation::Vertical, Orientation::Horizontal, Orientation::Both]))
        .wrap(rng.bool())
        .page_step(pick(rng, &[0, 1, 3, usize::MAX]))
        .activate_on_move(rng.bool())
        .tab_stop(any_id(rng))
        .skip_disabled(skip_disabled)
        .skip(move |item| skip_blank && item.label().is_empty())
        .typeahead();
    let skipped = |item: &Item| skip_disabled && item.is_disabled() || skip_blank && item.label().is_empty();
    let focusable = (0..items.len()).filter(|index| !skipped(&items[*index])).collect();
    (items, options, focusable)
}

fn any_command(rng: &mut Rng, manager: &mut impl KeyManager) {
    let (id, index) = (any_id(rng), rng.usize(..12));
    let targets = [Target::First, Target::Last, Target::Next, Target::Previous, Target::Id(&id), Target::Index(index)];
    match rng.u8(..6) {
        0 => manager.leave(),
        1 => manager.reset(),
        _ => _ = manager.set_active(pick(rng, &targets)),
    }
}

#[track_caller]
fn assert_one_tab_stop(manager: &impl KeyManager, focusable: &[usize], seed: u64) {
    match manager.active_index() {
        Some(active) => assert!(focusable.contains(&active), "seed {seed}: {active} can't take focus"),
        None => assert!(focusable.is_empty(), "seed {seed}: no tab stop"),
    }
}

#[test]
fn a_list_has_one_tab_stop_and_its_selection_reports_every_change() {
    for seed in 0..SEEDS {
        let rng = &mut Rng::with_seed(seed);
        let (items, options, mut focusable) = any_list(rng);
        let mut list = ListKeyManager::new(items, options);
        let multiple = rng.bool();
        let kind = if multiple { SelectionOptions::multiple() } else { SelectionOptions::single() };
        let mut selection = Selection::new(kind.follow_focus(rng.bool()));
        for step in 0..STEPS {
            let before: HashSet<AttrValue> = selection.ids().into_iter().collect();
            match rng.u8(..10) {
                0 => {
                    let (items, options, now_focusable) = any_list(rng);
                    let kept = list.active().and_then(|was| items.iter().position(|item| item.id() == was.id()));
                    focusable = now_focusable;
                    list.update(items, options);
                    if kept.is_some_and(|kept| focusable.contains(&kept)) {
                        assert_eq!(list.active_index(), kept, "seed {seed}");
                    }
                }
                1 => any_command(rng, &mut list),
                2 => selection.choose(&list, rng.usize(..12), any_press(rng, step).modifiers()),
                _ => {
                    let was = list.active_index();
                    match selection.handle_key(&mut list, &any_press(rng, step)) {
                        Outcome::Activated => assert!(!list.active().unwrap().is_disabled(), "seed {seed}"),
                        outcome => assert_eq!(outcome == Outcome::Moved, list.active_index() != was, "seed {seed}"),
                    }
                }
            }
            assert_one_tab_stop(&list, &focusable, seed);
            let after: HashSet<AttrValue> = selection.ids().into_iter().collect();
            assert!(multiple || after.len() <= 1, "seed {seed}");
            assert_eq!(selection.take_changed().into_iter().collect::<HashSet<_>>(), &before ^ &after, "seed {seed}");
            let enabled = |id| list.items().iter().any(|item| item.id() == id && !item.is_disabled());
            assert!(after.difference(&before).all(enabled), "seed {seed}");
        }
    }
}

/// Walks the whole tree from the top, as the manager never does.
fn focusable_under(tree: &TreeKeyManager, parent: Option<usize>, skip_disabled: bool) -> Vec<usize> {
    let mut found = Vec::new();
    for child in tree.children(parent) {
        found.extend((!(skip_disabled && tree.items()[child].is_disabled())).then_some(child));
        if tree.is_expanded(child) == Some(true) {
            found.extend(focusable_under(tree, Some(child), skip_disabled));
        }
    }
    found
}

#[test]
fn a_tree_has_one_tab_stop_and_the_arrows_reach_every_visible_item() {
    for seed in 0..SEEDS {
        let rng = &mut Rng::with_seed(seed);
        let skip_disabled = rng.bool();
        let options = |rng: &mut Rng| TreeOptions::new().skip_disabled(skip_disabled).selected(any_id(rng));
        let mut tree = TreeKeyManager::new(any_nodes(rng, 0), options(rng));
        for step in 0..STEPS {
            match rng.u8(..12) {
                0 => tree.update(any_nodes(rng, 0), options(rng)),
                1 => any_command(rng, &mut tree),
                2 => tree.set_expanded(rng.usize(..12), rng.bool()),
                3 => tree.reveal(rng.usize(..12)),
                _ => _ = tree.handle_key(&any_press(rng, step)),
            }
            assert_one_tab_stop(&tree, &focusable_under(&tree, None, skip_disabled), seed);
        }
        let mut expected = focusable_under(&tree, None, skip_disabled);
        for (start, arrow) in [("Home", "Down"), ("End", "Up")] {
            tree.handle_key(&key(start));
            for index in &expected {
                assert_eq!(tree.active_index(), Some(*index), "seed {seed}");
                tree.handle_key(&key(arrow));
            }
            expected.reverse();
        }
    }
}
