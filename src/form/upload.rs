/// The answer of a file input.
#[derive(Clone, Debug, PartialEq)]
pub struct Upload {
    name: String,
    media_type: String,
    size: u64,
    file: Option<web_sys::File>,
}

impl Upload {
    /// Describes a file that is held elsewhere, such as one that a server has received.
    pub fn new(name: impl Into<String>, media_type: impl Into<String>, size: u64) -> Self {
        Self { name: name.into(), media_type: media_type.into(), size, file: None }
    }

    /// The file's name, without a folder.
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
}

impl From<web_sys::File> for Upload {
    fn from(file: web_sys::File) -> Self {
        Self { name: file.name(), media_type: file.type_(), size: file.size() as u64, file: Some(file) }
    }
}
