//! The list of answers in a review step.

use std::rc::Rc;

use yew::{AttrValue, Html};

use super::errand::Errand;
use super::instance::FormInstance;
use crate::class_names::Part;
use crate::form::model::StepNumber;
use crate::form::state::FieldRef;
use crate::strings::Phrase;
use crate::util::markup::{El, On, el, join, list};

pub(crate) fn view(form: &Rc<FormInstance>, review: StepNumber) -> Html {
    let (tree, classes) = (form.tree(), form.classes());
    let section = |step: StepNumber| {
        let status = form.status(step)?;
        let mut section = Section { form, review, can_be_opened: !status.locked, lines: Vec::new() };
        tree.step_fields(step).for_each(|field| section.add(field, ""));
        if section.lines.is_empty() {
            return None;
        }
        let title = el!(form.presentation.step_heading_tag(1), "class" => classes.of(Part::ReviewTitle));
        let lines = el!("dl", "class" => classes.of(Part::ReviewList)).html(list(section.lines));
        Some(el!("div").key(&status.id).child(title.text(status.label)).child(lines).into())
    };
    list(tree.step_numbers().filter(|step| *step < review).filter_map(section).collect())
}

/// The lines for one earlier step.
struct Section<'a> {
    form: &'a Rc<FormInstance>,
    review: StepNumber,
    can_be_opened: bool,
    lines: Vec<Html>,
}

impl Section<'_> {
    /// `prefix` names the rows around the field: “Guest 2, ”.
    fn add(&mut self, field: FieldRef<'_>, prefix: &str) {
        let (form, spec) = (self.form, field.spec());
        // A skipped step's fields are listed as not answered, so that it can be opened from here.
        if field.is_hidden() || spec.disabled || spec.confirms.is_some() {
            return;
        }
        let presentation = form.presentation.of(field);
        if field.is_active() && !spec.sensitive && field.groups().next().is_some() {
            for (position, row) in field.groups().enumerate() {
                let name = form.strings().fill(Phrase::Row, &[&presentation.row_label, &(position + 1).to_string()]);
                row.fields().for_each(|inner| self.add(inner, &join(&[prefix, &name, ", "])));
            }
            return;
        }
        let (classes, label) = (form.classes(), join(&[prefix, &presentation.texts.label]));
        let change = (self.can_be_opened && !field.is_read_only()).then(|| self.change_button(field, &label));
        let line = el!("div", "class" => classes.of(Part::ReviewRow))
            .key(&form.control_id(field))
            .child(el!("dt", "class" => classes.of(Part::ReviewLabel)).text(label))
            .child(self.answer(field))
            .maybe(change.map(|button| el!("dd").child(button)));
        self.lines.push(line.into());
    }

    /// The answer as it will be sent, in words.
    fn answer(&self, field: FieldRef<'_>) -> El {
        let (strings, cell) = (self.form.strings(), el!("dd", "class" => self.form.classes().of(Part::ReviewValue)));
        let words = field.value().and_then(|value| field.spec().input_type.review(&**value, &field.context()));
        match words.filter(|words| !words.is_empty()) {
            None => cell.text(strings.get(Phrase::NotAnswered)),
            Some(_) if field.is_sensitive() => cell
                .child(el!("span", "aria-hidden" => "true").text("••••••••".into()))
                .child(el!("span").visually_hidden(true).text(strings.get(Phrase::Concealed))),
            Some(words) => cell.html(words.into_element("bdi")),
        }
    }

    fn change_button(&self, field: FieldRef<'_>, label: &AttrValue) -> El {
        let (form, review, step) = (self.form.clone(), self.review, field.step());
        let (control, text) = (form.control_id(field), form.strings().get(Phrase::Change));
        let class = form.classes().of(Part::SmallButton);
        let button = el!("button", "type" => "button", "class" => class, "aria-label" => join(&[&text, " ", label]));
        button.text(text).on(On::Click, move |click| {
            if !form.stepper().is_stray_click(&click) {
                let (step, review) = (form.step(step).id.clone(), form.step(review).id.clone());
                form.around.errand.replace(Some(Errand::start(form.stepper(), step, control.clone(), review)));
            }
        })
    }
}
