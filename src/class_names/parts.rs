//! The styled parts that every form and stepper has. Those of the optional controls are in `controls`.

/// One styled part. It is a constant and not a case of an enum, so that a page carries only the classes that it draws.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Part(pub(super) &'static (u8, &'static str));

impl Part {
    /// The class that the part always has. A state has none, since `data-state` tells it, and so needs its number.
    pub(super) fn stable_class(self) -> &'static str {
        self.0.1
    }
}

/// A preset's classes for some parts.
pub(super) type Table = &'static [(Part, &'static str)];

macro_rules! parts {
    ($($group:ident { $($(#[doc = $doc:literal])* $method:ident: $part:ident = $class:literal,)* })*) => {
        enum Number {
            $($($part,)*)*
        }

        #[allow(non_upper_case_globals, reason = "they are used as the cases of an enum are")]
        impl Part {
            $($(pub const $part: Self = Self(&(Number::$part as u8, $class));)*)*
        }

        $(
            macro_rules! $group {
                () => {$(
                    $(#[doc = $doc])*
                    pub fn $method(self, classes: impl Into<yew::AttrValue>) -> Self {
                        Self(self.0.with(Part::$part, classes.into()))
                    }
                )*};
            }

            pub(super) use $group;
        )*
    };
}

parts! {
    common_parts {
        /// The line that says why a move waits or was refused.
        status: Status = "yfs-status",
        /// The message of a failed guard, load or submission.
        alert: Alert = "yfs-alert",
        /// The row of buttons.
        button_container: ButtonContainer = "yfs-buttons",
        /// Every button in that row.
        button: Button = "yfs-button",
        /// The forward button while its step is invalid. It can still be pressed.
        button_disabled: ButtonDisabled = "",
        /// Lesser buttons: try again, show, add, remove and change.
        small_button: SmallButton = "yfs-small-button",
    }
    stepper_parts {
        /// The stepper's root, around the headers and panels.
        stepper: Stepper = "yfs-stepper",
        /// The list of headers.
        headers: Headers = "yfs-headers",
        /// Each header.
        header: Header = "yfs-header",
        /// A header that can be opened and is not complete.
        header_upcoming: HeaderUpcoming = "",
        /// A header that is locked or disabled.
        header_locked: HeaderLocked = "",
        /// The current header.
        header_current: HeaderCurrent = "",
        /// The header of a complete step.
        header_done: HeaderDone = "",
        /// The header of a failed step.
        header_error: HeaderError = "",
        /// The header of a skipped step.
        header_skipped: HeaderSkipped = "",
        /// A header whose label stands under its indicator, by choice or for lack of room.
        header_label_below: HeaderLabelBelow = "",
        /// The number or mark in a header.
        indicator: Indicator = "yfs-indicator",
        /// The indicator of a step that is upcoming, locked, disabled or skipped.
        indicator_upcoming: IndicatorUpcoming = "",
        /// The current step's indicator.
        indicator_current: IndicatorCurrent = "",
        /// A complete step's indicator.
        indicator_done: IndicatorDone = "",
        /// A failed step's indicator.
        indicator_error: IndicatorError = "",
        /// Around a header's label and note.
        header_text: HeaderText = "yfs-header-text",
        /// A header's label.
        header_label: HeaderLabel = "yfs-header-label",
        /// The words for a header's state, or its error message.
        header_note: HeaderNote = "yfs-header-note",
        /// The line between two headers.
        connector: Connector = "yfs-connector",
        /// “Step 2 of 5”, which shows in the compact header.
        position: Position = "yfs-position",
        /// Each step's panel.
        panel: Panel = "yfs-panel",
        /// The Back button.
        button_previous: ButtonPrevious = "yfs-button-previous",
        /// The Skip button.
        button_skip: ButtonSkip = "yfs-button-skip",
        /// The forward button on every step but the last.
        button_next: ButtonNext = "yfs-button-next",
        /// The forward button on the first step, which has no Back beside it.
        button_first: ButtonFirst = "yfs-button-first",
        /// The forward button on the last step.
        button_final: ButtonFinal = "yfs-button-final",
        /// The dialog that asks before unsaved changes are lost.
        dialog: Dialog = "yfs-dialog",
        /// Its question.
        dialog_title: DialogTitle = "yfs-dialog-title",
        /// The text under the question.
        dialog_text: DialogText = "yfs-dialog-text",
    }
    form_parts {
        /// The form's root.
        container: Container = "yfs-form-stepper",
        /// The form's title.
        title: Title = "yfs-title",
        /// Around the action text.
        action_container: ActionContainer = "yfs-action",
        /// Each piece of plain action text.
        action_text: ActionText = "yfs-action-text",
        /// Each link in the action text.
        action_url: ActionUrl = "yfs-action-link",
        /// Around the footer text.
        footer_container: FooterContainer = "yfs-footer",
        /// Each piece of plain footer text.
        footer_text: FooterText = "yfs-footer-text",
        /// Each link in the footer text.
        footer_url: FooterUrl = "yfs-footer-link",
        /// Around a step's title and form.
        step_container: StepContainer = "yfs-step",
        /// A step's title.
        step_title: StepTitle = "yfs-step-title",
        /// A step's `<form>`.
        step_form: StepForm = "yfs-form",
        /// Around a step's fields.
        step_input_container: StepInputContainer = "yfs-fields",
        /// Around one field's label, control and messages.
        input_container: InputContainer = "yfs-field",
        /// A field's label or legend.
        input_label: InputLabel = "yfs-label",
        /// The mark of a required field.
        input_required: InputRequired = "yfs-required",
        /// The word that marks an optional field, in a form that has no asterisks.
        input_optional: InputOptional = "yfs-optional",
        /// A link in a label, a legend or a hint.
        input_link: InputLink = "yfs-link",
        /// A field's hint.
        input_hint: InputHint = "yfs-hint",
        /// Each control.
        input: Input = "yfs-input",
        /// A select, in place of the classes of `input`.
        input_select: InputSelect = "",
        /// A checkbox or radio button, in place of the classes of `input`.
        input_checkbox: InputCheckbox = "",
        /// A control while its error shows.
        input_invalid: InputInvalid = "",
        /// Around a password input and its Show button.
        input_group: InputGroup = "yfs-input-group",
        /// Around a checkbox or radio button and its label.
        input_choice: InputChoice = "yfs-choice",
        /// The label of one option in a group.
        input_choice_label: InputChoiceLabel = "yfs-choice-label",
        /// What a field says of itself: that it is being checked, or how it read a date.
        input_note: InputNote = "yfs-note",
        /// Around a field's errors.
        input_error_container: InputErrorContainer = "yfs-errors",
        /// Each error.
        input_error: InputError = "yfs-error",
        /// A warning, which doesn't stop the form.
        input_warning: InputWarning = "yfs-warning",
        /// Around the fields of a group.
        members: Members = "yfs-members",
        /// Around the fields of the chosen variant, under its option.
        variant: Variant = "yfs-variant",
        /// Each row of a repeated group.
        row: Row = "yfs-row",
        /// Around a row's Move and Remove buttons.
        row_buttons: RowButtons = "yfs-row-buttons",
        /// Around the success view.
        success: Success = "yfs-success",
        /// The line that says whether a draft on a server is saved.
        draft_status: DraftStatus = "yfs-draft-status",
        /// The error summary.
        summary: Summary = "yfs-summary",
        /// Its heading.
        summary_title: SummaryTitle = "yfs-summary-title",
        /// Its list.
        summary_list: SummaryList = "yfs-summary-list",
        /// Each of its links.
        summary_link: SummaryLink = "yfs-summary-link",
    }
    review_parts {
        /// Around a step's title and answers in the review.
        review_section: ReviewSection = "yfs-review-section",
        /// A step's title in the review.
        review_title: ReviewTitle = "yfs-review-title",
        /// A step's answers in the review.
        review_list: ReviewList = "yfs-review",
        /// Around one label, answer and Change button.
        review_row: ReviewRow = "yfs-review-row",
        /// An answer's label.
        review_label: ReviewLabel = "yfs-review-label",
        /// An answer.
        review_value: ReviewValue = "yfs-review-value",
    }
}
