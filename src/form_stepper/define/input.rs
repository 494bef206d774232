//! What can be said of any input.

use std::fmt;
use std::marker::PhantomData;
use std::rc::Rc;

use yew::{AttrValue, Html};

use super::Look;
use crate::form::codec::Codec;
use crate::form::{Answers, FieldKind, FieldSpec};
use crate::form_stepper::controls::{Control, OwnWidget, Widget, note};
use crate::kind::{self, Kind, MayBeAbsent, MayBeEmpty, Presence};
use crate::rules::{Pipeline, Target};
use crate::stepper::{ScopeProvider, provide_scope};

/// A field with its types erased.
#[derive(Clone)]
pub(super) struct Field {
    pub spec: FieldSpec,
    pub look: Look,
    /// Set once the field holds content of the app's.
    pub provide: Option<ScopeProvider>,
    pub split_twin: Option<fn(&mut Field, usize) -> Option<Field>>,
}

/// The second input that `confirm` asks for.
fn split_twin(first: &mut Field, index: usize) -> Option<Field> {
    let twin = first.spec.twin.take()?;
    let after = std::mem::take(&mut first.look.after);
    let footer = first.look.footer.filter(|_| first.spec.kind == FieldKind::TypedDate);
    let look = Look { label: twin.label, hint: None, after, footer, ..first.look.clone() };
    Some(Field { spec: (twin.spec)(&first.spec, index), look, provide: None, split_twin: None })
}

/// One labelled field of [kind](crate::kind) `K`. `P` decides whether its answer is an `Option`, and `Used` lists its
/// validators so that none is added twice.
#[must_use]
pub struct Input<K, P = MayBeEmpty, Used = ()> {
    pub(super) field: Box<Field>,
    types: PhantomData<fn() -> (K, P, Used)>,
}

#[inline(never)]
pub(super) fn new_field(label: AttrValue, kind: FieldKind, codec: Rc<dyn Codec>, widget: Rc<dyn Widget>) -> Box<Field> {
    let look = Look {
        widget,
        label,
        hint: None,
        placeholder: None,
        autocomplete: None,
        accept: None,
        after: Html::default(),
        choices: None,
        row: None,
        footer: None,
    };
    Box::new(Field { spec: FieldSpec::new(kind, codec), look, provide: None, split_twin: None })
}

impl<K, P, Used> Input<K, P, Used> {
    pub(super) fn of(field: Box<Field>) -> Self {
        Self { field, types: PhantomData }
    }
}

impl<K: Kind, P: Presence, Used> Input<K, P, Used> {
    /// Adds a [validator](crate::rules), or a tuple of them. They run in order.
    pub fn validate<V: Pipeline<K, P, Used>>(mut self, pipeline: V) -> Input<K, V::Presence, V::Used> {
        pipeline.add_to(&mut Target { spec: &mut self.field.spec, accept: &mut self.field.look.accept });
        // These are constants, so a form links the code for a twin or a job only if it has one.
        if V::CONFIRMS {
            self.field.split_twin = Some(split_twin);
        }
        if V::RUNS_JOB {
            self.field.look.footer = Some(note::view);
        }
        Input::of(self.field)
    }

    /// Shows every failed validator's message, and not only the first.
    pub fn show_all_errors(mut self) -> Self {
        self.field.spec.all_errors = true;
        self
    }

    /// Text under the label, which also describes the control to screen readers.
    pub fn hint(mut self, hint: impl Into<AttrValue>) -> Self {
        self.field.look.hint = Some(hint.into());
        self
    }

    /// Text in the control while it is empty. For a select, the text of the empty option.
    pub fn placeholder(mut self, placeholder: impl Into<AttrValue>) -> Self {
        self.field.look.placeholder = Some(placeholder.into());
        self
    }

    /// The HTML `autocomplete` token, such as `given-name`.
    pub fn autocomplete(mut self, token: impl Into<AttrValue>) -> Self {
        self.field.look.autocomplete = Some(token.into());
        self
    }

    /// Free content between this field and the next. It comes and goes with the field.
    pub fn followed_by(mut self, content: Html) -> Self {
        self.field.look.after = content;
        self.field.provide = Some(provide_scope);
        self
    }

    /// Keeps the answer out of drafts and server-rendered HTML, and masks it in the review. Passwords always are.
    pub fn sensitive(mut self) -> Self {
        self.field.spec.sensitive = true;
        self
    }

