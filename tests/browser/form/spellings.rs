//! The same text, typed with whole letters or with combining accents.

use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[wasm_bindgen_test]
async fn a_name_confirms_itself_and_has_one_length_in_either_spelling() -> Result {
    let korean = "\u{1100}\u{1175}\u{11b7}\u{1106}\u{1175}\u{11ab}\u{110c}\u{116e}\u{11ab}";
    for (in_parts, whole, length) in [("Jose\u{301}", "José", 4), (korean, "김민준", 3)] {
        let it = lone(Input::text("Name").validate((max_length(length, "Long"), confirm("Again", "Differs")))).await?;
        it.fill("Name", in_parts).await?;
        it.fill("Again", whole).await?;
        assert_eq!(it.value("Name").await?, in_parts);
        assert_eq!(it.finish().await?.get::<String>("it").unwrap(), whole);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_password_stays_as_typed() -> Result {
    let it = lone(Input::password("Secret").validate(confirm("Again", "Differs"))).await?;
    it.fill("Secret", "Jose\u{301}").await?;
    it.fill("Again", "José").await?;
    it.form.next().await?;
    assert_eq!(it.form.errors().await?, ["Differs"]);
    it.fill("Again", "Jose\u{301}").await?;
    assert_eq!(it.finish().await?.get::<String>("it").unwrap(), "Jose\u{301}");
    Ok(())
}
