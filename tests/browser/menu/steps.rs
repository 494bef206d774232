use yew_form_stepper::flow::{Destination, Validity};
use yew_form_stepper::{NextButton, StepChange, StepPanel, Stepper, StepperOptions, Strings};

use super::*;

fn stepper(options: StepperOptions, selected: Option<Word>, log: &Log) -> Html {
    let options = options.compact_header(|handle| html! { <StepMenu {handle} /> });
    let on_change = log.callback().reform(|change: StepChange| match change.to {
        Destination::Step(id) => (id.to_string(), change.cause),
        _ => (String::new(), change.cause),
    });
    stage(html! {
        <div style="width:300px">
            <Stepper {options} {selected} {on_change}>
                <StepPanel label="Profile"><NextButton /></StepPanel>
                <StepPanel label="Account" validity={Validity::Invalid}><NextButton /></StepPanel>
                <StepPanel label="Team" optional=true />
                <StepPanel label="Billing" disabled=true />
            </Stepper>
        </div>
    })
}

async fn listed(trigger: &MenuButtonHarness) -> Result<Vec<String>> {
    let items = trigger.open().await?.items().await?;
    trigger.batch(items.iter().map(|item| item.host().name())).await
}

#[wasm_bindgen_test]
async fn the_compact_header_lists_the_steps_and_moves_through_the_gate() -> Result {
    let log = Log::default();
    let page = Fixture::mount(stepper(StepperOptions::new().linear(true), None, &log)).await?;
    let trigger = page.wait_to_get(MenuButtonHarness::filter().name("Step 1 of 4: Profile")).await?;
    button(&page, "Next").await?.click().await?;
    assert_eq!(trigger.host().name().await?, "Step 2 of 4: Account");
    assert_eq!(
        listed(&trigger).await?,
        ["Profile Completed", "Account", "Team Optional, Locked", "Billing Unavailable"]
    );
    let menu = trigger.open().await?;
    assert_eq!(menu.checked_items().await?, [menu.item("Account").await?]);
    log.take();
    for locked in ["Team", "Billing"] {
        let locked = menu.item(locked).await?;
        locked.host().click().await?;
        assert!(locked.is_disabled().await? && trigger.is_open().await?);
    }
    walk(&page, &[(Key::Home, "Profile Completed"), (Key::Space, "Step 1 of 4: Profile")]).await?;
    assert_eq!(log.take(), ["(Profile, Header)"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_controlled_stepper_is_only_asked() -> Result {
    let log = Log::default();
    let page = Fixture::mount(stepper(StepperOptions::new(), Some("Profile"), &log)).await?;
    let trigger = page.wait_to_get(MenuButtonHarness::filter()).await?;
    trigger.open().await?.choose(["Team"]).await?;
    assert_eq!(log.take(), ["(Team, Header)"]);
    assert!(trigger.open().await?.item("Profile").await?.is_checked().await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn the_menu_follows_the_language_of_the_stepper() -> Result {
    let log = Log::default();
    let mut page = Fixture::mount(stepper(StepperOptions::new(), None, &log)).await?;
    let trigger = page.wait_to_get(MenuButtonHarness::filter()).await?;
    page.update(stepper(StepperOptions::new().strings(Strings::german()), None, &log)).await?;
    assert_eq!(trigger.host().name().await?, "Schritt 1 von 4: Profile");
    let unavailable = Strings::german().get(yew_form_stepper::Phrase::Disabled);
    assert_eq!(listed(&trigger).await?[3], format!("Billing {unavailable}"));
    Ok(())
}

#[wasm_bindgen_test]
async fn the_menu_says_what_the_headers_would() -> Result {
    let options = StepperOptions::new().compact_header(|handle| html! { <StepMenu {handle} /> });
    let page = Fixture::mount(stage(html! {
        <div style="width:300px">
            <Stepper {options}>
                <StepPanel label="Packed" note="On Monday" />
                <StepPanel label="Paid" error="Card declined" optional=true />
            </Stepper>
        </div>
    }))
    .await?;
    let trigger = page.wait_to_get(MenuButtonHarness::filter()).await?;
    assert_eq!(listed(&trigger).await?, ["Packed On Monday", "Paid Card declined, Optional"]);
    Ok(())
}
