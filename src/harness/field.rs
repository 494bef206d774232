//! A field and a row, each of which can hold the other.

use super::{
    Error, ErrorKind, Filter, Harness, Locate, Result, TestElement, TextMatch, by_label,
    combobox::ComboboxHarness,
    loader::in_turn,
    parts::{harness, having, own, text_of, texts_of},
};

harness! {
    /// One field of a form: its label, its control and its messages.
    FieldHarness at ".yfs-field"
}

impl FieldHarness {
    /// Fields with this [label](Self::label).
    pub fn labelled(label: impl Into<TextMatch>) -> Filter<Self> {
        having("label", label, Self::label)
    }

    /// The label, without the mark of a required field.
    pub async fn label(&self) -> Result<String> {
        self.caption().await?.text_excluding(".yfs-required, .yfs-optional, .yfs-visually-hidden").await
    }

    /// The element that the label names: the input, or the group around radios, checkboxes or rows.
    pub async fn control(&self) -> Result<TestElement> {
        Ok(self.caption().await?.referenced_by("for").await?.pop().unwrap_or_else(|| self.host().clone()))
    }

    /// Types over the answer, and leaves focus in the field. A native date takes ISO text.
    pub async fn fill(&self, text: &str) -> Result {
        self.control().await?.fill(text).await
    }

    /// Deletes the typed answer.
    pub async fn clear(&self) -> Result {
        self.control().await?.clear().await
    }

    /// The text in the input. For options, see [`chosen`](Self::chosen).
    pub async fn value(&self) -> Result<String> {
        self.control().await?.value().await
    }

    /// Takes focus out of the field, which shows its error if it was changed.
    pub async fn blur(&self) -> Result {
        if self.is_focused().await? { self.focused().await?.blur().await } else { Ok(()) }
    }

    /// Ticks or unticks a checkbox, with a click if it needs one.
    pub async fn set_checked(&self, checked: bool) -> Result {
        let control = self.control().await?;
        if !control.matches_selector("[type=checkbox], [role=checkbox], [role=switch]").await? {
            return Err(Error::new(ErrorKind::NotInteractable, format!("{} is no checkbox", control.summary().await?)));
        }
        click_unless(control, checked).await
    }

    /// Whether a checkbox is ticked.
    pub async fn is_checked(&self) -> Result<bool> {
        self.control().await?.is_checked().await
    }

    /// Chooses an option of a select, a radio group or a checkbox group by its label, whether or not it is searchable.
    pub async fn choose(&self, option: &str) -> Result {
        if let Some(combobox) = self.combobox().await? {
            return combobox.choose(option).await;
        }
        let control = self.control().await?;
        if control.matches_selector("select").await? {
            control.focus().await?;
            return control.select_options(&[option]).await;
        }
        click_unless(self.get(by_label(option).outside(Self::HOST)).await?, true).await
    }

    /// Unticks an option of a checkbox group by its label.
    pub async fn unchoose(&self, option: &str) -> Result {
        if let Some(combobox) = self.combobox().await? {
            return combobox.unchoose(option).await;
        }
        click_unless(self.get(by_label(option).selector("[type=checkbox]").outside(Self::HOST)).await?, false).await
    }

    /// The labels of the options, less a select's prompt.
    pub async fn options(&self) -> Result<Vec<String>> {
        if let Some(combobox) = self.combobox().await? {
            return combobox.options().await;
        }
        self.option_labels("*").await
    }

    /// The labels of the options that are chosen.
    pub async fn chosen(&self) -> Result<Vec<String>> {
        if let Some(combobox) = self.combobox().await? {
            return combobox.chosen().await;
        }
        self.option_labels(":checked").await
    }

    /// The control of a searchable field. Any other field has none.
    pub async fn combobox(&self) -> Result<Option<ComboboxHarness>> {
        self.get_optional(ComboboxHarness::filter().outside(Self::HOST)).await
    }

