//! The input types of a searchable select: one for one value, and one for several.

use std::rc::Rc;
use std::slice;

use yew::{AttrValue, Html};

use super::picked::Picked;
use super::picker::Picker;
use super::widget::{Setup, draw_widget};
use crate::answer::clean_text;
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, Saved, Sent, Wording};
use crate::form::inputs::choices::{receive_keys, save_keys};
use crate::form::model::kind::{MayBeEmpty, Present};
use crate::form::model::{Choices, RawAnswer};
use crate::form::view::{Command, MountedField};
use crate::strings::Phrase;

pub(super) struct SearchOne<T>(pub Picker<T>);

impl<T: Clone + PartialEq + 'static> InputType for SearchOne<T> {
    type Value = T;
    type Presence = MayBeEmpty;

    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<T>, AttrValue> {
        let mut values = read(&self.0, answer, context)?;
        match values.len() {
            0 if self.0.offer.may_be_blank => Ok(None),
            1 => Ok(values.pop()),
            _ => Err(context.strings().get(Phrase::NotAnOption)),
        }
    }

    fn write(&self, value: &T, _: &InputContext<'_>) -> RawAnswer {
        RawAnswer::new(self.0.key_of(value))
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        draw(&self.0, field)
    }

    fn can_hold(&self, value: &T) -> bool {
        self.0.can_hold(value)
    }

    fn type_name(&self) -> &'static str {
        "one of some options"
    }

    fn receive(&self, sent: &[Sent], _: &RawAnswer) -> Option<RawAnswer> {
        let [key] = sent else { return None };
        Some(RawAnswer::new(key.spelling()?.to_owned()))
    }

    fn save(&self, answer: &RawAnswer, _: &InputContext<'_>) -> Option<Saved> {
        Some(save_keys(answer))
    }

    fn restore(&self, saved: &Saved, context: &InputContext<'_>) -> Option<RawAnswer> {
        let picked = restore(&self.0, saved, context)?;
        let count = picked.keys.len() + usize::from(picked.has_text());
        (count == 1 || (count == 0 && self.0.offer.may_be_blank)).then(|| picked.answer())
    }

    fn review(&self, value: &T, context: &InputContext<'_>) -> Wording {
        review(&self.0, slice::from_ref(value), context)
    }

    fn follows_answer(&self) -> bool {
        true
    }

    fn note(&self, field: &FieldView<'_>) -> Option<Wording> {
        note(&self.0, field)
    }
}

pub(super) struct SearchSeveral<T>(pub Picker<T>);

impl<T: Clone + PartialEq + 'static> InputType for SearchSeveral<T> {
    type Value = Vec<T>;
    type Presence = Present;

    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<Vec<T>>, AttrValue> {
        read(&self.0, answer, context).map(Some)
    }

    fn write(&self, values: &Vec<T>, _: &InputContext<'_>) -> RawAnswer {
        self.0.picked(values).answer()
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        draw(&self.0, field)
    }

    fn can_hold(&self, values: &Vec<T>) -> bool {
        values.iter().all(|value| self.0.can_hold(value))
    }

    fn is_empty(&self, values: &Vec<T>) -> bool {
        values.is_empty()
    }

    fn type_name(&self) -> &'static str {
        "any of some options"
    }

    fn send(&self, values: &Vec<T>, _: &InputContext<'_>) -> Sent {
        Sent::List(values.iter().map(|value| Sent::Text(self.0.key_of(value).to_string())).collect())
    }

    fn receive(&self, sent: &[Sent], _: &RawAnswer) -> Option<RawAnswer> {
        receive_keys(sent)
    }

    fn save(&self, answer: &RawAnswer, _: &InputContext<'_>) -> Option<Saved> {
        Some(save_keys(answer))
    }

    fn restore(&self, saved: &Saved, context: &InputContext<'_>) -> Option<RawAnswer> {
        restore(&self.0, saved, context).map(|picked| picked.answer())
    }

    fn review(&self, values: &Vec<T>, context: &InputContext<'_>) -> Wording {
        review(&self.0, values, context)
    }

    fn follows_answer(&self) -> bool {
        true
    }

    fn note(&self, field: &FieldView<'_>) -> Option<Wording> {
        note(&self.0, field)
    }
}

