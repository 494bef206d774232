//! Groups and variants in the page.

use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::answer::Locale;
use yew_form_stepper::rules::at_member;
use yew_form_stepper::{Fields, Strings};

use super::*;

#[derive(Clone, Debug, PartialEq)]
struct Address {
    city: String,
    floor: Option<f64>,
}

#[derive(Clone, Debug, PartialEq)]
enum Payment {
    Card { number: String, save: bool },
    Invoice(String),
    Cash,
}

#[derive(Debug, PartialEq)]
struct Order {
    shipping: Address,
    billing: Option<Address>,
    payment: Payment,
}

fn address() -> Fields<Address> {
    fields!(Address { city: needed("City").autocomplete("address-level2"), floor: Input::number("Floor") })
}

fn order() -> Form<Order> {
    form!(Order {
        Step::new("Addresses") => {
            shipping: Input::group("Shipping", address()).autocomplete_section("shipping"),
            billing: Input::group("Billing", address())
                .hide_label()
                .when(move |answers| answers.get(member!(shipping.floor)) == Some(13.0)),
        },
        Step::new("Payment") => {
            payment: Input::variant("Pay by", variants![
                "Card" => Payment::Card { number: needed("Number").sensitive(), save: Input::checkbox("Save it") },
                "Invoice" => Payment::Invoice(needed("Order")),
                "Cash" => Payment::Cash,
            ])
            .validate(required("Choose how to pay")),
        },
        Step::review("Review"),
    })
}

fn stored(payment: Payment) -> Order {
    Order { shipping: Address { city: "Lund".into(), floor: Some(1.5) }, billing: None, payment }
}

#[wasm_bindgen_test]
async fn groups_are_named_and_one_member_shows_the_next_group() -> Result {
    let it = Mounted::of(order()).await?;
    let shipping = it.form.field("Shipping").await?;
    let city = shipping.field("City").await?.control().await?;
    assert_eq!(city.attribute("name").await?.unwrap(), "shipping.city");
    assert_eq!(city.attribute("autocomplete").await?.unwrap(), "shipping address-level2");
    assert!(!it.page.has(by_role("group").name("Billing")).await?);
    shipping.field("Floor").await?.fill("13").await?;
    let billing = it.page.get(by_role("group").name("Billing")).await?;
    assert!(billing.get(by_selector("legend")).await?.dimensions().await?.width <= 1.0);

    city.fill("Lund").await?;
    it.form.next().await?;
    assert!(billing.get(by_label("City")).await?.is_focused().await?);
    it.page.press("Oslo").await?;
    assert_eq!(it.handle.answer(field_path!(Order.billing.city)).unwrap(), "Oslo");
    it.handle.clear("shipping").unwrap();
    it.page.settle().await?;
    assert_eq!(
        (it.form.field_labels().await?, it.value("City").await?),
        (vec!["Shipping".into(), "City".into(), "Floor".into()], "".into())
    );
    Ok(())
}

#[wasm_bindgen_test]
async fn a_variants_fields_follow_its_option_in_the_tab_order_and_come_back_as_typed() -> Result {
    let it = Mounted::of(order()).await?;
    it.fill("City", "Lund").await?;
    it.form.next().await?;
    it.form.next().await?;
    assert_eq!(
        (focus(&it.page).await?, it.form.errors().await?),
        ("radio Card".into(), vec!["Choose how to pay".into()])
    );
    it.page.press([Key::Space, Key::Tab]).await?;
    assert_eq!((focus(&it.page).await?, it.form.errors().await?), ("textbox Number".into(), vec![]));
    it.page.press("4242\t ").await?;

    let payment = it.form.field("Pay by").await?;
    assert_eq!(payment.chosen().await?, ["Card"]);
    payment.choose("Invoice").await?;
    assert_eq!(it.form.field_labels().await?, ["Pay by", "Order"]);
    it.form.next().await?;
    assert_eq!(focus(&it.page).await?, "textbox Order");
    payment.choose("Card").await?;
    assert_eq!((payment.field("Number").await?.value().await?, it.form.errors().await?), ("4242".into(), vec![]));
    it.form.next().await?;
    let lines = [
        "Shipping, City = Lund",
        "Shipping, Floor = Not answered",
        "Pay by = Card",
        "Number = Hidden",
        "Save it = Yes",
    ];
    assert_eq!(it.review().await?, lines);
    click(&it.page, "button", "Change Number").await?;
    assert_eq!(focus(&it.page).await?, "textbox Number");
    it.form.next().await?;
    assert_eq!(it.finish().await?.payment, Payment::Card { number: "4242".into(), save: true });
    Ok(())
}