    /// The member of a group, or the field of the chosen variant, that has this label.
    pub async fn field(&self, label: impl Into<TextMatch>) -> Result<Self> {
        self.get(Self::labelled(label).outside(Self::HOST)).await
    }

    /// The rows of a repeated group, in order.
    pub async fn rows(&self) -> Result<Vec<RowHarness>> {
        self.get_all(RowHarness::filter().outside(Self::HOST)).await
    }

    /// Clicks a repeated group's Add button, and gives the new row.
    pub async fn add_row(&self) -> Result<RowHarness> {
        let before = self.rows().await?.len();
        self.get(own::<Self>(".yfs-field > button[id]")).await?.click().await?;
        let added = self.rows().await?.into_iter().nth(before);
        added.ok_or_else(|| Error::new(ErrorKind::NotInteractable, "the group took no row"))
    }

    /// The warning that is showing.
    pub async fn warning(&self) -> Result<Option<String>> {
        text_of(self, own::<Self>(".yfs-warning")).await
    }

    /// The hint under the label.
    pub async fn hint(&self) -> Result<Option<String>> {
        text_of(self, own::<Self>(".yfs-hint")).await
    }

    /// What the field says of itself: that it is being checked, or how it read a date.
    pub async fn note(&self) -> Result<Option<String>> {
        text_of(self, own::<Self>(".yfs-note")).await
    }

    /// The error messages that are showing.
    pub async fn errors(&self) -> Result<Vec<String>> {
        texts_of(self, own::<Self>(".yfs-error")).await
    }

    /// Whether the field is marked as required.
    pub async fn is_required(&self) -> Result<bool> {
        self.caption().await?.has(".yfs-required").await
    }

    /// Whether the field is showing that it is invalid.
    pub async fn is_invalid(&self) -> Result<bool> {
        self.host().matches_selector("[data-state=invalid]").await
    }

    /// Whether the control is disabled.
    pub async fn is_disabled(&self) -> Result<bool> {
        self.control().await?.is_disabled().await
    }

    /// Whether focus is in the field.
    pub async fn is_focused(&self) -> Result<bool> {
        Ok(self.focused().await?.closest(Self::HOST).await?.as_ref() == Some(self.host()))
    }

    async fn caption(&self) -> Result<TestElement> {
        self.get(own::<Self>(".yfs-label").outside(".yfs-row")).await
    }

    async fn option_labels(&self, state: &str) -> Result<Vec<String>> {
        let options = own::<Self>("option:not([value='']), fieldset.yfs-field input:is([type=radio], [type=checkbox])");
        in_turn(self.get_all(options.selector(state)).await?.iter().map(TestElement::name)).await
    }
}

harness! {
    /// One row of a repeated group.
    RowHarness at ".yfs-row"
}

impl RowHarness {
    /// Rows with this [label](Self::label).
    pub fn labelled(label: impl Into<TextMatch>) -> Filter<Self> {
        having("label", label, Self::label)
    }

    /// Its name and number, such as “Guest 2”.
    pub async fn label(&self) -> Result<String> {
        self.get(own::<Self>(".yfs-row > legend")).await?.text().await
    }

    /// The row's field that has this label.
    pub async fn field(&self, label: impl Into<TextMatch>) -> Result<FieldHarness> {
        self.get(FieldHarness::labelled(label).outside(Self::HOST)).await
    }

    /// Clicks its Remove button.
    pub async fn remove(&self) -> Result {
        self.button("button:not([id])").await?.click().await
    }

    /// Clicks the button that moves it one place earlier.
    pub async fn move_up(&self) -> Result {
        self.button("[id$=-up]").await?.click().await
    }

    /// Clicks the button that moves it one place later.
    pub async fn move_down(&self) -> Result {
        self.button("[id$=-down]").await?.click().await
    }

    async fn button(&self, selector: &str) -> Result<TestElement> {
        self.get(own::<Self>(&format!(".yfs-row-buttons > {selector}"))).await
    }
}

async fn click_unless(control: TestElement, checked: bool) -> Result {
    if control.is_checked().await? == checked { Ok(()) } else { control.click().await }
}
