use gloo::timers::future::TimeoutFuture;
use serde_json::json;
use yew::prelude::*;
use yew_form_stepper::Draft;
use yew_form_stepper::prelude::*;
use yew_form_stepper::storage::DraftError;

use crate::preset::WithPreset;
use crate::result::{Outcome, masked};
use crate::text::changing;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Customer {
    Personal,
    Business,
}

struct Order {
    username: String,
    customer_type: Customer,
    company: Option<String>,
    voucher: Option<String>,
    pin: Option<String>,
}

/// Stands in for a request to a server, as does `place`.
async fn check_username(name: String) -> Verdict {
    TimeoutFuture::new(400).await;
    if name.eq_ignore_ascii_case("taken") { Verdict::Invalid("This username is taken".into()) } else { Verdict::Valid }
}

async fn place(order: Order) -> Result<(), FormErrors> {
    TimeoutFuture::new(300).await;
    match order.voucher {
        Some(code) if code.eq_ignore_ascii_case("EXPIRED") => {
            Err(FormErrors::new().field("voucher", "This voucher has expired"))
        }
        _ => Ok(()),
    }
}

fn checkout() -> Form<Order> {
    let customers = options![Customer::Personal => "Personal", Customer::Business => "Business"];
    form!(Order {
        Step::new("Customer").id("customer") => {
            username: Input::text("Username")
                .autocomplete("username")
                .hint("Looked up as you type")
                .validate((required("Enter a username"), background(|name, _| check_username(name)))),
            customer_type: Input::radio_group("Customer type", customers).validate(required("Choose a customer type")),
        },
        Step::new("Company").when(move |answers| answers.get(customer_type) == Some(Customer::Business)) => {
            company: Input::text("Company name")
                .autocomplete("organization")
                .validate(required("Enter the company’s name")),
        },
        Step::new("Payment").id("payment") => {
            voucher: Input::text("Voucher").autocomplete("off"),
            pin: Input::password("PIN").autocomplete("off").hint("Never saved in the draft"),
        },
        Step::review("Review") => {},
    })
    .buttons(MultiStepButtons::new("Back", "Next", "Place order"))
}

#[component]
pub fn Page() -> Html {
    let draft_error = use_state(|| None::<DraftError>);
    let report = draft_error.setter();
    let draft = Draft::session("checkout").on_error(move |error| report.set(Some(error)));
    let form = use_form(|| checkout().draft(draft).with_preset());
    let handle = use_form_handle();
    let result = use_state(|| None);
    let outcome = html! { <Outcome value={(*result).clone()} /> };

    let start_over = {
        let (handle, result) = (handle.clone(), result.clone());
        move |_| {
            handle.stepper().reset();
            result.set(None);
        }
    };
    let on_complete = move |order: Order| {
        result.set(Some(json!({
            "username": order.username,
            "customer_type": format!("{:?}", order.customer_type),
            "company": order.company,
            "voucher": order.voucher,
            "pin": order.pin.as_deref().map(masked),
        })));
    };
    let options = StepperOptions::new().step_in_url("step");
    html! {
        <>
            <FormStepper<Order> {form} {handle} {options} on_submit={Submit::new(place)} {on_complete} />
            { outcome }
            <div class="tips" lang="en" dir="ltr">
                <p aria-live="polite">
                    if let Some(error) = *draft_error {
                        { changing(&format!("The form works, but {error}.")) }
                    }
                </p>
                <details>
                    <summary>{ "Things to try" }</summary>
                    <p>
                        { "Reload the page, or use the browser’s history. The server refuses the name " }
                        <code>{ "taken" }</code>{ " and the code " }<code>{ "EXPIRED" }</code>{ "." }
                    </p>
                </details>
                <button type="button" class="yfs-small-button" onclick={start_over}>{ "Start over" }</button>
            </div>
        </>
    }
}
