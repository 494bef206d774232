//! The list of built-in texts.

/// One built-in text. `{0}` and `{1}` in it stand for the values that its description names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Phrase {
    /// The name of a list of steps that has no label.
    Steps,
    /// Where a step is: `{0}` of `{1}`.
    Position,
    /// The button that goes back.
    Previous,
    /// The button that goes forward.
    Next,
    /// The button that leaves an optional step out.
    Skip,
    /// The forward button on a stepper's last step.
    Finish,
    /// The forward button on a form's last step.
    Submit,
    /// In the header of an optional step.
    Optional,
    /// In the header of a complete step.
    Done,
    /// In the header of a step that can't be opened yet, or any more.
    Locked,
    /// In the header of a disabled step.
    Disabled,
    /// In the header of a step that was left out.
    Skipped,
    /// In the header of a failed step.
    HasErrors,
    /// A move was refused because of step `{0}`.
    CompleteFirst,
    /// Step `{0}` is disabled or not editable.
    CannotOpen,
    /// A move is waiting for a guard or a check.
    Wait,
    /// The last step was passed.
    Finished,
    /// Content or options are loading.
    Loading,
    /// Options could not be loaded.
    LoadFailed,
    /// The button that repeats a failed load or check.
    Retry,
    /// The question asked before leaving a changed step.
    LeaveTitle,
    /// The text under that question.
    LeaveText,
    /// The button that stays on the changed step.
    Stay,
    /// The button that leaves it.
    Discard,
    /// Describes a group that needs an answer.
    Required,
    /// The empty option of a select.
    Choose,
    /// The answer is not among the options.
    NotAnOption,
    /// A native date is half filled or impossible.
    IncompleteDate,
    /// How a typed date or number was read: `{0}`.
    ReadAs,
    /// A submitted answer is not of the field's kind.
    WrongShape,
    /// An answer is over the limit of `{0}` characters.
    TooLong,
    /// A repeated group is over the limit of `{0}` rows.
    TooManyRows,
    /// A submission is over the limit of `{0}` bytes.
    SubmissionTooLarge,
    /// A submission is not well formed.
    SubmissionUnreadable,
    /// A background check is running.
    Checking,
    /// A background check failed or timed out.
    CheckFailed,
    /// Something said of field `{0}`: `{1}`.
    About,
    /// The heading of the error summary.
    SummaryTitle,
    /// The button that reveals a password.
    Show,
    /// The button that masks it again.
    Hide,
    /// The name of a repeated row: group `{0}`, number `{1}`.
    Row,
    /// The button that adds a row called `{0}`.
    AddRow,
    /// The button that removes row `{0}`.
    RemoveRow,
    /// Said once row `{0}` is removed.
    RowRemoved,
    /// The review's button that opens an answer.
    Change,
    /// An empty answer in the review.
    NotAnswered,
    /// Said in place of a secret in the review.
    Concealed,
    /// A ticked checkbox in the review.
    Yes,
    /// An empty checkbox in the review.
    No,
    /// A select has loaded no options.
    NoOptions,
    /// A server can't tell which of its own rows a submitted one is.
    UnknownRow,
    /// What a screen reader calls a step's panel, after its name.
    Step,
    /// A repeated group has fewer than `{0}` rows.
    TooFewRows,
    /// The button that moves a row one place earlier.
    MoveUp,
    /// The button that moves a row one place later.
    MoveDown,
    /// Said once a row has moved to place `{0}` of `{1}`.
    RowMoved,
    /// Said of a secret in the review, whose last characters are `{0}`.
    EndingIn,
    /// Said before a warning, whose text is `{0}`.
    Warning,
    /// A draft is on its way to its store.
    Saving,
    /// The store has the latest draft.
    Saved,
    /// The store did not take the latest draft.
    NotSaved,
    /// A search matched no option.
    NoResults,
    /// Spoken: a search matched `{0}` options.
    Results,
    /// Under a list that shows `{0}` of its `{1}` matches.
    MoreResults,
    /// In the list of a search that fetches its options, before anything is typed.
    TypeToSearch,
    /// The name of the button that opens a searchable select.
    ShowOptions,
    /// The option that adds the typed text `{0}` as a tag.
    AddTag,
    /// Spoken: the option or file `{0}` was added.
    Added,
    /// Spoken: the options `{0}` are chosen.
    Chosen,
    /// The exclusive option `{0}` was sent with another.
    OnlyAlone,
    /// The disabled option `{0}` is the answer.
    OptionUnavailable,
    /// The word before an exclusive option.
    Or,
    /// The label of a date's box for the day.
    Day,
    /// The label of a date's box for the month.
    Month,
    /// The label of a date's box for the year.
    Year,
    /// A date has no day.
    MissingDay,
    /// A date has no month.
    MissingMonth,
    /// A date has no year.
    MissingYear,
    /// A date's day is not one of the `{0}` in its month.
    WrongDay,
    /// A date's month can't be read.
    WrongMonth,
    /// A time can't be read. `{0}` is an example.
    WrongTime,
    /// A date with a time lacks one of them.
    IncompleteDateTime,
    /// The button that opens the file dialog.
    ChooseFiles,
    /// Beside that button.
    DropFiles,
    /// A file is on its way.
    Uploading,
    /// A file has arrived.
    Uploaded,
    /// A file's upload failed.
    UploadFailed,
    /// The file `{0}` stops the form, since it was not uploaded.
    NotUploaded,
    /// The button that stops an upload.
    Cancel,
    /// The button that takes a file away.
    Remove,
    /// A counted text may have `{0}` characters.
    CharacterLimit,
    /// A counted text has room for `{0}` more characters.
    CharactersLeft,
    /// A counted text has `{0}` characters too many.
    CharactersOver,
    /// A one-time code does not have its `{0}` digits.
    WrongCode,
    /// A text does not fit its mask, of which `{0}` is an example.
    WrongFormat,
    /// A slider's answer is not one of its values from `{0}` to `{1}`.
    OutOfRange,
    /// After the label of a field that may be left empty.
    OptionalMark,
    /// In a task list, a task with no answer yet.
    NotStarted,
    /// In a task list, a task that has answers and is not complete.
    InProgress,
    /// Above a task list: `{0}` of its `{1}` tasks are complete.
    TasksDone,
    /// The forward button in a task.
    Continue,
    /// Why a submission can't be read: it has no content.
    SubmissionEmpty,
    /// Why a submission or an answer can't be read: its bytes are not text in the encoding `{0}`.
    WrongEncoding,
    /// Why an answer can't be read: its field takes one value, and got several.
    SentTwice,
    /// Why rows can't be read: they were sent without numbers, and could be divided in several ways.
    UnnumberedRows,
    /// Why a submission or an answer can't be read: a number is not in machine form, like `{0}`.
    NotMachineNumber,
    /// At line `{0}` and column `{1}` of a submission is the fault `{2}`.
    AtPosition,
    /// JSON ends before all that it opened is closed.
    JsonCutOff,
    /// A submission is something other than a JSON object.
    JsonNotObject,
    /// A submission is a JSON string that holds a JSON object.
    JsonEncodedTwice,
    /// JSON has `{0}`, such as a last comma, the start of a comment or `NaN`, where it may not.
    JsonNotAllowed,
    /// JSON lacks the mark `{0}`.
    JsonExpected,
    /// A JSON string has a wrong escape, or a control character without one.
    JsonBadEscape,
    /// JSON has too many arrays and objects inside one another.
    JsonTooDeep,
    /// Something follows the object in a JSON submission.
    JsonAfterEnd,
    /// A number that looks like thousands was read as the fraction `{0}`, which lies between `{1}` and `{2}`.
    ReadAsFraction,
    /// The answer is neither a whole number of the field's country nor an international one.
    NotAPhone,
    /// A required field is empty.
    MissingAnswer,
    /// A required number is missing.
    MissingNumber,
    /// A required date is missing.
    MissingDate,
    /// A required file is missing.
    MissingFile,
    /// A required repeated group has no rows.
    MissingRow,
    /// A checkbox or a switch that must be on is off.
    NotTicked,
    /// A confirm field differs from the field that it repeats.
    Mismatch,
    /// An answer fails a test of the app's own.
    NotAccepted,
    /// An answer has fewer than `{0}` characters.
    TooShort,
    /// An answer does not match a regular expression.
    WrongPattern,
    /// A password is not strong.
    WeakPassword,
    /// An answer is not an email address.
    NotAnEmail,
    /// A number is less than `{0}`.
    BelowMinimum,
    /// A number is greater than `{0}`.
    AboveMaximum,
    /// A date is before `{0}`.
    DateTooEarly,
    /// A date is after `{0}`.
    DateTooLate,
    /// A time is before `{0}`.
    TimeTooEarly,
    /// A time is after `{0}`.
    TimeTooLate,
    /// A date with a time is before time `{1}` on date `{0}`.
    DateTimeTooEarly,
    /// A date with a time is after time `{1}` on date `{0}`.
    DateTimeTooLate,
    /// Fewer than `{0}` options are chosen.
    TooFewChoices,
    /// More than `{0}` options are chosen.
    TooManyChoices,
    /// There are fewer than `{0}` files.
    TooFewFiles,
    /// There are more than `{0}` files.
    TooManyFiles,
    /// A file is larger than `{0}`, which includes its unit.
    FileTooLarge,
    /// A file is of none of the types in the list `{0}`.
    WrongFileType,
    /// In a list of file types, `image/*`.
    ImageFiles,
    /// In a list of file types, `audio/*`.
    AudioFiles,
    /// In a list of file types, `video/*`.
    VideoFiles,
    /// The title of a served page that shows errors. `{0}` is its title without them.
    ErrorTitle,
    /// Above the empty control of a secret that a server holds.
    AnswerKept,
    /// A served form's answers did not reach its server, or were not taken.
    SendFailed,
    /// A step was posted, and the server no longer has the answers before it.
    AnswersExpired,
}

