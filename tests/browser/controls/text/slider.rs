//! What a slider shows and says.

use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::answer::Locale;

use super::*;

async fn said(shown: &Shown) -> Result<(String, Option<String>)> {
    Ok((shown.field.value_text().await?.unwrap(), shown.control.attribute("aria-valuetext").await?))
}

#[wasm_bindgen_test]
async fn it_starts_where_its_value_is_even_outside_the_browsers_own_range() -> Result {
    let shown = Shown::of(Input::slider::<i32>(LABEL, Slider::new(-500..=500).step(50)).default(250)).await?;
    assert_eq!((shown.field.value().await?, said(&shown).await?), ("250".into(), ("250".into(), None)));
    shown.handle.clear(KEY).unwrap();
    shown.page.settle().await?;
    assert_eq!((shown.field.value().await?, shown.handle.get(KEY)), ("-500".into(), Some(-500)));
    assert!(shown.handle.set(KEY, 25).is_err());
    Ok(())
}

#[wasm_bindgen_test]
async fn its_value_is_in_the_locale_or_in_the_apps_words() -> Result {
    let tenths = Input::slider::<f64>(LABEL, Slider::new(0.0..=1.0).step(0.1)).suffix("kg");
    let shown = Shown::in_form(form_of(tenths).locale(Locale::DE_DE)).await?;
    shown.field.slide_to(0.3).await?;
    assert_eq!((said(&shown).await?, shown.handle.get(KEY)), (("0,3 kg".into(), Some("0,3 kg".into())), Some(0.3)));
    assert_eq!(shown.control.attribute("aria-describedby").await?, None);
    shown.page.unmount().await?;

    let heat = Slider::new(0..=2).value_text(|level: usize| ["Mild", "Medium", "Hot"][level]);
    let shown = Shown::of(Input::slider::<usize>(LABEL, heat).keypad()).await?;
    shown.field.slide_to(2).await?;
    assert_eq!(said(&shown).await?, ("Hot".into(), Some("Hot".into())));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_starting_value_that_it_does_not_offer_is_refused_once() -> Result {
    let shown = Shown::of(Input::slider::<u8>(LABEL, 0..=10).default(15)).await?;
    let form = shown.page.get(FormStepperHarness::filter()).await?;
    form.next().await?;
    assert_eq!(shown.field.errors().await?, ["Choose a value from 0 to 10."]);
    form.next().await?;
    assert_eq!(shown.handle.get(KEY), Some(10_u8));
    Ok(())
}
