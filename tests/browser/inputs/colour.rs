//! What the colour input does beyond the contract.

use colour_input::{Colour, ColourInput};
use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::Submission;
use yew_form_stepper::harness::{Locate, by_label};
use yew_form_stepper::prelude::*;

use super::case::{KEY, LABEL, form_of};
use super::page::Page;
use super::{Outcome, expect};

const SLATE: Colour = Colour { red: 0xaa, green: 0xbb, blue: 0xcc };

#[wasm_bindgen_test]
async fn a_struct_gets_a_colour_from_three_or_six_digits_and_from_nothing_else() -> Outcome {
    struct Palette {
        ink: Colour,
        paper: Option<Colour>,
    }
    let form = form!(Palette {
        Step::new("") => {
            ink: Input::new("Ink", ColourInput).validate(required("Enter a colour")),
            paper: Input::new("Paper", ColourInput),
        },
    });
    let read = async |text| {
        let palette = form.validate(&Submission::from_pairs([("ink", text)])).await.ok()?;
        Some((palette.ink, palette.paper))
    };
    for text in ["#aabbcc", "AABBCC", "#abc", " aBc "] {
        expect(text, read(text).await, Some((SLATE, None)))?;
    }
    for text in ["", "#", "##abc", "#abcd", "#aabbccdd", "+a+b+c", "ééé", "red"] {
        expect(text, read(text).await, None)?;
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn the_picker_and_the_text_box_follow_each_other() -> Outcome {
    let page = Page::mount(&form_of(Input::new(LABEL, ColourInput))).await?;
    let (field, picker) = (page.field().await?, page.loader.get(by_label("Pick Answer")).await?);
    field.fill("#123").await?;
    expect("the picker", picker.value().await?, "#112233")?;
    picker.set_value("#aabbcc").await?;
    expect("the text box", field.value().await?, "#aabbcc")?;
    expect("the value", page.finish().await?.get(KEY), Some(&SLATE))
}

#[wasm_bindgen_test]
async fn a_sensitive_colour_is_nowhere_in_a_servers_html() -> Outcome {
    let page = Page::serve(&form_of(Input::new(LABEL, ColourInput).default(SLATE).sensitive())).await?;
    expect("the colour is in the HTML", page.markup().contains("aabbcc"), false)
}

#[wasm_bindgen_test]
async fn confirm_compares_colours_and_not_their_spelling() -> Outcome {
    let page = Page::mount(&form_of(Input::new(LABEL, ColourInput).validate(confirm("Again", "They differ")))).await?;
    let again = page.form().await?.field("Again").await?;
    page.field().await?.fill("#abc").await?;
    again.fill("#abd").await?;
    page.next().await?;
    expect("the errors", again.errors().await?, ["They differ"])?;
    again.fill("AABBCC").await?;
    expect("the value", page.finish().await?.get(KEY), Some(&SLATE))
}
