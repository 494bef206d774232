/// The answer of a file input.
#[derive(Clone, Debug, PartialEq)]
pub struct Upload {
    name: String,
    media_type: String,
    size: u64,
    file: Option<web_sys::File>,
    receipt: Option<String>,
}

impl Upload {
    /// Describes a file that is held elsewhere, such as one that a server has received.
    pub fn new(name: impl Into<String>, media_type: impl Into<String>, size: u64) -> Self {
        Self { name: without_folder(&name.into()), media_type: media_type.into(), size, file: None, receipt: None }
    }

    /// The same file with a [`receipt`](Self::receipt), as for a prefilled form.
    #[must_use]
    pub fn with_receipt(self, receipt: impl Into<String>) -> Self {
        Self { receipt: Some(receipt.into()), ..self }
    }

    /// The file's name, without a folder. The sender chose it, so it may still be unfit for your file system.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The type that the sender claims for it, such as `image/png`. It may be empty.
    pub fn media_type(&self) -> &str {
        &self.media_type
    }

    /// Its size in bytes.
    pub fn size(&self) -> u64 {
        self.size
    }

    /// The file itself, if it was chosen in this browser.
    pub fn file(&self) -> Option<&web_sys::File> {
        self.file.as_ref()
    }

    /// What its [upload](crate::Input::upload_with) gave, such as the server's id for it.
    ///
    /// On a server it is the sender's claim, as the name, type and size are. Look it up before you trust any of them.
    pub fn receipt(&self) -> Option<&str> {
        self.receipt.as_deref()
    }

    /// Whether a server has its content, so that only its description is left to send.
    pub(crate) fn is_on_server(&self) -> bool {
        self.file.is_none() || self.receipt.is_some()
    }
}

impl From<web_sys::File> for Upload {
    fn from(file: web_sys::File) -> Self {
        Self {
            name: without_folder(&file.name()),
            media_type: file.type_(),
            size: file.size() as u64,
            file: Some(file),
            receipt: None,
        }
    }
}

/// A sender may put a whole path in a name, with the separators of any system.
fn without_folder(path: &str) -> String {
    let name = path.rsplit(['/', '\\']).next().unwrap_or_default();
    // `C:a.png` is a path on Windows.
    let name = match name.as_bytes() {
        [drive, b':', ..] if drive.is_ascii_alphabetic() => &name[2..],
        _ => name,
    };
    let names_a_folder = !path.is_empty() && matches!(name, "" | "." | "..");
    if names_a_folder { "file" } else { name }.to_owned()
}
