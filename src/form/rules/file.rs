//! Validators of files.

use std::rc::Rc;

use yew::AttrValue;

use super::pipeline::{Immediate, plain_validator, validator};
use crate::form::input_type::{InputContext, InputType};
use crate::form::model::{Upload, kind};
use crate::form::schema::{FileTest, Rule};
use crate::strings::Phrase;

/// Makes the message for a file that fails a rule.
pub(super) trait Message: Fn(&InputContext<'_>) -> AttrValue + 'static {}

impl<F: Fn(&InputContext<'_>) -> AttrValue + 'static> Message for F {}

fn fixed(message: AttrValue) -> impl Message {
    move |_: &InputContext<'_>| message.clone()
}

/// A rule that each file must pass, given its position. In a list, the message follows the names of those that fail.
fn for_each_file(message: impl Message, passes: impl Fn(usize, &Upload) -> bool + 'static) -> Rule {
    let passes = Rc::new(passes);
    let demand = FileTest(passes.clone());
    let rule = Rule::with_own_message(move |input| {
        if let Some(only) = input.value?.downcast_ref() {
            return (!passes(0, only)).then(|| message(input.context));
        }
        let files = input.value?.downcast_ref::<Vec<Upload>>()?.iter().enumerate();
        let names: Vec<_> = files.filter(|(position, file)| !passes(*position, file)).map(|it| it.1.name()).collect();
        (!names.is_empty())
            .then(|| input.context.strings().fill(Phrase::About, &[&names.join(", "), &message(input.context)]))
    });
    rule.demanding(demand)
}

/// Each file matches `accept`, which is written as in HTML: `"image/*, application/pdf, .docx"`. For file inputs.
///
/// A name and a type are what the sender claims. They say nothing certain of the content.
pub fn file_types(accept: impl Into<AttrValue>, message: impl Into<AttrValue>) -> FileTypes {
    of_types(accept.into(), fixed(message.into()))
}

pub(super) fn of_types(accept: AttrValue, message: impl Message) -> FileTypes {
    let wanted = accept.to_ascii_lowercase();
    let matches = move |_, upload: &Upload| {
        let (name, media_type) = (upload.name().to_ascii_lowercase(), upload.media_type().to_ascii_lowercase());
        let essence = media_type.split(';').next().unwrap_or_default().trim_ascii();
        wanted.split(',').map(str::trim_ascii).any(|wanted| match wanted.strip_suffix('*') {
            _ if wanted.starts_with('.') => name.ends_with(wanted),
            Some("*/") => true,
            Some(family) => essence.starts_with(family),
            None => !wanted.is_empty() && essence == wanted,
        })
    };
    FileTypes { rule: for_each_file(message, matches), accept }
}

/// What [`file_types`] returns.
#[derive(Clone)]
#[must_use]
pub struct FileTypes {
    rule: Rule,
    accept: AttrValue,
}

validator!(FileTypes, presence P, on [] kind::File, [] kind::Files, [I: InputType<Value = Upload>] I; |this, target| {
    *target.accept = Some(this.accept);
    target.spec.rules.push(this.rule);
});

impl Immediate for FileTypes {}

/// Each file has at most this many bytes. For file inputs.
pub fn max_file_size(bytes: u64, message: impl Into<AttrValue>) -> MaxFileSize {
    no_larger_than(bytes, fixed(message.into()))
}

pub(super) fn no_larger_than(bytes: u64, message: impl Message) -> MaxFileSize {
    MaxFileSize(for_each_file(message, move |_, upload| upload.size() <= bytes))
}

plain_validator!(max_file_size -> MaxFileSize, on [] kind::File, [] kind::Files, [I: InputType<Value = Upload>] I);

/// There are at most this many files. The message follows the names of those that are over. For several files.
pub fn max_files(most: usize, message: impl Into<AttrValue>) -> MaxFiles {
    no_more_than(most, fixed(message.into()))
}

pub(super) fn no_more_than(most: usize, message: impl Message) -> MaxFiles {
    MaxFiles(for_each_file(message, move |position, _| position < most))
}

plain_validator!(max_files -> MaxFiles, on [I: InputType<Value = Vec<Upload>>] I);

/// There are at least this many files, unless there is none. For several files; add `required` to refuse none.
pub fn min_files(least: usize, message: impl Into<AttrValue>) -> MinFiles {
    MinFiles(Rule::on_value(message, move |files: &Vec<Upload>| files.len() >= least))
}

plain_validator!(min_files -> MinFiles, on [I: InputType<Value = Vec<Upload>>] I);
