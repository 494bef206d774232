//! Options that are fetched as one types.

use std::time::Duration;

use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::OptionSearch;

use super::*;

struct Cities {
    searches: Server<String, Result<Vec<(u32, &'static str)>, ()>>,
    finds: Server<u32, Result<Option<&'static str>, ()>>,
}

impl Cities {
    fn new() -> Self {
        Self { searches: Server::new(), finds: Server::new() }
    }

    fn search(&self) -> OptionSearch<u32> {
        let (searches, finds) = (self.searches.clone(), self.finds.clone());
        OptionSearch::new(move |text| searches.ask(text), move |id| finds.ask(id)).debounce(Duration::ZERO)
    }
}

#[wasm_bindgen_test]
async fn it_waits_for_enough_text_and_a_pause() -> Result {
    let cities = Cities::new();
    let search = cities.search().min_chars(2).debounce(Duration::from_millis(600));
    let lone = Lone::of(Input::fetched_select("City", search)).await?;
    let combobox = lone.combobox().await?;
    combobox.search("l").await?;
    assert_eq!(combobox.message().await?.as_deref(), Some("Type to search"));
    lone.page.press("und").await?;
    assert_eq!(combobox.message().await?.as_deref(), Some("Loading…"));
    lone.page.press(Key::Enter).await?;
    assert_eq!(cities.searches.reply(&lone.page, Ok(vec![(7, "Lunde"), (8, "Skåne")])).await?, "lund");
    assert_eq!(combobox.options().await?, ["Lunde", "Skåne"]);

    lone.page.press(Key::Enter).await?;
    lone.form.next().await?;
    assert_eq!(lone.results.take()[0].get("it"), Some(&7_u32));
    assert_eq!((cities.searches.waiting(), cities.finds.waiting()), (0, 0));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_stale_reply_is_dropped_and_a_failure_can_be_retried() -> Result {
    let cities = Cities::new();
    let lone = Lone::of(Input::fetched_select("City", cities.search())).await?;
    let combobox = lone.combobox().await?;
    for (count, typed) in [(1, "a"), (2, "b")] {
        lone.field.fill(typed).await?;
        cities.searches.wait_for_questions(&lone.page, count).await?;
    }
    cities.searches.reply(&lone.page, Ok(vec![(1, "Aachen")])).await?;
    assert_eq!(combobox.message().await?.as_deref(), Some("Loading…"));
    cities.searches.reply(&lone.page, Err(())).await?;
    wait_until_spoken(&lone.page, "The options could not be loaded.").await?;
    assert_eq!(combobox.options().await?, ["Try again"]);

    lone.page.press(Key::Enter).await?;
    assert_eq!(cities.searches.reply(&lone.page, Ok(vec![(2, "Bern")])).await?, "b");
    assert_eq!(combobox.options().await?, ["Bern"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_search_that_never_replies_fails() -> Result {
    let cities = Cities::new();
    let lone = Lone::of(Input::fetched_select("City", cities.search().timeout(Duration::from_millis(20)))).await?;
    let combobox = lone.combobox().await?;
    combobox.search("a").await?;
    assert_eq!(combobox.message().await?.as_deref(), Some("The options could not be loaded."));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_value_from_code_is_looked_up_for_its_label_or_refused() -> Result {
    let cities = Cities::new();
    let lone = Lone::of(Input::fetched_select("City", cities.search())).await?;
    lone.handle.set("it", 7_u32).unwrap();
    assert_eq!(cities.finds.reply(&lone.page, Ok(Some("Lund"))).await?, 7);
    assert_eq!(lone.field.value().await?, "Lund");

    lone.handle.set("it", 9_u32).unwrap();
    assert_eq!(cities.finds.reply(&lone.page, Ok(None)).await?, 9);
    assert_eq!(lone.field.errors().await?, [NOT_AN_OPTION]);
    Ok(())
}