#[wasm_bindgen_test]
async fn the_handle_and_a_reset_replace_a_group_and_a_variant() -> Result {
    let it = Mounted::of(order().prefill(&stored(Payment::Invoice("A1".into())))).await?;
    it.handle.set_answer(field_path!(Order.shipping), Address { city: "Oslo".into(), floor: None }).unwrap();
    it.handle.set_answer(field_path!(Order.payment), Payment::Card { number: "1".into(), save: true }).unwrap();
    it.page.settle().await?;
    assert_eq!((it.value("City").await?, it.value("Floor").await?), ("Oslo".into(), "".into()));
    it.form.next().await?;
    assert_eq!(
        (it.form.field("Pay by").await?.chosen().await?, it.value("Number").await?),
        (vec!["Card".into()], "1".into())
    );
    assert!(it.form.field("Save it").await?.is_checked().await?);
    it.handle.stepper().reset();
    it.page.settle().await?;
    assert_eq!(it.value("City").await?, "Lund");
    it.form.next().await?;
    assert_eq!(it.value("Order").await?, "A1");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_servers_error_opens_a_members_step_and_the_summary_links_to_it() -> Result {
    let it = Mounted::of(order().prefill(&stored(Payment::Invoice("A1".into()))).error_summary()).await?;
    it.handle.show_errors(&FormErrors::new().field("payment.Invoice", "Unknown order"));
    it.page.settle().await?;
    assert_eq!(it.step().await?, "Payment");
    click(&it.page, "link", "Order: Unknown order").await?;
    assert_eq!(focus(&it.page).await?, "textbox Order");
    Ok(())
}

#[wasm_bindgen_test]
async fn members_and_variants_survive_a_new_language() -> Result {
    let handle = FormHandle::default();
    let view = |form: Form<Order>| html! { <FormStepper<Order> {form} handle={handle.clone()} /> };
    let mut page = Fixture::mount(view(order())).await?;
    handle.set_text("payment", "Invoice").unwrap();
    handle.set_text("payment.Invoice", "A1").unwrap();
    page.get(by_label("City")).await?.fill("Lund").await?;
    page.get(by_label("Floor")).await?.fill("1.5").await?;
    page.update(view(order().strings(Strings::german()).locale(Locale::DE_DE))).await?;
    let floor = page.get(by_label("Floor")).await?;
    assert_eq!((floor.value().await?, floor.is_focused().await?), ("1,5".into(), true));
    assert_eq!(handle.value(), Ok(stored(Payment::Invoice("A1".into()))));
    Ok(())
}

#[derive(Clone, Debug, PartialEq)]
struct Contact {
    email: Option<String>,
    phone: Option<String>,
}

fn contact(label: &'static str) -> Input<yew_form_stepper::kind::Group<Contact>, Present> {
    Input::group(label, fields!(Contact { email: Input::email("Email"), phone: Input::tel("Phone") }))
}

fn either() -> yew_form_stepper::rules::Custom<Contact> {
    custom(|it: &Contact| it.email.is_some() || it.phone.is_some(), "Give one")
}

#[wasm_bindgen_test]
async fn a_groups_own_error_takes_focus_with_or_without_a_legend() -> Result {
    for label in ["Contact", ""] {
        let it = lone(contact(label).validate(either())).await?;
        it.form.next().await?;
        assert_eq!(
            (focus(&it.page).await?, it.form.errors().await?),
            ("group Give one".into(), vec!["Give one".into()])
        );
        it.page.press("\ta").await?;
        assert_eq!((focus(&it.page).await?, it.form.errors().await?), ("textbox Email".into(), vec![]));
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_groups_error_on_a_member_goes_when_another_member_is_filled() -> Result {
    let it = lone(contact("Contact").validate(at_member("phone", either()))).await?;
    it.form.next().await?;
    assert_eq!(
        (focus(&it.page).await?, it.form.field("Phone").await?.errors().await?),
        ("textbox Phone".into(), vec!["Give one".into()])
    );
    it.fill("Email", "a").await?;
    assert!(it.form.errors().await?.is_empty());
    assert_eq!(it.finish().await?.get::<Contact>("it").unwrap().phone, None);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_disabled_group_without_a_legend_disables_its_members() -> Result {
    let it = lone(contact("").disabled(true)).await?;
    assert!(it.form.field("Email").await?.is_disabled().await?);
    Ok(())
}
