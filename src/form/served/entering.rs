//! Enters what one step has posted, as though it had been typed into the page.

use std::collections::{HashMap, HashSet};

use yew::AttrValue;

use super::body::Post;
use super::files::{FileStore, ReceivedFile, store};
use super::filling::Filling;
use super::names::{FIELDS, read_fields};
use super::secrets::is_kept;
use crate::answer::{DatePart, DateParts};
use crate::form::input_type::Sent;
use crate::form::inputs::files::description::fingerprint;
use crate::form::inputs::search::posted::{found_count, text_box_name, with_typed};
use crate::form::model::{RawAnswer, Upload};
use crate::form::schema::Nesting;
use crate::form::server::posted_answer;
use crate::form::state::{Change, FieldId, FieldRef, StepId, StepRef};
use crate::strings::Phrase;

/// Whether a page offers the field for a person to answer.
pub(super) fn is_asked(field: FieldRef<'_>) -> bool {
    !field.is_hidden() && !field.is_disabled() && !field.is_read_only() && !field.spec().is_constant
}

/// What came of a post's answers.
#[derive(Default)]
pub(super) struct Entered {
    /// The fields that the person could answer on the page that was posted.
    offered: HashSet<FieldId>,
    pub changed: HashSet<FieldId>,
    /// Why some of what was posted could not be taken.
    pub faults: Vec<String>,
}

impl Entered {
    /// Whether the post has brought a question up, or new options for it, so that no answer is no mistake yet.
    pub fn has_raised(&self, field: FieldRef<'_>) -> bool {
        let follows_a_change = field.dependencies().any(|read| self.changed.contains(&read));
        let lacks_an_option = field.is_blank() || field.is_unreadable();
        let has_new_options = field.spec().load.is_some() && follows_a_change && lacks_an_option;
        let has_results = self.changed.contains(&field.id()) && found_count(field).is_some();
        is_asked(field) && (!self.offered.contains(&field.id()) || has_new_options || has_results)
    }
}

/// Takes the answers of `step` from a post. No other step's field is read, nor one that is hidden or locked.
pub(super) async fn enter(filling: &mut Filling, step: StepId, post: Post, files: Option<&FileStore>) -> Entered {
    let before = filling.tree().clone();
    let listed: Option<HashMap<_, _>> = post.get(FIELDS).map(|list| read_fields(list).collect());
    let mut values = Values::of(post);
    let (mut change, mut entered) = (Change::of(before.clone()), Entered::default());
    let mut fields = before.step(step).map(StepRef::fields_deep).unwrap_or_default();
    // A variant is chosen before its fields are filled in, although its errors come after theirs.
    fields.sort_by_cached_key(|field| {
        Vec::from_iter(field.ancestry().map(FieldRef::id)).into_iter().rev().collect::<Vec<_>>()
    });
    for field in fields {
        let name = match &listed {
            Some(listed) => listed.get(field.address().as_str()).cloned(),
            None => Some(field.path().to_string()).filter(|name| is_asked(field) || values.texts.contains_key(name)),
        };
        // An earlier answer of the same post may have shown it.
        let Some(name) = name.filter(|_| is_asked(field) || change.judged().field(field.id()).is_some_and(is_asked))
        else {
            continue;
        };
        entered.offered.insert(field.id());
        let answer = match values.files.remove(&name) {
            _ if field.spec().inner.is_some() && field.spec().nesting != Nesting::Variants => continue,
            Some(posted) if field.spec().takes_files(1) => with_files(field, posted, files, &mut entered.faults).await,
            // Only a button takes a file away.
            _ if field.current_answer().uploads().next().is_some() => continue,
            _ => values.answer(field, &name),
        };
        match answer {
            Ok(answer) if is_as_drawn(field, &answer) => {}
            Ok(answer) => {
                entered.changed.extend(field.ancestry().map(FieldRef::id));
                change.enter(field.id(), &answer);
            }
            Err(message) => {
                let label = filling.definition.presentation.label(field);
                entered.faults.push(filling.strings().fill(Phrase::About, &[label, &message]).to_string());
            }
        }
    }
    filling.change(|own| *own = change);
    entered
}

/// Whether a control has come back untouched. That of a secret was drawn empty, or at its default if it has no empty.
fn is_as_drawn(field: FieldRef<'_>, answer: &RawAnswer) -> bool {
    let spec = field.spec();
    let empty = || if spec.always_answered { spec.starting_answer(None, &field.context()) } else { RawAnswer::BLANK };
    answer == field.current_answer()
        || (is_kept(field) && answer.text() == empty().text() && answer.uploads().next().is_none())
}

/// A post's values by name.
#[derive(Default)]
struct Values {
    texts: HashMap<String, Vec<String>>,
    files: HashMap<String, Vec<ReceivedFile>>,
}

impl Values {
    fn of(post: Post) -> Self {
        let mut values = Self::default();
        post.pairs.into_iter().for_each(|(name, text)| values.texts.entry(name).or_default().push(text));
        post.files.into_iter().for_each(|(name, file)| values.files.entry(name).or_default().push(file));
        values
    }

    fn first(&self, name: &str) -> Option<&str> {
        Some(self.texts.get(name)?.first()?)
    }

    fn answer(&self, field: FieldRef<'_>, name: &str) -> Result<RawAnswer, AttrValue> {
        if field.spec().input_type.type_name() == DateParts::TYPE_NAME && self.first(name).is_none() {
            let mut date = DateParts::default();
            for part in DatePart::ALL {
                date.set(part, self.first(&format!("{name}.{}", part.name())).unwrap_or_default());
            }
            return Ok(RawAnswer::new(date.join()));
        }
        let texts = self.texts.get(name).map(Vec::as_slice).unwrap_or_default();
        let answer = match (posted_answer(field, &Vec::from_iter(texts.iter().cloned().map(Sent::Text))), texts) {
            (Ok(answer), _) => answer,
            // A file's description is no answer, whatever it says.
            (Err(_), _) if field.spec().takes_files(1) => RawAnswer::BLANK,
            // The text stays as it was typed, and the field says what is wrong with it.
            (Err(_), [text]) => RawAnswer::new(text.clone()),
            (Err(message), _) => return Err(message),
        };
        Ok(match self.first(&text_box_name(name)) {
            Some(typed) => with_typed(field, &answer, typed),
            None => answer,
        })
    }
}

/// The field's files with the posted ones added, or in place of the one. A file that breaks a rule for type or size is
/// listed, as in a page, but is not stored.
async fn with_files(
    field: FieldRef<'_>,
    posted: Vec<ReceivedFile>,
    files: Option<&FileStore>,
    faults: &mut Vec<String>,
) -> Result<RawAnswer, AttrValue> {
    let (spec, context) = (field.spec(), field.context());
    let mut uploads: Vec<Upload> = field.current_answer().uploads().cloned().collect();
    for file in posted.into_iter().take(if spec.lists_files() { usize::MAX } else { 1 }) {
        let mut upload = file.upload();
        if spec.allows_file(0, &upload) {
            upload = upload.with_receipt(file.receipt());
            if let Err(message) = store(files, file, context.strings()).await {
                faults.push(message);
                continue;
            }
        }
        uploads.retain(|held| spec.lists_files() && fingerprint(held) != fingerprint(&upload));
        uploads.push(upload);
    }
    Ok(RawAnswer::files(uploads))
}