impl Phrase {
    /// Every phrase.
    pub const ALL: &[Self] = &[
        Self::Steps,
        Self::Position,
        Self::Previous,
        Self::Next,
        Self::Skip,
        Self::Finish,
        Self::Submit,
        Self::Optional,
        Self::Done,
        Self::Locked,
        Self::Disabled,
        Self::Skipped,
        Self::HasErrors,
        Self::CompleteFirst,
        Self::CannotOpen,
        Self::Wait,
        Self::Finished,
        Self::Loading,
        Self::LoadFailed,
        Self::Retry,
        Self::LeaveTitle,
        Self::LeaveText,
        Self::Stay,
        Self::Discard,
        Self::Required,
        Self::Choose,
        Self::NotAnOption,
        Self::IncompleteDate,
        Self::ReadAs,
        Self::WrongShape,
        Self::TooLong,
        Self::TooManyRows,
        Self::SubmissionTooLarge,
        Self::SubmissionUnreadable,
        Self::Checking,
        Self::CheckFailed,
        Self::About,
        Self::SummaryTitle,
        Self::Show,
        Self::Hide,
        Self::Row,
        Self::AddRow,
        Self::RemoveRow,
        Self::RowRemoved,
        Self::Change,
        Self::NotAnswered,
        Self::Concealed,
        Self::Yes,
        Self::No,
        Self::NoOptions,
        Self::UnknownRow,
        Self::Step,
        Self::TooFewRows,
        Self::MoveUp,
        Self::MoveDown,
        Self::RowMoved,
        Self::EndingIn,
        Self::Warning,
        Self::Saving,
        Self::Saved,
        Self::NotSaved,
        Self::NoResults,
        Self::Results,
        Self::MoreResults,
        Self::TypeToSearch,
        Self::ShowOptions,
        Self::AddTag,
        Self::Added,
        Self::Chosen,
        Self::OnlyAlone,
        Self::OptionUnavailable,
        Self::Or,
        Self::Day,
        Self::Month,
        Self::Year,
        Self::MissingDay,
        Self::MissingMonth,
        Self::MissingYear,
        Self::WrongDay,
        Self::WrongMonth,
        Self::WrongTime,
        Self::IncompleteDateTime,
        Self::ChooseFiles,
        Self::DropFiles,
        Self::Uploading,
        Self::Uploaded,
        Self::UploadFailed,
        Self::NotUploaded,
        Self::Cancel,
        Self::Remove,
        Self::CharacterLimit,
        Self::CharactersLeft,
        Self::CharactersOver,
        Self::WrongCode,
        Self::WrongFormat,
        Self::OutOfRange,
        Self::OptionalMark,
        Self::NotStarted,
        Self::InProgress,
        Self::TasksDone,
        Self::Continue,
        Self::SubmissionEmpty,
        Self::WrongEncoding,
        Self::SentTwice,
        Self::UnnumberedRows,
        Self::NotMachineNumber,
        Self::AtPosition,
        Self::JsonCutOff,
        Self::JsonNotObject,
        Self::JsonEncodedTwice,
        Self::JsonNotAllowed,
        Self::JsonExpected,
        Self::JsonBadEscape,
        Self::JsonTooDeep,
        Self::JsonAfterEnd,
        Self::ReadAsFraction,
        Self::NotAPhone,
        Self::MissingAnswer,
        Self::MissingNumber,
        Self::MissingDate,
        Self::MissingFile,
        Self::MissingRow,
        Self::NotTicked,
        Self::Mismatch,
        Self::NotAccepted,
        Self::TooShort,
        Self::WrongPattern,
        Self::WeakPassword,
        Self::NotAnEmail,
        Self::BelowMinimum,
        Self::AboveMaximum,
        Self::DateTooEarly,
        Self::DateTooLate,
        Self::TimeTooEarly,
        Self::TimeTooLate,
        Self::DateTimeTooEarly,
        Self::DateTimeTooLate,
        Self::TooFewChoices,
        Self::TooManyChoices,
        Self::TooFewFiles,
        Self::TooManyFiles,
        Self::FileTooLarge,
        Self::WrongFileType,
        Self::ImageFiles,
        Self::AudioFiles,
        Self::VideoFiles,
        Self::ErrorTitle,
        Self::AnswerKept,
        Self::SendFailed,
        Self::AnswersExpired,
    ];
}
