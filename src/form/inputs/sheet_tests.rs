//! Each part asks for the style sheet that draws it, and for no other. Every case has a thread of its own.

use yew::LocalServerRenderer;

use crate::prelude::*;
use crate::util::sheets::Sheet;
use crate::{FormBuilder, FormStepperProps, OptionLabel, Options, Record, Width};

const SHEETS: [(Sheet, &str); 6] = [
    (Sheet::Dates, "dates"),
    (Sheet::Files, "files"),
    (Sheet::Layout, "layout"),
    (Sheet::Options, "options"),
    (Sheet::Text, "text"),
    (Sheet::Widths, "widths"),
];

/// The sheets that were asked for by the time that the form had been drawn.
fn sheets_of(add: fn(&mut FormBuilder)) -> String {
    let draw = move || {
        let mut builder = FormBuilder::new();
        builder.step(Step::new("One"));
        add(&mut builder);
        let props = yew::props!(FormStepperProps::<Record> { form: builder.build().unwrap() });
        let runtime = tokio::runtime::Builder::new_current_thread().build().unwrap();
        let render = LocalServerRenderer::<FormStepper<Record>>::with_props(props).render();
        tokio::task::LocalSet::new().block_on(&runtime, render);
        SHEETS.iter().filter(|(sheet, _)| sheet.was_asked_for()).map(|(_, name)| *name).collect::<Vec<_>>().join(" ")
    };
    std::thread::spawn(draw).join().unwrap()
}

#[test]
fn an_input_asks_for_its_own_sheets() {
    macro_rules! cases {
        ($($input:expr => $sheets:literal,)*) => {$(
            assert_eq!(sheets_of(|builder| _ = builder.field("it", $input)), $sheets, stringify!($input));
        )*};
    }
    cases! {
        Input::text("It") => "",
        Input::password("It") => "",
        Input::radio_group("It", options![1 => "One"]) => "",
        Input::date_boxes("It") => "dates",
        Input::files("It") => "files",
        Input::radio_group("It", options![1 => "One"]).cards() => "options",
        Input::checkbox_group("It", options![1 => "One"]).cards() => "options",
        Input::radio_group("It", Options::detailed([(1, OptionLabel::new("One").hint("A"))]).unwrap()) => "options",
        Input::select("It", options![1 => "One"]).searchable() => "options",
        Input::tags("It") => "options",
        Input::text("It").prefix("$") => "text",
        Input::text("It").mask("##") => "text",
        Input::one_time_code("It", 6) => "text",
        Input::slider::<u8>("It", 0..=9) => "text",
        Input::switch("It") => "text",
        Input::text("It").width(Width::Half) => "layout widths",
        Input::text("It").section("Part") => "layout widths",
    }
}

#[test]
fn a_task_list_asks_for_the_layout() {
    assert_eq!(sheets_of(|builder| _ = builder.field("it", Input::text("It")).step(Step::task_list("All"))), "layout");
}
