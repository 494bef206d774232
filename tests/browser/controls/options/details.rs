//! Options with more than a label.

use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

fn support() -> Options<&'static str> {
    options![
        "ramp" => OptionLabel::new("Ramp").group("Access").hint("At the side door").note("Free"),
        "signer" => OptionLabel::new("Signer").group("Language").content(html! { <b>{ "Booked ahead" }</b> }),
        "lift" => OptionLabel::new("Lift").group("Access").disabled(true),
        "none" => OptionLabel::new("None of these").exclusive(),
    ]
}

#[wasm_bindgen_test]
async fn the_label_names_an_option_and_the_rest_describes_it() -> Result {
    let lone = Lone::of(Input::radio_group("Support", support()).cards()).await?;
    assert_eq!(lone.field.options().await?, ["Ramp", "Lift", "Signer", "None of these"]);
    let access = lone.page.get(by_role("group").name("Access")).await?;
    assert_eq!(access.get(by_role("radio").name("Ramp")).await?.description().await?, "Free At the side door");
    assert!(access.get(by_role("radio").name("Lift")).await?.is_disabled().await?);
    assert_eq!(lone.page.get(by_role("radio").name("Signer")).await?.description().await?, "Booked ahead");

    lone.page.get(".yfs-option-hint").await?.click().await?;
    assert_eq!(lone.value(), Some("ramp"));
    assert!(lone.handle.set("it", "lift").is_err());
    Ok(())
}

#[wasm_bindgen_test]
async fn a_refused_next_focuses_the_first_option_that_can_be_chosen() -> Result {
    let options = options![1 => OptionLabel::new("Gone").disabled(true), 2 => OptionLabel::new("Here").hint("Now")];
    let lone = Lone::of(Input::radio_group("Seat", options).validate(required("Choose a seat"))).await?;
    lone.form.next().await?;
    assert_eq!(focus(&lone.page).await?, "radio Here");
    assert_eq!(lone.page.focused().await?.description().await?, "Choose a seat Now");
    Ok(())
}

#[wasm_bindgen_test]
async fn in_a_list_too_the_label_alone_is_the_name() -> Result {
    let lone = Lone::of(Input::select("Support", support()).searchable()).await?;
    lone.combobox().await?.open().await?;
    assert_eq!(lone.page.get(by_role("option").name("Ramp")).await?.description().await?, "Free At the side door");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_plain_select_has_groups_notes_and_disabled_options() -> Result {
    let lone = Lone::of(Input::select("Support", support())).await?;
    assert_eq!(lone.field.options().await?, ["Ramp (Free)", "Lift", "Signer", "None of these"]);
    assert_eq!(lone.page.get_all("optgroup[label=Access] > option").await?.len(), 2);
    assert_eq!(lone.field.choose("Lift").await.unwrap_err().kind(), ErrorKind::NotInteractable);
    Ok(())
}

#[wasm_bindgen_test]
async fn an_exclusive_option_clears_the_others_and_they_clear_it() -> Result {
    let plain = Input::checkbox_group("Support", support());
    for input in [plain.clone(), plain.clone().cards(), plain.searchable()] {
        let lone = Lone::of(input).await?;
        for (option, chosen) in [
            ("Ramp", &["ramp"][..]),
            ("Signer", &["ramp", "signer"]),
            ("None of these", &["none"]),
            ("Signer", &["signer"]),
        ] {
            lone.field.choose(option).await?;
            assert_eq!(lone.value(), Some(chosen.to_vec()));
            assert_eq!(lone.field.chosen().await?.len(), chosen.len());
        }
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_read_only_group_keeps_its_answer_when_the_exclusive_option_is_clicked() -> Result {
    let lone = Lone::of(Input::checkbox_group("Support", support()).default(vec!["ramp"]).read_only(true)).await?;
    lone.field.choose("None of these").await?;
    assert_eq!(lone.field.chosen().await?, ["Ramp"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_starting_answer_that_is_disabled_is_explained_and_traps_nobody() -> Result {
    let lone = Lone::of(Input::checkbox_group("Support", support()).default(vec!["ramp", "lift"])).await?;
    assert_eq!(lone.field.chosen().await?, ["Ramp"]);
    lone.form.next().await?;
    assert_eq!(lone.field.errors().await?, ["“Lift” is not available."]);
    lone.form.next().await?;
    assert_eq!(lone.results.take()[0].get("it"), Some(&vec!["ramp"]));
    Ok(())
}
