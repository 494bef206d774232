//! What a mask makes of an edit. Nothing here touches the page.

use super::characters::{content_count, is_content};
use super::pattern::Separators;
use super::shapes::Mask;

/// A text box's text, and its selection in bytes. The caret is at `end`.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Snapshot {
    pub text: String,
    pub start: usize,
    pub end: usize,
}

impl Snapshot {
    fn with_caret(text: String, caret: usize) -> Self {
        Self { text, start: caret, end: caret }
    }

    fn around_caret(&self) -> (&str, &str) {
        self.text.split_at_checked(self.end).unwrap_or((&self.text, ""))
    }
}

/// What the browser has done to the text.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Edit {
    /// A key has put in one character.
    Type,
    Backspace,
    Delete,
    Cut,
    /// A paste, a composition or autofill has put in any text.
    Insert,
}

/// The text and the caret to show, once the browser has made `edited` of `before`. A text that doesn't fit is left alone.
pub(super) fn after_edit(mask: &Mask, before: &Snapshot, edited: &Snapshot, edit: Edit) -> Snapshot {
    let was_laid_out = mask.fit(&before.text, Separators::InPlace).is_some();
    let reached = if was_laid_out { past_separator(mask, before, edited, edit) } else { None };
    let draft = reached.as_ref().unwrap_or(edited);
    let (head, tail) = draft.around_caret();
    let is_deletion = matches!(edit, Edit::Backspace | Edit::Delete | Edit::Cut);
    let adds_only_content = || {
        let inserted = head.strip_prefix(before.text.get(..before.start)?)?;
        Some(before.text.get(before.end..)? == tail && inserted.chars().all(|it| is_content(it) || it == ' '))
    };
    let is_displaced = is_deletion || (was_laid_out && adds_only_content() == Some(true));
    let Some(mut fit) = mask.fit(&draft.text, if is_displaced { Separators::Displaced } else { Separators::InPlace })
    else {
        return edited.clone();
    };

    let follows_separator = head.ends_with(|last| !is_content(last));
    if tail.is_empty() {
        // A separator comes with the next character, so that Backspace never has to fight it. One that is typed stays.
        if follows_separator && !is_deletion {
            fit.text.push_str(&fit.next_separator);
        }
        let end = fit.text.len();
        return Snapshot::with_caret(fit.text, end);
    }
    let passed = if head.is_empty() { 0 } else { content_count(head) + fit.supplied };
    let mut content = fit.text.char_indices().filter(|(_, character)| is_content(*character));
    let caret = match passed.checked_sub(1) {
        _ if follows_separator => content.nth(passed).map_or(fit.text.len(), |(next, _)| next),
        Some(last) => content.nth(last).map_or(fit.text.len(), |(at, character)| at + character.len_utf8()),
        None => 0,
    };
    Snapshot::with_caret(fit.text, caret)
}

/// A key that took only a separator, which would come straight back, takes the character beyond it.
fn past_separator(mask: &Mask, before: &Snapshot, edited: &Snapshot, edit: Edit) -> Option<Snapshot> {
    if before.start != before.end || content_count(&before.text) != content_count(&edited.text) {
        return None;
    }
    let (head, tail) = edited.around_caret();
    // A separator that was typed ahead of its character goes by itself.
    let was_typed_ahead = tail.is_empty() && mask.lay_out(&edited.text) != before.text;
    let beyond = match edit {
        Edit::Backspace if !was_typed_ahead => head.rfind(is_content)?,
        Edit::Delete => head.len() + tail.find(is_content)?,
        _ => return None,
    };
    let mut text = edited.text.clone();
    text.remove(beyond);
    Some(Snapshot::with_caret(text, beyond.min(head.len())))
}
