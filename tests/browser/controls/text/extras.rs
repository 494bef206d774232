//! Prefixes, suffixes, attributes, counts and growth.

use gloo::timers::future::TimeoutFuture;
use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::FormBuilder;

use super::*;
use crate::support::wait_until_spoken;

#[wasm_bindgen_test]
async fn a_screen_reader_gets_an_affix_once_and_a_click_on_it_focuses_the_box() -> Result {
    let weight = Input::number::<u8>(LABEL).hint("Roughly").map(u16::from, |_| 0).prefix("~").suffix("kg");
    let shown = Shown::of(weight).await?;
    assert_eq!((shown.field.prefix().await?, shown.field.suffix().await?), (Some("~".into()), Some("kg".into())));
    assert_eq!(
        (shown.control.name().await?, shown.control.description().await?),
        (LABEL.into(), "Roughly ~ kg".into())
    );
    assert_eq!(shown.field.host().text_excluding("[aria-hidden], label, .yfs-hint").await?, "");

    shown.field.get(".yfs-suffix").await?.click().await?;
    assert!(shown.control.is_focused().await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn attributes_replace_the_defaults_and_outlast_a_render() -> Result {
    let input = Input::number::<u8>(LABEL).attribute("InputMode", "tel").attribute("data-test", "age").keypad();
    let shown = Shown::of(input.attribute("not a name", "")).await?;
    shown.field.fill("x").await?;
    shown.field.blur().await?;
    let selector = "[inputmode=tel][data-test=age][aria-invalid=true][aria-describedby]";
    assert!(shown.control.matches_selector(selector).await?);

    shown.field.fill("1").await?;
    assert!(shown.control.matches_selector("[inputmode=tel]:not([aria-invalid])").await?);
    assert_eq!(shown.control.description().await?, "");
    Ok(())
}

#[wasm_bindgen_test]
async fn the_count_goes_by_the_value_and_cuts_nothing_off() -> Result {
    let shown = Shown::of(Input::text_area(LABEL).counted(4, "Too long")).await?;
    for (text, count, errors) in [
        ("", "Characters left: 4", &[][..]),
        ("  a😀\nb  ", "Characters left: 0", &[]),
        ("abcdef", "Characters over the limit: 2", &["Too long"]),
    ] {
        shown.control.focus().await?;
        shown.control.set_value(text).await?;
        shown.field.blur().await?;
        assert_eq!(shown.field.character_count().await?.as_deref(), Some(count));
        assert_eq!(shown.field.value().await?, text);
        assert_eq!(shown.field.errors().await?, errors);
        assert_eq!(shown.field.has(".yfs-count-over").await?, !errors.is_empty());
    }
    shown.set("x".to_owned()).await?;
    assert_eq!(shown.field.character_count().await?.as_deref(), Some("Characters left: 3"));
    Ok(())
}

#[wasm_bindgen_test]
async fn the_count_is_spoken_once_typing_pauses_and_not_after_leaving() -> Result {
    let shown = Shown::of(Input::text(LABEL).counted(9, "Too long").map(Box::new, |text| *text.clone())).await?;
    let is_spoken =
        async |words: &str| shown.page.document().has(by_selector("[aria-live]").text(containing(words))).await;
    shown.field.fill("abc").await?;
    assert_eq!(shown.field.character_count().await?.as_deref(), Some("Characters left: 6"));
    assert!(!is_spoken("Characters").await?);
    wait_until_spoken(&shown.page, "Characters left: 6").await?;
    assert_eq!(shown.control.description().await?, "Character limit: 9");

    shown.control.send_keys(['d'.into(), Key::Tab]).await?;
    TimeoutFuture::new(1250).await;
    assert!(!is_spoken("Characters left: 5").await?);
    Ok(())
}

async fn shows_all(area: &TestElement) -> Result<bool> {
    let pixels = async |name| Ok::<_, Error>(area.property(name).await?.as_i64().unwrap());
    Ok(pixels("scrollHeight").await? <= pixels("clientHeight").await? + 1)
}

#[wasm_bindgen_test]
async fn a_text_area_follows_keys_code_and_its_width() -> Result {
    let shown = Shown::of(Input::text_area(LABEL).growing().attribute("rows", "2")).await?;
    let height = async || Ok::<_, Error>(shown.control.dimensions().await?.height);
    let least = height().await?;
    shown.field.fill("a\nb\nc\nd").await?;
    assert!(height().await? > least * 1.5 && shows_all(&shown.control).await?);
    shown.field.fill("a").await?;
    assert_eq!(height().await?, least);

    shown.set("word ".repeat(30)).await?;
    let wide = height().await?;
    assert!(wide > least && shows_all(&shown.control).await?);
    js_sys::eval("document.querySelector('textarea').style.width = '70px'").unwrap();
    shown.page.wait_for("more lines", async || Ok(height().await? > wide && shows_all(&shown.control).await?)).await?;

    js_sys::eval("document.querySelector('textarea').style.maxHeight = '60px'").unwrap();
    shown.control.send_keys("x").await?;
    assert_eq!((height().await?, shown.control.css_value("overflow-y").await?), (60.0, "auto".into()));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_text_area_on_a_later_step_fits_its_default_when_it_is_opened() -> Result {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("One")).field(KEY, Input::text(LABEL));
    builder.step(Step::new("Two")).field("more", Input::text_area("More").growing().default("a\n".repeat(12)));
    let shown = Shown::in_form(builder.build().unwrap()).await?;
    shown.control.send_keys(Key::Enter).await?;
    let area = shown.page.wait_to_get(by_role("textbox").name("More")).await?;
    shown.page.wait_for("the whole text", async || shows_all(&area).await).await
}
