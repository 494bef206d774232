//! The `<input>` of a checkbox or a radio button.

use yew::AttrValue;

use crate::class_names::Part;
use crate::form::input_type::FieldView;
use crate::form::model::RawAnswer;
use crate::util::markup::{El, aria, el, flag, join};

/// Where a tick box stands in its field.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum TickBox {
    Alone,
    /// The option that takes focus for its group.
    Entry,
    OtherOption,
}

/// What an option with details adds to its tick box.
#[derive(Default)]
pub(super) struct OptionTraits {
    pub labelled_by: Option<AttrValue>,
    pub described_by: Option<AttrValue>,
    pub disabled: bool,
    pub exclusive: bool,
}

impl TickBox {
    pub fn draw(self, field: &FieldView<'_>, input_type: &'static str, key: AttrValue) -> El {
        self.draw_with(field, input_type, key, OptionTraits::default())
    }

    pub fn draw_with(self, field: &FieldView<'_>, input_type: &'static str, key: AttrValue, own: OptionTraits) -> El {
        let of_field = match self {
            Self::Alone => field.described_by(),
            Self::Entry => field.errors_id(),
            Self::OtherOption => None,
        };
        let is_checkbox = input_type == "checkbox";
        el!("input",
            "id" => (self != Self::OtherOption, field.id()),
            "class" => field.host.classes().of_control(Some(Part::InputCheckbox), field.is_invalid()),
            "type" => input_type,
            "name" => field.name(),
            "checked" => flag(!own.disabled && holds_key(field.markup_answer(), &key)),
            "value" => key,
            "disabled" => flag(own.disabled || field.is_disabled()),
            "data-unavailable" => flag(own.disabled),
            "data-exclusive" => flag(own.exclusive),
            "aria-labelledby" => own.labelled_by,
            "aria-readonly" => aria(is_checkbox && field.is_read_only()),
            "aria-required" => aria(self == Self::Alone && field.is_required()),
            "aria-invalid" => aria(is_checkbox && field.is_invalid()),
            "aria-describedby" => [of_field, own.described_by].into_iter().flatten().reduce(|all, id| join(&[&all, " ", &id])),
        )
    }
}

/// The keys of the chosen options.
pub(super) fn keys(answer: &RawAnswer) -> impl Iterator<Item = &str> {
    answer.text().split('\n').filter(|key| !key.is_empty())
}

pub(super) fn holds_key(answer: &RawAnswer, key: &str) -> bool {
    keys(answer).any(|chosen| chosen == key)
}
