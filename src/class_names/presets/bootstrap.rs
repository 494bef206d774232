//! The classes of Bootstrap 5.3.

use crate::class_names::parts::{Part, Table};

pub const COMMON: Table = &[
    (Part::Status, "text-body-secondary"),
    (Part::Alert, "alert alert-danger mt-3"),
    (Part::ButtonContainer, "d-flex flex-wrap justify-content-end gap-2 mt-4 mb-3"),
    (Part::Button, "btn btn-primary px-4 py-2"),
    (Part::SmallButton, "btn btn-sm border-secondary focus-ring"),
];

pub const STEPPER: Table = &[
    (Part::Stepper, "d-flex flex-column"),
    (Part::Headers, "d-flex flex-wrap align-items-start mb-4"),
    (
        Part::Header,
        "position-relative d-flex align-items-start gap-2 mw-100 p-2 pb-1 border-0 rounded bg-transparent text-body text-start",
    ),
    (Part::HeaderLabelBelow, "col flex-column align-items-center row-gap-0 px-1 text-center"),
    (Part::HeaderLocked, "text-body-secondary"),
    (Part::HeaderError, "text-danger-emphasis"),
    (Part::Indicator, "badge flex-shrink-0 rounded-pill py-2 fs-6 font-monospace"),
    (Part::IndicatorUpcoming, "bg-body-secondary text-body"),
    (Part::IndicatorCurrent, "text-bg-primary"),
    (Part::IndicatorDone, "bg-primary-subtle text-primary-emphasis"),
    (Part::IndicatorError, "text-bg-danger"),
    (Part::HeaderText, "mw-100"),
    (Part::HeaderLabel, "d-block pt-1 fw-semibold"),
    (Part::HeaderNote, "position-absolute top-100 start-0 w-100 px-1 small lh-1"),
    (Part::Connector, "d-block flex-grow-1 mt-4 px-2 border-top border-2"),
    (Part::Position, "text-body-secondary mb-1"),
    (Part::Panel, "pt-3 rounded"),
    (Part::Button, "btn px-4 py-2"),
    (Part::ButtonPrevious, "border-secondary focus-ring me-auto"),
    (Part::ButtonSkip, "border-secondary focus-ring"),
    (Part::ButtonNext, "btn-primary"),
    (Part::ButtonFinal, "btn-primary"),
    (Part::Dialog, "border rounded-3 shadow p-4 pb-2 bg-body text-body"),
    (Part::DialogTitle, "h5"),
    (Part::DialogText, "text-body-secondary"),
];

pub const FORM: Table = &[
    (Part::Title, "h3 mb-3"),
    (Part::ActionContainer, "text-body-secondary"),
    (Part::FooterContainer, "small text-body-secondary mb-0"),
    (Part::StepTitle, "h5 mb-3"),
    (Part::InputContainer, "mb-4"),
    (Part::InputLabel, "form-label d-block float-none w-auto fs-6 mb-1"),
    (Part::InputRequired, "text-danger-emphasis ms-1"),
    (Part::InputOptional, "fw-normal text-body-secondary"),
    (Part::InputLink, "link-offset-1"),
    (Part::InputHint, "form-text mt-0 mb-1"),
    (Part::Input, "form-control"),
    (Part::InputSelect, "form-select"),
    (Part::InputCheckbox, "form-check-input border-secondary"),
    (Part::InputInvalid, "is-invalid"),
    (Part::InputGroup, "input-group"),
    (Part::InputChoice, "form-check mb-0 py-1"),
    (Part::InputChoiceLabel, "form-check-label"),
    (Part::InputNote, "form-text m-0"),
    (Part::InputErrorContainer, "invalid-feedback d-block"),
    (Part::InputError, "mb-0"),
    (Part::InputWarning, "d-block small fw-semibold text-warning-emphasis"),
    (Part::Variant, "border-start border-4 ms-2 ps-3 pt-2"),
    (Part::Row, "border rounded p-3 mb-2"),
    (Part::RowButtons, "d-flex flex-wrap gap-2"),
    (Part::DraftStatus, "d-flex align-items-center gap-2 small text-body-secondary"),
    (Part::Summary, "alert alert-danger"),
    (Part::SummaryTitle, "alert-heading h6"),
    (Part::SummaryList, "mb-0"),
    (Part::SummaryLink, "alert-link"),
];

pub const REVIEW: Table = &[
    (Part::ReviewSection, "d-flex flex-wrap align-items-baseline justify-content-between"),
    (Part::ReviewTitle, "h6"),
    (Part::ReviewList, "w-100"),
    (Part::ReviewRow, "d-flex flex-wrap align-items-baseline column-gap-3 border-top py-2"),
    (Part::ReviewLabel, "col-12 col-sm-4 fw-normal text-body-secondary"),
    (Part::ReviewValue, "col mb-0 text-break"),
];
