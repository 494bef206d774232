//! The basic types of input, and what the contract must be told about each. `controls` has the others.

use colour_input::{Colour, ColourInput};
use yew_form_stepper::prelude::*;
use yew_form_stepper::{Options, Upload};

use super::case::{Case, LABEL, MISSING, form_of};
use super::clauses::contract;
use super::entry::Entry::{Attach, Choose, Row, Tick, Type};
use super::own_types::OwnBox;

#[derive(Clone, Debug, PartialEq)]
struct Guest {
    name: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
enum Size {
    Small,
    Large,
}

fn sizes() -> Options<u8> {
    options![1 => "Small", 2 => "Medium", 3 => "Large"]
}

fn leap_day() -> NaiveDate {
    NaiveDate::from_ymd_opt(2024, 2, 29).unwrap()
}

contract! {
    colour: Colour = Case::new(Input::new(LABEL, ColourInput), Type("1A2B3C"), Colour { red: 26, green: 43, blue: 60 })
        .written("#1a2b3c")
        .reviewed("#1a2b3c (red 26, green 43, blue 60)")
        .unreadable("#12", "Enter a colour such as #1a2b3c");

    text: String = Case::new(Input::text(LABEL), Type(" <é&=\" "), "<é&=\"").written("<é&=\"");

    text_area: String = Case::new(Input::text_area(LABEL), Type("a\nb"), "a\nb").reviewed("a b");

    password: String = Case::new(Input::password(LABEL), Type(" pw "), " pw ").secret();

    revealable_password: String = Case::new(Input::password(LABEL).revealable(), Type(" pw "), " pw ").secret();

    email_address: String = Case::new(Input::email(LABEL), Type("a@b.se"), "a@b.se");

    tel: String = Case::new(Input::tel(LABEL), Type("+46 8-123"), "+468123").written("+468123");

    tel_in: String = Case::new(Input::tel_in(LABEL, "GB"), Type("020 7946 0958"), "+442079460958")
        .written("02079460958")
        .reviewed("+442079460958")
        .unreadable("7946 0958", "Enter the whole phone number, with its area code, or with + and its country code.");

    url: String = Case::new(Input::url(LABEL), Type("a.se"), "https://a.se").written("https://a.se")
        .unreadable("ftp://a.se", "Enter a web address that starts with https:// or http://");

    whole_number: i32 = Case::new(Input::number(LABEL), Type("-1,234"), -1234)
        .written("-1234")
        .unreadable("1.5", "Enter a whole number");

    float: f64 = Case::new(Input::number(LABEL), Type("1.2340"), 1.234)
        .written("1.234")
        .unreadable("x", "Enter a number in digits, without letters or symbols");

    checkbox: bool = Case::required_by(check(MISSING), Input::checkbox(LABEL), Tick, true)
        .role("checkbox")
        .starts_as(false, "")
        .reviewed("Yes");

    date: NaiveDate = Case::new(Input::date(LABEL), Type("2024-02-29"), leap_day())
        .role("")
        .reviewed("29 February 2024");

    typed_date: NaiveDate = Case::new(Input::typed_date(LABEL), Type("2/29/2024"), leap_day())
        .written("2024-02-29")
        .reviewed("29 February 2024")
        .unreadable("2/29/24", "Enter the year with 4 digits");

    select: u8 = Case::new(Input::select(LABEL, sizes()), Choose(&["Large"]), 3).role("combobox");

    select_with_default: u8 = {
        let sizes = options![1 => "Small", 2 => "Medium", 3 => "Large"; default 2];
        Case::new(Input::select(LABEL, sizes), Choose(&["Large"]), 3).role("combobox").starts_as(2, "Medium")
    };

    radio_group: u8 = Case::new(Input::radio_group(LABEL, sizes()), Choose(&["Large"]), 3)
        .focuses("radio Small", "radio Large");

    loaded_select: u8 = {
        let input = Input::loaded_select(LABEL, |_| async { Ok::<_, ()>(vec![(1, "Small"), (3, "Large")]) });
        // The options load in the page, so there is nothing to choose before hydration.
        Case::new(input, Choose(&["Large"]), 3).role("combobox").served(None)
    };

    loaded_radio_group: u8 = {
        let input = Input::loaded_radio_group(LABEL, |_| async { Ok::<_, ()>(vec![(1, "Small"), (3, "Large")]) });
        Case::new(input, Choose(&["Large"]), 3).focuses("radio Small", "radio Large").served(None)
    };

    loaded_checkbox_group: Vec<u8> = {
        let input = Input::loaded_checkbox_group(LABEL, |_| async { Ok::<_, ()>(vec![(1, "Small"), (3, "Large")]) });
        Case::new(input, Choose(&["Small", "Large"]), [1, 3])
            .focuses("checkbox Small", "checkbox Small")
            .starts_as(vec![], "")
            .served(None)
    };

    parsed: std::net::Ipv4Addr = Case::new(Input::parsed_or(LABEL, "No address"), Type("192.0.2.1"), [192, 0, 2, 1])
        .unreadable("192", "No address");

    mapped: Box<NaiveDate> = Case::new(Input::typed_date(LABEL).map(Box::new, |date| **date), Type("2/29/2024"), leap_day())
        .written("2024-02-29")
        .reviewed("29 February 2024")
        .unreadable("2/29/24", "Enter the year with 4 digits");

    variant: Size = {
        let sizes = variants!["Small" => Size::Small, "Large" => Size::Large];
        Case::new(Input::variant(LABEL, sizes), Choose(&["Large"]), Size::Large).focuses("radio Small", "radio Large")
    };

    checkbox_group: Vec<u8> = Case::new(Input::checkbox_group(LABEL, sizes()), Choose(&["Small", "Large"]), [1, 3])
        .focuses("checkbox Small", "checkbox Small")
        .starts_as(vec![], "");

    file: Upload = {
        let file = web_sys::File::new_with_str_sequence(&js_sys::Array::of1(&"x".into()), "cv.txt").unwrap();
        Case::new(Input::file(LABEL), Attach(file.clone()), file).role("").never_drafted()
    };

    repeat: Vec<Guest> = {
        let input = Input::repeat(LABEL, "Guest", fields!(Guest { name: Input::text("Name") }));
        Case::new(input.clone(), Row("Ada"), [Guest { name: Some("Ada".into()) }])
            .focuses("button Add Guest", "textbox Name")
            .change_button("Change Guest 1, Name")
            .starts_as(vec![], "")
            // No row can be added before hydration.
            .served(Some(form_of(input.default(vec![Guest { name: None }]))))
    };

    // The form reads no element of this type, so it can't know what was typed before hydration.
    reporting_to_on_input: String = Case::new(Input::new(LABEL, OwnBox), Type("Ada"), "Ada").served(None);
}
