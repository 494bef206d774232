//! The list of answers in a review step.

use std::rc::Rc;

use yew::{AttrValue, Html};

use super::command::Command;
use super::errand::Errand;
use super::instance::FormInstance;
use super::presentation::{FormPresentation, Listing};
use crate::class_names::Part;
use crate::form::input_type::Wording;
use crate::form::schema::Nesting;
use crate::form::state::{FieldRef, StepId, StepRef};
use crate::strings::Phrase;
use crate::util::markup::{El, On, el, join, list};

/// A secret that is shorter than this would be given away by its last four characters.
const SHORTEST_WITH_ENDING: usize = 8;

pub(crate) fn view(form: &Rc<FormInstance>, review: StepId) -> Html {
    let (tree, classes) = (form.tree(), form.classes());
    let Some(review) = tree.step(review) else { return Html::default() };
    let section = |step: StepRef<'_>| {
        let status = form.status(step.id())?;
        let first_field = step.fields().next();
        let row = first_field.map(|field| form.presentation.prefix(field, form.strings())).unwrap_or_default();
        let section = Section { form, row, review: review.name(), step: &status.id, can_be_opened: !status.locked };
        let mut lines = Vec::new();
        step.fields().for_each(|field| section.list(field, "", &mut lines));
        if lines.is_empty() {
            return None;
        }
        let first = lines.iter().find_map(|line| section.changeable(line.field));
        let change = first.filter(|_| step.spec().has_one_change).map(|it| section.change_button(it, &status.label));
        let title = el!(form.presentation.step_heading_tag(1), "class" => classes.of(Part::ReviewTitle));
        let lines = lines.into_iter().map(|line| section.draw(line, !step.spec().has_one_change)).collect();
        let lines = el!("dl", "class" => classes.of(Part::ReviewList)).html(list(lines));
        let all = el!("div", "class" => classes.of(Part::ReviewSection)).key(&status.id);
        Some(all.child(title.text(status.label.clone())).maybe(change).child(lines).into())
    };
    list(tree.steps().take_while(|step| step.id() != review.id()).filter_map(section).collect())
}

/// One answer under the name that the review gives it.
struct Line<'a> {
    field: FieldRef<'a>,
    label: AttrValue,
}

/// The part of the review for one earlier step.
struct Section<'a> {
    form: &'a Rc<FormInstance>,
    review: &'a AttrValue,
    step: &'a AttrValue,
    /// Names the row that the step belongs to, so that its Change buttons differ from those of other rows.
    row: AttrValue,
    can_be_opened: bool,
}

