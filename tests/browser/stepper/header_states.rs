//! Headers that can't be chosen, and headers that show no errors.

use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::flow::{Reason, StepState};
use yew_form_stepper::{Activation, Layout, RefusedMove};

use super::*;
use crate::support::{Log, click, focus};

fn second_is_unselectable() -> Vec<VChild<StepPanel>> {
    vec![step("One"), step_with("Two", |step| step.selectable = false), step("Three")]
}

/// A header's `data-state` and description, and whether it is disabled.
async fn told(page: &Fixture, role: &str, name: &str) -> Result<(String, String, bool)> {
    let header = page.get(by_role(role).name(name)).await?;
    let state = header.attribute("data-state").await?.unwrap();
    Ok((state, header.description().await?, header.attribute("aria-disabled").await?.is_some()))
}

#[wasm_bindgen_test]
async fn an_unselectable_step_is_reached_by_every_move_but_its_header() -> Result {
    for (layout, role) in [(Layout::Horizontal, "tab"), (Layout::Stacked, "button")] {
        let (handle, refusals) = (StepperHandle::default(), Log::new());
        let on_refuse = refusals.listener().reform(|refused: RefusedMove| (refused.reason, refused.step));
        let options = StepperOptions::new().layout(layout);
        let view =
            html! { <Stepper handle={handle.clone()} {options} {on_refuse}>{ for second_is_unselectable() }</Stepper> };
        let (page, stepper) = mount(view).await?;
        assert_eq!(told(&page, role, "Two").await?, ("locked".into(), "Locked".into(), true));
        click(&page, role, "Two").await?;
        page.press(Key::Enter).await?;
        assert_eq!(current(&stepper).await?, "One");
        assert_eq!(refusals.take(), vec![(Reason::NotSelectable, Some("Two".into())); 2]);
        assert!(stepper.status().await?.unwrap().contains("Two"));

        stepper.next().await?;
        assert_eq!(told(&page, role, "Two").await?, ("current".into(), String::new(), false));
        click(&page, role, "Two").await?;
        stepper.next().await?;
        assert_eq!(told(&page, role, "Two").await?, ("done".into(), "Completed, Locked".into(), true));
        stepper.previous().await?;
        assert_eq!(current(&stepper).await?, "Two");
        click(&page, role, "One").await?;
        handle.go_to("Two");
        page.settle().await?;
        assert_eq!((current(&stepper).await?, refusals.take()), ("Two".into(), vec![]));
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn automatic_activation_passes_over_an_unselectable_header() -> Result {
    let options = StepperOptions::new().activation(Activation::Automatic);
    let (page, stepper) = mount(stepper(options, second_is_unselectable())).await?;
    click(&page, "tab", "One").await?;
    page.press(Key::ArrowRight).await?;
    assert_eq!((focus(&page).await?, current(&stepper).await?), ("tab Two".into(), "One".into()));
    page.press(Key::ArrowRight).await?;
    assert_eq!(current(&stepper).await?, "Three");
    Ok(())
}

#[wasm_bindgen_test]
async fn errors_can_be_kept_out_of_the_headers() -> Result {
    let handle = StepperHandle::default();
    let view = |shown| {
        let failed = |label, change: fn(&mut StepPanelProps)| {
            step_with(label, |step| {
                step.error = Some("Declined".into());
                change(step);
            })
        };
        let steps = vec![
            failed("Paid", |_| {}),
            step_with("Open", |step| step.validity = false.into()),
            failed("Passed over", |step| step.skipped = true),
            failed("Far", |_| {}),
        ];
        handled(&handle, linear().header_errors(shown), steps)
    };
    let (mut page, stepper) = mount(view(false)).await?;
    stepper.next().await?;
    stepper.next().await?;
    let expected = [
        ("Paid", "done", "Completed"),
        ("Open", "current", ""),
        ("Passed over", "skipped", "Skipped, Locked"),
        ("Far", "locked", "Locked"),
    ];
    for (name, state, words) in expected {
        let (found_state, found_words, _) = told(&page, "tab", name).await?;
        assert_eq!((&*found_state, &*found_words), (state, words));
    }
    assert!(!page.has(by_selector("[data-indicator=error]").include_hidden()).await?);
    assert_eq!(stepper.status().await?.unwrap().trim(), "Complete “Open” first.");
    assert!(handle.steps().iter().all(|step| step.state == StepState::Error));

    page.update(view(true)).await?;
    assert_eq!(page.get_all("[role=tab][data-state=error]").await?.len(), 4);
    Ok(())
}

#[cfg(feature = "menu")]
#[wasm_bindgen_test]
async fn a_step_menu_says_what_the_headers_would() -> Result {
    use yew_form_stepper::harness::menu::MenuButtonHarness;
    use yew_form_stepper::menu::StepMenu;

    let options = StepperOptions::new().header_errors(false).compact_header(|handle| html! { <StepMenu {handle} /> });
    let mut steps = second_is_unselectable();
    steps[2].get_mut().error = Some("Declined".into());
    let page = Fixture::mount(html! { <div style="width:300px">{ stepper(options, steps) }</div> }).await?;
    let items = page.wait_to_get(MenuButtonHarness::filter()).await?.open().await?.items().await?;
    assert_eq!(page.batch(items.iter().map(|item| item.host().name())).await?, ["One", "Two Locked", "Three"]);
    assert_eq!(items[1].host().attribute("aria-disabled").await?.as_deref(), Some("true"));
    Ok(())
}
