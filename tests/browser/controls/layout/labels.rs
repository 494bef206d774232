//! Links in labels, hidden labels, the marks of optional fields, and errors above the control.

use super::*;

#[wasm_bindgen_test]
async fn a_link_in_a_label_is_named_once_and_does_not_tick_the_box() -> Result {
    let terms = Input::checkbox("I accept the terms and the <b>rules</b>")
        .label_link("<b>rules</b>", "/rules")
        .label_link("terms", "/terms")
        .label_link("the terms", "javascript:alert(1)")
        .hint("Ask us first")
        .hint_link("us", "/help");
    let mut builder = one_step();
    builder.field("terms", terms);
    let (form, followed) = (builder.build().unwrap(), Log::<AttrValue>::new());
    let it =
        Mounted::<Record>::with(|_, _| html! { <FormStepper<Record> {form} on_link={followed.listener()} /> }).await?;
    let checkbox = it.page.get(by_role("checkbox").name("I accept the terms and the <b>rules</b>")).await?;
    assert_eq!(checkbox.description().await?, "Ask us first");
    assert_eq!(it.page.get_all(by_role("link")).await?.len(), 3);
    for name in ["terms", "<b>rules</b>", "us"] {
        click(&it.page, "link", name).await?;
    }
    assert_eq!(followed.take(), ["/terms", "/rules", "/help"]);
    assert!(!checkbox.is_checked().await?);
    assert_eq!(it.page.get(by_role("link").name("terms")).await?.attribute("target").await?.unwrap(), "_blank");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_legend_has_links_too_and_lists_give_its_words_alone() -> Result {
    let plans = Input::radio_group("Which plan?", options![1 => "Free"]).label_link("plan", "/plans");
    let mut builder = one_step();
    builder.field("plan", plans.validate(required("Choose one")));
    let it = Mounted::of(builder.build().unwrap().error_summary()).await?;
    it.page.get(by_role("radiogroup").name("Which plan?")).await?.get(by_role("link").name("plan")).await?;
    it.form.next().await?;
    assert!(it.page.has(by_role("link").name("Which plan?: Choose one")).await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_hidden_label_still_names_its_control() -> Result {
    let mut builder = one_step();
    builder.field("a", needed("Search").hide_label());
    builder.field("b", Input::radio_group("Size", options![1 => "Small"]).hide_label());
    let it = mount_record(builder).await?;
    assert!(
        it.page.has(by_role("textbox").name("Search")).await?
            && it.page.has(by_role("radiogroup").name("Size")).await?
    );
    assert_eq!(it.form.field_labels().await?, ["Search", "Size"]);
    for label in it.page.get_all(".yfs-label").await? {
        assert!(label.dimensions().await?.width <= 1.0);
    }
    Ok(())
}

#[derive(Clone)]
struct Pet {
    name: Option<String>,
}

#[wasm_bindgen_test]
async fn only_what_may_always_be_left_empty_is_marked_optional() -> Result {
    let pet = || fields!(Pet { name: Input::text("Name") });
    let mut builder = one_step();
    builder
        .field("a", needed("Needed"))
        .field("b", Input::text("Free"))
        .field("c", Input::checkbox("Tick"))
        .field("d", Input::checkbox_group("Some", options![1 => "One"]))
        .field("e", Input::select("Chosen", options![1 => "One"; default 1]))
        .field("f", Input::text("At times").validate(required_when(|_| true, "Enter it")))
        .field("g", Input::text("Fixed").read_only(true))
        .field("h", Input::group("Pet", pet()))
        .field("i", Input::repeat("Pets", "Pet", pet()))
        .field(
            "j",
            Input::repeat("Cats", "Cat", fields!(Pet { name: Input::text("Cat").read_only(true) })).min_rows(1),
        );
    let it = Mounted::of(builder.build().unwrap().mark_optional()).await?;
    let mut marked = Vec::new();
    for mark in it.page.get_all(".yfs-label:has(> .yfs-optional)").await? {
        marked.push(mark.text().await?);
    }
    assert_eq!(marked, ["Free (optional)", "Some (optional)", "Name (optional)", "Pets (optional)"]);
    assert!(!it.form.host().text().await?.contains('*'));
    assert!(it.page.has(by_role("textbox").name("Free (optional)")).await?);
    let needed = it.form.field("Needed").await?;
    assert!(needed.is_required().await? && needed.control().await?.attribute("aria-required").await?.is_some());
    Ok(())
}

#[wasm_bindgen_test]
async fn errors_stand_between_the_hint_and_the_control_which_keeps_its_focus() -> Result {
    let mut builder = one_step();
    builder
        .field("a", needed("Name").hint("As on your passport"))
        .field("b", Input::radio_group("Size", options![1 => "Small"]).validate(required("Choose")))
        .field("c", Input::checkbox("Agree").hint("Read first").validate(check("Tick")));
    let it = Mounted::of(builder.build().unwrap().errors_above()).await?;
    it.form.next().await?;
    it.page.wait_for("focus", async || Ok(focus(&it.page).await? == "textbox Name")).await?;
    for field in it.form.fields().await? {
        let (error, control) = (field.get(".yfs-error").await?, field.get("input").await?);
        assert!(error.dimensions().await?.top < control.dimensions().await?.top);
    }
    let name = it.form.field("Name").await?;
    assert!(
        name.get(".yfs-hint").await?.dimensions().await?.top < name.get(".yfs-error").await?.dimensions().await?.top
    );
    assert_eq!(name.control().await?.description().await?, "Enter Name As on your passport");
    it.page.press("Ann").await?;
    assert_eq!((name.value().await?, name.errors().await?), ("Ann".into(), vec![]));
    Ok(())
}
