//! The state of uncontrolled checkbox and radio items. It is kept by value, outside the popups, so it outlives them.

use super::item::{Entry, Role, Value};

#[derive(Default)]
pub(super) struct Checks(Vec<(Value, bool)>);

impl Checks {
    /// What a person has made of a checkbox item, if they have touched it.
    pub fn get(&self, entry: &Entry) -> Option<bool> {
        let value = checkable_value(entry)?;
        self.0.iter().find(|(known, _)| known == value).map(|(_, checked)| *checked)
    }

    pub fn set(&mut self, entry: &Entry, checked: bool) {
        if let Some(value) = checkable_value(entry).filter(|_| entry.checked.is_none()) {
            self.0.retain(|(known, _)| known != value);
            self.0.push((value.clone(), checked));
        }
    }

    /// Which of a group's radio items is checked: the app's, or else the last that was chosen, or else the default.
    pub fn choice(&self, radios: &[&Entry]) -> Option<usize> {
        let uncontrolled =
            |wanted: &dyn Fn(&Entry) -> bool| radios.iter().position(|entry| entry.checked.is_none() && wanted(entry));
        let mut chosen = self.0.iter().rev().filter(|(_, checked)| *checked);
        (radios.iter().position(|entry| entry.checked == Some(true)))
            .or_else(|| chosen.find_map(|(value, _)| uncontrolled(&|entry| checkable_value(entry) == Some(value))))
            .or_else(|| uncontrolled(&|entry| entry.default_checked))
    }
}

fn checkable_value(entry: &Entry) -> Option<&Value> {
    match &entry.role {
        Role::Checkbox(value) | Role::Radio(value) => Some(value),
        _ => None,
    }
}
