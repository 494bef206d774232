//! What the contract must be told about each of these inputs.

use super::*;
use crate::inputs::case::{Case, MISSING};
use crate::inputs::clauses::contract;
use crate::inputs::entry::Entry::{self, Tick, Type};

/// The contract takes an empty text for the starting answer, which for a slider is its least value.
const SLIDE: Entry = Entry::Own {
    text: "2.5",
    make: |field| Box::pin(field.slide_to(2.5)),
    shown: |field| Box::pin(async { Ok(Some(field.value().await?).filter(|it| it != "0").unwrap_or_default()) }),
};

contract! {
    affixed: u32 = Case::new(Input::number(LABEL).prefix("$").suffix("a day"), Type("12"), 12_u32)
        .reviewed("$12 a day")
        .described("$ a day");

    counted: String = Case::new(Input::text_area(LABEL).counted(5, "Too long").growing(), Type("a\nb"), "a\nb")
        .reviewed("a b")
        .described("Character limit: 5")
        .unreadable("abcdef", "Too long");

    masked: String = Case::new(Input::text(LABEL).mask(card()), Type("1234 5678 9012"), "123456789012")
        .unreadable("1234 5", "Enter this in the format 0000 0000 0000.");

    masked_tel: String = Case::new(Input::tel(LABEL).mask("(###) ###"), Type("(555) 123"), "555123")
        .unreadable("+46 8", "Enter this in the format (000) 000.");

    one_time_code: String = Case::new(Input::one_time_code(LABEL, 6), Type("012 345"), "012345")
        .written("012345")
        .secret()
        .unreadable("01234", "Enter the 6 digits of the code.");

    switch: bool = Case::required_by(check(MISSING), Input::switch(LABEL), Tick, true)
        .role("switch")
        .starts_as(false, "")
        .reviewed("Yes");

    slider: f64 = Case::required_by(
            (required(MISSING), min(0.5, MISSING)),
            Input::slider::<f64>(LABEL, Slider::new(0.0..=4.0).step(0.5)),
            SLIDE,
            2.5,
        )
        .role("slider")
        .starts_as(0.0, "");
}
