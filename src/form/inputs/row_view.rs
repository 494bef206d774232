//! The rows of a repeated group in the page, and the buttons that add, move and remove them.

use std::rc::Rc;

use yew::{AttrValue, Html};

use crate::class_names::Part;
use crate::form::input_type::FieldView;
use crate::form::model::Limits;
use crate::form::state::{FieldRef, GroupId, GroupRef};
use crate::form::view::{Command, MountedField, draw_fields};
use crate::stepper::Focus;
use crate::strings::Phrase;
use crate::util::markup::{El, On, aria, el, flag, join, list, numbered};

/// What the app has said of a group's rows.
#[derive(Clone, Default)]
pub(super) struct RowSettings {
    pub least: usize,
    pub most: Option<usize>,
    pub empty_at_start: usize,
    pub can_be_moved: bool,
    pub add_text: Option<AttrValue>,
    pub remove_text: Option<Rc<dyn Fn(usize) -> AttrValue>>,
}

impl RowSettings {
    pub fn most(&self, limits: Limits) -> usize {
        self.most.map_or(limits.rows, |most| most.min(limits.rows))
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Way {
    Up,
    Down,
}

pub(super) fn draw_rows(view: &FieldView<'_>, settings: &RowSettings) -> Option<Html> {
    let mounted = MountedField::of(view)?;
    let tree = mounted.form().tree();
    let field = tree.field(mounted.field_id())?;
    let all = AllRows { view, settings, mounted: &mounted, count: field.groups().count() };
    let rows = field.groups().enumerate().map(|(position, row)| all.draw_row(position, row)).collect();
    let (full, add) = (all.says_full().map(Html::from), all.add_button().map(Html::from));
    Some(list(vec![list(rows), full.unwrap_or_default(), add.unwrap_or_default()]))
}

/// What every row of one render is drawn from.
struct AllRows<'a> {
    view: &'a FieldView<'a>,
    settings: &'a RowSettings,
    mounted: &'a Rc<MountedField>,
    count: usize,
}

impl AllRows<'_> {
    fn is_changeable(&self) -> bool {
        !self.view.is_read_only() && !self.view.is_disabled()
    }

    /// The message for a group that has as many rows as the app allows.
    fn fullness(&self) -> Option<AttrValue> {
        let most = self.settings.most.filter(|most| self.count >= *most && self.is_changeable())?;
        Some(self.view.context().strings().fill(Phrase::TooManyRows, &[&most.to_string()]))
    }

    fn says_full(&self) -> Option<El> {
        let message = self.fullness().filter(|_| !self.view.is_invalid())?;
        Some(el!("p", "id" => self.view.part_id("-full"), "class" => self.view.class_of(Part::InputHint)).text(message))
    }

    /// It stays when the group is full, since errors are focused there, and then says why it does nothing.
    fn add_button(&self) -> Option<El> {
        let (view, mounted) = (self.view, self.mounted.clone());
        let built_in = || view.context().strings().fill(Phrase::AddRow, &[&mounted.presentation().row_label]);
        let text = self.settings.add_text.clone().unwrap_or_else(built_in);
        let fullness = self.fullness();
        let button = el!("button",
            "id" => view.id(),
            "type" => "button",
            "class" => view.class_of(Part::SmallButton),
            "aria-disabled" => aria(fullness.is_some()),
            "aria-describedby" => view.errors_id().or_else(|| fullness.as_ref().map(|_| view.part_id("-full"))),
        );
        let count = self.count;
        let add_row = |rows| if fullness.is_some() { Command::Stay } else { Command::AddRow { rows, count } };
        let button = mounted.posting(button, add_row);
        let press = move |_| match &fullness {
            Some(message) => mounted.form().around.announcer.announce(message.clone()),
            None => add(&mounted),
        };
        self.is_changeable().then(|| button.text(text).on(On::Click, press))
    }

