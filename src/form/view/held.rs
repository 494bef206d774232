//! What a field shows of an answer that a server holds, and that its control can't: a secret, or a file.

use std::rc::Rc;

use yew::{AttrValue, Html};

use super::command::Command;
use super::instance::FormInstance;
use crate::form::input_type::FieldView;
use crate::form::state::FieldRef;
use crate::stepper::Focus;
use crate::strings::Phrase;
use crate::util::markup::{On, join};

/// The hint of a withheld field, which says why its control is empty.
pub(super) fn hint(form: &FormInstance, field: FieldRef<'_>, own: Option<&AttrValue>) -> Option<AttrValue> {
    let kept = field.is_withheld().then(|| form.strings().get(Phrase::AnswerKept))?;
    Some(own.map_or(kept.clone(), |own| join(&[&kept, " ", own])))
}

/// An empty control keeps such an answer, so one that may be left out needs a button to take it back.
pub(super) fn clear_button(form: &Rc<FormInstance>, field: FieldRef<'_>, view: &FieldView<'_>) -> Html {
    let has_unlisted_file = view.answer().upload().is_some_and(|it| it.file().is_none()) && !field.spec().lists_files();
    let may_be_emptied = !view.is_required() && !view.is_read_only() && !view.is_disabled();
    if !(field.is_withheld() || has_unlisted_file) || !may_be_emptied || field.spec().confirms.is_some() {
        return Html::default();
    }
    let (strings, id, control) = (form.strings(), field.id(), view.id().clone());
    let button = view.small_button(strings.get(Phrase::Remove), Some(strings.fill(Phrase::RemoveRow, &[view.label()])));
    let (button, form) = (form.posting(button, || Some(Command::Clear(field.address()))), form.clone());
    let clear = move |_| {
        form.stepper().place_focus(Focus::Element(control.clone()));
        form.answers.change(&mut |change| change.clear(id));
    };
    button.on(On::Click, clear).into()
}
