//! One field in the page. It draws what every type has in common, and passes events to and from the answers.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, FocusEvent, Node};
use yew::prelude::*;

use super::arranger::FieldArranger;
use super::command::Command;
use super::control_sync::{ControlSync, entered_before_hydration};
use super::held;
use super::instance::FormInstance;
use super::live_answers::FieldObserver;
use super::presentation::FieldPresentation;
use crate::a11y::focused_element;
use crate::class_names::{ClassMap, Part};
use crate::form::input_type::{AnyInputType, ERRORS, FieldHost, FieldTexts, FieldTraits, FieldView};
use crate::form::model::RawAnswer;
use crate::form::state::{FieldEvent, FieldId, FieldRef};
use crate::util::in_use::{ARRANGING, SERVED};
use crate::util::listener::DirectListener;
use crate::util::markup::{El, el, list};
use crate::util::part::{FormPart, Placement, Redraw, place};

/// The part for one field.
pub(super) fn place_field(form: &Rc<FormInstance>, field: FieldRef<'_>) -> Html {
    let placement = FieldPlacement { form: form.clone(), field: field.id(), path: field.path() };
    place(Box::new(placement), Some(field.spec().key.as_str().into()))
}

struct FieldPlacement {
    form: Rc<FormInstance>,
    field: FieldId,
    path: AttrValue,
}

impl Placement for FieldPlacement {
    fn update(&self, earlier: Option<Rc<dyn Any>>, redraw: &Redraw) -> Option<Rc<dyn FormPart>> {
        let Some(earlier) = earlier.and_then(|earlier| earlier.downcast::<MountedField>().ok()) else {
            return Some(MountedField::new(self, redraw)?);
        };
        if Rc::ptr_eq(&earlier.form.answers, &self.form.answers) && earlier.field == self.field {
            // A row's path changes when it moves, or one before it is removed. For a moment its radio buttons may
            // then share a name with another row's, and lose their choice.
            let has_moved = earlier.path.replace(self.path.clone()) != self.path;
            earlier.overwritten.update(|overwritten| overwritten || has_moved);
            return if has_moved { Some(earlier) } else { None };
        }
        // Another field takes over the same elements.
        let field = MountedField::new(self, redraw)?;
        field.sync.set(earlier.sync.take());
        field.overwritten.set(true);
        field.withholds_secret.set(false);
        field.ignores_next_leave.set(earlier.ignores_next_leave.get());
        Some(field)
    }
}

/// One field while it is in the page. Its component owns it, and its listeners share it.
pub(crate) struct MountedField {
    form: Rc<FormInstance>,
    field: FieldId,
    path: RefCell<AttrValue>,
    input: Rc<dyn AnyInputType>,
    presentation: Rc<FieldPresentation>,
    control_id: AttrValue,
    markup_answer: RawAnswer,
    /// Until the first render is in a page, it may be a server's, whose HTML must hold no secret.
    withholds_secret: Cell<bool>,
    control: NodeRef,
    container: NodeRef,
    sync: Cell<Option<ControlSync>>,
    /// The control must be given the answer after the next render, and until then holds an old one.
    overwritten: Cell<bool>,
    secret_is_shown: Cell<bool>,
    /// It had focus at a reset, and losing that is no doing of the person's.
    ignores_next_leave: Cell<bool>,
    events: DirectListener,
    redraw: Redraw,
}

impl MountedField {
    fn new(FieldPlacement { form, field, path }: &FieldPlacement, redraw: &Redraw) -> Option<Rc<Self>> {
        let tree = form.tree();
        let field = tree.field(*field)?;
        let spec = field.spec();
        let markup_answer = match (field.is_sensitive(), spec.always_answered) {
            (true, true) => spec.starting_answer(None, &field.context()).without_groups(),
            (false, _) if spec.load.is_none() || form.is_plain() => field.current_answer().clone(),
            _ => RawAnswer::BLANK,
        };
        let mounted = Rc::new(Self {
            path: RefCell::new(path.clone()),
            form: form.clone(),
            field: field.id(),
            input: spec.input_type.clone(),
            presentation: form.presentation.of(field).clone(),
            control_id: form.control_id(field),
            markup_answer,
            withholds_secret: Cell::new(field.is_sensitive()),
            control: NodeRef::default(),
            container: NodeRef::default(),
            sync: Cell::new(None),
            overwritten: Cell::new(false),
            secret_is_shown: Cell::new(false),
            ignores_next_leave: Cell::new(false),
            events: DirectListener::default(),
            redraw: redraw.clone(),
        });
        form.answers.add_view(field.id(), Rc::<Self>::downgrade(&mounted));
        Some(mounted)
    }

