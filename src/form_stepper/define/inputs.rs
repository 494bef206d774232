//! A constructor for each kind of input. Each links only its own reader and control.

use std::any::Any;
use std::future::Future;
use std::marker::PhantomData;
use std::rc::Rc;

use yew::AttrValue;

use super::Fields;
use super::input::{Field, Input, new_field};
use crate::answer::{self, Number};
use crate::form::codec::{self, Codec};
use crate::form::{Answers, Choices, FieldKind, Job, Options, Outcome, Rows, Work};
use crate::form_stepper::controls::{
    Checkbox, ChoiceGroup, FilePicker, Line, NativeDate, Repeat, Revealable, Select, TextArea, TypedDate, Widget, note,
};
use crate::kind::{self, MayBeEmpty, Presence, Present};

fn line(label: AttrValue, kind: FieldKind, codec: impl Codec + 'static, line: Line) -> Box<Field> {
    new_field(label, kind, Rc::new(codec), Rc::new(line))
}

fn with_note(mut field: Box<Field>) -> Box<Field> {
    field.look.footer = Some(note::view);
    field
}

impl Input<kind::Text> {
    /// One line of text, without the space around it.
    pub fn text(label: impl Into<AttrValue>) -> Self {
        Self::of(line(label.into(), FieldKind::Text, codec::Text(answer::clean_text), Line::of("text", None)))
    }

    /// Several lines of text. Enter starts a new line.
    pub fn text_area(label: impl Into<AttrValue>) -> Self {
        let codec = Rc::new(codec::Text(answer::clean_multiline));
        Self::of(new_field(label.into(), FieldKind::TextArea, codec, Rc::new(TextArea)))
    }
}

impl Input<kind::Password> {
    /// A password, exactly as typed.
    pub fn password(label: impl Into<AttrValue>) -> Self {
        Self::of(line(label.into(), FieldKind::Password, codec::Text(str::to_owned), Line::of("password", None)))
    }
}

impl<P: Presence, Used> Input<kind::Password, P, Used> {
    /// Adds a button that shows the password.
    pub fn revealable(mut self) -> Self {
        self.field.look.widget = Rc::new(Revealable);
        self
    }
}

impl Input<kind::Email> {
    /// An email address. `Ada <ada@example.com>` gives the address alone.
    pub fn email(label: impl Into<AttrValue>) -> Self {
        // With `type="email"`, Chromium hands over an international domain in Punycode.
        let control = Line::of("text", Some("email"));
        Self::of(line(label.into(), FieldKind::Email, codec::Text(answer::clean_email), control)).autocomplete("email")
    }
}

impl Input<kind::Tel> {
    /// A phone number, as an optional plus and digits.
    pub fn tel(label: impl Into<AttrValue>) -> Self {
        Self::of(line(label.into(), FieldKind::Tel, codec::Text(answer::clean_phone), Line::of("tel", None)))
    }
}

impl Input<kind::Url> {
    /// An `http` or `https` address. A bare domain gets `https://`.
    pub fn url(label: impl Into<AttrValue>) -> Self {
        Self::of(line(label.into(), FieldKind::Url, codec::Url, Line::of("text", Some("url"))))
    }
}

impl Input<kind::Number<()>> {
    /// A number of any integer or float type, which the struct's field decides. It is read in the form's locale.
    pub fn number<T: Number>(label: impl Into<AttrValue>) -> Input<kind::Number<T>> {
        // `type="number"` changes on scroll, and drops what it can't read.
        let control = Line::of("text", Some(if T::SIGNED { "text" } else { "numeric" }));
        Input::of(line(label.into(), FieldKind::Number, codec::Numeric::<T>(PhantomData), control))
    }
}

impl<T: Number, P: Presence, Used> Input<kind::Number<T>, P, Used> {
    /// Asks a phone for its number pad. Only unsigned types do so by default, since some pads have no minus sign.
    pub fn keypad(mut self) -> Self {
        self.field.look.widget = Rc::new(Line::of("text", Some(if T::WHOLE { "numeric" } else { "decimal" })));
        self
    }
}

impl Input<kind::Checkbox, Present> {
    /// A checkbox, which gives a `bool`.
    pub fn checkbox(label: impl Into<AttrValue>) -> Self {
        Self::of(new_field(label.into(), FieldKind::Checkbox, Rc::new(codec::Tick), Rc::new(Checkbox)))
    }
}

impl Input<kind::Date> {
    /// The browser's own date control, which gives a `NaiveDate`.
    pub fn date(label: impl Into<AttrValue>) -> Self {
        Self::of(new_field(label.into(), FieldKind::Date, Rc::new(codec::NativeDate), Rc::new(NativeDate)))
    }

    /// A date typed as text: ISO, in the locale's order, or with a month's name. It shows how it was read.
    pub fn typed_date(label: impl Into<AttrValue>) -> Self {
        Self::of(with_note(new_field(
            label.into(),
            FieldKind::TypedDate,
            Rc::new(codec::TypedDate),
            Rc::new(TypedDate),
        )))
    }
}

