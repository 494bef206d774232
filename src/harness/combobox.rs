//! A searchable select, in a form or outside one.

use super::{
    Error, ErrorKind, Filter, Key, Locate, Result, TestElement, TextMatch, by_role, by_selector,
    loader::in_turn,
    parts::{harness, having, text_of},
};

harness! {
    /// A [`Combobox`](crate::Combobox), or the control of a searchable field. Before hydration it works the `<select>`.
    ComboboxHarness at ".yfs-combobox"
}

impl ComboboxHarness {
    /// Comboboxes with this [label](Self::label).
    pub fn labelled(label: impl Into<TextMatch>) -> Filter<Self> {
        having("label", label, Self::label)
    }

    /// Its accessible name.
    pub async fn label(&self) -> Result<String> {
        self.control().await?.name().await
    }

    /// The text box, or before hydration the `<select>`.
    pub async fn control(&self) -> Result<TestElement> {
        self.get("input[role=combobox], select[id]").await
    }

    /// The text in the box.
    pub async fn text(&self) -> Result<String> {
        self.control().await?.value().await
    }

    /// Types over the text in the box, and waits for any options that are fetched.
    pub async fn search(&self, text: &str) -> Result {
        self.control().await?.fill(text).await?;
        self.wait_until_loaded().await
    }

    /// Whether the list, or the message in its place, is showing.
    pub async fn is_open(&self) -> Result<bool> {
        self.has(".yfs-combobox-popup").await
    }

    /// Opens the list with a click in the box, unless it is open.
    pub async fn open(&self) -> Result {
        if !self.is_open().await? && !self.is_plain().await? {
            self.control().await?.click().await?;
        }
        self.wait_until_loaded().await
    }

    /// Closes the list with Escape, if it is open.
    pub async fn close(&self) -> Result {
        if self.is_open().await? { self.control().await?.send_keys(Key::Escape).await } else { Ok(()) }
    }

    /// The labels of the options that match the text in the box. It opens the list to read them, and leaves it as it
    /// was. A long list gives only those that it has drawn so far.
    pub async fn options(&self) -> Result<Vec<String>> {
        if self.is_plain().await? {
            return self.names("option:not([value=''])").await;
        }
        let was_open = self.is_open().await?;
        self.open().await?;
        let labels = self.names("[role=option]").await?;
        if !was_open {
            self.close().await?;
        }
        Ok(labels)
    }

    /// The label of the option that the arrow keys have reached.
    pub async fn active_option(&self) -> Result<Option<String>> {
        let active = self.control().await?.referenced_by("aria-activedescendant").await?;
        Ok(in_turn(active.iter().map(TestElement::name)).await?.pop())
    }

    /// The words in the open popup, such as “No results”.
    pub async fn message(&self) -> Result<Option<String>> {
        text_of(self, by_selector(".yfs-combobox-message")).await
    }

    /// Types an option's label and clicks the option, unless it is chosen. With free text, any other text is added.
    pub async fn choose(&self, option: &str) -> Result {
        let mut chosen = self.chosen().await?;
        if chosen.iter().any(|label| label == option) {
            return Ok(());
        }
        if self.is_plain().await? {
            if !self.takes_several().await? {
                chosen.clear();
            }
            chosen.push(option.to_owned());
            return self.select(&chosen).await;
        }
        self.search(option).await?;
        let named = self.get_all(by_role("option").name(option)).await?.into_iter().next();
        let row = match named.or(self.get_optional("[data-tag]").await?) {
            Some(row) => row,
            None => self.get(by_role("option").name(option)).await?,
        };
        if row.matches_selector("[aria-disabled]").await? {
            return Err(Error::new(ErrorKind::NotInteractable, format!("{} is disabled", row.summary().await?)));
        }
        row.click().await
    }

    /// Takes back an option, if it is chosen: one of several by its Remove button, and a single one by emptying the box.
    pub async fn unchoose(&self, option: &str) -> Result {
        let mut chosen = self.chosen().await?;
        let Some(position) = chosen.iter().position(|label| label == option) else { return Ok(()) };
        match (self.is_plain().await?, self.takes_several().await?) {
            (true, true) => {
                chosen.remove(position);
                self.select(&chosen).await
            }
            (true, false) => self.select(&self.names("option[value='']").await?).await,
            (false, true) => {
                self.close().await?;
                self.get(by_selector(&format!(".yfs-chip:nth-child({}) > button", position + 1))).await?.click().await
            }
            (false, false) => {
                self.control().await?.clear().await?;
                self.close().await
            }
        }
    }

    /// The labels of what is chosen. Text that is only typed is not among them.
    pub async fn chosen(&self) -> Result<Vec<String>> {
        let has_chips = self.takes_several().await? && !self.is_plain().await?;
        if has_chips {
            return in_turn(self.get_all(".yfs-chip > span").await?.iter().map(TestElement::text)).await;
        }
        self.names("option:checked:not([value=''])").await
    }

    async fn is_plain(&self) -> Result<bool> {
        self.has("select[id]").await
    }

    async fn takes_several(&self) -> Result<bool> {
        self.has("select[multiple]").await
    }

    async fn select(&self, labels: &[String]) -> Result {
        self.control().await?.select_options(&labels.iter().map(String::as_str).collect::<Vec<_>>()).await
    }

    async fn names(&self, selector: &str) -> Result<Vec<String>> {
        in_turn(self.get_all(selector).await?.iter().map(TestElement::name)).await
    }

    async fn wait_until_loaded(&self) -> Result {
        self.wait_for("the options to load", async || Ok(!self.has("[data-loading]").await?)).await
    }
}
