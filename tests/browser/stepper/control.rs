use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::flow::{Destination, Reason, StepInfo};
use yew_form_stepper::{Cause, HeadlessOptions, StepChange, use_headless_stepper, use_parent_stepper};

use super::*;
use crate::support::{Log, click, focus};

fn told(log: &Log<StepChange>) -> Vec<(String, Destination, Cause)> {
    log.take().into_iter().map(|change| (change.from.to_string(), change.to, change.cause)).collect()
}

fn at(id: &'static str) -> Destination {
    Destination::Step(id.into())
}

#[wasm_bindgen_test]
async fn the_handle_reads_and_moves_from_inside_and_outside() -> Result {
    #[component]
    fn Inside() -> Html {
        let label = use_parent_stepper().unwrap().label();
        html! { <output aria-label="Inside">{ label }</output> }
    }
    #[component]
    fn App() -> Html {
        let handle = use_stepper();
        let facts = (handle.index(), handle.count(), handle.is_first(), handle.is_last(), handle.progress());
        let steps = vec![step("One"), step_with("Two", |step| step.children = html! { <Inside /> })];
        let content = handled(&handle, linear(), steps);
        html! {
            <>
                <output aria-label="Outside">{ format!("{facts:?}") }</output>
                <button onclick={move |_| handle.next()}>{ "Onward" }</button>
                { content }
            </>
        }
    }
    let (page, _) = mount(html! { <App /> }).await?;
    let outside = page.get(by_role("status").name("Outside")).await?;
    assert_eq!(outside.text().await?, "(0, 2, true, false, 0.0)");
    click(&page, "button", "Onward").await?;
    assert_eq!(outside.text().await?, "(1, 2, false, true, 0.5)");
    assert_eq!(page.get(by_role("status").name("Inside")).await?.text().await?, "Two");
    assert_eq!(focus(&page).await?, "tabpanel Two");
    click(&page, "button", "Onward").await?;
    assert_eq!(outside.text().await?, "(1, 2, false, true, 1.0)");
    Ok(())
}

#[wasm_bindgen_test]
async fn the_handle_goes_through_the_gate_but_reset_passes_a_step_that_is_not_editable() -> Result {
    let (handle, refused, resets) = (StepperHandle::default(), Log::new(), Log::new());
    let steps = [step_with("One", |step| step.editable = false), step("Two"), step("Three")];
    let (page, stepper) = mount(html! {
        <Stepper handle={handle.clone()} options={linear()} on_refuse={refused.listener()} on_reset={resets.listener()}>
            { for steps }
        </Stepper>
    })
    .await?;
    handle.go_to("Three");
    handle.next();
    handle.previous();
    page.settle().await?;
    let reasons: Vec<_> = refused.take().into_iter().map(|refused| (refused.reason, refused.cause)).collect();
    assert_eq!(reasons, [(Reason::Unvisited, Cause::Program), (Reason::NotEditable, Cause::Previous)]);
    assert_eq!(stepper.step("One").await?.note().await?.as_deref(), Some("Completed, Locked"));
    handle.reset();
    page.settle().await?;
    assert_eq!((focus(&page).await?, resets.take().len()), ("tabpanel One".into(), 1));
    handle.focus();
    page.settle().await?;
    assert_eq!(focus(&page).await?, "tab One");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_controlled_stepper_only_proposes_and_follows_selected_through_the_gate() -> Result {
    let (changes, refused) = (Log::new(), Log::new());
    let view = |selected: &'static str| {
        html! {
            <Stepper options={linear()} {selected} on_change={changes.listener()} on_refuse={refused.listener()}>
                { for three() }
            </Stepper>
        }
    };
    let (mut page, stepper) = mount(view("One")).await?;
    page.update(view("Three")).await?;
    assert_eq!((current(&stepper).await?, refused.take()[0].reason), ("One".into(), Reason::Unvisited));
    page.update(view("One")).await?;
    stepper.next().await?;
    assert_eq!(
        (current(&stepper).await?, told(&changes)),
        ("One".into(), vec![("One".into(), at("Two"), Cause::Next)])
    );
    page.update(view("Two")).await?;
    assert_eq!((focus(&page).await?, told(&changes)), ("tabpanel Two".into(), vec![]));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_step_can_be_added_and_selected_in_one_update() -> Result {
    let handle = StepperHandle::default();
    let (mut page, harness) = mount(handled(&handle, StepperOptions::new(), three())).await?;
    handle.go_to("Four");
    page.update(handled(&handle, StepperOptions::new(), [three(), vec![step("Four")]].concat())).await?;
    assert_eq!(current(&harness).await?, "Four");
    Ok(())
}

#[wasm_bindgen_test]
async fn when_the_current_step_goes_a_neighbour_gets_its_place_and_focus() -> Result {
    let changes = Log::new();
    let view =
        |steps: Vec<_>| html! { <Stepper default_step="Three" on_change={changes.listener()}>{ for steps }</Stepper> };
    let (mut page, stepper) = mount(view(three())).await?;
    page.get(by_label("Three note")).await?.focus().await?;
    page.update(view(vec![step("One"), step("Two")])).await?;
    assert_eq!(focus(&page).await?, "tabpanel Two");
    assert_eq!(told(&changes), [("Three".into(), at("Two"), Cause::StepsChanged)]);

    page.get(by_label("Two note")).await?.fill("kept").await?;
    page.update(view(vec![step("Two"), step("Zero"), step("One"), step("Two")])).await?;
    assert_eq!(stepper.step_labels().await?, ["Two", "Zero", "One"]);
    assert_eq!(page.get(by_label("Two note")).await?.value().await?, "kept");
    page.update(view(vec![])).await?;
    assert!(stepper.steps().await?.is_empty());
    Ok(())
}

#[wasm_bindgen_test]
async fn a_step_is_told_each_time_it_is_activated() -> Result {
    let activated = Log::new();
    let told = |label| step_with(label, |step| step.on_activate = Some(activated.listener().reform(move |()| label)));
    let (_page, stepper) = mount(stepper(linear(), vec![told("One"), told("Two")])).await?;
    stepper.next().await?;
    stepper.previous().await?;
    assert_eq!(activated.take(), ["One", "Two", "One"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn the_headless_hook_has_the_gate_and_no_markup() -> Result {
    #[component]
    fn Tour() -> Html {
        let steps = vec![StepInfo::new("a"), StepInfo::new("b").validity(false.into()), StepInfo::new("c")];
        let tour = use_headless_stepper(steps, HeadlessOptions::new().linear(true));
        let label = tour.label();
        html! { <button onclick={move |_| tour.next()}>{ label }</button> }
    }
    let page = Fixture::mount(html! { <Tour /> }).await?;
    click(&page, "button", "a").await?;
    click(&page, "button", "b").await?;
    assert_eq!(page.root().inner_html(), "<button>b</button>");
    Ok(())
}
