//! What a button asks of a server, in a form that is posted as plain HTML.

use yew::AttrValue;

use crate::stepper::OPEN_STEP;

/// The value of a button. A post with none goes forward, which is what Enter sends.
///
/// Fields are named by their address, and a command says what it expects to find, so that a second click does nothing.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Command {
    Back,
    Skip,
    /// Takes the answers, and shows the same step again.
    Stay,
    Open(AttrValue),
    /// Opens a field from the review, to which Next then returns.
    Change(AttrValue),
    Clear(AttrValue),
    AddRow {
        rows: AttrValue,
        count: usize,
    },
    RemoveRow {
        rows: AttrValue,
        serial: usize,
    },
    MoveRow {
        rows: AttrValue,
        serial: usize,
        to: usize,
    },
    RemoveFile {
        field: AttrValue,
        fingerprint: u32,
    },
}

impl Command {
    pub fn spelling(&self) -> String {
        match self {
            Self::Back => "back:".to_owned(),
            Self::Skip => "skip:".to_owned(),
            Self::Stay => "stay:".to_owned(),
            Self::Open(step) => format!("{OPEN_STEP}{step}"),
            Self::Change(field) => format!("change:{field}"),
            Self::Clear(field) => format!("clear:{field}"),
            Self::AddRow { rows, count } => format!("add:{count}:{rows}"),
            Self::RemoveRow { rows, serial } => format!("remove:{serial}:{rows}"),
            Self::MoveRow { rows, serial, to } => format!("move:{serial}:{to}:{rows}"),
            Self::RemoveFile { field, fingerprint } => format!("detach:{fingerprint}:{field}"),
        }
    }

    #[cfg(feature = "server")]
    pub fn parse(spelling: &str) -> Option<Self> {
        fn number<N: std::str::FromStr>(text: &str) -> Option<(N, &str)> {
            let (number, rest) = text.split_once(':')?;
            Some((number.parse().ok()?, rest))
        }
        let owned = |text: &str| AttrValue::from(text.to_owned());
        if let Some(step) = spelling.strip_prefix(OPEN_STEP) {
            return Some(Self::Open(owned(step)));
        }
        match spelling.split_once(':')? {
            ("back", _) => Some(Self::Back),
            ("skip", _) => Some(Self::Skip),
            ("stay", _) => Some(Self::Stay),
            ("change", field) => Some(Self::Change(owned(field))),
            ("clear", field) => Some(Self::Clear(owned(field))),
            ("add", rest) => number(rest).map(|(count, rows)| Self::AddRow { rows: owned(rows), count }),
            ("remove", rest) => number(rest).map(|(serial, rows)| Self::RemoveRow { rows: owned(rows), serial }),
            ("move", rest) => {
                let (serial, rest) = number(rest)?;
                number(rest).map(|(to, rows)| Self::MoveRow { rows: owned(rows), serial, to })
            }
            ("detach", rest) => {
                number(rest).map(|(fingerprint, field)| Self::RemoveFile { field: owned(field), fingerprint })
            }
            _ => None,
        }
    }
}