    /// The field that a view is of.
    pub fn of(view: &FieldView<'_>) -> Option<Rc<Self>> {
        Rc::<dyn Any>::downcast(view.host.clone()).ok()
    }

    /// Whether a view is of a served form that no script has taken over yet.
    pub fn is_plain(view: &FieldView<'_>) -> bool {
        SERVED.is_on() && Self::of(view).is_some_and(|field| field.form.is_plain())
    }

    /// Has one of the field's buttons post a command, made from the field's address, while the form is plain.
    pub fn posting(&self, button: El, command: impl FnOnce(AttrValue) -> Command) -> El {
        self.form.posting(button, || Some(command(self.form.tree().field(self.field)?.address())))
    }

    pub fn form(&self) -> &Rc<FormInstance> {
        &self.form
    }

    pub fn field_id(&self) -> FieldId {
        self.field
    }

    pub fn presentation(&self) -> &FieldPresentation {
        &self.presentation
    }

    pub fn redraw(&self) {
        self.redraw.request();
    }

    fn draw(self: &Rc<Self>) -> Option<Html> {
        let (tree, path) = (self.form.tree(), self.path.borrow().clone());
        let field = tree.field(self.field).filter(|field| !field.is_hidden())?;
        let (spec, withholds) = (field.spec(), self.withholds_secret.get());
        let answer = if withholds { &self.markup_answer } else { field.current_answer() };
        let traits = FieldTraits {
            required: spec.required,
            disabled: field.is_disabled(),
            read_only: field.is_read_only(),
            sensitive: field.is_sensitive(),
            invalid: !field.shown_errors().is_empty(),
            pending: field.is_waiting(),
            // “Checking…” is spoken as it comes, and Orca would say it again as a change of description.
            described_by_note: self.presentation.note.is_some() && (!field.is_waiting() || field.is_loading()),
        };
        let hint = field.terms().and_then(|terms| terms.hint.as_ref()).or(self.presentation.texts.hint.as_ref());
        let held_hint = held::hint(&self.form, field, hint);
        let view = FieldView {
            host: self.clone(),
            name: &path,
            label: self.form.presentation.label(field),
            hint: held_hint.as_ref().or(hint),
            context: field.context(),
            answer,
            value: if withholds { None } else { field.value() },
            traits,
            arranger: None,
        };
        let errors = view.is_invalid().then(|| errors(&view, field));
        let note = self.presentation.note.map(|note| note(field, &view)).unwrap_or_default();
        let note = if self.form.stepper().is_served() {
            list(vec![note, held::clear_button(&self.form, field, &view)])
        } else {
            note
        };
        let (container, follow_ups) = if ARRANGING.is_on() {
            let arranger = FieldArranger::new(&self.form, field, place_field);
            let drawn = self.draw_control(&FieldView { arranger: Some(&arranger), ..view });
            (arranger.dress(drawn, errors), arranger.remaining_follow_ups())
        } else {
            (self.draw_control(&view).maybe(errors), Html::default())
        };
        Some(list(vec![
            container.html(note).node(&self.container).into(),
            follow_ups,
            self.presentation.followed_by.clone(),
        ]))
    }

    fn draw_control(&self, view: &FieldView<'_>) -> El {
        match &self.presentation.own_drawing {
            Some(draw) => draw(view).0,
            None => self.input.draw(view).0,
        }
    }

    /// After a render: takes what was entered before hydration, or else gives the control the answer if it needs it.
    fn sync_control(&self) -> Option<()> {
        let (sync, overwritten, tree) = (self.sync.take(), self.overwritten.take(), self.form.tree());
        let (control, field) = (self.control.cast::<Element>()?, tree.field(self.field)?);
        let sync = sync.filter(|sync| sync.is_for(&control));
        let entered =
            if sync.is_none() { entered_before_hydration(&*self.input, &control, &self.markup_answer) } else { None };
        // New options lose a select's choice, and `selected` doesn't bring it back in every browser.
        let sync = sync.filter(|_| !overwritten && field.spec().load.is_none());
        let answer = entered.clone().unwrap_or_else(|| field.current_answer().clone());
        self.sync.set(Some(sync.unwrap_or_else(|| ControlSync::write(&*self.input, control, answer))));
        self.record(entered?);
        Some(())
    }

