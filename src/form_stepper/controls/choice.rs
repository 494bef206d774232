//! Controls that are ticked or chosen from.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement, HtmlSelectElement};
use yew::{AttrValue, Html};

use super::Widget;
use crate::class_names::Part;
use crate::form::{Choice, Choices, Raw, Store};
use crate::form_stepper::define::Look;
use crate::form_stepper::field::Field;
use crate::strings::Phrase;
use crate::util::markup::{El, aria, el, flag, join, list};

/// A field's options. `None` while they have yet to load.
pub(in crate::form_stepper) fn choices(store: &Store, index: usize, look: &Look) -> Option<Choices> {
    look.choices.clone().or_else(|| store.field(index).loaded.as_ref()?.downcast_ref().cloned())
}

fn holds(raw: &Raw, key: &str) -> bool {
    raw.text().split('\n').any(|chosen| chosen == key)
}

fn tick_box(field: &Field, input_type: &'static str, id: Option<&AttrValue>, key: AttrValue, alone: bool) -> El {
    let (spec, checkbox) = (field.spec(), input_type == "checkbox");
    el!("input",
        "id" => id,
        "class" => field.classes().of_control(Some(Part::InputCheckbox), field.is_invalid()),
        "type" => input_type,
        "name" => &field.name,
        "checked" => flag(holds(field.markup_answer(), &key)),
        "value" => key,
        "disabled" => flag(spec.disabled),
        "aria-readonly" => aria(checkbox && spec.read_only),
        "aria-required" => aria(alone && spec.required),
        "aria-invalid" => aria(checkbox && field.is_invalid()),
        "aria-describedby" => if alone { field.described_by() } else { id.and(field.errors_id()) },
    )
}

pub(in crate::form_stepper) struct Checkbox;

impl Widget for Checkbox {
    fn view(&self, field: &Rc<Field>) -> El {
        let input = tick_box(field, "checkbox", Some(&field.id), Raw::TICKED.into(), true).node(&field.node);
        let choice = el!("div", "class" => field.classes().of(Part::InputChoice)).child(input).child(field.label());
        field.container().child(choice).maybe(field.hint())
    }

    fn read(&self, field: &Field) -> Option<Raw> {
        Some(Raw::Text(if field.node.cast::<HtmlInputElement>()?.checked() { Raw::TICKED } else { "" }.into()))
    }

    fn write(&self, field: &Field, raw: &Raw) {
        field.node.cast::<HtmlInputElement>().inspect(|input| input.set_checked(holds(raw, Raw::TICKED)));
    }
}

pub(in crate::form_stepper) struct Select;

impl Widget for Select {
    fn view(&self, field: &Rc<Field>) -> El {
        let (spec, look) = (field.spec(), field.look());
        // New options lose the selection, and `selected` doesn't bring it back in every browser.
        field.overwritten.set(field.overwritten.get() || spec.load.is_some());
        let choices = choices(&field.store, field.index, look).unwrap_or_default();
        // Yew inserts options last to first, so without a `selected` one the browser would settle on the last.
        let start =
            choices.iter().find(|choice| choice.key == field.markup_answer().text()).map_or("", |choice| &choice.key);
        let option = |key: &AttrValue, label: &AttrValue| -> Html {
            let selected = key.as_str() == start;
            el!("option", "value" => key, "selected" => flag(selected)).key(key).text(label.clone()).into()
        };
        let prompt = look.placeholder.clone().unwrap_or_else(|| field.session.strings().get(Phrase::Choose));
        let mut options = Vec::from_iter((!spec.always_answered).then(|| option(&"".into(), &prompt)));
        options.extend(choices.iter().map(|choice| option(&choice.key, &choice.label)));
        let select = el!("select",
            "id" => &field.id,
            "class" => field.classes().of_control(Some(Part::InputSelect), field.is_invalid()),
            "name" => &field.name,
            "autocomplete" => look.autocomplete.as_ref(),
            "disabled" => flag(spec.disabled),
            "aria-readonly" => aria(spec.read_only),
            "aria-required" => aria(spec.required),
            "aria-invalid" => aria(field.is_invalid()),
            "aria-describedby" => field.described_by(),
        );
        field.stack(select.node(&field.node).html(list(options)).into())
    }

