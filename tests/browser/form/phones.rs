//! A phone number with a default country.

use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

async fn description(it: &Mounted<Record>) -> Result<String> {
    it.page.get(by_role("textbox").name("Phone")).await?.description().await
}

async fn number(it: &Mounted<Record>) -> Result<String> {
    Ok(it.finish().await?.get::<String>("it").unwrap().clone())
}

#[wasm_bindgen_test]
async fn a_national_number_shows_the_country_that_it_was_given() -> Result {
    let it = lone(Input::tel_in("Phone", "GB")).await?;
    it.fill("Phone", "+1 202 555 0143").await?;
    assert_eq!(description(&it).await?, "");
    it.fill("Phone", "020 7946 0958").await?;
    assert_eq!(description(&it).await?.replace(['\u{2066}', '\u{2069}'], ""), "Read as +442079460958");
    assert_eq!(it.value("Phone").await?, "020 7946 0958");
    assert_eq!(number(&it).await?, "+442079460958");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_number_without_its_area_code_is_refused_and_kept() -> Result {
    let it = lone(Input::tel_in("Phone", "GB")).await?;
    it.fill("Phone", "7946 0958").await?;
    it.form.next().await?;
    assert!(it.form.errors().await?[0].contains("area code"));
    assert_eq!(it.value("Phone").await?, "7946 0958");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_short_national_number_passes_the_phone_validator() -> Result {
    let it = lone(Input::tel_in("Phone", "AD").validate(phone("No"))).await?;
    it.fill("Phone", "712 345").await?;
    assert_eq!(number(&it).await?, "+376712345");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_default_is_written_as_at_home() -> Result {
    for (input, value, shown) in [
        (Input::tel_in("Phone", "GB"), "+442079460958", "02079460958"),
        (Input::tel_in("Phone", "GB"), "+12025550143", "+12025550143"),
        (Input::tel_in("Phone", "US").mask("(###) ###-####"), "+12025550143", "(202) 555-0143"),
    ] {
        let it = lone(input.default(value)).await?;
        assert_eq!(it.value("Phone").await?, shown);
        assert_eq!(number(&it).await?, value);
    }
    Ok(())
}
