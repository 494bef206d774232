//! A number that people elsewhere would read otherwise shows how it was read.

use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::answer::Locale;

use super::*;

pub async fn in_locale<K: Kind, P: Presence, Used>(
    input: Input<K, P, Used>,
    locale: Locale,
) -> Result<Mounted<Record>> {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("")).field("it", input);
    Mounted::of(builder.build().unwrap().locale(locale)).await
}

async fn description_after(it: &Mounted<Record>, text: &str) -> Result<String> {
    it.fill("Amount", text).await?;
    it.page.get(by_role("textbox").name("Amount")).await?.description().await
}

#[wasm_bindgen_test]
async fn only_a_number_with_two_readings_says_which_it_got() -> Result {
    for (locale, text, said) in [
        (Locale::EN_US, "1,234", "Read as 1234"),
        (Locale::EN_US, "1.000", "Read as 1"),
        (Locale::EN_US, "1.234", "Read as 1.234, between 1 and 2"),
        (Locale::DE_DE, "1.000", "Read as 1000"),
        (Locale::DE_DE, "-12,500", "Read as -12,5, between -13 and -12"),
        (Locale::EN_US, "1,234.5", ""),
        (Locale::EN_US, "0.125", ""),
        (Locale::EN_US, "12.50", ""),
        (Locale::DE_DE, "1.234.567", ""),
    ] {
        let it = in_locale(Input::number::<f64>("Amount"), locale).await?;
        assert_eq!(description_after(&it, text).await?, said, "{text}");
        assert_eq!(description_after(&it, "7").await?, "");
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_typed_prefix_hides_no_reading_and_a_refused_number_has_none() -> Result {
    let it = in_locale(Input::number::<f64>("Amount").prefix("$"), Locale::EN_US).await?;
    assert!(description_after(&it, "$2,500").await?.ends_with("Read as 2500"));
    let it = in_locale(Input::number::<u8>("Amount"), Locale::EN_US).await?;
    assert!(!description_after(&it, "2,500").await?.contains("Read as"));
    Ok(())
}

#[wasm_bindgen_test]
async fn the_neutral_locale_says_how_to_settle_it() -> Result {
    let it = in_locale(Input::number::<f64>("Amount"), Locale::NEUTRAL).await?;
    it.fill("Amount", "1,234").await?;
    it.form.next().await?;
    assert!(it.form.errors().await?[0].starts_with("This number can be read two ways"));
    it.fill("Amount", "1,2340").await?;
    it.finish().await?;
    Ok(())
}
