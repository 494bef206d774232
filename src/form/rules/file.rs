//! Validators of files.

use yew::AttrValue;

use super::pipeline::{Immediate, plain_validator, validator};
use crate::form::input_type::InputType;
use crate::form::model::{Upload, kind};
use crate::form::schema::Rule;

/// The file matches `accept`, which is written as in HTML: `"image/*, application/pdf, .docx"`. For file inputs.
///
/// A name and a type are what the sender claims. They say nothing certain of the content.
pub fn file_types(accept: impl Into<AttrValue>, message: impl Into<AttrValue>) -> FileTypes {
    let accept = accept.into();
    let wanted = accept.to_ascii_lowercase();
    let matches = move |upload: &Upload| {
        let (name, media_type) = (upload.name().to_ascii_lowercase(), upload.media_type().to_ascii_lowercase());
        let essence = media_type.split(';').next().unwrap_or_default().trim_ascii();
        wanted.split(',').map(str::trim_ascii).any(|wanted| match wanted.strip_suffix('*') {
            _ if wanted.starts_with('.') => name.ends_with(wanted),
            Some("*/") => true,
            Some(family) => essence.starts_with(family),
            None => !wanted.is_empty() && essence == wanted,
        })
    };
    FileTypes { rule: Rule::on_value(message, matches), accept }
}

/// What [`file_types`] returns.
#[derive(Clone)]
#[must_use]
pub struct FileTypes {
    rule: Rule,
    accept: AttrValue,
}

validator!(FileTypes, presence P, on [] kind::File, [I: InputType<Value = Upload>] I; |this, target| {
    *target.accept = Some(this.accept);
    target.spec.rules.push(this.rule);
});

impl Immediate for FileTypes {}

/// The file has at most this many bytes. For file inputs.
pub fn max_file_size(bytes: u64, message: impl Into<AttrValue>) -> MaxFileSize {
    MaxFileSize(Rule::on_value(message, move |upload: &Upload| upload.size() <= bytes))
}

plain_validator!(max_file_size -> MaxFileSize, on [] kind::File, [I: InputType<Value = Upload>] I);
