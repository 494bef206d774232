//! The state of uncontrolled checkbox and radio items. It is kept by value, outside the popups, so it outlives them.

use super::item::{ItemData, ItemRole, ItemValue};

struct Check {
    value: ItemValue,
    checked: bool,
}

/// What a person has ticked, unticked or chosen in one menu, the latest last. The controller owns it.
#[derive(Default)]
pub(super) struct CheckedItems(Vec<Check>);

impl CheckedItems {
    /// Whether a checkbox item is ticked, if a person has changed it.
    pub fn get(&self, item: &ItemData) -> Option<bool> {
        let value = checkable_value(item)?;
        self.0.iter().find(|check| check.value == *value).map(|check| check.checked)
    }

    pub fn set(&mut self, item: &ItemData, checked: bool) {
        if let Some(value) = checkable_value(item).filter(|_| item.checked.is_none()) {
            self.0.retain(|check| check.value != *value);
            self.0.push(Check { value: value.clone(), checked });
        }
    }

    /// Which of a group's radio items is checked: the app's, or else the last that was chosen, or else the default.
    pub fn choice(&self, radios: &[&ItemData]) -> Option<usize> {
        let uncontrolled =
            |wanted: &dyn Fn(&ItemData) -> bool| radios.iter().position(|item| item.checked.is_none() && wanted(item));
        let mut chosen = self.0.iter().rev().filter(|check| check.checked).map(|check| &check.value);
        (radios.iter().position(|item| item.checked == Some(true)))
            .or_else(|| chosen.find_map(|value| uncontrolled(&|item| checkable_value(item) == Some(value))))
            .or_else(|| uncontrolled(&|item| item.default_checked))
    }
}

fn checkable_value(item: &ItemData) -> Option<&ItemValue> {
    match &item.role {
        ItemRole::Checkbox(value) | ItemRole::Radio(value) => Some(value),
        _ => None,
    }
}
