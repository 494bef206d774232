//! Choosing files, and the list of those that are chosen.

use serde_json::{Value, json};

use super::parts::{harness, having, text_of, texts_of};
use super::{FieldHarness, Filter, Locate, Result, TextMatch, by_selector};

/// A file for a test to choose or drop.
#[derive(Clone, Debug)]
pub struct TestFile(Value);

impl TestFile {
    /// A file with this name and type, which holds `size` bytes.
    pub fn new(name: &str, media_type: &str, size: usize) -> Self {
        Self(json!({ "name": name, "type": media_type, "size": size }))
    }
}

impl FieldHarness {
    /// Does what the browser's file dialog does, which no script can work. For one file or several.
    pub async fn choose_files(&self, files: &[TestFile]) -> Result {
        self.control().await?.act("chooseFiles", arguments(files)).await.map(drop)
    }

    /// Drops files on the field's drop zone.
    pub async fn drop_files(&self, files: &[TestFile]) -> Result {
        self.get(".yfs-drop-zone").await?.act("dropFiles", arguments(files)).await.map(drop)
    }

    /// The names in the field's list of files.
    pub async fn file_names(&self) -> Result<Vec<String>> {
        texts_of(self, by_selector(".yfs-file-name")).await
    }

    /// The file in that list which has this name.
    pub async fn file(&self, name: impl Into<TextMatch>) -> Result<FileHarness> {
        self.get(FileHarness::named(name)).await
    }
}

fn arguments(files: &[TestFile]) -> Value {
    json!([files.iter().map(|file| &file.0).collect::<Vec<_>>()])
}

harness! {
    /// One file in the list of an input of several.
    FileHarness at ".yfs-file"
}

impl FileHarness {
    /// Files with this [name](Self::name).
    pub fn named(name: impl Into<TextMatch>) -> Filter<Self> {
        having("name", name, Self::name)
    }

    /// The file's name.
    pub async fn name(&self) -> Result<String> {
        self.get(".yfs-file-name").await?.text().await
    }

    /// The words for how its upload stands, such as “Uploaded”.
    pub async fn status(&self) -> Result<Option<String>> {
        text_of(self, by_selector(".yfs-file-status")).await
    }

    /// How many percent of it have been sent, while it is being uploaded and that is known.
    pub async fn progress(&self) -> Result<Option<u8>> {
        let Some(bar) = self.get_optional("progress").await? else { return Ok(None) };
        Ok(bar.attribute("value").await?.and_then(|percent| percent.parse().ok()))
    }

    /// Clicks its Remove button.
    pub async fn remove(&self) -> Result {
        self.get(".yfs-file:not([data-state=uploading]) > button[id]").await?.click().await
    }

    /// Clicks the button that stops its upload.
    pub async fn cancel(&self) -> Result {
        self.get("[data-state=uploading] > button[id]").await?.click().await
    }

    /// Clicks the button that starts its upload again.
    pub async fn retry(&self) -> Result {
        self.get("button:not([id])").await?.click().await
    }
}
