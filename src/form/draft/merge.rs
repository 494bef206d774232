//! Lays one tab's changes over answers that another may have saved.

use super::format::{SavedField, SavedFields};

/// Makes in `stored` the changes that lead from `before` to `current`, and no others. The members of a group count one
/// by one, and all of its rows as one field.
pub(super) fn apply_changes(stored: &mut SavedFields, before: &SavedFields, current: &SavedFields) {
    let no_members = SavedFields::new();
    for key in before.keys().chain(current.keys().filter(|key| !before.contains_key(*key))) {
        let (before, current) = (before.get(key), current.get(key));
        match (stored.get_mut(key), current) {
            _ if before == current => {}
            (Some(SavedField::Members(choice, members)), None | Some(SavedField::Members(..))) => {
                let (before, current) = (parts(before), parts(current));
                let members_of = |parts: Option<(_, _)>| parts.map_or(&no_members, |(_, members)| members);
                apply_changes(members, members_of(before), members_of(current));
                match current {
                    Some((chosen, _)) if before.is_none_or(|(earlier, _)| earlier != chosen) => {
                        *choice = chosen.clone()
                    }
                    None if members.is_empty() => _ = stored.remove(key),
                    None => *choice = None,
                    Some(_) => {}
                }
            }
            (_, Some(current)) => _ = stored.insert(key.clone(), current.clone()),
            (_, None) => _ = stored.remove(key),
        }
    }
}

fn parts(field: Option<&SavedField>) -> Option<(&Option<Vec<String>>, &SavedFields)> {
    if let Some(SavedField::Members(choice, members)) = field { Some((choice, members)) } else { None }
}
