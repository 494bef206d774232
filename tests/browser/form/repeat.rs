use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::Limits;

use super::*;

#[derive(Clone, Debug, PartialEq)]
struct Guest {
    name: String,
    age: Option<u8>,
}

#[derive(Debug, PartialEq)]
struct Party {
    adults_only: bool,
    guests: Vec<Guest>,
}

fn party() -> Form<Party> {
    form!(Party {
        Step::new("Party") => {
            adults_only: Input::checkbox("Adults only"),
            guests: Input::repeat("Guests", "Guest", fields!(Guest {
                name: needed("Name"),
                age: Input::number("Age")
                    .validate(across(move |age: &u8, answers| *age >= 18 || answers.get(adults_only) == Some(false), "Too young")),
            }))
            .validate(required("Add a guest")),
        },
        Step::review("Review") => {},
    })
}

fn guest(name: &str, age: Option<u8>) -> Guest {
    Guest { name: name.into(), age }
}

#[wasm_bindgen_test]
async fn rows_are_added_and_removed_with_focus_placed_and_give_a_vec() -> Result {
    let it = Mounted::of(party().limits(Limits::default().rows(3))).await?;
    it.form.next().await?;
    assert_eq!(
        (it.form.errors().await?, focus(&it.page).await?),
        (vec!["Add a guest".into()], "button Add Guest".into())
    );
    for name in ["Ada", "Bo", ""] {
        click(&it.page, "button", "Add Guest").await?;
        assert_eq!(focus(&it.page).await?, "textbox Name");
        it.page.press(name).await?;
    }
    click(&it.page, "button", "Add Guest").await?;
    assert_eq!(it.page.get(by_role("alert")).await?.text().await?, "The most you can add is 3.");
    it.form.next().await?;
    assert!(it.page.get(by_role("group").name("Guest 3")).await?.get(by_label("Name")).await?.is_focused().await?);
    assert_eq!(it.form.errors().await?, ["Enter Name"]);

    click(&it.page, "button", "Remove Guest 3").await?;
    assert_eq!(focus(&it.page).await?, "button Add Guest");
    click(&it.page, "button", "Remove Guest 1").await?;
    let focused = it.page.focused().await?;
    assert_eq!((focused.value().await?, focused.attribute("name").await?), ("Bo".into(), Some("guests.0.name".into())));
    wait_until_spoken(&it.page, "Guest 1 removed").await?;
    it.form.next().await?;
    assert_eq!(it.finish().await?.guests, [guest("Bo", None)]);
    Ok(())
}

#[wasm_bindgen_test]
async fn prefilled_rows_read_the_form_around_them_and_appear_in_the_review() -> Result {
    let value = Party { adults_only: false, guests: vec![guest("Ada", Some(36)), guest("Bo", Some(9))] };
    let it = Mounted::of(party().prefill(&value)).await?;
    it.form.field("Adults only").await?.set_checked(true).await?;
    it.form.next().await?;
    assert_eq!(
        (it.form.errors().await?, it.page.focused().await?.value().await?),
        (vec!["Too young".into()], "9".into())
    );
    it.form.field("Adults only").await?.set_checked(false).await?;
    it.form.next().await?;
    click(&it.page, "button", "Change Guest 2, Name").await?;
    assert_eq!(it.page.focused().await?.value().await?, "Bo");

    it.handle.set("guests.1.age", 10_u8).unwrap();
    assert_eq!(it.handle.get::<Vec<Guest>>("guests").unwrap()[1], guest("Bo", Some(10)));
    it.handle.stepper().reset();
    it.page.settle().await?;
    it.form.next().await?;
    assert_eq!(it.finish().await?, value);
    Ok(())
}