    fn read(&self, field: &Field) -> Option<Raw> {
        choices(&field.store, field.index, field.look())?;
        Some(Raw::Text(field.node.cast::<HtmlSelectElement>()?.value().into()))
    }

    fn write(&self, field: &Field, raw: &Raw) {
        if let Some(select) = field.node.cast::<HtmlSelectElement>() {
            select.set_value(raw.text());
            if select.selected_index() < 0 && !field.spec().always_answered {
                select.set_selected_index(0);
            }
        }
    }
}

pub(in crate::form_stepper) enum ChoiceGroup {
    Radios,
    Checkboxes,
}

fn inputs(field: &Field) -> Vec<HtmlInputElement> {
    let found = field.node.cast::<Element>().and_then(|group| group.query_selector_all("input").ok());
    found
        .iter()
        .flat_map(|found| (0..found.length()).filter_map(|index| found.get(index)))
        .map(JsCast::unchecked_into)
        .collect()
}

impl Widget for ChoiceGroup {
    fn view(&self, field: &Rc<Field>) -> El {
        let (input_type, role) = match self {
            Self::Radios => ("radio", "radiogroup"),
            Self::Checkboxes => ("checkbox", "group"),
        };
        let choices = choices(&field.store, field.index, field.look()).unwrap_or_default();
        let raw = field.store.raw(field.index);
        // The field's id is where focus goes, which among radios is the chosen one.
        let entry = choices.iter().position(|choice| role == "radiogroup" && holds(&raw, &choice.key)).unwrap_or(0);
        let option = |(index, choice): (usize, &Choice)| {
            el!("label", "class" => field.classes().of(Part::InputChoice))
                .key(&choice.key)
                .child(tick_box(field, input_type, (index == entry).then_some(&field.id), choice.key.clone(), false))
                .child(el!("span", "class" => field.classes().of(Part::InputChoiceLabel)).text(choice.label.clone()))
                .into()
        };
        let options = el!("div").node(&field.node).html(list(choices.iter().enumerate().map(option).collect()));
        group(field, role).child(options)
    }

    fn read(&self, field: &Field) -> Option<Raw> {
        field.node.get()?;
        let keys: Vec<String> =
            inputs(field).iter().filter(|input| input.checked()).map(HtmlInputElement::value).collect();
        Some(Raw::Text(keys.join("\n").into()))
    }

    fn write(&self, field: &Field, raw: &Raw) {
        inputs(field).iter().for_each(|input| input.set_checked(holds(raw, &input.value())));
    }

    fn follows_answer(&self) -> bool {
        matches!(self, Self::Radios)
    }
}

/// A fieldset with its legend and hint.
pub(super) fn group(field: &Field, role: &'static str) -> El {
    // A plain group can't be `aria-required`, so its name says it.
    let required = (field.spec().required && role == "group").then(|| {
        el!("span").visually_hidden(true).text(join(&[" (", &field.session.strings().get(Phrase::Required), ")"]))
    });
    let legend = field.caption(el!("legend", "class" => field.classes().of(Part::InputLabel))).maybe(required);
    let radios = role == "radiogroup";
    let fieldset = el!("fieldset",
        "class" => field.classes().of(Part::InputContainer),
        "data-state" => field.state_name(),
        "role" => role,
        "aria-describedby" => field.described_by(),
        "aria-required" => aria(radios && field.spec().required),
        "aria-invalid" => aria(radios && field.is_invalid()),
        "aria-readonly" => aria(radios && field.spec().read_only),
        "disabled" => flag(field.spec().disabled),
    );
    fieldset.child(legend).maybe(field.hint())
}