impl Section<'_> {
    /// Adds the lines for a field. `prefix` names the groups and rows around it: “Guest 2, ”.
    fn list<'t>(&self, field: FieldRef<'t>, prefix: &str, lines: &mut Vec<Line<'t>>) {
        let (spec, presentation) = (field.spec(), self.form.presentation.of(field));
        // A skipped step's fields are listed as not answered, so that it can be opened from here.
        let is_absent = field.is_hidden() || field.is_disabled() || spec.is_constant || spec.confirms.is_some();
        if is_absent || matches!(presentation.listing, Listing::LeftOut) {
            return;
        }
        let own_label = self.form.presentation.label(field);
        let opens = field.is_active() && !spec.sensitive && matches!(presentation.listing, Listing::Plain);
        if !opens || field.groups().next().is_none() || spec.nesting == Nesting::Variants {
            let label = if own_label.is_empty() { self.name_of_unlabelled(field) } else { own_label.clone() };
            lines.push(Line { field, label: join(&[prefix, &self.form.presentation.section_prefix(field), &label]) });
        }
        if opens {
            self.list_inner(field, prefix, true, lines);
        }
    }

    /// `names_group` is false where the group's label stands beside the lines already.
    fn list_inner<'t>(&self, holder: FieldRef<'t>, prefix: &str, names_group: bool, lines: &mut Vec<Line<'t>>) {
        for (position, group) in holder.groups().enumerate() {
            let is_named = names_group || holder.spec().nesting == Nesting::Rows;
            let name = self.form.presentation.prefix_of_group(holder, position, self.form.strings());
            let prefix = join(&[prefix, if is_named { &name } else { "" }]);
            group.inline_fields().for_each(|field| self.list(field, &prefix, lines));
        }
    }

    fn name_of_unlabelled(&self, field: FieldRef<'_>) -> AttrValue {
        field.tree().step(field.step()).map(|step| step.label().clone()).unwrap_or_default()
    }

    fn draw(&self, Line { field, label }: Line<'_>, has_change: bool) -> Html {
        let classes = self.form.classes();
        let change = self.changeable(field).filter(|_| has_change).map(|entry| self.change_button(entry, &label));
        el!("div", "class" => classes.of(Part::ReviewRow))
            .key(&self.form.control_id(field))
            .child(el!("dt", "class" => classes.of(Part::ReviewLabel)).text(label))
            .child(self.answer(field, el!("dd", "class" => classes.of(Part::ReviewValue))))
            .maybe(change.map(|button| el!("dd").child(button)))
            .into()
    }

    /// Fills `cell` with the answer as it will be sent, in words.
    fn answer(&self, field: FieldRef<'_>, cell: El) -> El {
        let (strings, listing) = (self.form.strings(), &self.form.presentation.of(field).listing);
        let words = match listing {
            Listing::AsOne if field.is_active() && !field.is_sensitive() && field.groups().next().is_some() => {
                return cell.html(self.all_in_one(field));
            }
            Listing::Formatted(format) => field.value().and_then(|value| format(&**value)).map(Wording::verbatim),
            Listing::LastFour => own_words(field),
            _ => own_words(field).map(|words| self.form.presentation.of(field).texts.extras.around_words(words)),
        };
        let words = words.or_else(|| self.withheld_words(field));
        let cell = match words.filter(|words| !words.is_empty()) {
            None => return cell.text(strings.get(Phrase::NotAnswered)),
            Some(words) if matches!(listing, Listing::LastFour) => self.masked(cell, last_four(words.text())),
            Some(_) if field.is_sensitive() && !matches!(listing, Listing::Formatted(_)) => self.masked(cell, None),
            Some(words) => cell.html(words.into_element("bdi")),
        };
        cell.maybe(field.warning().map(|warning| {
            el!("div", "class" => self.form.classes().of(Part::InputWarning))
                .text(strings.fill(Phrase::Warning, &[warning]))
        }))
    }

    /// The answers in a field's groups, one under another.
    fn all_in_one(&self, holder: FieldRef<'_>) -> Html {
        let choice = own_words(holder)
            .or_else(|| self.withheld_words(holder))
            .filter(|_| holder.spec().nesting == Nesting::Variants);
        let mut lines = Vec::new();
        self.list_inner(holder, "", false, &mut lines);
        let line = |Line { field, label }: Line<'_>| {
            let name = el!("span").text(self.form.strings().fill(Phrase::About, &[&label, ""]));
            el!("div").key(&self.form.control_id(field)).child(name).child(self.answer(field, el!("span"))).into()
        };
        let choice = choice.map(|words| words.into_element("div")).unwrap_or_default();
        list(vec![choice, list(lines.into_iter().map(line).collect())])
    }

    fn withheld_words(&self, field: FieldRef<'_>) -> Option<Wording> {
        self.form.presentation.withheld_words.as_ref()?(field).map(Wording::verbatim)
    }

    fn masked(&self, cell: El, ending: Option<String>) -> El {
        let strings = self.form.strings();
        let (seen, spoken) = match ending {
            Some(ending) => (join(&["•••• ", &ending]), strings.fill(Phrase::EndingIn, &[&ending])),
            None => ("••••••••".into(), strings.get(Phrase::Concealed)),
        };
        cell.child(el!("span", "aria-hidden" => "true", "dir" => "ltr").text(seen))
            .child(el!("span").visually_hidden(true).text(spoken))
    }

    /// The field that Change would focus, if a person can change anything there.
    fn changeable<'t>(&self, field: FieldRef<'t>) -> Option<FieldRef<'t>> {
        field.entry().filter(|_| self.can_be_opened && !field.is_read_only())
    }

    fn change_button(&self, field: FieldRef<'_>, label: &AttrValue) -> El {
        let (form, review, step) = (self.form.clone(), self.review.clone(), self.step.clone());
        let (control, text) = (form.control_id(field), form.strings().get(Phrase::Change));
        let class = form.classes().of(Part::SmallButton);
        let button =
            el!("button", "type" => "button", "class" => class, "aria-label" => join(&[&text, " ", &self.row, label]));
        self.form.posting(button, || Some(Command::Change(field.address()))).text(text).on(On::Click, move |click| {
            if !form.stepper().is_stray_click(&click) {
                let errand = Errand::start(form.stepper(), step.clone(), control.clone(), review.clone());
                form.around.errand.replace(Some(errand));
            }
        })
    }
}

/// As much of an answer as the review gives away. It stands in for the answer in a page that lacks a secret in it.
#[cfg_attr(not(feature = "server"), expect(dead_code))]
pub(crate) fn disclosed(presentation: &FormPresentation, field: FieldRef<'_>) -> Option<AttrValue> {
    match &presentation.of(field).listing {
        Listing::Formatted(format) => format(&**field.value()?),
        Listing::LastFour => Some(format!("{:0>SHORTEST_WITH_ENDING$}", last_four(own_words(field)?.text())?).into()),
        _ if field.is_sensitive() || field.spec().nesting != Nesting::Variants => None,
        _ => Some(join(&[own_words(field)?.text()])),
    }
}

fn own_words(field: FieldRef<'_>) -> Option<Wording> {
    field.spec().input_type.review(&**field.value()?, &field.context())
}

/// The last four letters or digits, whatever stands between them.
fn last_four(secret: &str) -> Option<String> {
    let characters: Vec<char> = secret.chars().filter(|character| character.is_alphanumeric()).collect();
    (characters.len() >= SHORTEST_WITH_ENDING).then(|| characters[characters.len() - 4..].iter().collect())
}