fn one_of<T: PartialEq + 'static, P>(label: AttrValue, options: Options<T, P>, widget: Rc<dyn Widget>) -> Box<Field> {
    let choices = options.choices.clone();
    let key_of = move |value: &dyn Any| {
        let value: &T = value.downcast_ref()?;
        Some(choices.iter().find(|choice| choice.value.downcast_ref() == Some(value))?.key.clone())
    };
    let codec = codec::OneOf { fixed: options.choices.clone(), key_of: Box::new(key_of) };
    let mut field = new_field(label, FieldKind::OneOf, Rc::new(codec), widget);
    field.spec.always_answered = options.default.is_some();
    (field.spec.default, field.look.choices) = (options.default, Some(options.choices));
    field
}

impl Input<kind::Select<()>> {
    /// A select. With a default among the options it has no empty one, and gives a `T`.
    pub fn select<T: Clone + PartialEq + 'static, P: Presence>(
        label: impl Into<AttrValue>,
        options: Options<T, P>,
    ) -> Input<kind::Select<T>, P> {
        Input::of(one_of(label.into(), options, Rc::new(Select)))
    }

    /// A group of radio buttons. With a default among the options it gives a `T`.
    pub fn radio_group<T: Clone + PartialEq + 'static, P: Presence>(
        label: impl Into<AttrValue>,
        options: Options<T, P>,
    ) -> Input<kind::Select<T>, P> {
        Input::of(one_of(label.into(), options, Rc::new(ChoiceGroup::Radios)))
    }

    /// A select whose options are fetched, and fetched again when an answer that `load` read changes.
    ///
    /// `load` gives values and labels, perhaps none. Each value's text is its key. An error is shown as a failure to
    /// load, with a button to try again.
    ///
    /// ```
    /// use yew_form_stepper::prelude::*;
    ///
    /// # async fn fetch_cities(_: Option<String>) -> Result<Vec<(u32, String)>, ()> { Ok(vec![]) }
    /// Input::loaded_select("City", |answers| fetch_cities(answers.get("country")));
    /// ```
    pub fn loaded_select<T, L, E, F>(
        label: impl Into<AttrValue>,
        load: impl Fn(&Answers<'_>) -> F + 'static,
    ) -> Input<kind::Select<T>, MayBeEmpty>
    where
        T: Clone + PartialEq + ToString + 'static,
        L: Into<AttrValue>,
        F: Future<Output = Result<Vec<(T, L)>, E>> + 'static,
    {
        let key_of = |value: &dyn Any| Some(value.downcast_ref::<T>()?.to_string().into());
        let codec = codec::OneOf { fixed: Choices::default(), key_of: Box::new(key_of) };
        let mut field = new_field(label.into(), FieldKind::OneOf, Rc::new(codec), Rc::new(Select));
        field.look.footer = Some(note::view);
        field.spec.load = Some(Rc::new(Job::new(move |_, answers| -> Work {
            let options = load(answers);
            Box::pin(async move {
                match options.await.map(|options| (options.is_empty(), Options::new(options))) {
                    Ok((true, _)) => Outcome::Loaded(Rc::new(Choices::default())),
                    Ok((_, Ok(options))) => Outcome::Loaded(Rc::new(options.choices)),
                    _ => Outcome::Failed,
                }
            })
        })));
        Input::of(field)
    }
}

impl Input<kind::CheckboxGroup<()>> {
    /// A group of checkboxes, which gives a `Vec` in the options' order. `required` asks for at least one.
    pub fn checkbox_group<T: Clone + PartialEq + 'static>(
        label: impl Into<AttrValue>,
        options: Options<T>,
    ) -> Input<kind::CheckboxGroup<T>, Present> {
        let codec = codec::SomeOf::<T>(options.choices.clone(), PhantomData);
        let mut field = new_field(label.into(), FieldKind::SomeOf, Rc::new(codec), Rc::new(ChoiceGroup::Checkboxes));
        field.look.choices = Some(options.choices);
        Input::of(field)
    }
}

impl Input<kind::File> {
    /// One file, which gives an [`Upload`](crate::Upload).
    pub fn file(label: impl Into<AttrValue>) -> Self {
        Self::of(with_note(new_field(label.into(), FieldKind::File, Rc::new(codec::File), Rc::new(FilePicker))))
    }
}

impl Input<kind::Repeat<()>> {
    /// Rows of [`fields!`](crate::fields!) that a person adds and removes, which give a `Vec`. `row_label` names one:
    /// “Guest 2”, “Add Guest”. `required` asks for at least one.
    pub fn repeat<T: Clone + 'static>(
        label: impl Into<AttrValue>,
        row_label: impl Into<AttrValue>,
        fields: Fields<T>,
    ) -> Input<kind::Repeat<T>, Present> {
        let row = Rc::new(fields.definition);
        let (whole, parts) = (row.clone(), row.clone());
        let codec = Rows::<T> {
            schema: row.schema.clone(),
            assemble: Box::new(move |store| Some(*whole.binding.assemble(store)?.downcast().ok()?)),
            take_apart: Box::new(move |value| parts.binding.take_apart(value, &parts.schema)),
        };
        let mut field = new_field(label.into(), FieldKind::Rows, Rc::new(codec), Rc::new(Repeat));
        field.provide = row.steps.first().and_then(|step| step.panel.scope_provider);
        (field.spec.row, field.look.row) = (Some(row.schema.clone()), Some((row_label.into(), row.looks.clone())));
        Input::of(field)
    }
}
