//! A starting value that is no longer an option.

use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[derive(Clone, Debug, PartialEq)]
struct Picks {
    preset: u8,
    select: Option<u8>,
    preset_radio: u8,
    radio: Option<u8>,
    group: Vec<u8>,
    loaded: Option<u8>,
}

#[derive(Debug, PartialEq)]
struct Rows {
    rows: Vec<Picks>,
}

fn valid() -> Picks {
    Picks { preset: 2, select: Some(2), preset_radio: 2, radio: Some(2), group: vec![2], loaded: Some(2) }
}

/// Each field's label, and answers in which only that field has a value that has gone.
fn cases() -> [(&'static str, Picks); 6] {
    [
        ("Preset", Picks { preset: 9, ..valid() }),
        ("Select", Picks { select: Some(9), ..valid() }),
        ("Preset radio", Picks { preset_radio: 9, ..valid() }),
        ("Radio", Picks { radio: Some(9), ..valid() }),
        ("Group", Picks { group: vec![9], ..valid() }),
        ("Loaded", Picks { loaded: Some(9), ..valid() }),
    ]
}

/// The fields of [`Picks`], as a form and as a row.
fn forms() -> (Form<Picks, yew_form_stepper::kind::SingleStep>, Form<Rows, yew_form_stepper::kind::SingleStep>) {
    let options = || options![1_u8 => "One", 2_u8 => "Two", 3_u8 => "Three"];
    macro_rules! both {
        ($($fields:tt)*) => {(
            form!(Picks { Step::new("") => { $($fields)* } }),
            form!(Rows { Step::new("") => { rows: Input::repeat("Rows", "Row", fields!(Picks { $($fields)* })) } }),
        )};
    }
    both! {
        preset: Input::select("Preset", options().with_default(1).unwrap()),
        select: Input::select("Select", options()),
        preset_radio: Input::radio_group("Preset radio", options().with_default(1).unwrap()),
        radio: Input::radio_group("Radio", options()),
        group: Input::checkbox_group("Group", options()),
        loaded: Input::loaded_select("Loaded", |_| async { Ok::<_, ()>(vec![(2_u8, "Two"), (3, "Three")]) }),
    }
}

async fn until_loaded<T: 'static>(mounted: &Mounted<T>) -> Result {
    mounted.page.wait_for("the options", async || Ok(!mounted.form.host().text().await?.contains("Loading…"))).await
}

async fn assert_asks_again<T: 'static>(mounted: &Mounted<T>, label: &str) -> Result<FieldHarness> {
    until_loaded(mounted).await?;
    mounted.form.next().await?;
    let field = mounted.form.field(label).await?;
    assert_eq!(field.errors().await?, ["Choose one of the options."], "{label}");
    assert!(field.chosen().await?.iter().all(|option| option == "Choose…"), "{label}");
    assert!(field.is_focused().await? && mounted.results.take().is_empty(), "{label}");
    Ok(field)
}

#[wasm_bindgen_test]
async fn the_person_is_asked_to_choose_again() -> Result {
    for (label, start) in cases() {
        let mounted = Mounted::of(forms().0.prefill(&start)).await?;
        assert_asks_again(&mounted, label).await?.choose("Two").await?;
        assert_eq!(mounted.finish().await?, valid());
        drop(mounted);

        let mounted = Mounted::of(forms().1.prefill(&Rows { rows: vec![start] })).await?;
        assert_asks_again(&mounted, label).await?.choose("Two").await?;
        assert_eq!(mounted.finish().await?.rows, [valid()]);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_second_next_takes_what_is_shown_and_never_an_option_that_nobody_chose() -> Result {
    let emptied = [
        None,
        Some(Picks { select: None, ..valid() }),
        None,
        Some(Picks { radio: None, ..valid() }),
        Some(Picks { group: vec![], ..valid() }),
        Some(Picks { loaded: None, ..valid() }),
    ];
    for ((label, start), expected) in cases().into_iter().zip(emptied) {
        let mounted = Mounted::of(forms().0.prefill(&start)).await?;
        assert_asks_again(&mounted, label).await?;
        mounted.form.next().await?;
        assert_eq!(mounted.results.take().pop(), expected, "{label}");
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_group_keeps_the_options_that_are_left() -> Result {
    let mounted = Mounted::of(forms().0.prefill(&Picks { group: vec![2, 9], ..valid() })).await?;
    until_loaded(&mounted).await?;
    mounted.form.next().await?;
    assert_eq!(mounted.form.errors().await?, ["Choose one of the options."]);
    assert_eq!(mounted.finish().await?, valid());
    Ok(())
}
