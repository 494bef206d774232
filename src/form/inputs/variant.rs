//! A choice among an enum's variants, with the chosen one's fields under its option.

use std::rc::Rc;

use web_sys::Element;
use yew::{AttrValue, Html};

use super::choices::{
    Detailed, GONE, TickBoxes, check_chosen, in_groups, read_options, save_keys, saved_keys, with_key, write_options,
};
use super::group::draw_members;
use super::variants::{Variant, Variants};
use crate::class_names::Part;
use crate::form::define::{FormBuilder, Input, Step};
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, Saved, Sent, Wording};
use crate::form::model::kind::{self, MayBeEmpty, Presence};
use crate::form::model::{Choices, RawAnswer};
use crate::form::schema::{Nesting, Schema};
use crate::strings::Phrase;
use crate::util::in_use::CONDITIONS;
use crate::util::markup::el;
use crate::util::sheets::Sheet;

impl Input<kind::Variant<()>> {
    /// Radio buttons for an enum's [`variants!`](crate::variants!). The chosen one's fields show under its option.
    ///
    /// The fields of a variant that was left are neither validated nor submitted, and come back as they were typed.
    pub fn variant<T: Clone + 'static, P: Presence>(
        label: impl Into<AttrValue>,
        variants: Variants<T, P>,
    ) -> Input<kind::Variant<T>, P> {
        CONDITIONS.turn_on();
        let Variants { mut all, default, .. } = variants;
        let mut builder = FormBuilder::new();
        builder.step(Step::new(""));
        for variant in &mut all {
            if let Some(mut field) = variant.field.take() {
                field.spec.variant = Some(variant.key.clone());
                builder.add_field(variant.key.clone(), *field);
            }
        }
        let inner = builder.into_unbound_definition();
        let (schema, may_be_blank) = (inner.blueprint.schema.clone(), default.is_none());
        let choices =
            in_groups(all.iter().map(|it| it.label.clone().into_choice(it.key.clone(), Rc::new(()))).collect());
        let offered = Rc::new(Offered { all, choices, schema: schema.clone(), may_be_blank });
        let mut input = Input::of_type(label, OneVariant { offered: offered.clone(), as_cards: false });
        input.field.settings = Some(offered);
        input.field.hold(&inner, Nesting::Variants);
        input.field.spec.always_answered = !may_be_blank;
        let choice = RawAnswer::new(default.unwrap_or_default());
        input.field.spec.without_value =
            Some(Rc::new(move |context| choice.clone().with_members(schema.answers_for(None, context))));
        input
    }
}

impl<T: Clone + 'static, P: Presence, Used> Input<kind::Variant<T>, P, Used> {
    /// Draws each option as a card with a radio button in it.
    pub fn cards(self) -> Self {
        Sheet::Options.require();
        match self.field.settings.clone().and_then(|offered| offered.downcast().ok()) {
            Some(offered) => self.with_type(OneVariant::<T> { offered, as_cards: true }),
            None => self,
        }
    }
}

/// Its own answer is the chosen variant's key. The tree judges, sends and saves the variants' fields.
struct OneVariant<T> {
    offered: Rc<Offered<T>>,
    as_cards: bool,
}

struct Offered<T> {
    all: Vec<Variant<T>>,
    /// The option of each variant.
    choices: Choices,
    schema: Rc<Schema>,
    may_be_blank: bool,
}

impl<T> OneVariant<T> {
    fn is_available(&self, variant: &Variant<T>) -> bool {
        with_key(&self.offered.choices, &variant.key).is_some_and(|choice| !choice.is_disabled())
    }

    fn with_key(&self, key: &str) -> Option<&Variant<T>> {
        self.offered.all.iter().find(|variant| variant.key == key)
    }

    fn of_value(&self, value: &T) -> Option<&Variant<T>> {
        self.offered.all.iter().find(|variant| (variant.peek)(value).is_some())
    }
}

impl<T: Clone + 'static> InputType for OneVariant<T> {
    type Value = T;
    type Presence = MayBeEmpty;

    /// `None` while a field that the variant needs has no value. That field shows its own errors.
    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<T>, AttrValue> {
        match self.with_key(answer.text()) {
            Some(variant) => {
                check_chosen(with_key(&self.offered.choices, &variant.key).as_slice(), 1, context.strings())?;
                let field = context.group_values().first().zip(self.offered.schema.find(&variant.key));
                Ok((variant.construct)(field.and_then(|(values, index)| values[index].as_ref())))
            }
            None if answer.is_blank() && self.offered.may_be_blank => Ok(None),
            None => Err(context.strings().get(Phrase::NotAnOption)),
        }
    }

    fn write(&self, value: &T, context: &InputContext<'_>) -> RawAnswer {
        let chosen = self.of_value(value);
        let held = chosen.and_then(|variant| (variant.peek)(value));
        let answers = self.offered.schema.fields().iter().map(|field| {
            let is_chosen = field.variant.as_ref() == chosen.map(|variant| &variant.key);
            field.starting_answer(held.as_ref().filter(|_| is_chosen), context)
        });
        RawAnswer::new(chosen.map_or(GONE.into(), |variant| variant.key.clone())).with_members(answers.collect())
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        let fields_of = |key: &str| {
            if key != field.answer().text() || self.offered.schema.find(key).is_none() {
                return Html::default();
            }
            el!("div", "class" => field.class_of(Part::Variant)).html(draw_members(field).unwrap_or_default()).into()
        };
        field.in_radio_group(TickBoxes::radios(field, &self.offered.choices, self.as_cards).draw(&fields_of))
    }

    fn can_hold(&self, value: &T) -> bool {
        self.of_value(value).is_some_and(|variant| self.is_available(variant))
    }

    fn type_name(&self) -> &'static str {
        "variants"
    }

    fn send(&self, value: &T, _: &InputContext<'_>) -> Sent {
        self.of_value(value).map_or(Sent::Empty, |variant| Sent::Text(variant.key.as_str().to_owned()))
    }

    fn save(&self, answer: &RawAnswer, _: &InputContext<'_>) -> Option<Saved> {
        Some(save_keys(answer))
    }

    fn restore(&self, saved: &Saved, _: &InputContext<'_>) -> Option<RawAnswer> {
        match saved_keys(saved)?.first() {
            Some(key) => Some(RawAnswer::new(self.with_key(key).filter(|it| self.is_available(it))?.key.clone())),
            None => self.offered.may_be_blank.then_some(RawAnswer::BLANK),
        }
    }

    fn review(&self, value: &T, _: &InputContext<'_>) -> Wording {
        Wording::new(self.of_value(value).map(|variant| variant.label.text.clone()).unwrap_or_default())
    }

    fn read_control(&self, control: &Element) -> RawAnswer {
        read_options(control)
    }

    fn write_control(&self, control: &Element, answer: &RawAnswer) {
        write_options(control, answer);
    }

    fn follows_answer(&self) -> bool {
        true
    }
}
