use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::flow::Validity;
use yew_form_stepper::{Activation, Headers};

use super::*;
use crate::support::{Log, click, focus, wait_until_spoken};

#[wasm_bindgen_test]
async fn headers_are_a_named_tablist_whose_tabs_control_real_panels() -> Result {
    let (page, _) = mount(html! { <Stepper label="Setup">{ for three() }</Stepper> }).await?;
    let tabs = page.get(by_role("tablist").name("Setup")).await?.get_all(by_role("tab")).await?;
    assert_eq!(tabs.len(), 3);
    for (index, tab) in tabs.iter().enumerate() {
        assert_eq!(tab.attribute("aria-selected").await?, Some((index == 0).to_string()));
        assert_eq!(tab.attribute("tabindex").await?.as_deref(), Some(if index == 0 { "0" } else { "-1" }));
        let panels = tab.referenced_by("aria-controls").await?;
        assert_eq!(panels[0].attribute("role").await?.as_deref(), Some("tabpanel"));
        assert_eq!(panels[0].attribute("aria-expanded").await?, None);
    }
    assert_eq!(page.get(by_role("tabpanel").name("One")).await?.description().await?, "Step 1 of 3");
    let first = page.get(".yfs-stepper > :first-child").await?;
    assert_eq!((first.text().await?, first.dimensions().await?.width), ("Step 1 of 3".into(), 1.0));
    assert!(page.focused().await?.matches_selector("body").await?, "focus is never taken on load");
    Ok(())
}

