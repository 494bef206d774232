//! Menus in a page whose text nodes a translator has replaced.

use yew_form_stepper::{NextButton, StepPanel, Stepper, StepperOptions};

use super::*;

fn translate_page() {
    js_sys::Function::new_no_args(crate::translator::TRANSLATE_PAGE).call0(&js_sys::global()).unwrap();
}

#[wasm_bindgen_test]
async fn labels_notes_headings_and_marks_follow_the_items() -> Result {
    let menu = |word: Word, checked: bool| {
        let item = MenuItem::checkbox("item", word).id("item").note(word).checked(checked);
        stage(html! { <Menu<Word> label="Tools" items={[MenuItem::group(word, [item])]} /> })
    };
    let mut page = Fixture::mount(menu("One", true)).await?;
    let row = page.get(".yfs-menu-item").await?;
    row.focus().await?;
    for (word, checked, text) in [("Two", false, "TwoTwo Two"), ("Six", true, "Six✓Six Six")] {
        translate_page();
        page.update(menu(word, checked)).await?;
        assert_eq!(page.get(".yfs-menu").await?.text().await?, text);
        assert!(row.is_focused().await?);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_buttons_plain_text_follows_its_children() -> Result {
    let trigger = |word: Word| stage(html! { <MenuButton<Word> items={actions()}>{ word }</MenuButton<Word>> });
    let mut page = Fixture::mount(trigger("One")).await?;
    let before = button(&page, "One").await?;
    translate_page();
    page.update(trigger("Two")).await?;
    assert_eq!(button(&page, "Two").await?, before);
    Ok(())
}

#[wasm_bindgen_test]
async fn the_step_menu_names_the_current_step() -> Result {
    let options = StepperOptions::new().compact_header(|handle| html! { <StepMenu {handle} /> });
    let page = show(html! {
        <div style="width:200px">
            <Stepper {options}>
                <StepPanel label="Profile"><NextButton /></StepPanel>
                <StepPanel label="Account" />
            </Stepper>
        </div>
    })
    .await?;
    let trigger = page.wait_to_get(MenuButtonHarness::filter().name("Step 1 of 2: Profile")).await?;
    translate_page();
    button(&page, "Next").await?.click().await?;
    assert_eq!(trigger.host().name().await?, "Step 2 of 2: Account");
    Ok(())
}
