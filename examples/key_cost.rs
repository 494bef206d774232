//! Prints what one key press costs the key managers, with 100 items and with 10,000.
//!
//! `cargo run --example key_cost`

use std::hint::black_box;
use std::time::Instant;

use yew_form_stepper::keys::{
    Item, KeyManager, KeyPress, ListKeyManager, ListOptions, Modifiers, Outcome, Selection, SelectionOptions, Target,
    TreeKeyManager, TreeNode, TreeOptions,
};

const PRESSES: u32 = 20_000;
const ROUNDS: usize = 9;

/// A list that is active in its middle, with every tenth item disabled.
fn list(size: usize) -> ListKeyManager {
    let items = (0..size).map(|index| Item::new(format!("item {index}")).disabled(index % 10 == 7)).collect();
    let mut list = ListKeyManager::new(items, ListOptions::new().wrap(true).page_step(10).typeahead());
    list.set_active(Target::Index(size / 2));
    list
}

/// Ten open folders that share the items, so that a folder grows with the tree. The sixth is active.
fn tree(size: usize) -> TreeKeyManager {
    let folder = |folder| {
        let files = (1..size / 10).map(|file| TreeNode::leaf(Item::new(format!("file {folder}.{file}"))));
        TreeNode::branch(Item::new(format!("folder {folder}")), files).expanded(true)
    };
    let mut tree = TreeKeyManager::new((0..10).map(folder).collect(), TreeOptions::new());
    tree.set_active(Target::Index(size / 2));
    tree
}

/// Nanoseconds for each press, in the quickest round.
fn time(keys: &[KeyPress], mut handle: impl FnMut(&KeyPress) -> Outcome) -> u128 {
    let mut round = || {
        let start = Instant::now();
        for press in keys.iter().cycle().take(PRESSES as usize) {
            assert!(black_box(handle(press)).is_handled());
        }
        (start.elapsed() / PRESSES).as_nanos()
    };
    (0..ROUNDS).map(|_| round()).min().unwrap_or_default()
}

fn row<H: FnMut(&KeyPress) -> Outcome>(name: &str, keys: &[KeyPress], widget: impl Fn(usize) -> H) {
    let [small, large] = [100, 10_000].map(|size| time(keys, widget(size)));
    println!("| {name} | {small} ns | {large} ns |");
}

fn main() {
    let plain_list = |size| {
        let mut list = list(size);
        move |press: &KeyPress| list.handle_key(press)
    };
    let selecting = |options: SelectionOptions| {
        move |size| {
            let (mut list, mut selection) = (list(size), Selection::new(options.clone()));
            move |press: &KeyPress| selection.handle_key(&mut list, press)
        }
    };
    let plain_tree = |size| {
        let mut tree = tree(size);
        move |press: &KeyPress| tree.handle_key(press)
    };
    let arrows = ["ArrowDown", "ArrowUp"].map(KeyPress::new);
    let shifted = arrows.clone().map(|press| press.with(Modifiers::SHIFT));

    println!("| keys | 100 items | 10,000 items |\n|---|---|---|");
    row("list: Down, Up", &arrows, plain_list);
    row("list: Home, Page Down, End, Page Up", &["Home", "PageDown", "End", "PageUp"].map(KeyPress::new), plain_list);
    row("selection that follows focus: Down, Up", &arrows, selecting(SelectionOptions::single().follow_focus(true)));
    row("multiple selection: Shift+Down, Shift+Up", &shifted, selecting(SelectionOptions::multiple()));
    row("tree: Down, Up, Home, End", &["ArrowDown", "ArrowUp", "Home", "End"].map(KeyPress::new), plain_tree);
    let fold = ["ArrowLeft", "ArrowDown", "ArrowUp", "ArrowRight"].map(KeyPress::new);
    row("tree: collapse, Down, Up, expand", &fold, plain_tree);
}
