//! A date in three boxes.

use chrono::NaiveDate;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::{AttrValue, Html};

use crate::answer::{DatePart, DateParts, PartFault, ReadError, describe_date, write_iso_date};
use crate::class_names::Part;
use crate::form::define::Input;
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, Saved, Wording};
use crate::form::inputs::localised::{restore_date, save_date};
use crate::form::model::RawAnswer;
use crate::form::model::kind::{self, MayBeEmpty};
use crate::strings::Phrase;
use crate::util::markup::{aria, el, flag, join, list};
use crate::util::sheets::Sheet;

impl Input<kind::Date> {
    /// A date in three boxes, Day, Month and Year, in the locale's order. It suits a date that people know by heart.
    ///
    /// The month may be a name. An error marks only the boxes that are wrong.
    pub fn date_boxes(label: impl Into<AttrValue>) -> Self {
        Self::of_type(label, DateBoxes)
    }
}

struct DateBoxes;

impl InputType for DateBoxes {
    type Value = NaiveDate;
    type Presence = MayBeEmpty;

    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<NaiveDate>, AttrValue> {
        if answer.is_blank() {
            return Ok(None);
        }
        DateParts::split(answer.text()).read(context.locale()).map(Some).map_err(|faults| {
            let messages = faults.into_iter().map(|fault| explain(fault, context));
            messages.reduce(|all, message| join(&[&all, " ", &message])).unwrap_or_default()
        })
    }

    fn write(&self, value: &NaiveDate, _: &InputContext<'_>) -> RawAnswer {
        RawAnswer::new(write_iso_date(*value))
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        let locale = field.context().locale();
        let faults = DateParts::split(field.answer().text()).read(locale).err().unwrap_or_default();
        // A date that can be read has failed a rule, which is about all of it.
        let is_wrong = |part: DatePart| faults.is_empty() || faults.iter().any(|fault| fault.part() == part);
        let order = DatePart::in_order(locale.date_order());
        let entry = order.into_iter().find(|part| is_wrong(*part));
        let boxes = order.map(|part| draw_box(field, part, entry == Some(part), field.is_invalid() && is_wrong(part)));
        Sheet::Dates.require();
        let row = el!("div", "class" => field.class_of(Part::DateParts)).node(field.node_ref());
        field.in_group(row.html(list(boxes.into())).into())
    }

    fn type_name(&self) -> &'static str {
        DateParts::TYPE_NAME
    }

    fn save(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Option<Saved> {
        Some(save_date(self, answer.text().to_owned(), context))
    }

    fn restore(&self, saved: &Saved, context: &InputContext<'_>) -> Option<RawAnswer> {
        restore_date(self, saved, context)
    }

    fn review(&self, value: &NaiveDate, context: &InputContext<'_>) -> Wording {
        Wording::verbatim(describe_date(*value, context.locale()))
    }

    fn read_control(&self, row: &Element) -> RawAnswer {
        let mut parts = DateParts::default();
        boxes_in(row).for_each(|(part, input)| parts.set(part, &input.value()));
        RawAnswer::new(parts.join())
    }

    fn write_control(&self, row: &Element, answer: &RawAnswer) {
        let parts = DateParts::split(answer.text());
        boxes_in(row).for_each(|(part, input)| input.set_value(parts.get(part)));
    }

    fn follows_answer(&self) -> bool {
        true
    }
}

fn explain(fault: PartFault, context: &InputContext<'_>) -> AttrValue {
    let strings = context.strings();
    match fault {
        PartFault::Missing(DatePart::Day) => strings.get(Phrase::MissingDay),
        PartFault::Missing(DatePart::Month) => strings.get(Phrase::MissingMonth),
        PartFault::Missing(DatePart::Year) => strings.get(Phrase::MissingYear),
        PartFault::Day(last) => strings.fill(Phrase::WrongDay, &[&last.to_string()]),
        PartFault::Month => strings.get(Phrase::WrongMonth),
        PartFault::Year => context.explain(ReadError::AmbiguousYear),
        PartFault::OtherCalendar => context.explain(ReadError::NotGregorian),
    }
}

/// The box that `is_entry` has the field's id, so a refused Next and the summary's link both lead to it.
fn draw_box(field: &FieldView<'_>, part: DatePart, is_entry: bool, is_marked: bool) -> Html {
    let strings = field.context().strings();
    let (label, width) = match part {
        DatePart::Day => (strings.get(Phrase::Day), "2"),
        DatePart::Month => (strings.get(Phrase::Month), "3"),
        DatePart::Year => (strings.get(Phrase::Year), "4"),
    };
    let text = AttrValue::from(DateParts::split(field.markup_answer().text()).get(part).to_owned());
    let input = el!("input",
        "id" => (is_entry, field.id()),
        "class" => field.host.classes().of_control(None, is_marked),
        "type" => "text",
        "name" => join(&[field.name(), ".", part.name()]),
        "value" => (!text.is_empty(), text),
        "size" => width,
        "inputmode" => "numeric",
        "autocomplete" => field.autocomplete().and_then(|tokens| autocomplete(tokens, part)),
        "spellcheck" => "false",
        "readonly" => flag(field.is_read_only()),
        "disabled" => flag(field.is_disabled()),
        "aria-invalid" => aria(is_marked),
        "aria-describedby" => field.errors_id().filter(|_| is_marked),
    );
    el!("label", "class" => field.class_of(Part::DatePart), "data-part" => part.name())
        .key(part.name())
        .child(el!("span", "class" => field.class_of(Part::DatePartLabel)).text(label))
        .child(input)
        .into()
}

/// HTML has tokens for the parts of a birthday alone. Any other would put a whole date in each box.
fn autocomplete(tokens: &AttrValue, part: DatePart) -> Option<AttrValue> {
    match tokens.split_ascii_whitespace().next_back()? {
        "bday" => Some(join(&[tokens.trim_ascii_end(), "-", part.name()])),
        "on" | "off" => Some(tokens.clone()),
        _ => None,
    }
}

fn boxes_in(row: &Element) -> impl Iterator<Item = (DatePart, HtmlInputElement)> {
    DatePart::ALL.into_iter().filter_map(|part| {
        let input = row.query_selector(&join(&["[data-part=", part.name(), "] input"])).ok()??;
        Some((part, input.unchecked_into()))
    })
}
