//! Each of these controls keeps the contract of an input type.

use yew_form_stepper::OptionSearch;

use super::*;
use crate::inputs::case::{Case, LABEL};
use crate::inputs::clauses::contract;
use crate::inputs::entry::Entry::Choose;

fn sizes() -> Options<u8> {
    options![
        1 => OptionLabel::new("Small").group("Ready"),
        2 => OptionLabel::new("Medium").group("Made to order").hint("Two weeks").note("$5"),
        3 => OptionLabel::new("Large").group("Ready"),
    ]
}

async fn load() -> Result<Vec<(u8, OptionLabel)>, ()> {
    Ok(vec![(1, "Small".into()), (3, OptionLabel::new("Large").hint("Roomy"))])
}

fn search() -> OptionSearch<u8> {
    let find = async |size| Ok::<_, ()>(load().await?.into_iter().find(|(it, _)| *it == size).map(|(_, label)| label));
    OptionSearch::new(|_| load(), find).debounce(std::time::Duration::ZERO)
}

#[derive(Clone, Debug, PartialEq)]
enum Size {
    Small,
    Large,
}

contract! {
    grouped_select: u8 = Case::new(Input::select(LABEL, sizes()), Choose(&["Large"]), 3).role("combobox");

    radio_cards: u8 = Case::new(Input::radio_group(LABEL, sizes()).cards(), Choose(&["Large"]), 3)
        .focuses("radio Small", "radio Large");

    checkbox_cards: Vec<u8> = Case::new(Input::checkbox_group(LABEL, sizes()).cards(), Choose(&["Large", "Medium"]), [3, 2])
        .focuses("checkbox Small", "checkbox Small")
        .starts_as(vec![], "");

    variant_cards: Size = {
        let sizes = variants!["Small" => Size::Small, OptionLabel::new("Large").note("$5") => Size::Large];
        Case::new(Input::variant(LABEL, sizes).cards(), Choose(&["Large"]), Size::Large)
            .focuses("radio Small", "radio Large")
    };

    loaded_cards: u8 = Case::new(Input::loaded_detailed_radio_group(LABEL, |_| load()).cards(), Choose(&["Large"]), 3)
        .focuses("radio Small", "radio Large")
        .served(None);

    searchable: u8 = Case::new(Input::select(LABEL, sizes()).searchable(), Choose(&["Large"]), 3)
        .role("combobox")
        .enhanced();

    searchable_with_default: u8 = {
        let input = Input::select(LABEL, sizes().with_default(2).unwrap()).searchable().autocomplete("country");
        Case::new(input, Choose(&["Large"]), 3).role("combobox").starts_as(2, "Medium").enhanced()
    };

    searchable_several: Vec<u8> = {
        Case::new(Input::checkbox_group(LABEL, sizes()).searchable(), Choose(&["Small", "Large"]), [1, 3])
            .role("combobox")
            .starts_as(vec![], "")
            .enhanced()
    };

    searchable_loaded: u8 = Case::new(Input::loaded_detailed_select(LABEL, |_| load()).searchable(), Choose(&["Large"]), 3)
        .role("combobox")
        .served(None)
        .enhanced();

    searchable_loaded_several: Vec<u8> = {
        let input = Input::loaded_detailed_checkbox_group(LABEL, |_| load()).searchable();
        Case::new(input, Choose(&["Small", "Large"]), [1, 3]).role("combobox").starts_as(vec![], "").served(None).enhanced()
    };

    fetched: u8 = Case::new(Input::fetched_select(LABEL, search()), Choose(&["Large"]), 3)
        .role("combobox")
        .served(None)
        .enhanced();

    fetched_several: Vec<u8> = Case::new(Input::fetched_multi_select(LABEL, search()), Choose(&["Small", "Large"]), [1, 3])
        .role("combobox")
        .starts_as(vec![], "")
        .served(None)
        .enhanced();

    // The harness adds a tag from the list, which a page has only once it is hydrated.
    tags: Vec<String> = Case::new(Input::tags(LABEL), Choose(&["<é&", "b c"]), ["<é&".into(), "b c".into()])
        .role("combobox")
        .starts_as(vec![], "")
        .served(None);
}
