//! What an input type draws its field from, and the frames that tie a label and a hint to a control.

use std::any::Any;
use std::fmt;
use std::rc::Rc;

use yew::{AttrValue, Callback, Html, NodeRef};

use super::{InputContext, TextExtras};
use crate::class_names::{ClassMap, Part};
use crate::form::model::{RawAnswer, Value};
use crate::strings::Phrase;
use crate::util::in_use::ARRANGING;
use crate::util::markup::{El, aria, el, flag, join, list};

/// Ends the id of the element that holds a field's errors.
pub(crate) const ERRORS: &str = "-errors";

/// The words and attributes that the app gave a field.
#[derive(Clone, Default)]
pub(crate) struct FieldTexts {
    pub label: AttrValue,
    pub hint: Option<AttrValue>,
    pub placeholder: Option<AttrValue>,
    pub autocomplete: Option<AttrValue>,
    /// The file types that the browser's picker offers.
    pub accept: Option<AttrValue>,
    pub extras: TextExtras,
}

/// What holds for a field at one render.
#[derive(Clone, Copy)]
pub(crate) struct FieldTraits {
    pub required: bool,
    pub disabled: bool,
    pub read_only: bool,
    pub sensitive: bool,
    /// An error is shown.
    pub invalid: bool,
    /// A check or a load is under way.
    pub pending: bool,
    pub described_by_note: bool,
}

/// The mounted field, which outlives a render and takes what its control reports.
pub(crate) trait FieldHost: Any {
    fn id(&self) -> &AttrValue;
    fn node_ref(&self) -> &NodeRef;
    fn texts(&self) -> &FieldTexts;
    fn classes(&self) -> &ClassMap;
    fn markup_answer(&self) -> &RawAnswer;
    fn enter(&self, answer: RawAnswer);
    fn secret_is_shown(&self) -> bool;
    fn show_secret(&self, shown: bool);
}

/// Draws the parts of a field that its app has arranged in a way of its own.
pub(crate) trait Arranger {
    /// Fills a `label` or a `legend`.
    fn caption(&self, field: &FieldView<'_>, element: El) -> El;
    fn hint(&self, field: &FieldView<'_>, element: El, hint: &AttrValue) -> El;
    /// The fields that stand under the option with this key.
    fn follow_ups(&self, key: &str) -> Html;
}

/// A field as it stands at one render. `Debug` leaves the answer out.
///
/// The control either takes [`node_ref`](Self::node_ref), and is then read and written by the form, or is a component
/// of your own that shows [`answer`](Self::answer) and reports to [`on_input`](Self::on_input).
pub struct FieldView<'a> {
    pub(crate) host: Rc<dyn FieldHost>,
    pub(crate) name: &'a AttrValue,
    pub(crate) label: &'a AttrValue,
    pub(crate) hint: Option<&'a AttrValue>,
    pub(crate) context: InputContext<'a>,
    pub(crate) answer: &'a RawAnswer,
    pub(crate) value: Option<&'a Value>,
    pub(crate) traits: FieldTraits,
    pub(crate) arranger: Option<&'a dyn Arranger>,
}

/// A field's label, hint and control, from one of the frames of [`FieldView`]. The form adds its errors and its note.
#[must_use]
pub struct Drawing(pub(crate) El);

impl<'a> FieldView<'a> {
    /// The usual frame: the label, the hint, and then the control, which has the field's [`id`](Self::id).
    pub fn below_label(&self, control: Html) -> Drawing {
        self.below(self.label_element(None), control)
    }

    /// The frame of a checkbox: the control, its label beside it, and the hint under both.
    pub fn before_label(&self, control: Html) -> Drawing {
        let line = el!("div", "class" => self.class_of(Part::InputChoice)).html(control);
        // They are one child, so that errors can go above both.
        let hint = self.hint().map(Html::from).unwrap_or_default();
        Drawing(self.container().html(list(vec![line.child(self.label_element(None)).into(), hint])))
    }

