use yew::AttrValue;

/// What a key manager knows about one item of a list or tree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Item {
    id: AttrValue,
    label: Option<AttrValue>,
    disabled: bool,
}

impl Item {
    /// An enabled item. Its `id` is unique in the widget and stays the same when items are added, removed or moved.
    pub fn new(id: impl Into<AttrValue>) -> Self {
        Self { id: id.into(), label: None, disabled: false }
    }

    /// Sets the text that typeahead looks at, in place of the id.
    #[must_use]
    pub fn labelled(mut self, label: impl Into<AttrValue>) -> Self {
        self.label = Some(label.into());
        self
    }

    /// A disabled item can't be activated or selected.
    #[must_use]
    pub fn disabled(mut self, disabled: bool) -> Self {
        self.disabled = disabled;
        self
    }

    /// The item's identity.
    pub fn id(&self) -> &AttrValue {
        &self.id
    }

    /// The item's label, or else its id.
    pub fn label(&self) -> &AttrValue {
        self.label.as_ref().unwrap_or(&self.id)
    }

    /// Whether the item is disabled.
    pub fn is_disabled(&self) -> bool {
        self.disabled
    }
}

pub(super) fn position(items: &[Item], id: &str) -> Option<usize> {
    items.iter().position(|item| item.id.as_str() == id)
}
