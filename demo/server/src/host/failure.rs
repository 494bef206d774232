//! What a person is told when the database fails. The cause goes to the log alone.

use std::fmt::Display;

use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use yew_form_stepper::{FormErrors, UploadError};

const MESSAGE: &str = "This could not be saved. Try again.";

pub struct Failure;

impl Failure {
    pub fn logged(cause: impl Display) -> Self {
        eprintln!("The database failed: {cause}");
        Self
    }
}

impl From<tower_sessions::session::Error> for Failure {
    fn from(cause: tower_sessions::session::Error) -> Self {
        Self::logged(cause)
    }
}

impl IntoResponse for Failure {
    fn into_response(self) -> Response {
        (StatusCode::INTERNAL_SERVER_ERROR, MESSAGE).into_response()
    }
}

impl From<Failure> for FormErrors {
    fn from(_: Failure) -> Self {
        Self::new().form(MESSAGE)
    }
}

impl From<Failure> for UploadError {
    fn from(_: Failure) -> Self {
        Self::Failed
    }
}
