//! What the validators that take no message say in a page.

use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::rules::{auto, warn};
use yew_form_stepper::{Phrase, Strings};

use super::*;
use crate::languages::languages;

#[derive(Debug, PartialEq)]
struct Signup {
    name: String,
    seats: Option<u32>,
    terms: bool,
}

fn signup(strings: Strings) -> Form<Signup, yew_form_stepper::kind::SingleStep> {
    form!(Signup {
        Step::new("") => {
            name: Input::text("Name").validate((auto::required(), auto::min_length(2), auto::confirm("Again"))),
            seats: Input::number("Seats").validate((auto::max(25_000), warn(auto::min(2)))),
            terms: Input::checkbox("Terms").validate(auto::check()),
        },
    })
    .strings(strings)
}

#[wasm_bindgen_test]
async fn a_form_with_no_messages_is_completed_in_every_language() -> Result {
    for (tag, strings) in languages() {
        let it = Mounted::of(signup(strings.clone())).await?;
        let submit = it.page.get(by_role("button").name(strings.get(Phrase::Submit).as_str())).await?;
        submit.click().await?;
        let missing = [Phrase::MissingAnswer, Phrase::NotTicked].map(|phrase| strings.get(phrase).to_string());
        assert_eq!(it.form.errors().await?, missing, "{tag}");

        it.fill("Name", "Ada").await?;
        it.fill("Again", "Ada").await?;
        it.form.field("Terms").await?.set_checked(true).await?;
        submit.click().await?;
        assert_eq!(it.results.take(), [Signup { name: "Ada".into(), seats: None, terms: true }], "{tag}");
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn messages_follow_a_change_of_language() -> Result {
    let view = |strings| html! { <FormStepper<Signup> form={signup(strings)} /> };
    let mut it = Mounted::<Signup>::with(|_, _| view(Strings::english())).await?;
    it.fill("Name", "A").await?;
    it.fill("Again", "B").await?;
    it.fill("Seats", "30000").await?;
    it.form.next().await?;
    let english = [
        "Use 2 characters or more.",
        "The two entries don’t match.",
        "Enter 25,000 or less.",
        "Select this to continue.",
    ];
    assert_eq!(it.form.errors().await?, english);

    it.page.update(view(Strings::italian())).await?;
    let italian = [
        "Usa almeno 2 caratteri.",
        "I due valori non corrispondono.",
        "Inserisci un numero minore o uguale a 25.000.",
        "Seleziona questa opzione per continuare.",
    ];
    assert_eq!(it.form.errors().await?, italian);

    it.fill("Seats", "1").await?;
    let warning = it.form.field("Seats").await?.warning().await?;
    assert_eq!(warning.as_deref(), Some("Attenzione: Inserisci un numero maggiore o uguale a 2."));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_picker_keeps_to_a_limit_that_has_no_message() -> Result {
    let day = NaiveDate::from_ymd_opt(2024, 3, 5).unwrap();
    let it = lone(Input::date("It").validate(auto::min_date(day))).await?;
    let control = it.form.field("It").await?.control().await?;
    assert_eq!(control.attribute("min").await?.as_deref(), Some("2024-03-05"));
    Ok(())
}
