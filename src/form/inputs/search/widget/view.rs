//! The markup of a combobox.

use std::rc::Rc;

use yew::{AttrValue, Html};

use super::keys::follow_key;
use super::list::Row;
use super::mounted::Mounted;
use super::native;
use super::popup::Popup;
use super::setup::Setup;
use crate::class_names::Part;
use crate::form::inputs::choices::{Description, Detailed};
use crate::form::inputs::search::picked::{Picked, TEXT_BOX};
use crate::form::model::Choice;
use crate::strings::Phrase;
use crate::util::markup::{El, On, aria, either, el, flag, join, list, numbered};
use crate::util::sheets::Sheet;

pub(super) fn draw(widget: &Rc<Mounted>) -> Html {
    Sheet::Options.require();
    let (setup, picked, popup) = (widget.setup(), widget.picked(), widget.popup.borrow());
    let view = View { widget, setup: &setup, picked: &picked, popup: popup.as_ref() };
    let is_enhanced = widget.is_enhanced.get();
    if let Some(button) = setup.post_button.clone().filter(|_| !is_enhanced) {
        return view.posted(button);
    }
    // With no options to list, the plain control is the text box.
    let has_box = is_enhanced || !setup.has_options();
    let summary = view.summary().filter(|_| has_box);
    el!("div", "class" => setup.classes.of(Part::Combobox))
        .node(&widget.nodes.root)
        .maybe(has_box.then(|| view.control(summary.is_some())))
        .maybe(has_box.then(|| view.chips()).flatten())
        .maybe(summary)
        .child(native::draw(widget))
        .into()
}

struct View<'a> {
    widget: &'a Rc<Mounted>,
    setup: &'a Setup,
    picked: &'a Picked,
    popup: Option<&'a Popup>,
}