#[wasm_bindgen_test]
async fn arrows_wrap_and_follow_the_text_and_only_enter_or_space_selects() -> Result {
    for (dir, forward, back) in [("ltr", Key::ArrowRight, Key::ArrowLeft), ("rtl", Key::ArrowLeft, Key::ArrowRight)] {
        let (page, stepper) = mount(html! { <div {dir}>{ stepper(StepperOptions::new(), three()) }</div> }).await?;
        page.get(by_role("tab").name("One")).await?.focus().await?;
        for (key, reached) in
            [(back, "Three"), (forward, "One"), (Key::End, "Three"), (Key::Home, "One"), (forward, "Two")]
        {
            page.press(key).await?;
            assert_eq!(focus(&page).await?, format!("tab {reached}"));
        }
        page.press_with(Modifiers::ALT, back).await?;
        assert_eq!((focus(&page).await?, current(&stepper).await?), ("tab Two".into(), "One".into()));
        page.press(Key::Enter).await?;
        assert_eq!((focus(&page).await?, current(&stepper).await?), ("tab Two".into(), "Two".into()));
        page.press([forward, Key::Space, Key::Tab]).await?;
        assert_eq!(focus(&page).await?, "textbox Three note");
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn automatic_activation_follows_the_arrows() -> Result {
    let (page, stepper) = mount(stepper(StepperOptions::new().activation(Activation::Automatic), three())).await?;
    page.get(by_role("tab").name("One")).await?.send_keys(Key::ArrowRight).await?;
    assert_eq!((focus(&page).await?, current(&stepper).await?), ("tab Two".into(), "Two".into()));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_locked_header_takes_focus_and_says_why_it_stays_shut() -> Result {
    let (page, stepper) = mount(stepper(linear(), three())).await?;
    page.get(by_role("tab").name("One")).await?.send_keys([Key::End, Key::Enter]).await?;
    let locked = page.focused().await?;
    assert_eq!((locked.name().await?, locked.description().await?), ("Three".into(), "Locked".into()));
    assert_eq!(locked.attribute("aria-disabled").await?.as_deref(), Some("true"));
    assert_eq!(current(&stepper).await?, "One");
    assert_eq!(stepper.status().await?.as_deref(), Some("Complete “Two” first."));
    Ok(())
}

#[wasm_bindgen_test]
async fn buttons_move_place_focus_and_finish_once() -> Result {
    let completed = Log::new();
    let steps = [step("One"), step_with("Two", |step| step.optional = true), step("Three")];
    let (page, stepper) =
        mount(html! { <Stepper options={linear()} on_complete={completed.listener()}>{ for steps }</Stepper> }).await?;
    assert!(!page.has(by_role("button").name("Back")).await?);
    click(&page, "button", "Next").await?;
    assert_eq!(
        (focus(&page).await?, page.focused().await?.description().await?),
        ("tabpanel Two".into(), "Step 2 of 3".into())
    );
    assert_eq!(stepper.step("One").await?.note().await?.as_deref(), Some("Completed"));
    assert_eq!(stepper.step("Two").await?.note().await?.as_deref(), Some("Optional"));
    click(&page, "button", "Skip").await?;
    assert_eq!(stepper.step("Two").await?.note().await?.as_deref(), Some("Skipped"));

    let finish = page.get(by_role("button").name("Finish")).await?;
    finish.focus().await?;
    page.without_settling(async { finish.dispatch_event("click").await.and(finish.dispatch_event("click").await) })
        .await?;
    page.settle().await?;
    assert_eq!((completed.take().len(), focus(&page).await?), (1, "button Finish".into()));
    wait_until_spoken(&page, "All done.").await?;
    click(&page, "button", "Back").await?;
    assert_eq!(focus(&page).await?, "tabpanel Two");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_refused_next_says_what_is_wrong_until_it_is_right() -> Result {
    let steps = |validity| vec![step_with("One", |step| step.validity = validity), step("Two")];
    let (mut page, harness) = mount(stepper(linear(), steps(Validity::Invalid))).await?;
    assert_eq!(harness.step("One").await?.state().await?, "current");
    harness.next().await?;
    assert_eq!(harness.status().await?.as_deref(), Some("Complete “One” first."));
    assert_eq!(harness.step("One").await?.note().await?.as_deref(), Some("Has errors"));
    page.update(stepper(linear(), steps(Validity::Valid))).await?;
    assert_eq!((harness.status().await?, harness.step("One").await?.state().await?), (None, "current".into()));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_pending_step_holds_the_move_which_then_goes_on_by_itself() -> Result {
    let steps = |validity| vec![step_with("One", |step| step.validity = validity), step("Two")];
    let (mut page, harness) = mount(stepper(linear(), steps(Validity::Pending))).await?;
    harness.next().await?;
    assert_eq!((current(&harness).await?, harness.status().await?), ("One".into(), Some("Please wait…".into())));
    page.update(stepper(linear(), steps(Validity::Valid))).await?;
    assert_eq!((focus(&page).await?, harness.is_busy().await?), ("tabpanel Two".into(), false));
    Ok(())
}

#[wasm_bindgen_test]
async fn escape_goes_back_and_then_cancels_only_by_option() -> Result {
    for (enabled, reached, cancels) in [(true, "One", 1), (false, "Two", 0)] {
        let (cancelled, options) = (Log::new(), StepperOptions::new().escape_goes_back(enabled));
        let (page, stepper) =
            mount(html! { <Stepper {options} on_cancel={cancelled.listener()}>{ for three() }</Stepper> }).await?;
        stepper.next().await?;
        page.press([Key::Escape, Key::Escape]).await?;
        assert_eq!((current(&stepper).await?, cancelled.take().len()), (reached.into(), cancels));
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn progress_headers_are_a_list_that_cannot_be_pressed() -> Result {
    let (page, stepper) = mount(stepper(StepperOptions::new().headers(Headers::Progress), three())).await?;
    stepper.next().await?;
    let items = page.get(by_role("list").name("Steps")).await?.get_all(by_role("listitem")).await?;
    assert_eq!(items[1].attribute("aria-current").await?.as_deref(), Some("step"));
    assert!(items[0].text().await?.contains("Completed"));
    items[0].click().await?;
    assert_eq!((current(&stepper).await?, page.has(by_role("tab")).await?), ("Two".into(), false));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_nested_stepper_keeps_its_own_steps_keys_and_ids() -> Result {
    let inner = html! { <Stepper label="Inner">{ for three() }</Stepper> };
    let steps = vec![step("One"), step_with("Two", |step| step.children = inner), step("Three")];
    let (page, outer) = mount(stepper(StepperOptions::new().escape_goes_back(true), steps)).await?;
    outer.next().await?;
    let inner = page.get(StepperHarness::labelled("Inner")).await?;
    inner.step("One").await?.header().await?.send_keys([Key::End, Key::Enter, Key::Escape]).await?;
    inner.previous().await?;
    assert_eq!((current(&outer).await?, current(&inner).await?), ("Two".into(), "Two".into()));

    let mut ids = std::collections::HashSet::new();
    for element in page.get_all(by_selector("[id]").include_hidden()).await? {
        assert!(ids.insert(element.attribute("id").await?), "{}", element.summary().await?);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn no_header_or_button_submits_an_enclosing_form() -> Result {
    let submitted = Log::new();
    let onsubmit = submitted.listener().reform(|event: SubmitEvent| event.prevent_default());
    let (_page, stepper) = mount(html! { <form {onsubmit}>{ stepper(StepperOptions::new(), three()) }</form> }).await?;
    stepper.step("Two").await?.select().await?;
    stepper.next().await?;
    stepper.previous().await?;
    assert_eq!((submitted.take().len(), current(&stepper).await?), (0, "Two".into()));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_double_click_moves_one_step() -> Result {
    let (page, stepper) = mount(stepper(linear(), three())).await?;
    crate::support::double_click(&page, ".yfs-button-next", ".yfs-button-next").await?;
    assert_eq!(current(&stepper).await?, "Two");
    Ok(())
}
