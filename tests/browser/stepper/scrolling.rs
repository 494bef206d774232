//! A move shows the top of the step, here in a box that scrolls.

use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::Element;
use yew_form_stepper::FormHandle;

use super::*;
use crate::support::{click, focus};

const PADDING: f64 = 20.0;

/// A box with room before and after its content, which the runner's log can't push about.
fn in_box(content: Html) -> Html {
    let style = "position: fixed; top: 0; width: 600px; height: 300px; overflow: auto; scroll-padding-top: 20px";
    let room = html! { <div style="height: 1000px" /> };
    html! { <div id="box" {style}>{ room.clone() }{ content }{ room }</div> }
}

fn long_steps() -> Vec<VChild<StepPanel>> {
    let content = || html! { <><div style="height: 900px" /><PreviousButton /><NextButton /></> };
    ["One", "Two", "Three"].map(|label| step_with(label, |step| step.children = content())).into()
}

fn scroller(page: &Fixture) -> Element {
    page.root().query_selector("#box").unwrap().unwrap()
}

async fn assert_in_view(page: &Fixture, role: &str, name: &str) -> Result {
    let top = page.get(by_role(role).name(name)).await?.dimensions().await?.top;
    assert!((PADDING - 1.0..290.0).contains(&top), "the {role} {name} is at {top}");
    Ok(())
}

#[wasm_bindgen_test]
async fn next_and_a_reset_show_the_headers_and_the_top_of_the_step() -> Result {
    let handle = StepperHandle::default();
    let page = Fixture::mount(in_box(handled(&handle, linear(), long_steps()))).await?;
    click(&page, "button", "Next").await?;
    assert_in_view(&page, "tab", "Two").await?;
    assert_in_view(&page, "tabpanel", "Two").await?;
    for _ in 0..2 {
        scroller(&page).set_scroll_top(1500);
        handle.reset();
        page.settle().await?;
        assert_in_view(&page, "tabpanel", "One").await?;
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn nothing_scrolls_if_the_top_of_the_step_shows_already() -> Result {
    let handle = StepperHandle::default();
    let page = Fixture::mount(in_box(handled(&handle, linear(), long_steps()))).await?;
    let start = page.get(by_role("tabpanel")).await?.dimensions().await?.top;
    for top in [PADDING + 5.0, 200.0] {
        let place = (start - top) as i32;
        scroller(&page).set_scroll_top(place);
        handle.next();
        page.settle().await?;
        assert_eq!(scroller(&page).scroll_top(), place);
    }
    assert_eq!(focus(&page).await?, "tabpanel Three");
    Ok(())
}

#[wasm_bindgen_test]
async fn the_apps_own_move_scrolls_only_a_stepper_that_is_in_sight() -> Result {
    let view = |selected: &'static str| in_box(html! { <Stepper {selected}>{ for long_steps() }</Stepper> });
    let mut page = Fixture::mount(view("Two")).await?;
    assert_eq!(scroller(&page).scroll_top(), 0, "the first render");
    page.update(view("Three")).await?;
    assert_eq!(scroller(&page).scroll_top(), 0, "out of sight");
    scroller(&page).set_scroll_top(1500);
    page.update(view("One")).await?;
    assert_in_view(&page, "tabpanel", "One").await
}

#[wasm_bindgen_test]
async fn a_field_far_down_a_step_shows_when_it_is_given_focus() -> Result {
    struct Order {
        voucher: Option<String>,
    }
    let form = form!(Order {
        Step::new("Pay").content(html! { <div style="height: 900px" /> }) => { voucher: Input::text("Voucher") },
        Step::review("Review") => {},
    });
    let handle = FormHandle::default();
    let page = Fixture::mount(in_box(html! { <FormStepper<Order> {form} handle={handle.clone()} /> })).await?;
    click(&page, "button", "Next").await?;
    click(&page, "button", "Change Voucher").await?;
    assert_eq!(focus(&page).await?, "textbox Voucher");
    assert_in_view(&page, "textbox", "Voucher").await?;

    click(&page, "button", "Next").await?;
    handle.show_errors(&FormErrors::new().field("voucher", "This voucher has expired"));
    page.settle().await?;
    assert_eq!(focus(&page).await?, "textbox Voucher");
    assert_in_view(&page, "textbox", "Voucher").await
}
