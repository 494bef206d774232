//! Judges a post of every step at once, from a page that a script has taken over or from another program.

use std::collections::{HashMap, HashSet};

use super::body::Post;
use super::files::{FileStore, store};
use super::filling::Filling;
use super::names::{WITHHELD, read_fields};
use super::secrets::has_secret;
use crate::form::inputs::files::description::describe;
use crate::form::model::FormErrors;
use crate::form::server::{OutgoingSubmission, Submission, judge};
use crate::form::state::AnswerTree;
use crate::strings::Phrase;

/// The valid answers of a post, with the secrets and files of earlier steps that `held` has. Its own files are stored.
pub(super) async fn judge_post(
    held: &Filling,
    post: Post,
    files: Option<&FileStore>,
) -> Result<AnswerTree, FormErrors> {
    let withheld: HashMap<_, _> = read_fields(post.get(WITHHELD).unwrap_or_default()).collect();
    let names: HashSet<_> = withheld.values().cloned().collect();
    let mut pairs: Vec<_> = post.pairs.into_iter().filter(|(name, _)| !names.contains(name)).collect();
    let mut uploads = Vec::new();

    // What is held for one field must not be given to another, whose answer the app may show.
    let (mut missing, mut held_files) = (names, HashMap::new());
    for field in held.tree().all_fields() {
        let (address, place) = (field.address(), without_rows(&field.address()));
        if let Some(name) =
            withheld.get(address.as_str()).filter(|name| without_rows(name) == place && has_secret(field))
        {
            missing.remove(name);
            match Vec::from_iter(field.current_answer().uploads().map(|upload| (name.clone(), upload.clone()))) {
                secret_files if secret_files.is_empty() => {
                    pairs.extend(OutgoingSubmission::of_field(name, field).pairs())
                }
                secret_files => uploads.extend(secret_files),
            }
        }
        held_files.extend(field.current_answer().uploads().map(|upload| ((place.clone(), describe(upload)), upload)));
    }
    if !missing.is_empty() {
        let message = held.strings().get(Phrase::MissingAnswer);
        return Err(missing.into_iter().fold(FormErrors::new(), |all, name| all.field(name, message.as_str())));
    }
    pairs.retain(|(name, text)| {
        let found = if held_files.is_empty() { None } else { held_files.get(&(without_rows(name), text.clone())) };
        uploads.extend(found.map(|upload| (name.clone(), (*upload).clone())));
        found.is_none()
    });
    uploads.extend(post.files.iter().map(|(name, file)| (name.clone(), file.upload().with_receipt(file.receipt()))));

    let submission =
        uploads.into_iter().fold(Submission::from_pairs(pairs), |all, (name, file)| all.upload(name, file));
    let tree = judge(&submission, &held.definition.blueprint).await?;
    let taken = tree.all_fields().filter(|field| field.is_active()).flat_map(|field| field.current_answer().uploads());
    let receipts: HashSet<_> = taken.filter_map(|upload| upload.receipt()).collect();
    for (name, file) in post.files.into_iter().filter(|(_, file)| receipts.contains(file.receipt())) {
        store(files, file, held.strings()).await.map_err(|message| FormErrors::new().field(name, message))?;
    }
    Ok(tree)
}

/// A name or an address without the numbers of its rows.
fn without_rows(path: &str) -> String {
    path.split('.').filter(|part| !part.bytes().all(|byte| byte.is_ascii_digit())).collect::<Vec<_>>().join(".")
}
