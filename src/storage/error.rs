use std::fmt;

/// Why a draft could not be read or kept. The form works on without it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DraftError {
    /// The store is blocked, is not there, or does not answer.
    Unavailable,
    /// The store has no room. The last draft that fitted stays.
    Full,
    /// The draft has more bytes or rows than the form's [`Limits`](crate::Limits) allow.
    TooLarge,
    /// The draft, or an answer in it, can't be read. The next change replaces it.
    Damaged,
    /// The draft is in a later format than this version of the crate knows. It is neither replaced nor removed.
    Newer,
    /// The draft has gone from its store, as when the form was sent or reset in another tab. It is not written again.
    Removed,
}

impl fmt::Display for DraftError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Unavailable => "the store for drafts is blocked or missing",
            Self::Full => "the store for drafts is full",
            Self::TooLarge => "the draft is over the form's limits",
            Self::Damaged => "the saved draft is damaged",
            Self::Newer => "the saved draft is from a newer version",
            Self::Removed => "the draft was sent or removed elsewhere",
        })
    }
}

impl std::error::Error for DraftError {}