    /// The frame of several controls: a `<fieldset>` with the label as its legend. Give the field's
    /// [`id`](Self::id) to the control that a refused Next should focus, and describe it by [`errors_id`](Self::errors_id).
    pub fn in_group(&self, controls: Html) -> Drawing {
        // A plain group can't be `aria-required`, so its name says it.
        let required = self.is_required().then(|| {
            el!("span").visually_hidden(true).text(join(&[" (", &self.context.strings().get(Phrase::Required), ")"]))
        });
        self.fieldset(false, self.legend().maybe(required), controls)
    }

    /// As [`in_group`](Self::in_group), with the role and states of a group of radio buttons.
    pub fn in_radio_group(&self, controls: Html) -> Drawing {
        self.fieldset(true, self.legend(), controls)
    }

    /// Puts a control and its companion, such as a button or a picker, side by side.
    pub fn side_by_side(&self, controls: Html) -> Html {
        el!("div", "class" => self.class_of(Part::InputGroup)).html(controls).into()
    }

    /// For the element that takes focus.
    pub fn id(&self) -> &AttrValue {
        self.host.id()
    }

    /// The field's path, such as `guests.0.name`, for the `name` attribute.
    pub fn name(&self) -> &'a AttrValue {
        self.name
    }

    /// For the element that [`read_control`](super::InputType::read_control) gets.
    pub fn node_ref(&self) -> &NodeRef {
        self.host.node_ref()
    }

    /// The classes of a control: the stable one, and the app's own.
    pub fn class(&self) -> AttrValue {
        self.host.classes().of_control(None, self.is_invalid())
    }

    /// The label's text.
    pub fn label(&self) -> &AttrValue {
        self.label
    }

    /// What [`Input::placeholder`](crate::Input::placeholder) set.
    pub fn placeholder(&self) -> Option<&AttrValue> {
        self.host.texts().placeholder.as_ref()
    }

    /// What [`Input::autocomplete`](crate::Input::autocomplete) set.
    pub fn autocomplete(&self) -> Option<&AttrValue> {
        self.host.texts().autocomplete.as_ref()
    }

    /// The file types that [`file_types`](crate::rules::file_types) allows, for `accept`.
    pub fn accept(&self) -> Option<&AttrValue> {
        self.host.texts().accept.as_ref()
    }

    /// For `aria-describedby`: the errors, hint and note that are shown.
    pub fn described_by(&self) -> Option<AttrValue> {
        let hint = self.hint.is_some().then(|| self.part_id("-hint"));
        let note = self.traits.described_by_note.then(|| self.part_id("-note"));
        let extras = self.host.texts().extras.described_by(self.id());
        [self.errors_id(), hint, extras, note].into_iter().flatten().reduce(|all, id| join(&[&all, " ", &id]))
    }

    /// The id of the errors, while some are shown. Orca reads no group's description, so a control in it needs this.
    pub fn errors_id(&self) -> Option<AttrValue> {
        self.is_invalid().then(|| self.part_id(ERRORS))
    }

    /// The answer to write into the markup, for a page from a server. It stays the same from render to render, and is
    /// blank for a secret.
    pub fn markup_answer(&self) -> &RawAnswer {
        self.host.markup_answer()
    }

