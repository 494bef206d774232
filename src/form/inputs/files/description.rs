//! The text that stands for a file which a server holds already, in a submission and in a draft.

use crate::form::model::Upload;
use crate::util::hash::hash;

/// Writes `name=cv.pdf&type=application%2Fpdf&size=512&receipt=17`.
pub(crate) fn describe(upload: &Upload) -> String {
    let size = upload.size().to_string();
    let pairs = [("name", upload.name()), ("type", upload.media_type()), ("size", &size)];
    let receipt = upload.receipt().map(|receipt| ("receipt", receipt));
    form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).extend_pairs(receipt).finish()
}

/// Tells a file from the others in its list, wherever it stands.
pub(crate) fn fingerprint(upload: &Upload) -> u32 {
    hash(upload.size() as u32, upload.name())
}

pub(crate) fn described(text: &str) -> Option<Upload> {
    let get = |key: &str| form_urlencoded::parse(text.as_bytes()).find(|pair| pair.0 == key).map(|pair| pair.1);
    let upload = Upload::new(get("name")?, get("type")?, get("size")?.parse().ok()?);
    Some(get("receipt").into_iter().fold(upload, Upload::with_receipt))
}

/// Takes the file that a sender's text names out of those that the server's own form starts with.
///
/// The server's own is taken whole, so a sender can't change what is known of it.
pub(super) fn claim(text: &str, held: &mut Vec<&Upload>) -> Option<Upload> {
    let named = described(text);
    let is_named = |upload: &&Upload| match &named {
        Some(named) if named.receipt().is_some() => named.receipt() == upload.receipt(),
        Some(named) => (named.name(), named.size()) == (upload.name(), upload.size()),
        None => upload.name() == text,
    };
    Some(held.remove(held.iter().position(is_named)?).clone())
}
