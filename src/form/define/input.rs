//! What can be said of any input.

use std::fmt;
use std::marker::PhantomData;
use std::rc::Rc;

use yew::{AttrValue, Html};

use super::FieldDefinition;
use crate::form::input_type::{AnyInputType, FieldView, InputType};
use crate::form::model::kind::{self, Kind, MayBeAbsent, MayBeEmpty, Presence, Present};
use crate::form::model::{Answers, Sought};
use crate::form::rules::{Pipeline, Target};
use crate::form::schema::{BackgroundTask, Consequence, Outcome, Work};
use crate::form::view::{Control, draw_own_control, note};
use crate::stepper::provide_scope;
use crate::util::in_use::CONDITIONS;

/// One labelled field of [kind](crate::kind) `K`. `P` decides whether its answer is an `Option`, and `Used` lists its
/// validators so that none is added twice.
#[must_use]
pub struct Input<K, P = MayBeEmpty, Used = ()> {
    pub(crate) field: Box<FieldDefinition>,
    types: PhantomData<fn() -> (K, P, Used)>,
}

/// A finished input that gives a `T`, as a function returns it. See [`Input::into_field`].
pub type Field<T> = Input<kind::Of<T>, Present>;

/// A finished input that gives an `Option<T>`, as a function returns it. See [`Input::into_field`].
pub type OptionalField<T> = Input<kind::Of<T>, MayBeAbsent>;

impl<K, P, Used> Input<K, P, Used> {
    /// A field of a built-in type, whose kind is one of the markers.
    pub(crate) fn of_type(label: impl Into<AttrValue>, input_type: impl InputType) -> Self
    where
        K: Kind,
    {
        let (sensitive, has_note) = (input_type.is_sensitive(), input_type.has_note());
        let mut field = FieldDefinition::new(label.into(), <dyn AnyInputType>::erase(input_type), sensitive);
        if has_note {
            field.presentation.note = Some(note::view);
        }
        Self::of(field).seeking(K::SOUGHT)
    }

    /// Says what the field asks for. A built-in type that is its own kind has to.
    pub(crate) fn seeking(mut self, sought: Sought) -> Self {
        self.field.spec.sought = sought;
        self
    }

    /// The same field with a variant of its type, which also takes the place of a control of the app's own.
    pub(crate) fn with_type(mut self, input_type: impl InputType) -> Self {
        self.field.spec.input_type = <dyn AnyInputType>::erase(input_type);
        self.field.presentation.own_drawing = None;
        self
    }

    pub(crate) fn with_load<D: 'static, E, F>(mut self, load: impl Fn(&Answers<'_>) -> F + 'static) -> Self
    where
        F: Future<Output = Result<D, E>> + 'static,
    {
        self.field.run_tasks();
        self.field.spec.load = Some(Rc::new(BackgroundTask::new(move |_, answers| -> Work {
            let loading = load(answers);
            Box::pin(async move { loading.await.map_or(Outcome::Failed, |loaded| Outcome::Loaded(Rc::new(loaded))) })
        })));
        self
    }

    pub(crate) fn of(field: Box<FieldDefinition>) -> Self {
        Self { field, types: PhantomData }
    }
}

impl<I: InputType> Input<I> {
    /// A field of [a type of your own](InputType).
    pub fn new(label: impl Into<AttrValue>, input_type: I) -> Input<I, I::Presence> {
        Input::of_type(label, input_type)
    }
}

impl<I: InputType, P: Presence, Used> Input<I, P, Used> {
    /// Fetches what the field's type needs, which it then finds in
    /// [`InputContext::loaded`](crate::input::InputContext::loaded). It is fetched again when an answer that `load`
    /// read changes.
    ///
    /// The field is pending meanwhile. An error is shown as a failure to load, with a button to try again.
    pub fn loading<D: 'static, E, F>(self, load: impl Fn(&Answers<'_>) -> F + 'static) -> Self
    where
        F: Future<Output = Result<D, E>> + 'static,
    {
        self.with_load(load)
    }
}