    /// The answer now. It is up to date at every change only if the type [follows it](super::InputType::follows_answer).
    /// A secret is withheld until the field is in a browser's page.
    pub fn answer(&self) -> &'a RawAnswer {
        self.answer
    }

    /// What the answer was read as. `T` is the input type's `Value`.
    pub fn value<T: 'static>(&self) -> Option<&'a T> {
        self.value?.downcast_ref()
    }

    /// Takes a new answer from the person. The element with [`node_ref`](Self::node_ref), if any, is given it too.
    pub fn on_input(&self) -> Callback<RawAnswer> {
        let host = self.host.clone();
        Callback::from(move |answer| host.enter(answer))
    }

    /// The form's language and locale, and what the field has loaded.
    pub fn context(&self) -> &InputContext<'a> {
        &self.context
    }

    /// For `aria-required`.
    pub fn is_required(&self) -> bool {
        self.traits.required
    }

    /// For `disabled`.
    pub fn is_disabled(&self) -> bool {
        self.traits.disabled
    }

    /// For `readonly`. The form undoes a change to a control that has no such attribute.
    pub fn is_read_only(&self) -> bool {
        self.traits.read_only
    }

    /// Whether the answer is a secret, which must not reach a spell checker.
    pub fn is_sensitive(&self) -> bool {
        self.traits.sensitive
    }

    /// For `aria-invalid`: whether an error is shown.
    pub fn is_invalid(&self) -> bool {
        self.traits.invalid
    }

    /// The fields that stand under the option with this key.
    pub(crate) fn follow_ups(&self, key: &str) -> Html {
        self.arranger().map(|arranger| arranger.follow_ups(key)).unwrap_or_default()
    }

    fn arranger(&self) -> Option<&dyn Arranger> {
        if ARRANGING.is_on() { self.arranger } else { None }
    }

    pub(crate) fn class_of(&self, part: Part) -> AttrValue {
        self.host.classes().of(part)
    }

    pub(crate) fn part_id(&self, suffix: &str) -> AttrValue {
        join(&[self.id(), suffix])
    }

    pub(crate) fn label_element(&self, id: Option<&AttrValue>) -> El {
        self.caption(el!("label", "id" => id, "class" => self.class_of(Part::InputLabel), "for" => self.id()))
    }

    pub(crate) fn below(&self, label: El, control: Html) -> Drawing {
        Drawing(self.container().child(label).maybe(self.hint()).html(control))
    }

    /// A button within the field. `name` is for screen readers, where the text alone would not say enough.
    pub(crate) fn small_button(&self, text: AttrValue, name: Option<AttrValue>) -> El {
        el!("button", "type" => "button", "class" => self.class_of(Part::SmallButton), "aria-label" => name).text(text)
    }

    fn container(&self) -> El {
        el!("div", "class" => self.class_of(Part::InputContainer), "data-state" => self.state_name(), "data-name" => self.name)
    }

    pub(crate) fn legend(&self) -> El {
        self.caption(el!("legend", "class" => self.class_of(Part::InputLabel)))
    }

    pub(crate) fn fieldset(&self, radios: bool, legend: El, controls: Html) -> Drawing {
        let fieldset = el!("fieldset",
            "class" => self.class_of(Part::InputContainer),
            "data-state" => self.state_name(),
            "data-name" => self.name,
            "role" => if radios { "radiogroup" } else { "group" },
            "aria-describedby" => self.described_by(),
            "aria-required" => aria(radios && self.is_required()),
            "aria-invalid" => aria(radios && self.is_invalid()),
            "aria-readonly" => aria(radios && self.is_read_only()),
            "disabled" => flag(self.is_disabled()),
        );
        Drawing(fieldset.child(legend).maybe(self.hint()).html(controls))
    }

    /// Fills a `label` or a `legend`.
    fn caption(&self, element: El) -> El {
        match self.arranger() {
            Some(arranger) => arranger.caption(self, element),
            None => element.text(self.label().clone()).maybe(self.asterisk(true)),
        }
    }

    /// The mark of a required field.
    pub(crate) fn asterisk(&self, shows: bool) -> Option<El> {
        let mark = el!("span", "class" => self.class_of(Part::InputRequired), "aria-hidden" => "true");
        self.is_required().then(|| if shows { mark.text("*".into()) } else { mark })
    }

    pub(crate) fn hint(&self) -> Option<El> {
        let (hint, element) =
            (self.hint?, el!("p", "id" => self.part_id("-hint"), "class" => self.class_of(Part::InputHint)));
        Some(match self.arranger() {
            Some(arranger) => arranger.hint(self, element, hint),
            None => element.text(hint.clone()),
        })
    }

    fn state_name(&self) -> &'static str {
        match (self.traits.invalid, self.traits.pending) {
            (true, _) => "invalid",
            (false, true) => "pending",
            (false, false) => "idle",
        }
    }
}

impl fmt::Debug for FieldView<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("FieldView").field("id", self.id()).field("name", self.name).finish_non_exhaustive()
    }
}

impl fmt::Debug for Drawing {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Drawing").finish_non_exhaustive()
    }
}
