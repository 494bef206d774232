//! A date in three boxes.

use super::{FieldHarness, Locate, Result, TestElement, loader::in_turn};
use crate::answer::DatePart;

impl FieldHarness {
    /// Types over the three boxes of a date, whatever their order in the page.
    pub async fn fill_date(&self, day: &str, month: &str, year: &str) -> Result {
        for (input, text) in self.date_boxes().await?.iter().zip([day, month, year]) {
            input.fill(text).await?;
        }
        Ok(())
    }

    /// The text in the boxes of a date: the day, the month and the year.
    pub async fn date_parts(&self) -> Result<Vec<String>> {
        in_turn(self.date_boxes().await?.iter().map(TestElement::value)).await
    }

    /// The labels of the boxes of a date that are marked as wrong, in the page's order.
    pub async fn wrong_date_parts(&self) -> Result<Vec<String>> {
        in_turn(self.get_all(".yfs-date-part [aria-invalid]").await?.iter().map(TestElement::name)).await
    }

    async fn date_boxes(&self) -> Result<Vec<TestElement>> {
        let mut boxes = Vec::new();
        for part in DatePart::ALL {
            boxes.push(self.get(format!("[data-part={}] input", part.name()).as_str()).await?);
        }
        Ok(boxes)
    }
}
