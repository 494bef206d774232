//! Several fields that give one struct.

use std::marker::PhantomData;
use std::rc::Rc;

use yew::{AttrValue, Html};

use crate::class_names::Part;
use crate::form::define::{Field, Fields, Input};
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, Wording};
use crate::form::model::kind::{self, Presence, Present};
use crate::form::model::{PerField, RawAnswer};
use crate::form::schema::{Blueprint, Nesting};
use crate::form::view::{FieldPresentation, MountedField, draw_fields};
use crate::strings::Phrase;
use crate::util::markup::{el, join};

impl Input<kind::Group<()>> {
    /// [`fields!`](crate::fields!) as one field, which gives their struct. The label is the group's legend; with an
    /// empty one the members are drawn as though they stood alone.
    pub fn group<T: Clone + 'static>(label: impl Into<AttrValue>, fields: Fields<T>) -> Input<kind::Group<T>, Present> {
        let members = fields.definition.blueprint.clone();
        let schema = members.schema.clone();
        let mut input = Input::of_type(label, Group::<T> { members, value: PhantomData });
        input.field.hold(&fields.definition, Nesting::Group);
        input.field.spec.without_value =
            Some(Rc::new(move |context| RawAnswer::of_members(schema.answers_for(None, context))));
        input
    }
}

impl<T: Clone + 'static, P: Presence, Used> Input<kind::Group<T>, P, Used> {
    /// Puts a word such as `shipping` or `billing` before each member's `autocomplete` token, so that a browser
    /// fills two groups of the same fields apart.
    pub fn autocomplete_section(mut self, section: &str) -> Self {
        self.field.presentation.inner = in_section(&self.field.presentation.inner, section);
        self
    }
}

impl<T: Clone + 'static> From<Fields<T>> for Field<T> {
    fn from(fields: Fields<T>) -> Self {
        Input::group("", fields).into_field()
    }
}

fn in_section(fields: &PerField<Rc<FieldPresentation>>, section: &str) -> Rc<PerField<Rc<FieldPresentation>>> {
    let moved = |field: &Rc<FieldPresentation>| {
        let mut field = FieldPresentation::clone(field);
        let token = field.texts.autocomplete.take();
        // `on` and `off` stand alone.
        let is_alone = |token: &AttrValue| token == "on" || token == "off";
        field.texts.autocomplete =
            token.map(|token| if is_alone(&token) { token } else { join(&[section, " ", &token]) });
        field.inner = in_section(&field.inner, section);
        Rc::new(field)
    };
    Rc::new(fields.iter().map(moved).collect())
}

/// The tree judges, sends and saves the members. This type only turns their values into the struct, and draws what
/// stands around them.
struct Group<T> {
    members: Rc<Blueprint>,
    value: PhantomData<T>,
}

impl<T: Clone + 'static> InputType for Group<T> {
    type Value = T;
    type Presence = Present;

    /// `None` while a member that the struct needs has no value. That member shows its own errors.
    fn read(&self, _: &RawAnswer, context: &InputContext<'_>) -> Result<Option<T>, AttrValue> {
        Ok(context.group_values().first().and_then(|values| self.members.struct_of(values)))
    }

    fn write(&self, value: &T, context: &InputContext<'_>) -> RawAnswer {
        RawAnswer::of_members(self.members.answers_of(value, context))
    }

    fn draw(&self, view: &FieldView<'_>) -> Drawing {
        // A group has no control to take focus for an error of its own. This element does, and is named by the error.
        let members = el!("div",
            "id" => view.id(),
            "role" => (view.is_invalid(), "group"),
            "tabindex" => (view.is_invalid(), "-1"),
            "aria-labelledby" => view.errors_id(),
        )
        .html(draw_members(view).unwrap_or_default());
        let class = view.class_of(Part::Members);
        if view.label().is_empty() {
            return Drawing(el!("div", "class" => class, "data-name" => view.name()).maybe(view.hint()).child(members));
        }
        let members = el!("div", "class" => class).child(members);
        view.fieldset(false, view.legend(), members.into())
    }

    fn type_name(&self) -> &'static str {
        "group"
    }

    /// The review lists the members, unless they are secret.
    fn review(&self, _: &T, context: &InputContext<'_>) -> Wording {
        Wording::new(context.strings().get(Phrase::Concealed))
    }
}

/// The members of a group, or the fields of the variant that is chosen.
pub(super) fn draw_members(view: &FieldView<'_>) -> Option<Html> {
    let mounted = MountedField::of(view)?;
    let tree = mounted.form().tree();
    let holder = tree.field(mounted.field_id())?;
    let members = holder.members()?.inline_fields();
    let is_chosen = |key: &AttrValue| key == view.answer().text();
    Some(draw_fields(mounted.form(), members.filter(|field| field.spec().variant.as_ref().is_none_or(is_chosen))))
}
