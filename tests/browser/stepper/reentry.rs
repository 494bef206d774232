//! The handle is safe from every callback.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use fastrand::Rng;
use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::Guard;

use super::*;
use crate::support::{click, focus};

#[wasm_bindgen_test]
async fn a_listener_that_always_asks_again_does_not_hang_the_page() -> Result {
    let handle = StepperHandle::default();
    let insisting = Rc::new(Cell::new(true));
    let insist = {
        let (handle, insisting) = (handle.clone(), insisting.clone());
        move || {
            if insisting.get() {
                handle.previous();
            }
        }
    };
    let _watch = handle.watch(insist.clone());
    let on_refuse = Callback::from(move |_| insist());
    let (page, _) = mount(html! { <Stepper handle={handle.clone()} {on_refuse}>{ for three() }</Stepper> }).await?;
    insisting.set(false);
    click(&page, "button", "Next").await?;
    assert_eq!(focus(&page).await?, "tabpanel Two");
    Ok(())
}

#[wasm_bindgen_test]
async fn random_calls_from_every_callback_leave_the_page_and_the_handle_agreed() -> Result {
    for seed in 0..8 {
        let handle = StepperHandle::default();
        let rng = Rc::new(RefCell::new(Rng::with_seed(seed)));
        let meddle = Callback::from({
            let handle = handle.clone();
            move |()| match rng.borrow_mut().u8(..24) {
                0 => handle.next(),
                1 => handle.previous(),
                2 => handle.skip(),
                3 => handle.go_to("Three"),
                4 => handle.reset(),
                5 => handle.focus(),
                _ => assert!(handle.index() <= handle.count() && handle.error().is_none()),
            }
        });
        let (watched, asked) = (meddle.clone(), meddle.clone());
        let _watch = handle.watch(move || watched.emit(()));
        let before_change = Guard::new(move |_| {
            asked.emit(());
            true
        });
        let steps =
            ["One", "Two", "Three"].map(|label| step_with(label, |step| step.on_activate = Some(meddle.clone())));
        let (page, stepper) = mount(html! {
            <Stepper handle={handle.clone()} {before_change} on_change={meddle.reform(|_| ())}
                on_refuse={meddle.reform(|_| ())} on_complete={&meddle} on_reset={&meddle}>
                { for steps }
            </Stepper>
        })
        .await?;
        for _ in 0..6 {
            handle.next();
            page.settle().await?;
            assert_eq!((current(&stepper).await?, handle.is_busy()), (handle.label().to_string(), false), "{seed}");
        }
    }
    Ok(())
}