    /// Takes what the person has done to the control.
    fn collect(&self, before_next: bool) -> Option<()> {
        if self.overwritten.get() {
            return None;
        }
        let mut sync = self.sync.take()?;
        let edit = sync.take_edit(&*self.input);
        // A control can't show an answer such as an option that has gone. Once the person has been told, or has
        // answered themselves, what they see is what counts.
        let gives_way =
            |field: FieldRef<'_>| field.is_unreadable() && (field.is_edited() || !field.shown_errors().is_empty());
        let seen =
            (before_next && self.form.tree().field(self.field).is_some_and(gives_way)).then(|| sync.shown().clone());
        self.sync.set(Some(sync));
        self.record(edit.or(seen)?);
        Some(())
    }

    fn record(&self, answer: RawAnswer) {
        self.form.answers.change(&mut |change| change.enter(self.field, &answer));
    }

    fn follow_focus_out(self: &Rc<Self>, event: &FocusEvent) {
        // When the window loses focus, the control keeps its own.
        let next: Option<Node> =
            event.related_target().map(JsCast::unchecked_into).or(focused_element().map(Into::into));
        if !self.contains(next.as_ref()) && !self.ignores_next_leave.take() {
            let this = Rc::downgrade(self);
            self.form.around.presses.after_press(Box::new(move || _ = this.upgrade().map(|this| this.leave())));
        }
    }

    fn contains(&self, node: Option<&Node>) -> bool {
        self.container.get().is_some_and(|container| container.contains(node))
    }

    fn leave(&self) {
        let showed_errors = self.form.tree().field(self.field).is_some_and(|field| !field.shown_errors().is_empty());
        self.form.answers.change(&mut |change| change.leave(self.field));
        if !showed_errors {
            self.say_error();
        }
    }

    /// Says an error that focus is not about to land on.
    fn say_error(&self) -> Option<()> {
        let (form, tree) = (&self.form, self.form.tree());
        let field = tree.field(self.field)?;
        if form.is_open(field.step()) && !form.stepper().is_busy() {
            form.around.announcer.announce(form.problem(field)?.spoken(form.strings()));
        }
        Some(())
    }
}

impl FieldObserver for MountedField {
    fn follow(&self, event: FieldEvent) {
        match event {
            FieldEvent::BeforeNext => _ = self.collect(true),
            FieldEvent::HideSecret => self.show_secret(false),
            FieldEvent::Reset => {
                self.ignores_next_leave.set(self.contains(focused_element().as_deref()));
                self.show_secret(false);
            }
            FieldEvent::AnswerChanged if self.presentation.own_drawing.is_none() && !self.input.follows_answer() => {}
            FieldEvent::AnswerChanged | FieldEvent::Redraw => self.redraw(),
            FieldEvent::Overwritten => {
                self.overwritten.set(true);
                self.redraw();
            }
            FieldEvent::TaskEnded => {
                self.say_error();
                self.redraw();
            }
        }
    }
}

impl FieldHost for MountedField {
    fn id(&self) -> &AttrValue {
        &self.control_id
    }

    fn node_ref(&self) -> &NodeRef {
        &self.control
    }

    fn texts(&self) -> &FieldTexts {
        &self.presentation.texts
    }

    fn classes(&self) -> &ClassMap {
        self.form.classes()
    }

    fn markup_answer(&self) -> &RawAnswer {
        &self.markup_answer
    }

    fn enter(&self, answer: RawAnswer) {
        self.record(answer);
        self.follow(FieldEvent::Overwritten);
    }

    fn secret_is_shown(&self) -> bool {
        self.secret_is_shown.get()
    }

    fn show_secret(&self, shown: bool) {
        if self.secret_is_shown.replace(shown) != shown {
            self.redraw();
        }
    }
}

fn errors(view: &FieldView<'_>, field: FieldRef<'_>) -> El {
    let error = |message: &AttrValue| el!("p", "class" => view.class_of(Part::InputError)).text(message.clone());
    let container = el!("div", "id" => view.part_id(ERRORS), "class" => view.class_of(Part::InputErrorContainer));
    field.shown_errors().iter().map(error).fold(container, El::child)
}

impl FormPart for MountedField {
    fn view(self: Rc<Self>) -> Html {
        self.draw().unwrap_or_default()
    }

    fn rendered(self: Rc<Self>) {
        let this = Rc::downgrade(&self);
        let report = move |event: Event| {
            let Some(field) = this.upgrade() else { return };
            field.collect(false);
            if let Some(event) = event.dyn_ref() {
                field.follow_focus_out(event);
            }
        };
        // Some password managers send only `change`.
        self.events.follow(&self.container, &["input", "change", "focusout"], Rc::new(report));
        self.sync_control();
        if self.withholds_secret.take() {
            self.redraw();
        }
    }
}
