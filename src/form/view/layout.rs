//! What the app has said of where a field stands, as plain data.

use std::rc::Rc;

use yew::AttrValue;

use crate::form::model::{FieldIndex, Value};
use crate::form::schema::Schema;

/// How wide a field is. Neighbours with a fraction share a row, and stack where there is no room for that.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Width {
    /// A quarter of the row.
    Quarter,
    /// A third of the row.
    Third,
    /// Half of the row.
    Half,
    /// Two thirds of the row.
    TwoThirds,
    /// Three quarters of the row.
    ThreeQuarters,
    /// A control with room for this many characters. It limits nothing that is typed.
    Chars(u8),
}

/// Some words of a label or a hint, and where they lead.
#[derive(Clone)]
pub(crate) struct Link {
    pub words: AttrValue,
    pub url: AttrValue,
}

/// Finds the field with the options among a follow-up's siblings.
pub(crate) type FindSibling = Rc<dyn Fn(&Schema) -> Option<FieldIndex>>;

/// The option that a field follows up.
#[derive(Clone)]
pub(crate) struct FollowedOption {
    pub field: FindSibling,
    /// What that field gives while this option alone is chosen.
    pub value: Value,
}

/// Where one field stands, and how its words are drawn.
#[derive(Clone, Default)]
pub(crate) struct FieldLayout {
    pub class: AttrValue,
    /// The class for its fraction of a row.
    pub fraction: Option<&'static str>,
    pub characters: Option<u8>,
    pub hides_label: bool,
    pub label_links: Vec<Link>,
    pub hint_links: Vec<Link>,
    /// The title of the section that it starts, which is empty if it only ends one.
    pub section: Option<AttrValue>,
    pub under: Option<FollowedOption>,
}

impl FieldLayout {
    pub fn set_width(&mut self, width: Width) {
        self.fraction = Some(match width {
            Width::Quarter => "yfs-width-quarter",
            Width::Third => "yfs-width-third",
            Width::Half => "yfs-width-half",
            Width::TwoThirds => "yfs-width-two-thirds",
            Width::ThreeQuarters => "yfs-width-three-quarters",
            Width::Chars(count) => return self.characters = Some(count),
        });
    }
}
