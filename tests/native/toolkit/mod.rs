mod event_maps;
mod grid;
mod list;
mod properties;
mod selection;
mod server;
mod tree;
mod typeahead;

use yew_form_stepper::keys::{Item, KeyManager, KeyPress, ListKeyManager, ListOptions};

/// Items from their ids. A leading `-` disables one.
fn items(ids: &str) -> Vec<Item> {
    ids.split_whitespace().map(item).collect()
}

fn item(id: &str) -> Item {
    Item::new(id.trim_start_matches('-').to_owned()).disabled(id.starts_with('-'))
}

fn list(ids: &str, options: ListOptions) -> ListKeyManager {
    ListKeyManager::new(items(ids), options)
}

fn active(manager: &impl KeyManager) -> &str {
    manager.active().map_or("none", |item| item.id())
}

fn key(name: &str) -> KeyPress {
    match name {
        "Up" | "Down" | "Left" | "Right" => KeyPress::new(format!("Arrow{name}")),
        "Space" => KeyPress::new(" "),
        _ => KeyPress::new(name),
    }
}

/// The active id after each of the keys.
fn walk(manager: &mut impl KeyManager, keys: &str) -> String {
    let after = |name| {
        manager.handle_key(&key(name));
        active(manager).to_owned()
    };
    keys.split_whitespace().map(after).collect::<Vec<_>>().join(" ")
}
