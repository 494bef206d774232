//! What Orca needs of the page. It drops a live message whose text is that of the last, whichever element holds it.

use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::a11y::use_announcer;
use yew_form_stepper::{Guard, Strings};

use super::*;
use crate::support::{Server, click, wait_until_spoken};

fn exact_text(selector: &str) -> String {
    let document = web_sys::window().unwrap().document().unwrap();
    document.query_selector(selector).unwrap().unwrap().text_content().unwrap()
}

fn assert_same_words_and_never_the_same_text(heard: &[String], words: &str) {
    assert!(heard.iter().all(|text| text.trim() == words), "{heard:?}");
    assert!(heard.windows(2).all(|pair| pair[0] != pair[1]), "{heard:?}");
}

#[wasm_bindgen_test]
async fn each_refused_next_is_news_and_a_mere_render_is_not() -> Result {
    let view = || stepper(linear(), vec![step_with("One", |step| step.validity = false.into()), step("Two")]);
    let (mut page, _) = mount(view()).await?;
    let mut heard = Vec::new();
    for _ in 0..3 {
        click(&page, "button", "Next").await?;
        heard.push(exact_text(".yfs-status"));
        page.update(view()).await?;
        assert_eq!(heard.last(), Some(&exact_text(".yfs-status")));
    }
    assert_same_words_and_never_the_same_text(&heard, "Complete “One” first.");
    Ok(())
}

#[wasm_bindgen_test]
async fn each_wait_is_news() -> Result {
    let server = Server::<(), std::result::Result<bool, String>>::new();
    let asked = server.clone();
    let before_change = Guard::future(move |_| asked.ask(()));
    let (page, _) = mount(html! { <Stepper {before_change}>{ for three() }</Stepper> }).await?;
    let mut heard = Vec::new();
    for _ in 0..2 {
        click(&page, "button", "Next").await?;
        heard.push(exact_text(".yfs-status"));
        server.reply(&page, Ok(true)).await?;
    }
    assert_same_words_and_never_the_same_text(&heard, "Please wait…");
    Ok(())
}

#[wasm_bindgen_test]
async fn each_announcement_is_news() -> Result {
    #[component]
    fn Save() -> Html {
        let announcer = use_announcer();
        html! { <button onclick={move |_| announcer.announce("Saved")}>{ "Save" }</button> }
    }
    let page = Fixture::mount(html! { <Save /> }).await?;
    let mut heard = Vec::new();
    for _ in 0..3 {
        click(&page, "button", "Save").await?;
        wait_until_spoken(&page, "Saved").await?;
        heard.push(exact_text(".yfs-announcer"));
    }
    assert_same_words_and_never_the_same_text(&heard, "Saved");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_tab_panel_is_called_a_step_in_the_steppers_language() -> Result {
    for (strings, word) in [(Strings::english(), "step"), (Strings::french(), "étape")] {
        let (page, _) = mount(stepper(linear().strings(strings), three())).await?;
        let panel = page.get(by_role("tabpanel").name("One")).await?;
        assert_eq!(panel.attribute("aria-roledescription").await?.as_deref(), Some(word));
    }
    Ok(())
}
