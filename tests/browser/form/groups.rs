//! Groups and options with nothing in them, and groups that the app draws.

use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::Control;

use super::*;

#[derive(Clone)]
struct Guest {
    name: Option<String>,
}

#[wasm_bindgen_test]
async fn an_empty_group_passes_the_apps_own_rules() -> Result {
    let topics = Input::checkbox_group("Topics", options![1_u8 => "One"]).validate((
        custom(|_: &Vec<u8>| false, "Custom"),
        across(|_: &Vec<u8>, _| false, "Across"),
        background(|_: Vec<u8>, _| async { Verdict::Failed }),
    ));
    let mounted = lone(topics).await?;
    assert_eq!(mounted.finish().await?.get::<Vec<u8>>("it"), Some(&vec![]));
    click(&mounted.page, "checkbox", "One").await?;
    mounted.form.next().await?;
    assert_eq!(mounted.form.errors().await?, ["Custom"]);
    drop(mounted);

    let guests = Input::repeat("Guests", "Guest", fields!(Guest { name: Input::text("Name") }));
    let mounted = lone(guests.validate(custom(|_: &Vec<Guest>| false, "Custom"))).await?;
    assert_eq!(mounted.finish().await?.get::<Vec<Guest>>("it").map(Vec::len), Some(0));
    click(&mounted.page, "button", "Add Guest").await?;
    mounted.form.next().await?;
    assert_eq!(mounted.form.errors().await?, ["Custom"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_select_says_so_for_as_long_as_it_has_loaded_no_options() -> Result {
    let towns = Input::loaded_select("Town", |answers| {
        let known = answers.get::<String>("land").map(|_| (1_u8, "Lund"));
        async move { Ok::<_, ()>(Vec::from_iter(known)) }
    });
    let mut builder = FormBuilder::new();
    builder
        .step(Step::new(""))
        .field("land", Input::text("Land"))
        .field("town", towns.validate(required("Choose one")));
    let mounted = mount_record(builder).await?;
    mounted.form.next().await?;
    mounted.form.stepper().await?.wait_until_idle().await?;
    let town = mounted.page.get(by_role("combobox").name("Town")).await?;
    let description = town.description().await?;
    assert!(description.contains("Choose one") && description.contains("no options"), "{description}");

    mounted.fill("Land", "Sweden").await?;
    mounted.page.wait_for("an option", async || Ok(town.text().await?.contains("Lund"))).await?;
    assert!(!town.description().await?.contains("no options"));
    Ok(())
}

#[wasm_bindgen_test]
async fn the_label_of_a_group_that_the_app_draws_chooses_nothing() -> Result {
    let draw = |key: &'static str| {
        move |control: Control| {
            let onclick = control.on_input.reform(move |_| key.to_owned());
            html! { <button type="button" id={control.id} {onclick}>{ "First" }</button> }
        }
    };
    let mut builder = FormBuilder::new();
    builder.step(Step::new("")).field("radio", Input::radio_group("Radio", options![1 => "One"]).control(draw("1")));
    builder.field("group", Input::checkbox_group("Group", options![1 => "One"]).control(draw("1")));
    builder.field("select", Input::select("Select", options![1 => "One"]).control(draw("1")));
    builder.field("tick", Input::checkbox("Tick").control(draw("on")));
    let mounted = mount_record(builder).await?;
    for label in mounted.page.get_all(".yfs-field [id$=-label]").await? {
        label.click().await?;
    }
    assert_eq!(mounted.handle.submission().to_form_encoded(), "radio=&group=&select=&tick=true");
    for button in mounted.page.get_all(by_role("button").text("First")).await? {
        button.click().await?;
    }
    assert_eq!(mounted.handle.submission().to_form_encoded(), "radio=1&group=1&select=1&tick=true");
    Ok(())
}
