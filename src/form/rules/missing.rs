//! The built-in message for an answer that is required and not there.

use yew::AttrValue;

use crate::answer::{EXAMPLE_TIME, describe_time};
use crate::form::model::Sought;
use crate::form::schema::RuleInput;
use crate::strings::Phrase;

pub(super) fn ask_for_answer(input: &RuleInput<'_>) -> AttrValue {
    let strings = input.context.strings();
    // A phrase that was chosen first and looked up afterwards would link every English text.
    match input.sought {
        Sought::Anything => strings.get(Phrase::MissingAnswer),
        Sought::Email => strings.get(Phrase::NotAnEmail),
        Sought::Phone => strings.get(Phrase::NotAPhone),
        Sought::Number => strings.get(Phrase::MissingNumber),
        Sought::Tick => strings.get(Phrase::NotTicked),
        Sought::Date => strings.get(Phrase::MissingDate),
        Sought::Time => strings.fill(Phrase::WrongTime, &[&describe_time(EXAMPLE_TIME, input.context.locale())]),
        Sought::DateTime => strings.get(Phrase::IncompleteDateTime),
        Sought::Choice => strings.get(Phrase::NotAnOption),
        Sought::Choices => strings.fill(Phrase::TooFewChoices, &["1"]),
        Sought::File => strings.get(Phrase::MissingFile),
        Sought::Rows => strings.get(Phrase::MissingRow),
    }
}
