//! Several files, and uploads that start at once.

mod contract;
mod list;
mod uploads;

use yew_form_stepper::harness::{Locate, Result, TestFile, by_selector};

use crate::inputs::page::Page;

fn image(name: &str) -> TestFile {
    TestFile::new(name, "image/png", 1200)
}

async fn until_spoken(page: &Page, words: &str) -> Result {
    page.loader.document().wait_to_get(by_selector(".yfs-announcer").text(words)).await.map(drop)
}
