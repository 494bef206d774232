//! What passes between a form and the app's function that uploads a file.

use std::fmt;
use std::pin::Pin;
use std::rc::Rc;

use web_sys::{AbortSignal, File};
use yew::{AttrValue, Callback};

use crate::util::in_use::Switch;

/// Files that are uploaded as soon as they are chosen.
pub(crate) static UPLOADS: Switch = Switch::off();

/// The receipt to come.
pub(crate) type Delivery = Pin<Box<dyn Future<Output = Result<String, UploadError>>>>;

/// The app's function that uploads a file.
#[derive(Clone)]
pub(crate) struct Uploader(pub Rc<dyn Fn(UploadJob) -> Delivery>);

/// One file to upload, for the function that [`Input::upload_with`](crate::Input::upload_with) is given.
#[derive(Clone, Debug)]
pub struct UploadJob {
    pub(crate) file: File,
    pub(crate) signal: AbortSignal,
    pub(crate) on_progress: Callback<f64>,
}

impl UploadJob {
    /// The file.
    pub fn file(&self) -> &File {
        &self.file
    }

    /// Aborted once the upload is no longer wanted. The function's future is dropped then, too.
    pub fn signal(&self) -> &AbortSignal {
        &self.signal
    }

    /// Says how much has been sent, from 0 to 1. Until the first report the bar shows no amount.
    pub fn report_progress(&self, fraction: f64) {
        self.on_progress.emit(fraction);
    }
}

/// Why a file was not uploaded.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum UploadError {
    /// It did not arrive. The person can try again.
    Failed,
    /// The server won't take this file, and this is the message. The person can only remove it.
    Refused(AttrValue),
}

impl fmt::Display for UploadError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Failed => "the upload failed",
            Self::Refused(message) => message,
        })
    }
}

impl std::error::Error for UploadError {}
