use demo::forms::shop::{Delivery, Order, dollars, shop};
use gloo::timers::future::TimeoutFuture;
use serde_json::json;
use yew::prelude::*;
use yew_form_stepper::rust_decimal::Decimal;
use yew_form_stepper::{Draft, FormHandle, prelude::*, use_form_watch};

use crate::preset::WithPreset;
use crate::result::Outcome;
use crate::text::changing;

/// Stands in for a request to a server.
async fn pay(_: Order) -> Result<(), FormErrors> {
    TimeoutFuture::new(300).await;
    Ok(())
}

fn thanks(order: &Order) -> Html {
    html! {
        <>
            <h2>{ "Thank you" }</h2>
            <p>{ format!("A real shop would now send a receipt to {}.", order.email) }</p>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct TotalProps {
    handle: FormHandle,
}

#[component]
fn Total(TotalProps { handle }: &TotalProps) -> Html {
    let delivery = use_form_watch(handle, |form| form.get::<Delivery>("delivery").map(Delivery::price));
    // An answer can be read while it breaks a rule, and a tip that will be refused must not count.
    let tip = use_form_watch(handle, |form| {
        form.get::<Decimal>("tip").filter(|_| form.field_status("tip").is_some_and(|tip| tip.valid))
    });
    let lines = [("Teapot", Some(Decimal::new(4800, 2))), ("Postage", delivery), ("Gratuity", tip)];
    let total = lines.iter().filter_map(|(_, amount)| *amount).sum();
    html! {
        <section class="basket" aria-labelledby="basket" lang="en">
            <h2 id="basket">{ "Your basket" }</h2>
            <dl>
                for (name, amount) in lines {
                    <div key={name} hidden={amount.is_none()}>
                        <dt>{ name }</dt>
                        <dd>{ changing(&amount.map(dollars).unwrap_or_default()) }</dd>
                    </div>
                }
            </dl>
            <p id="total" aria-live="polite" aria-atomic="true">
                <span>{ "Total\u{a0}" }</span>{ changing(&dollars(total)) }
            </p>
        </section>
    }
}

#[component]
pub fn Page() -> Html {
    let form = use_form(|| shop().with_preset().draft(Draft::session("shop")).success(thanks));
    let handle = use_form_handle();
    let result = use_state(|| None);
    let outcome = html! { <Outcome value={(*result).clone()} /> };
    let on_complete = move |order: Order| result.set(Some(json!(order)));
    html! {
        <>
            <div class="shop">
                <FormStepper<Order> {form} handle={handle.clone()} on_submit={Submit::new(pay)} {on_complete} />
                <Total {handle} />
            </div>
            { outcome }
        </>
    }
}