    /// A read-only field is validated and submitted, but only code can change it.
    pub fn read_only(mut self, read_only: bool) -> Self {
        self.field.spec.read_only = read_only;
        self
    }

    /// A disabled field is shown, but is neither validated nor submitted. So the answer is an `Option`.
    pub fn disabled(mut self, disabled: bool) -> Input<K, MayBeAbsent, Used> {
        self.field.spec.disabled = disabled;
        Input::of(self.field)
    }

    /// Shows the field only while earlier answers meet a condition. So the answer is an `Option`.
    ///
    /// While hidden it is neither validated nor submitted. What was typed comes back with it.
    pub fn when(mut self, condition: impl Fn(&Answers<'_>) -> bool + 'static) -> Input<K, MayBeAbsent, Used> {
        self.field.spec.when = Some(Rc::new(condition));
        Input::of(self.field)
    }
}

/// The kinds of input whose answer can be given as text.
#[diagnostic::on_unimplemented(message = "a `{Self}` input can't have a control of your own")]
pub trait Textual: Kind {}

impl Textual for kind::Text {}
impl Textual for kind::Password {}
impl Textual for kind::Email {}
impl Textual for kind::Tel {}
impl Textual for kind::Url {}
impl Textual for kind::Checkbox {}
impl Textual for kind::Date {}
impl<T: Clone + 'static> Textual for kind::Number<T> {}
impl<T: Clone + 'static> Textual for kind::Select<T> {}
impl<T: Clone + 'static> Textual for kind::CheckboxGroup<T> {}

/// What can be the default of an input of kind `K`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` can't be the default of a `{K}` input",
    label = "not of the input's type",
    note = "a select or radio group takes its default from its options: `options![..; default Plan::Free]`"
)]
pub trait DefaultOf<K: Kind> {
    fn into_value(self) -> K::Value;
}

macro_rules! defaults {
    ($([$($generics:tt)*] $kind:ty: $default:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> DefaultOf<$kind> for $default {
            fn into_value(self) -> <$kind as Kind>::Value {
                self.into()
            }
        }
    )*};
}

defaults! {
    [S: Into<String>] kind::Text: S;
    [S: Into<String>] kind::Password: S;
    [S: Into<String>] kind::Email: S;
    [S: Into<String>] kind::Tel: S;
    [S: Into<String>] kind::Url: S;
    [] kind::Checkbox: bool;
    [] kind::Date: chrono::NaiveDate;
    [T: crate::answer::Number] kind::Number<T>: T;
    [T: Clone + 'static] kind::CheckboxGroup<T>: Vec<T>;
    [T: Clone + 'static] kind::Repeat<T>: Vec<T>;
}

impl<K: Kind, P: Presence, Used> Input<K, P, Used> {
    /// The answer that the field starts with, and returns to on reset. It is of the input's own type.
    pub fn default(mut self, value: impl DefaultOf<K>) -> Self {
        self.field.spec.default = Some(Rc::new(value.into_value()));
        self
    }

    /// Draws the control yourself. The label, hint, errors, reading and validators stay as they are.
    ///
    /// ```
    /// use yew::prelude::*;
    /// use yew_form_stepper::prelude::*;
    ///
    /// Input::number::<u8>("Volume").default(5).control(|control| {
    ///     let oninput = control.on_input.reform(|event: InputEvent| {
    ///         event.target_unchecked_into::<web_sys::HtmlInputElement>().value()
    ///     });
    ///     html! {
    ///         <input type="range" max="10" id={control.id} value={control.text} {oninput}
    ///             aria-describedby={control.described_by} aria-invalid={control.invalid.to_string()} />
    ///     }
    /// });
    /// ```
    pub fn control(mut self, view: impl Fn(Control) -> Html + 'static) -> Self
    where
        K: Textual,
    {
        self.field.look.widget = Rc::new(OwnWidget(Box::new(view)));
        self.field.provide = Some(provide_scope);
        self
    }
}

impl<K, P, Used> Clone for Input<K, P, Used> {
    fn clone(&self) -> Self {
        Self::of(self.field.clone())
    }
}

/// It leaves out the default, which may be a password.
impl<K, P, Used> fmt::Debug for Input<K, P, Used> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Field { spec, look, .. } = &*self.field;
        formatter.debug_struct("Input").field("kind", &spec.kind).field("label", &look.label).finish_non_exhaustive()
    }
}