impl<K: Kind, P: Presence, Used> Input<K, P, Used> {
    /// Adds a [validator](crate::rules), or a tuple of them. They run in order.
    pub fn validate<V: Pipeline<K, P, Used>>(mut self, pipeline: V) -> Input<K, V::Presence, V::Used> {
        let FieldDefinition { spec, presentation, confirmation, .. } = &mut *self.field;
        pipeline.add_to(&mut Target { spec, confirmation, accept: &mut presentation.texts.accept });
        // These are constants, so a form links the code for a confirm field or a task only if it has one.
        if V::CONFIRMS {
            self.field.split_off_confirm_field = Some(FieldDefinition::confirm_field);
        }
        if V::RUNS_TASK && self.field.spec.check.is_some() {
            self.field.run_tasks();
        }
        if V::WARNS && self.field.spec.rules.iter().any(|rule| matches!(rule.consequence, Consequence::Warning)) {
            self.field.presentation.note = Some(note::view);
        }
        Input::of(self.field)
    }

    /// The same input as a [`Field<T>`] or an [`OptionalField<T>`], whose type is easy to write.
    ///
    /// ```
    /// use yew_form_stepper::{Field, OptionalField, prelude::*};
    ///
    /// fn name(label: &'static str) -> Field<String> {
    ///     Input::text(label).validate((required("Enter a name"), max_length(40, "Too long"))).into_field()
    /// }
    ///
    /// fn age() -> OptionalField<u8> {
    ///     Input::number("Age").into_field()
    /// }
    /// ```
    pub fn into_field(self) -> Input<kind::Of<K::Value>, P::Settled> {
        Input::of(self.field)
    }

    /// Shows every failed validator's message, and not only the first.
    pub fn show_all_errors(mut self) -> Self {
        self.field.spec.shows_all_errors = true;
        self
    }

    /// Text under the label, which also describes the control to screen readers.
    pub fn hint(mut self, hint: impl Into<AttrValue>) -> Self {
        self.field.presentation.texts.hint = Some(hint.into());
        self
    }

    /// Text in the control while it is empty. For a select, the text of the empty option.
    pub fn placeholder(mut self, placeholder: impl Into<AttrValue>) -> Self {
        self.field.presentation.texts.placeholder = Some(placeholder.into());
        self
    }

    /// The HTML `autocomplete` token, such as `given-name`.
    pub fn autocomplete(mut self, token: impl Into<AttrValue>) -> Self {
        self.field.presentation.texts.autocomplete = Some(token.into());
        self
    }

    /// Free content between this field and the next. It comes and goes with the field.
    pub fn followed_by(mut self, content: Html) -> Self {
        self.field.presentation.followed_by = content;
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
        CONDITIONS.turn_on();
        self.field.spec.when = Some(Rc::new(condition));
        Input::of(self.field)
    }
}

/// The kinds of input whose answer can be given as text.
#[diagnostic::on_unimplemented(message = "a `{Self}` input can't have a control of your own")]
pub trait Textual: Kind {
    /// Whether a click on the label is a click on the control, and not only a way to focus it.
    const LABEL_OPERATES_CONTROL: bool = false;
}

impl Textual for kind::Text {}
impl Textual for kind::Password {}
impl Textual for kind::Email {}
impl Textual for kind::Tel {}
impl Textual for kind::Url {}
impl Textual for kind::Checkbox {
    const LABEL_OPERATES_CONTROL: bool = true;
}
impl Textual for kind::Date {}
impl<T: Clone + 'static> Textual for kind::Number<T> {}
impl<T: Clone + 'static> Textual for kind::Parsed<T> {}
impl<T: Clone + 'static> Textual for kind::Select<T> {}
impl<T: Clone + 'static> Textual for kind::CheckboxGroup<T> {}
#[diagnostic::do_not_recommend]
impl<I: InputType> Textual for I {}

/// What can be the default of an input of kind `K`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` can't be the default of a `{K}` input",
    label = "not of the input's type",
    note = "give a value of the type that the input gives",
    note = "a `FieldKey` is the name of an earlier field, which hides a variable of that name; rename the variable",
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
    [T: Clone + 'static] kind::Group<T>: T;
    [T: Clone + 'static] kind::Variant<T>: T;
    [T: Clone + 'static] kind::Parsed<T>: T;
    [T: Clone + 'static] kind::Of<T>: T;
    [I: InputType, V: Into<<I as InputType>::Value>] I: V;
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
        let draw = move |field: &FieldView<'_>| draw_own_control(field, &view, K::LABEL_OPERATES_CONTROL);
        self.field.presentation.own_drawing = Some(Rc::new(draw));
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
        let FieldDefinition { spec, presentation, .. } = &*self.field;
        formatter
            .debug_struct("Input")
            .field("kind", &spec.input_type.type_name())
            .field("label", &presentation.texts.label)
            .finish_non_exhaustive()
    }
}
