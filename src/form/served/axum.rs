//! Joins served forms to axum.

use std::convert::Infallible;

use axum_core::body::Body;
use axum_core::extract::{FromRequest, Request};
use axum_core::response::{IntoResponse, Response};

use super::reply::Reply;
use super::request::FormRequest;

/// It reads nothing yet. The form's own limits apply to the body, and axum's `DefaultBodyLimit` does not.
impl<S: Send + Sync> FromRequest<S> for FormRequest {
    type Rejection = Infallible;

    async fn from_request(request: Request, _: &S) -> Result<Self, Infallible> {
        let (head, body) = request.into_parts();
        let mut request = Self::new(head.method.as_str(), &head.uri.to_string());
        for (name, value) in &head.headers {
            request = request.header(name.as_str(), value);
        }
        // HTTP/2 has the host in the URL, and not in a header.
        if let Some(authority) = head.uri.authority() {
            request = request.header("host", authority.as_str());
        }
        Ok(request.body_stream(body.into_data_stream()))
    }
}

impl IntoResponse for Reply {
    fn into_response(self) -> Response {
        let start = Response::builder().status(self.status());
        let head = self.headers().fold(start, |head, (name, value)| head.header(name, value));
        head.body(Body::from(self.into_body())).unwrap_or_else(|_| Self::empty(500).into_response())
    }
}
