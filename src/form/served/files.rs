//! Hands the content of posted files to the app, which stores it. The state holds only their descriptions.

use std::fmt;

use futures_util::future::LocalBoxFuture;

use crate::form::model::{Upload, UploadError};
use crate::strings::{Phrase, Strings};

/// A file that was posted, for [`FormServer::on_file`](super::FormServer::on_file) to store. `Debug` shows only its size.
pub struct ReceivedFile {
    pub(super) name: String,
    pub(super) media_type: String,
    pub(super) receipt: String,
    pub(super) content: Vec<u8>,
}

impl ReceivedFile {
    /// The random id to store it under, which the struct's [`Upload::receipt`] gives again. It is 32 hexadecimal digits.
    pub fn receipt(&self) -> &str {
        &self.receipt
    }

    /// Its name without a folder, which the sender chose.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The type that the sender claims for it. It may be empty.
    pub fn media_type(&self) -> &str {
        &self.media_type
    }

    /// Its bytes.
    pub fn content(&self) -> &[u8] {
        &self.content
    }

    /// Its description, without the receipt until it has been stored.
    pub(super) fn upload(&self) -> Upload {
        Upload::new(&self.name, &self.media_type, self.content.len() as u64)
    }
}

impl fmt::Debug for ReceivedFile {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("ReceivedFile").field("bytes", &self.content.len()).finish_non_exhaustive()
    }
}

/// The app's `on_file`.
pub(super) type FileStore = Box<dyn Fn(ReceivedFile) -> LocalBoxFuture<'static, Result<(), UploadError>> + Send>;

/// Has the app store a file. The error is a message for the person.
pub(super) async fn store(store: Option<&FileStore>, file: ReceivedFile, strings: &Strings) -> Result<(), String> {
    let name = file.name.clone();
    let outcome = match store {
        Some(store) => store(file).await,
        None => {
            #[cfg(debug_assertions)]
            crate::util::mistakes::report("a served form has a file input, but its `FormServer` has no `on_file`");
            Err(UploadError::Failed)
        }
    };
    outcome.map_err(|error| {
        let cause = if let UploadError::Refused(message) = error { message } else { strings.get(Phrase::UploadFailed) };
        strings.fill(Phrase::About, &[&name, &cause]).to_string()
    })
}