impl View<'_> {
    fn id(&self, suffix: &str) -> AttrValue {
        join(&[&self.setup.id, suffix])
    }

    fn row_id(&self, position: usize) -> AttrValue {
        numbered(&self.setup.id, "-row", position)
    }

    /// A text box above a select, with each element where the combobox has it, so that focus and text outlast a takeover.
    fn posted(&self, button: Html) -> Html {
        let setup = self.setup;
        let text_box = el!("input",
            "id" => &setup.id,
            "class" => setup.classes.of_control(None, setup.invalid),
            "type" => "text",
            "name" => setup.name.as_ref().map(|name| join(&[name, TEXT_BOX])),
            "value" => (self.picked.has_text(), join(&[&self.picked.typed])),
            "placeholder" => setup.placeholder.as_ref(),
            "readonly" => flag(setup.read_only),
            "disabled" => flag(setup.disabled),
            "aria-invalid" => aria(setup.invalid),
            "aria-describedby" => setup.described_by.as_ref(),
        );
        let control = el!("div", "class" => setup.classes.of(Part::ComboboxControl));
        el!("div", "class" => setup.classes.of(Part::Combobox))
            .node(&self.widget.nodes.root)
            .child(control.child(text_box.node(&self.widget.nodes.input)).maybe(None).maybe(None))
            .html(button)
            .maybe(None)
            .child(native::draw(self.widget))
            .into()
    }

    fn has_rows(&self) -> bool {
        self.popup.is_some_and(|popup| popup.list.len() > 0)
    }

    fn control(&self, has_summary: bool) -> El {
        let setup = self.setup;
        let toggle = (setup.has_options() && !setup.is_locked()).then(|| {
            el!("button",
                "type" => "button",
                "class" => setup.classes.of(Part::ComboboxToggle),
                // The arrow keys do the same, so it is no stop for Tab.
                "tabindex" => "-1",
                "aria-label" => setup.strings.get(Phrase::ShowOptions),
                "aria-expanded" => either(self.popup.is_some()),
                "aria-controls" => self.id("-list"),
            )
        });
        el!("div", "class" => setup.classes.of(Part::ComboboxControl))
            .child(self.text_box(has_summary))
            .maybe(toggle)
            .child(self.popup())
    }

    fn text_box(&self, has_summary: bool) -> El {
        let (setup, widget) = (self.setup, Rc::downgrade(self.widget));
        let describers = [setup.described_by.clone(), has_summary.then(|| self.id("-chosen"))];
        // The browser's own suggestions would cover the list.
        let autocomplete = setup.autocomplete.clone().filter(|_| self.popup.is_none());
        el!("input",
            "id" => &setup.id,
            "class" => setup.classes.of_control(setup.has_options().then_some(Part::InputSelect), setup.invalid),
            "type" => "text",
            "name" => setup.name.as_ref().filter(|_| !self.widget.is_enhanced.get()),
            "role" => "combobox",
            "placeholder" => setup.placeholder.as_ref(),
            "autocomplete" => autocomplete.unwrap_or("off".into()),
            "autocapitalize" => "none",
            "autocorrect" => "off",
            "spellcheck" => "false",
            "readonly" => flag(setup.read_only),
            "disabled" => flag(setup.disabled),
            "aria-autocomplete" => "list",
            "aria-expanded" => either(self.has_rows()),
            "aria-controls" => self.id("-list"),
            "aria-activedescendant" => self.popup.and_then(|popup| popup.list.active()).map(|it| self.row_id(it)),
            "aria-required" => aria(setup.required),
            "aria-invalid" => aria(setup.invalid),
            "aria-describedby" => describers.into_iter().flatten().reduce(|all, id| join(&[&all, " ", &id])),
        )
        .node(&self.widget.nodes.input)
        // Yew hears a key before any listener on an element, so only a listener of Yew's can keep it from them all.
        .on(On::KeyDown, move |event| _ = widget.upgrade().map(|widget| follow_key(&widget, &event)))
    }

    /// The list is always there, for `aria-controls` to name.
    fn popup(&self) -> El {
        let (setup, nodes) = (self.setup, &self.widget.nodes);
        let rows = el!("div",
            "id" => self.id("-list"),
            "class" => setup.classes.of(Part::ComboboxList),
            "role" => "listbox",
            // A browser would make it a stop for Tab, since it scrolls.
            "tabindex" => "-1",
            "hidden" => flag(!self.has_rows()),
            "aria-label" => &setup.label,
            "aria-multiselectable" => aria(setup.settings.takes_several),
        );
        let words = self.popup.and_then(|popup| popup.message(setup));
        let message = words.map(|words| el!("div", "class" => setup.classes.of(Part::ComboboxMessage)).text(words));
        // Words that come as the list is scrolled must not move it.
        let is_footnote = self.popup.is_some_and(|popup| popup.list.is_cut_short());
        let (above, below) = if is_footnote { (None, message) } else { (message, None) };
        // A preset's class may set `display`, which would win over `hidden`.
        let class = self.popup.map(|_| setup.classes.of(Part::ComboboxPopup));
        let is_loading = self.popup.is_some_and(Popup::is_loading);
        el!("div", "class" => class, "hidden" => flag(self.popup.is_none()), "data-loading" => flag(is_loading))
            .node(&nodes.popup)
            .maybe(above)
            .child(rows.node(&nodes.list).html(self.popup.map(|popup| self.rows(popup)).unwrap_or_default()))
            .maybe(below)
    }

    /// Rows are keyed by position, so that a key changes their words and makes few elements.
    fn rows(&self, popup: &Popup) -> Html {
        let group_of = |row: &Row| row.choice().and_then(Detailed::group).cloned();
        let (mut parts, mut start): (Vec<Html>, _) = (Vec::new(), 0);
        for run in popup.list.drawn().chunk_by(|one, next| group_of(one) == group_of(next)) {
            let rows = run.iter().zip(start..).map(|(row, position)| Html::from(self.row(popup, row, position)));
            if let Some(name) = group_of(&run[0]) {
                let id = numbered(&self.setup.id, "-group", start);
                let class = self.setup.classes.of(Part::ComboboxGroupLabel);
                let heading = el!("div", "id" => &id, "class" => class, "role" => "presentation").text(name);
                let group = el!("div", "role" => "group", "aria-labelledby" => &id).key(&id);
                parts.push(group.child(heading).html(list(rows.collect())).into());
            } else {
                parts.extend(rows);
            }
            start += run.len();
        }
        list(parts)
    }

    fn row(&self, popup: &Popup, row: &Row, position: usize) -> El {
        let (Setup { classes, strings, .. }, id) = (self.setup, self.row_id(position));
        let (words, option) = match row {
            Row::Option(choice) => (choice.label.clone(), Some(choice)),
            Row::Tag(tag) => (strings.fill(Phrase::AddTag, &[&tag.label]), None),
            Row::Retry => (strings.get(Phrase::Retry), None),
        };
        let details = option.and_then(Detailed::details).filter(|details| details.has_description());
        let description = details.map(|details| Description::of(&words, details, &id, classes, true));
        let is_chosen = option.is_some_and(|choice| self.picked.has(&choice.key));
        let element = el!("div",
            "id" => &id,
            "class" => classes.of_all(&[
                Some(Part::ComboboxOption),
                (popup.list.active() == Some(position)).then_some(Part::ComboboxOptionActive),
                (popup.suggested() == Some(position)).then_some(Part::ComboboxOptionSuggested),
                is_chosen.then_some(Part::ComboboxOptionChosen),
                row.is_disabled().then_some(Part::ComboboxOptionDisabled),
            ]),
            "role" => "option",
            "data-row" => numbered("", "", position),
            "data-tag" => flag(matches!(row, Row::Tag(_))),
            "aria-selected" => either(is_chosen),
            "aria-disabled" => aria(row.is_disabled()),
            // Not every row is in the page.
            "aria-posinset" => numbered("", "", position + 1),
            "aria-setsize" => numbered("", "", popup.list.len()),
            "aria-describedby" => description.as_ref().map(|it| &it.ids),
        )
        .key(&id);
        match description {
            Some(description) => element.child(description.body),
            None => element.text(words),
        }
    }

    fn shown(&self, keys: &[AttrValue]) -> Vec<Choice> {
        let keys = if self.setup.settings.takes_several { keys } else { &[] };
        keys.iter().filter_map(|key| self.setup.shown(key)).collect()
    }

    fn chips(&self) -> Option<El> {
        let Setup { classes, strings, .. } = self.setup;
        let chip = |choice: Choice| -> Html {
            let remove = (self.widget.is_enhanced.get() && !self.setup.is_locked()).then(|| {
                el!("button",
                    "type" => "button",
                    "class" => classes.of(Part::ChipRemove),
                    "value" => &choice.key,
                    "aria-label" => strings.fill(Phrase::RemoveRow, &[&choice.label]),
                )
                .child(el!("span", "aria-hidden" => "true").text("×".into()))
            });
            let is_own_words = self.setup.option(&choice.key).is_none();
            let words = el!("span", "translate" => (is_own_words, "no")).text(choice.label);
            el!("li", "class" => classes.of(Part::Chip)).key(&choice.key).child(words).maybe(remove).into()
        };
        let chips: Vec<_> = self.shown(&self.picked.keys).into_iter().map(chip).collect();
        // Safari drops the role of a list that has no bullets.
        (!chips.is_empty()).then(|| el!("ul", "class" => classes.of(Part::Chips), "role" => "list").html(list(chips)))
    }

    /// Tells a screen reader in the empty box what is chosen.
    fn summary(&self) -> Option<El> {
        let chosen = self.shown(&self.widget.described_keys.borrow());
        let labels: Vec<_> = chosen.iter().map(|choice| choice.label.as_str()).collect();
        let words = self.setup.strings.fill(Phrase::Chosen, &[&labels.join(", ")]);
        (!labels.is_empty()).then(|| el!("span", "id" => self.id("-chosen"), "hidden" => flag(true)).text(words))
    }
}
