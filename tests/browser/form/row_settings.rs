//! How many rows there are, their order and their buttons.

use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[derive(Clone, Debug, PartialEq)]
struct Stop {
    id: u8,
    place: Option<String>,
    overnight: Option<bool>,
}

fn stops() -> Input<yew_form_stepper::kind::Repeat<Stop>, Present> {
    let stop = fields!(Stop {
        id: Input::constant(0),
        place: Input::text("Place"),
        overnight: Input::radio_group("Overnight", options![true => "Yes", false => "No"]),
    });
    Input::repeat("Stops", "Stop", stop)
}

#[wasm_bindgen_test]
async fn rows_start_empty_and_stay_within_their_limits_under_the_apps_own_texts() -> Result {
    let input =
        stops().min_rows(2).max_rows(3).add_text("Add a stop").remove_text(|number| format!("Drop stop {number}"));
    let it = lone(input).await?;
    let removable = async || it.page.has(by_role("button").name("Drop stop 1")).await;
    assert_eq!((it.form.field("Stops").await?.rows().await?.len(), removable().await?), (2, false));
    click(&it.page, "button", "Add a stop").await?;
    assert_eq!((focus(&it.page).await?, removable().await?), ("textbox Place".into(), true));
    let add = it.page.get(by_role("button").name("Add a stop")).await?;
    assert_eq!(add.referenced_by("aria-describedby").await?[0].text().await?, "The most you can add is 3.");
    add.focus().await?;
    it.page.press(Key::Enter).await?;
    wait_until_spoken(&it.page, "The most you can add is 3.").await?;
    assert_eq!(it.form.field("Stops").await?.rows().await?.len(), 3);
    click(&it.page, "button", "Drop stop 3").await?;
    assert_eq!((focus(&it.page).await?, removable().await?), ("button Add a stop".into(), false));

    it.handle.clear("it").unwrap();
    it.form.next().await?;
    assert_eq!(
        (focus(&it.page).await?, it.form.errors().await?),
        ("button Add a stop".into(), vec!["There must be at least 2.".into()])
    );
    Ok(())
}

#[wasm_bindgen_test]
async fn a_row_is_moved_by_keyboard_and_focus_and_its_answers_go_with_it() -> Result {
    let stop = |id: u8| Stop { id, place: Some(id.to_string()), overnight: Some(id == 1) };
    let it = lone(stops().reorderable().default(vec![stop(1), stop(2), stop(3)])).await?;
    assert!(!it.page.has(by_role("button").name("Move up Stop 1")).await?);
    it.page.get(by_role("button").name("Move down Stop 1")).await?.focus().await?;
    it.page.press(Key::Enter).await?;
    assert_eq!(focus(&it.page).await?, "button Move down Stop 2");
    wait_until_spoken(&it.page, "Moved to 2 of 3").await?;
    it.page.press(Key::Enter).await?;
    assert_eq!(focus(&it.page).await?, "button Move up Stop 3");

    let mut shown = Vec::new();
    for row in it.form.field("Stops").await?.rows().await? {
        let (place, overnight) =
            (row.field("Place").await?.value().await?, row.field("Overnight").await?.chosen().await?);
        shown.push(format!("{}: {place} {overnight:?}", row.label().await?));
    }
    assert_eq!(shown, [r#"Stop 1: 2 ["No"]"#, r#"Stop 2: 3 ["No"]"#, r#"Stop 3: 1 ["Yes"]"#]);
    assert_eq!(it.finish().await?.get::<Vec<Stop>>("it").unwrap(), &[stop(2), stop(3), stop(1)]);
    Ok(())
}
