use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

fn steps(count: usize) -> FormBuilder {
    let mut builder = FormBuilder::new();
    for step in ["One", "Two", "Three"].into_iter().take(count) {
        builder.step(Step::new(step)).field(step, needed(step));
    }
    builder
}

#[wasm_bindgen_test]
async fn a_single_step_has_no_tablist_and_one_button() -> Result {
    let form =
        steps(1).build_single_step().unwrap().title("Sign in").heading_level(1).buttons(SingleStepButton::new("Go"));
    let it = Mounted::of(form).await?;
    assert!(!it.page.has(by_selector("[role^=tab]").include_hidden()).await?);
    assert_eq!(it.page.get(by_role("button")).await?.name().await?, "Go");
    assert!(it.page.has(by_role("heading").name("Sign in").selector("h1")).await? && it.page.has("h2").await?);
    assert!(it.page.has(by_role("form").name("Sign in").selector("[novalidate]")).await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn links_that_would_run_code_are_text_and_the_app_can_route_the_others() -> Result {
    let mut text = RichText::new().text("<b>See</b> ").link("terms", "#terms");
    for url in ["javascript:void 0", " JaVa\tScRiPt:void 0", "\u{1}data:text/html,x", "vbscript:x"] {
        text = text.link("!", url);
    }
    let (routed, form) = (Log::new(), steps(1).build().unwrap().action_text(text).footer_text("The end"));
    let page = Fixture::mount(html! { <FormStepper<Record> {form} on_link={routed.listener()} /> }).await?;
    assert_eq!(page.get(".yfs-action").await?.text().await?, "<b>See</b> terms!!!!");
    assert_eq!(page.get(".yfs-footer").await?.text().await?, "The end");
    assert!(!page.get(by_role("link")).await?.dispatch_event("click").await?, "the browser is kept from following it");
    assert_eq!(routed.take(), [AttrValue::from("#terms")]);
    Ok(())
}

#[wasm_bindgen_test]
async fn class_names_reach_every_part_and_follow_its_state() -> Result {
    macro_rules! named {
        ($($part:ident)*) => { (MultiStepClassNames::new()$(.$part(stringify!($part)))*, [$(stringify!($part)),*]) };
    }
    let (classes, parts) = named!(
        container title action_container action_text action_url footer_container footer_text footer_url step_container
        step_title step_form step_input_container input_container input_label input_required input input_invalid
        input_error_container input_error button_container button button_disabled button_first button_previous
        button_next stepper headers header header_done header_error header_locked indicator indicator_done
        indicator_error indicator_upcoming header_text header_label header_note connector panel
    );
    let text = RichText::new().text("a").link("b", "#b");
    let form = steps(3).build().unwrap().title("T").action_text(text.clone()).footer_text(text);
    let it = Mounted::of(form.buttons(MultiStepButtons::new("<", ">", "!")).class_names(classes.button_final("last")))
        .await?;
    it.fill("One", "x").await?;
    click(&it.page, "button", ">").await?;
    it.form.next().await?;
    for part in parts {
        assert!(
            it.page.has(by_selector(&format!(".{part}")).include_hidden()).await?,
            "no element has the class {part}"
        );
    }
    it.fill("Two", "x").await?;
    assert!(!it.page.has(by_selector(".button_disabled, .input_invalid, .header_error").include_hidden()).await?);
    it.form.next().await?;
    assert!(
        it.page.has(by_role("button").name("!").selector(".last")).await?
            && it.page.has(by_role("button").name("<")).await?
    );
    Ok(())
}

#[wasm_bindgen_test]
async fn two_forms_on_a_page_share_no_id_and_no_answer() -> Result {
    let form = steps(2).build().unwrap();
    let page = Fixture::mount(html! { <><FormStepper<Record> form={form.clone()} /><FormStepper<Record> {form} /></> })
        .await?;
    let forms = page.get_all(FormStepperHarness::filter()).await?;
    forms[0].field("One").await?.fill("x").await?;
    forms[1].next().await?;
    assert_eq!((forms[0].errors().await?.len(), forms[1].errors().await?.len()), (0, 1));
    assert!(forms[1].field("One").await?.is_focused().await?);
    Ok(())
}
