use serde_json::json;
use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::Upload;
use yew_form_stepper::harness::{Locate, Result};
use yew_form_stepper::kind::SingleStep;
use yew_form_stepper::prelude::*;

use super::super::Mounted;
use super::Memory;

#[derive(Clone, Debug, Default, PartialEq)]
struct Card {
    holder: Option<String>,
    number: Option<String>,
    scan: Option<Upload>,
}

#[derive(Default)]
struct Wallet {
    password: Option<String>,
    tax_id: Option<String>,
    photo: Option<Upload>,
    owner: Option<String>,
    cards: Vec<Card>,
}

fn wallet() -> Form<Wallet, SingleStep> {
    form!(Wallet {
        Step::new("") => {
            password: Input::password("Password").revealable().validate(confirm("Password again", "They differ")),
            tax_id: Input::text("Tax id").validate(confirm("Tax id again", "They differ")).sensitive(),
            photo: Input::file("Photo"),
            owner: Input::text("Owner").read_only(true),
            cards: Input::repeat("Cards", "Card", fields!(Card {
                holder: Input::text("Holder"),
                number: Input::text("Number").sensitive(),
                scan: Input::file("Scan"),
            })),
        },
    })
}

fn card(holder: &str) -> Card {
    let scan = Some(Upload::new("secret.png", "image/png", 1));
    Card { holder: Some(holder.into()), number: Some(format!("{holder}'s secret")), scan }
}

#[wasm_bindgen_test]
async fn secrets_their_twins_and_files_are_never_stored() -> Result {
    let store = Memory::default();
    let form = Mounted::new(wallet().draft(store.draft())).await?;
    for label in ["Password", "Password again", "Tax id", "Tax id again"] {
        form.fill(label, "secret").await?;
    }
    form.handle.set("photo", Upload::new("secret.png", "image/png", 1)).unwrap();
    form.page.settle().await?;
    assert_eq!(store.saves.get(), 0);
    form.handle.set("cards", vec![card("Ada")]).unwrap();
    form.page.settle().await?;
    assert_eq!(store.json()["answers"], json!({ "cards": { "rows": [{ "holder": { "text": "Ada" } }] } }));
    Ok(())
}

#[wasm_bindgen_test]
async fn an_answer_that_has_become_secret_or_read_only_is_dropped_from_an_old_draft() -> Result {
    let store = Memory::holding(
        r#"{"version":1,"saved":7,"answers":{"owner":{"text":"Bo"},"tax_id":{"text":"secret"},
            "cards":{"rows":[{"holder":{"text":"Ada"},"number":{"text":"secret"}}]}}}"#,
    );
    let form = Mounted::new(wallet().draft(store.draft())).await?;
    for (label, text) in [("Owner", ""), ("Tax id", ""), ("Holder", "Ada"), ("Number", "")] {
        assert_eq!(form.value(label).await?, text, "{label}");
    }
    assert!(!store.text().unwrap().contains("secret"));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_prefilled_row_keeps_its_own_secrets_when_another_is_removed() -> Result {
    let store = Memory::default();
    let editing =
        wallet().prefill(&Wallet { cards: vec![card("Ada"), card("Bo")], ..Wallet::default() }).draft(store.draft());
    let form = Mounted::new(editing.clone()).await?;
    form.press("Remove Card 1").await?;
    form.page.unmount().await?;
    assert_eq!(Mounted::new(editing).await?.handle.get("cards"), Some(vec![card("Bo")]));
    Ok(())
}
