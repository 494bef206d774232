use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_form_stepper::{harness::*, prelude::*};

#[derive(Clone)]
struct Guest {
    name: String,
}

struct Booking {
    email: String,
    password: String,
    day: Option<NaiveDate>,
    room: Option<u8>,
    bed: Option<u8>,
    meals: Vec<u8>,
    quiet: bool,
    guests: Vec<Guest>,
}

#[component]
fn App() -> Html {
    let form = use_form(|| {
        form!(Booking {
            Step::new("Account") => {
                email: Input::email("Email").hint("For the receipt").validate(required("Enter your email")),
                password: Input::password("Password")
                    .validate((required("Choose a password"), confirm("Repeat password", "They differ"))),
            },
            Step::new("Stay") => {
                day: Input::date("Day"),
                room: Input::select("Room", options![1 => "Single", 2 => "Double"]),
                bed: Input::radio_group("Bed", options![1 => "Soft", 2 => "Firm"]),
                meals: Input::checkbox_group("Meals", options![1 => "Lunch", 2 => "Dinner"]),
                quiet: Input::checkbox("Quiet floor"),
                guests: Input::repeat("Guests", "Guest", fields!(Guest {
                    name: Input::text("Name").validate(required("Enter a name")),
                })),
            },
        })
        .title("Book a room")
    });
    let result = use_state(String::new);
    let output = html! { <output>{ result.as_str() }</output> };
    let on_complete = move |Booking { email, password, day, room, bed, meals, quiet, guests }| {
        let guests: Vec<_> = guests.into_iter().map(|guest| guest.name).collect();
        result.set(format!("{email} {password} {day:?} {room:?} {bed:?} {meals:?} {quiet} {guests:?}"));
    };
    html! { <><FormStepper<Booking> {form} {on_complete} />{ output }</> }
}

async fn pass_account(form: &FormStepperHarness) -> Result {
    for (label, text) in [("Email", "ada@example.com"), ("Password", "secret"), ("Repeat password", "secret")] {
        form.field(label).await?.fill(text).await?;
    }
    form.next().await
}

#[wasm_bindgen_test]
async fn every_kind_of_field_is_answered_by_its_label() -> Result {
    let page = Fixture::mount(html! { <App /> }).await?;
    let form = page.get(FormStepperHarness::titled("Book a room")).await?;
    pass_account(&form).await?;
    assert_eq!(form.current_step().await?.label().await?, "Stay");

    form.field("Day").await?.fill("2031-05-06").await?;
    for (label, options) in [("Room", ["Single", "Double"]), ("Bed", ["Soft", "Firm"]), ("Meals", ["Lunch", "Dinner"])]
    {
        let field = form.field(label).await?;
        assert_eq!(field.options().await?, options);
        assert!(field.chosen().await?.is_empty());
        field.choose(options[1]).await?;
        field.choose(options[1]).await?;
        assert_eq!(field.chosen().await?, [options[1]]);
    }
    let meals = form.field("Meals").await?;
    meals.choose("Lunch").await?;
    meals.unchoose("Dinner").await?;
    let quiet = form.field("Quiet floor").await?;
    quiet.set_checked(true).await?;
    quiet.set_checked(true).await?;
    assert!(quiet.is_checked().await?);
    let guests = form.field("Guests").await?;
    guests.get(by_role("button").name("Add Guest")).await?.click().await?;
    guests.get(by_role("group").name("Guest 1")).await?.get(FieldHarness::labelled("Name")).await?.fill("Bo").await?;
    assert_eq!(form.field_labels().await?, ["Day", "Room", "Bed", "Meals", "Quiet floor", "Guests", "Name"]);

    form.next().await?;
    let result = page.get(by_role("status")).await?.text().await?;
    assert_eq!(result, r#"ada@example.com secret Some(2031-05-06) Some(2) Some(2) [1] true ["Bo"]"#);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_field_tells_its_state_and_messages() -> Result {
    let page = Fixture::mount(html! { <App /> }).await?;
    let form = page.get(FormStepperHarness::filter()).await?;
    let email = form.field("Email").await?;
    assert_eq!(email.hint().await?.as_deref(), Some("For the receipt"));
    assert!(email.is_required().await? && !email.is_invalid().await? && !email.is_disabled().await?);

    email.fill("a").await?;
    email.clear().await?;
    assert!(email.is_focused().await? && email.errors().await?.is_empty());
    email.blur().await?;
    assert!(!email.is_focused().await? && email.is_invalid().await?);
    assert_eq!(email.errors().await?, ["Enter your email"]);
    form.next().await?;
    assert_eq!(form.errors().await?, ["Enter your email", "Choose a password"]);

    pass_account(&form).await?;
    assert!(!form.field("Day").await?.is_required().await?);
    form.previous().await?;
    assert_eq!(form.field("Email").await?.value().await?, "ada@example.com");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_wrong_label_or_action_is_explained() -> Result {
    let page = Fixture::mount(html! { <App /> }).await?;
    let form = page.get(FormStepperHarness::filter()).await?;
    let message = form.field("Day").await.unwrap_err().to_string();
    assert!(message.contains(r#"with label "Day""#) && message.contains("Repeat password"), "{message}");
    let message = form.field("Email").await?.set_checked(true).await.unwrap_err().to_string();
    assert_eq!(message, r#"textbox "Email" is no checkbox"#);
    Ok(())
}
