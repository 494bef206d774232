//! Text boxes with extras, and sliders. A switch is worked as a checkbox is.

use super::parts::{own, text_of};
use super::{Error, ErrorKind, FieldHarness, Result};

impl FieldHarness {
    /// What stands before the text box.
    pub async fn prefix(&self) -> Result<Option<String>> {
        text_of(self, own::<Self>(".yfs-prefix")).await
    }

    /// What stands after the text box.
    pub async fn suffix(&self) -> Result<Option<String>> {
        text_of(self, own::<Self>(".yfs-suffix")).await
    }

    /// What the field says of the characters that are left.
    pub async fn character_count(&self) -> Result<Option<String>> {
        text_of(self, own::<Self>(".yfs-count")).await
    }

    /// Focuses a slider and moves it to the value that is nearest to this one.
    pub async fn slide_to(&self, value: impl Into<f64>) -> Result {
        let control = self.control().await?;
        if !control.matches_selector("[type=range]").await? {
            return Err(Error::new(ErrorKind::NotInteractable, format!("{} is no slider", control.summary().await?)));
        }
        control.focus().await?;
        control.set_value(&value.into().to_string()).await
    }

    /// The words beside a slider. For its number, see [`value`](Self::value).
    pub async fn value_text(&self) -> Result<Option<String>> {
        text_of(self, own::<Self>(".yfs-slider-value")).await
    }
}