    fn draw_row(&self, position: usize, row: GroupRef<'_>) -> Html {
        let (view, number) = (self.view, (position + 1).to_string());
        let name = view.context().strings().fill(Phrase::Row, &[&self.mounted.presentation().row_label, &number]);
        let buttons = self.is_changeable().then(|| {
            el!("div", "class" => view.class_of(Part::RowButtons))
                .maybe(self.move_button(Way::Up, position, row, &name))
                .maybe(self.move_button(Way::Down, position, row, &name))
                .maybe(self.remove_button(position, row, &name))
        });
        el!("fieldset", "class" => view.class_of(Part::Row), "disabled" => flag(!self.is_changeable()))
            .key(&numbered("", "", row.serial()))
            .child(el!("legend", "class" => view.class_of(Part::InputLabel)).text(name))
            .html(draw_fields(self.mounted.form(), row.inline_fields()))
            .maybe(buttons)
            .into()
    }

    fn remove_button(&self, position: usize, row: GroupRef<'_>, name: &AttrValue) -> Option<El> {
        if self.count <= self.settings.least {
            return None;
        }
        let (strings, mounted) = (self.view.context().strings(), self.mounted.clone());
        let text = match &self.settings.remove_text {
            Some(own) => own(position + 1),
            None => strings.fill(Phrase::RemoveRow, &[name]),
        };
        let gone = strings.fill(Phrase::RowRemoved, &[name]);
        let (serial, row) = (row.serial(), row.id());
        let button = mounted.posting(self.view.small_button(text, None), |rows| Command::RemoveRow { rows, serial });
        Some(button.on(On::Click, move |_| {
            remove(&mounted, row, position);
            mounted.form().around.announcer.announce(gone.clone());
        }))
    }

    fn move_button(&self, way: Way, position: usize, row: GroupRef<'_>, name: &AttrValue) -> Option<El> {
        let neighbour = |position: usize, way| match way {
            Way::Up => position.checked_sub(1),
            Way::Down => Some(position + 1).filter(|next| *next < self.count),
        };
        let to = neighbour(position, way).filter(|_| self.settings.can_be_moved)?;
        let id =
            |way| join(&[&numbered(self.view.id(), "-", row.serial()), if way == Way::Up { "-up" } else { "-down" }]);
        // At either end the pressed button goes, so the other takes focus.
        let other_way = if way == Way::Up { Way::Down } else { Way::Up };
        let focus = id(if neighbour(to, way).is_some() { way } else { other_way });

        let (strings, mounted) = (self.view.context().strings(), self.mounted.clone());
        let text = strings.get(if way == Way::Up { Phrase::MoveUp } else { Phrase::MoveDown });
        let moved = strings.fill(Phrase::RowMoved, &[&(to + 1).to_string(), &self.count.to_string()]);
        let button = el!("button", "id" => id(way), "type" => "button", "class" => self.view.class_of(Part::SmallButton), "aria-label" => join(&[&text, " ", name]));
        let button = mounted.posting(button, |rows| Command::MoveRow { rows, serial: row.serial(), to });
        Some(button.text(text).on(On::Click, move |_| {
            let form = mounted.form();
            form.answers.change(&mut |change| change.swap_rows(mounted.field_id(), position, to));
            mounted.redraw();
            form.stepper().place_focus(Focus::Element(focus.clone()));
            form.around.announcer.announce(moved.clone());
        }))
    }
}

fn add(mounted: &MountedField) {
    let (form, mut added) = (mounted.form(), None);
    form.answers.change(&mut |change| added = change.add_row(mounted.field_id()));
    let most = form.tree().conventions().limits.rows;
    match added {
        Some(row) => focus_row(mounted, form.tree().group(row)),
        None => form.stepper().show_failure(form.strings().fill(Phrase::TooManyRows, &[&most.to_string()])),
    }
    mounted.redraw();
}

fn remove(mounted: &MountedField, row: GroupId, position: usize) {
    mounted.form().answers.change(&mut |change| change.remove_row(row));
    let tree = mounted.form().tree();
    focus_row(mounted, tree.field(mounted.field_id()).and_then(|field| field.groups().nth(position)));
    mounted.redraw();
}

/// Moves focus to a row's first field that can take it, or to the Add button.
fn focus_row(mounted: &MountedField, row: Option<GroupRef<'_>>) {
    let (form, tree) = (mounted.form(), mounted.form().tree());
    let first = row.and_then(|row| row.inline_fields().find_map(FieldRef::entry));
    if let Some(target) = first.or(tree.field(mounted.field_id())) {
        form.stepper().place_focus(Focus::Element(form.control_id(target)));
    }
}