fn read<T: Clone + PartialEq + 'static>(
    picker: &Picker<T>,
    answer: &RawAnswer,
    context: &InputContext<'_>,
) -> Result<Vec<T>, AttrValue> {
    picker.strings.replace(context.strings().clone());
    let choices = picker.offer.source.choices(context).map_or_else(Choices::default, Rc::clone);
    picker.values(Picked::of(answer), &choices, context.strings())
}

/// What a draft holds, less the options that have gone. `None` if nothing is left of it.
fn restore<T: PartialEq + 'static>(picker: &Picker<T>, saved: &Saved, context: &InputContext<'_>) -> Option<Picked> {
    let source = &picker.offer.source;
    let Saved::Chosen(lines) = saved else {
        // The field used to take text, which is a key or else goes in the box.
        let text = clean_text(saved.typed()?);
        let is_key = source.choices(context).is_some() && source.may_have(&text, context);
        return Some(if is_key { Picked::of(&RawAnswer::new(text)) } else { Picked { keys: Vec::new(), typed: text } });
    };
    let mut picked = Picked::of_lines(lines.iter().flat_map(|line| line.split('\n')));
    picked.keys.retain(|key| source.may_have(key, context) || picker.settings.takes_other(key));
    (lines.is_empty() || picked != Picked::default()).then_some(picked)
}

fn review<T: Clone + PartialEq + 'static>(picker: &Picker<T>, values: &[T], context: &InputContext<'_>) -> Wording {
    let (mut labels, mut has_own_words) = (Vec::new(), false);
    for key in picker.picked(values).keys {
        let option = picker.settings.option(picker.offer.source.present(context), &key);
        has_own_words |= option.is_none();
        labels.push(option.map_or(key, |option| option.label).to_string());
    }
    if has_own_words { Wording::verbatim(labels.join(", ")) } else { Wording::new(labels.join(", ")) }
}

fn note<T: PartialEq + 'static>(picker: &Picker<T>, field: &FieldView<'_>) -> Option<Wording> {
    if picker.others.is_some() { None } else { picker.offer.source.note(field.context()) }
}

/// One answer in a person's own words needs no button, since Next takes it.
fn post_button<T>(picker: &Picker<T>, field: &FieldView<'_>) -> Option<Html> {
    let (settings, strings) = (&picker.settings, field.context().strings());
    let mounted = MountedField::of(field).filter(|it| it.form().is_plain() && picker.others.is_some())?;
    let text = match (&settings.fetcher, settings.takes_several) {
        _ if field.is_read_only() || field.is_disabled() => return Some(Html::default()),
        (Some(_), _) => strings.get(Phrase::ShowOptions),
        (None, true) => strings.fill(Phrase::AddRow, &[field.label()]),
        (None, false) => return Some(Html::default()),
    };
    Some(mounted.posting(field.small_button(text, None), |_| Command::Stay).into())
}

fn draw<T: PartialEq + 'static>(picker: &Picker<T>, field: &FieldView<'_>) -> Drawing {
    let presses = MountedField::of(field).map(|mounted| mounted.form().around.presses.clone());
    field.below_label(draw_widget(Setup {
        id: field.id().clone(),
        name: Some(field.name().clone()),
        label: field.label().clone(),
        described_by: field.described_by(),
        placeholder: field.placeholder().cloned(),
        autocomplete: field.autocomplete().cloned(),
        classes: field.host.classes().clone(),
        strings: field.context().strings().clone(),
        required: field.is_required(),
        invalid: field.is_invalid(),
        disabled: field.is_disabled(),
        read_only: field.is_read_only(),
        pending: field.traits.pending,
        may_be_blank: picker.offer.may_be_blank,
        post_button: post_button(picker, field),
        choices: picker.offer.source.choices(field.context()).cloned(),
        settings: picker.settings.clone(),
        picked: Picked::of(field.answer()),
        on_input: field.on_input().reform(|picked: Picked| picked.answer()),
        after_press: Box::new(move |work| match &presses {
            Some(presses) => presses.after_press(work),
            None => work(),
        }),
    }))
}
