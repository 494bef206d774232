//! Uploads to a URL. It takes `XMLHttpRequest`, since `fetch` tells nothing of how much has been sent.

use std::fmt;

use futures_channel::oneshot;
use gloo::events::EventListener;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{FormData, ProgressEvent, XmlHttpRequest};
use yew::AttrValue;

use crate::form::model::{UploadError, UploadJob};

/// Posts each file to a URL as `multipart/form-data`, for [`Input::upload_to`](crate::Input::upload_to).
///
/// | reply | means |
/// |---|---|
/// | 2xx | the body is the receipt |
/// | 413, 415 or 422, as `text/plain` | [`UploadError::Refused`], with the body as its message |
/// | any other, an empty body, a page of HTML, or none | [`UploadError::Failed`] |
///
/// Cookies go to the page's own origin only.
///
/// ```
/// use yew_form_stepper::{HttpUploader, Input};
///
/// Input::files("Documents").upload_to(HttpUploader::new("/api/uploads").header("X-CSRF-Token", "a token"));
/// ```
#[derive(Clone)]
#[must_use]
pub struct HttpUploader {
    url: AttrValue,
    part_name: AttrValue,
    headers: Vec<(AttrValue, AttrValue)>,
}

impl HttpUploader {
    /// `url` may be relative.
    pub fn new(url: impl Into<AttrValue>) -> Self {
        Self { url: url.into(), part_name: "file".into(), headers: Vec::new() }
    }

    /// The name of the body's one part. The default is `file`.
    pub fn part_name(self, name: impl Into<AttrValue>) -> Self {
        Self { part_name: name.into(), ..self }
    }

    /// Sends a header with every file, in place of any other of that name.
    pub fn header(mut self, name: impl Into<AttrValue>, value: impl Into<AttrValue>) -> Self {
        let header = (name.into(), value.into());
        self.headers.retain(|earlier| !earlier.0.eq_ignore_ascii_case(&header.0));
        self.headers.push(header);
        self
    }

    /// Uploads one file. Call it in [`upload_with`](crate::Input::upload_with) to fetch a URL or a token first, or to
    /// take the receipt out of a longer reply.
    pub fn send(&self, job: UploadJob) -> impl Future<Output = Result<String, UploadError>> + use<> {
        let uploader = self.clone();
        async move { receipt(&uploader.post(job).await.map_err(|_| UploadError::Failed)?.0) }
    }

    /// The request, once it has ended in any way.
    async fn post(&self, job: UploadJob) -> Result<OpenRequest, JsValue> {
        let (request, body) = (OpenRequest(XmlHttpRequest::new()?), FormData::new()?);
        if job.signal().aborted() {
            return Ok(request);
        }
        body.append_with_blob_and_filename(&self.part_name, job.file(), &job.file().name())?;
        request.0.open("POST", &self.url)?;
        for (name, value) in &self.headers {
            request.0.set_request_header(name, value)?;
        }
        let ((end, ended), aborted) = (oneshot::channel(), request.0.clone());
        let _listeners = [
            EventListener::once(&request.0, "loadend", move |_| _ = end.send(())),
            EventListener::once(job.signal(), "abort", move |_| _ = aborted.abort()),
            EventListener::new(&request.0.upload()?.into(), "progress", move |event| {
                let event: &ProgressEvent = event.unchecked_ref();
                if event.length_computable() {
                    job.report_progress(event.loaded() / event.total());
                }
            }),
        ];
        request.0.send_with_opt_form_data(Some(&body))?;
        _ = ended.await;
        Ok(request)
    }
}

fn receipt(request: &XmlHttpRequest) -> Result<String, UploadError> {
    let body = request.response_text().ok().flatten().unwrap_or_default();
    let media_type = request.get_response_header("content-type").ok().flatten().unwrap_or_default();
    let is = |wanted: &str| media_type.to_ascii_lowercase().starts_with(wanted);
    match (request.status().unwrap_or_default(), body.trim()) {
        (_, "") => Err(UploadError::Failed),
        // The sign-in page that an ended session is redirected to must not pass for a receipt.
        (200..300, receipt) if !is("text/html") => Ok(receipt.to_owned()),
        (413 | 415 | 422, message) if is("text/plain") => Err(UploadError::Refused(message.to_owned().into())),
        _ => Err(UploadError::Failed),
    }
}

/// Headers are left out, since they may hold credentials.
impl fmt::Debug for HttpUploader {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("HttpUploader").field("url", &self.url).finish_non_exhaustive()
    }
}

/// Dropping it calls the request off.
struct OpenRequest(XmlHttpRequest);

impl Drop for OpenRequest {
    fn drop(&mut self) {
        _ = self.0.abort();
    }
}
