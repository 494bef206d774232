//! What a search finds, and what becomes of the text in the box.

use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::Draft;

use super::*;

#[wasm_bindgen_test]
async fn it_matches_without_case_accents_or_word_order_and_lists_the_best_first() -> Result {
    let lone = Lone::of(Input::select("Country", countries()).no_results("No such country")).await?;
    let combobox = lone.combobox().await?;
    for (typed, found) in [
        ("ALAND", &["Åland Islands"][..]),
        ("cote d'iv", &["Côte d’Ivoire"]),
        ("guinea bis", &["Guinea-Bissau"]),
        (" kingdom  unit", &["United Kingdom"]),
        ("brit", &["United Kingdom"]),
        ("swëden", &["Sweden"]),
        ("niger", &["Niger", "Nigeria"]),
        ("la", &["Laos", "Åland Islands", "Finland"]),
    ] {
        combobox.search(typed).await?;
        assert_eq!(combobox.options().await?, found, "{typed}");
    }
    wait_until_spoken(&lone.page, "Results: 3").await?;
    lone.page.press(Key::Enter).await?;
    wait_until_spoken(&lone.page, "Chosen: Laos").await?;
    combobox.search("zz").await?;
    assert_eq!(combobox.message().await?.as_deref(), Some("No such country"));
    wait_until_spoken(&lone.page, "No such country").await
}

#[wasm_bindgen_test]
async fn matches_stay_in_their_groups() -> Result {
    let option = |label, group| OptionLabel::new(label).group(group);
    let options = options![1 => option("Spear", "Tools"), 2 => option("Pear", "Fruit"), 3 => option("Peg", "Tools")];
    let lone = Lone::of(Input::select("Thing", options).searchable()).await?;
    let combobox = lone.combobox().await?;
    combobox.search("pe").await?;
    assert_eq!(combobox.options().await?, ["Peg", "Spear", "Pear"]);
    assert_eq!(lone.page.get(by_role("group").name("Tools")).await?.get_all(by_role("option")).await?.len(), 2);
    Ok(())
}

#[wasm_bindgen_test]
async fn text_that_names_one_option_chooses_it() -> Result {
    let lone = Lone::of(Input::select("Country", countries()).searchable()).await?;
    lone.field.fill("uk").await?;
    assert_eq!(lone.value(), Some("GB"));
    lone.field.blur().await?;
    assert_eq!(lone.field.value().await?, "United Kingdom");
    lone.field.unchoose("United Kingdom").await?;
    assert_eq!(lone.value::<&str>(), None);
    Ok(())
}

#[wasm_bindgen_test]
async fn other_text_stays_is_refused_and_comes_back_from_a_draft() -> Result {
    let options = options![1 => "Paris", 2 => "Paris", 3 => "Parma", 4 => OptionLabel::new("Pisa").disabled(true)];
    let form = form_of(Input::select("City", options).searchable()).draft(Draft::session("typed-text"));
    let lone = Lone::mount(form.clone()).await?;
    for (typed, error) in [("Pisa", "“Pisa” is not available."), ("Paris", NOT_AN_OPTION), ("Parm", NOT_AN_OPTION)]
    {
        lone.field.choose("Parma").await?;
        lone.field.fill(typed).await?;
        lone.field.blur().await?;
        lone.form.next().await?;
        assert_eq!((lone.field.value().await?, lone.field.errors().await?), (typed.into(), vec![error.into()]));
        assert!(!lone.has_completed());
    }
    lone.page.unmount().await?;

    let lone = Lone::mount(form).await?;
    assert_eq!(lone.field.value().await?, "Parm");
    lone.field.choose("Parma").await?;
    lone.form.next().await?;
    assert!(lone.has_completed());
    Ok(())
}

#[wasm_bindgen_test]
async fn autofill_works_through_the_select_and_through_the_box() -> Result {
    let lone = Lone::of(Input::select("Country", countries()).searchable().autocomplete("country")).await?;
    lone.page.get("select[autocomplete=country]").await?.select_options(&["Finland"]).await?;
    assert_eq!((lone.value(), lone.field.value().await?), (Some("FI"), "Finland".into()));
    for (filled, key, label) in [("se", "SE", "Sweden"), ("Cote d'Ivoire", "CI", "Côte d’Ivoire")] {
        lone.page.get("input[autocomplete=country]").await?.set_value(filled).await?;
        assert_eq!((lone.value(), lone.field.value().await?), (Some(key), label.into()));
        assert!(!lone.combobox().await?.is_open().await?);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_long_list_draws_rows_as_they_are_reached_and_says_where_it_ends() -> Result {
    let parts = Options::new((1..=2000).map(|number| (number, format!("Part {number}")))).unwrap();
    let lone = Lone::of(Input::select("Part", parts).searchable()).await?;
    let combobox = lone.combobox().await?;
    combobox.open().await?;
    assert!(lone.page.get_all("[role=option], option").await?.len() < 50);
    for _ in 0..6 {
        lone.page.press(Key::PageDown).await?;
    }
    assert_eq!(combobox.active_option().await?.as_deref(), Some("Part 41"));
    combobox.close().await?;

    lone.handle.set("it", 500).unwrap();
    lone.page.settle().await?;
    combobox.open().await?;
    assert_eq!(combobox.active_option().await?.as_deref(), Some("Part 500"));
    assert_eq!(combobox.message().await?.as_deref(), Some("Showing 500 of 2000. Type to narrow the list."));
    combobox.choose("Part 1999").await?;
    assert_eq!(lone.value(), Some(1999));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_starting_value_that_has_gone_is_explained_and_traps_nobody() -> Result {
    let lone = Lone::of(Input::checkbox_group("Countries", countries()).searchable().default(vec!["SE", "XX"])).await?;
    lone.form.next().await?;
    assert_eq!(lone.field.errors().await?, [NOT_AN_OPTION]);
    lone.form.next().await?;
    assert_eq!(lone.results.take()[0].get("it"), Some(&vec!["SE"]));
    Ok(())
}

#[cfg(any(feature = "menu", feature = "icon"))]
#[wasm_bindgen_test]
async fn a_translated_page_shows_the_new_matches() -> Result {
    let lone = Lone::of(Input::checkbox_group("Countries", countries()).searchable()).await?;
    let combobox = lone.combobox().await?;
    for (typed, found) in [("la", "Laos"), ("swe", "Sweden"), ("fin", "Finland")] {
        combobox.search(typed).await?;
        js_sys::Function::new_no_args(crate::translator::TRANSLATE_PAGE).call0(&js_sys::global()).unwrap();
        assert_eq!(combobox.options().await?[0], found);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_long_list_is_not_drawn_as_a_select_first() -> Result {
    let count = "window.optionsSeen = 0;
        window.optionCounter = new MutationObserver((records) => records.forEach(({ addedNodes, removedNodes }) =>
            [...addedNodes, ...removedNodes].forEach((node) => (optionsSeen += node.nodeName === 'OPTION'))));
        optionCounter.observe(document.body, { childList: true, subtree: true })";
    js_sys::eval(count).unwrap();
    let towns = Options::new((1..=500).map(|number| (number, format!("Town {number}")))).unwrap();
    let lone = Lone::of(Input::select("Town", towns.with_default(7).unwrap()).searchable()).await?;
    let seen = js_sys::eval("optionCounter.disconnect(); optionsSeen").unwrap().as_f64().unwrap();
    assert!((1.0..10.0).contains(&seen), "{seen} options came or went");
    assert_eq!(lone.value(), Some(7));
    Ok(())
}
