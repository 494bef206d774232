//! Groups, variants and shared steps.

use serde_json::{Value, json};
use yew::prelude::*;
use yew_form_stepper::rules::at_member;
use yew_form_stepper::{Fields, FormBuilder, Record, StepOf};

use super::*;

#[derive(Clone, Debug, PartialEq)]
struct Point {
    floor: Option<i8>,
}

#[derive(Clone, Debug, PartialEq)]
struct Address {
    city: String,
    r#type: Option<String>,
    point: Point,
}

#[derive(Clone, Debug, PartialEq)]
enum Payment {
    Card { number: String },
    Post(Address),
    Voucher(Option<u16>),
    Cash,
    Barter,
}

#[derive(Debug, PartialEq)]
struct Order {
    shipping: Address,
    same: bool,
    billing: Option<Address>,
    customs: Option<String>,
    payment: Payment,
}

fn address() -> Fields<Address> {
    fields!(Address {
        city: needed("City"),
        r#type: Input::text("Type"),
        point: Input::group("", fields!(Point { floor: Input::number("Floor") })),
    })
}

fn order() -> Form<Order> {
    let shared = address();
    form!(Order {
        Step::new("Addresses") => {
            shipping: Input::group("Shipping", shared.clone()),
            same: Input::checkbox("Same").default(true),
            billing: Input::group("Billing", shared).when(move |answers| answers.get(same) == Some(false)),
            customs: Input::text("Customs").when(move |answers| answers.get(member!(shipping.point.floor)) == Some(9)),
        },
        Step::new("Payment") => {
            payment: Input::variant("Pay by", variants![
                "Card" => Payment::Card { number: needed("Number").sensitive() },
                "Post" => Payment::Post(address()),
                "Voucher" => Payment::Voucher(Input::number("Code")),
                "Cash" => Payment::Cash,
            ])
            .validate(required("Choose")),
        },
        Step::review("Review"),
    })
}

fn at(city: &str, floor: Option<i8>) -> Address {
    Address { city: city.into(), r#type: None, point: Point { floor } }
}

fn paid(payment: Payment) -> Order {
    Order { shipping: at("Lund", None), same: true, billing: None, customs: None, payment }
}

#[test]
fn one_group_serves_twice_nests_and_is_an_option_when_it_can_be_hidden() {
    let (form, mut state) = (order(), FormState::new(&order()));
    enter(&mut state, &[("shipping.city", "Lund"), ("shipping.point.floor", "2"), ("payment", "Cash")]);
    assert_eq!(finish(&form, &state), Order { shipping: at("Lund", Some(2)), ..paid(Payment::Cash) });
    enter(&mut state, &[("same", "")]);
    assert!(block_on(state.go(&Move::Next)).is_err());
    assert_eq!(state.errors(), FormErrors::new().field("billing.city", "Enter City"));
    enter(&mut state, &[("billing.city", "Oslo")]);
    assert_eq!(finish(&form, &state).billing, Some(at("Oslo", None)));
}

#[test]
fn a_later_field_reads_one_member_before_the_group_is_whole_and_after_it_is_replaced() {
    let mut state = FormState::new(&order());
    enter(&mut state, &[("customs", "X1"), ("shipping.point.floor", "9")]);
    assert_eq!((state.get::<Address>("shipping"), state.get("customs")), (None, Some("X1".to_owned())));
    state.set("shipping", at("Lund", Some(1))).unwrap();
    assert_eq!(state.get::<String>("customs"), None);
    enter(&mut state, &[("shipping.point.floor", "9")]);
    assert_eq!(state.get("customs"), Some("X1".to_owned()));
}

#[test]
fn a_variant_that_was_left_is_not_judged_or_sent_and_comes_back_as_typed() {
    let (form, mut state) = (order(), FormState::new(&order()));
    enter(&mut state, &[("shipping.city", "Lund"), ("payment", "Voucher"), ("payment.Voucher", "12x")]);
    enter(&mut state, &[("payment", "Card"), ("payment.Card.number", "4242")]);
    assert_eq!(finish(&form, &state).payment, Payment::Card { number: "4242".into() });
    let body: Value = serde_json::from_str(&state.submission().to_json()).unwrap();
    assert_eq!(body["payment"], json!({ "Card": { "number": "4242" } }));

    enter(&mut state, &[("payment", "Voucher")]);
    assert!(state.submission().to_form_encoded().ends_with("payment=Voucher&payment.Voucher=12x"));
    enter(&mut state, &[("payment.Voucher", "")]);
    assert_eq!(finish(&form, &state).payment, Payment::Voucher(None));
}

#[test]
fn every_shape_of_variant_is_prefilled_and_one_that_is_not_offered_is_asked_for_again() {
    let card = Payment::Card { number: "1".into() };
    for payment in [card, Payment::Post(at("Bern", Some(-1))), Payment::Voucher(Some(7)), Payment::Cash] {
        let form = order().prefill(&paid(payment.clone()));
        assert_eq!(finish(&form, &FormState::new(&form)), paid(payment));
    }
    let mut state = FormState::new(&order().prefill(&paid(Payment::Barter)));
    assert!(block_on(state.go(&Move::To("review".into()))).is_err());
    assert_eq!(state.errors().get("payment"), Some("Choose one of the options."));
}

#[test]
fn a_server_reads_variants_as_serde_writes_them_and_refuses_what_is_unclear() {
    let form = order();
    let json = |payment| sent(&form, json!({ "shipping": { "city": "Lund" }, "same": true, "payment": payment }));
    let pairs = |payment: &str| posted(&form, &format!("shipping.city=Lund&same=on&{payment}"));
    assert_eq!(json(json!("Cash")), Ok(paid(Payment::Cash)));
    assert_eq!(json(json!({ "Voucher": 5 })), Ok(paid(Payment::Voucher(Some(5)))));
    assert_eq!(json(json!({ "Card": {} })), refused("payment.Card.number", "Enter Number"));
    assert_eq!(json(json!({ "Gold": {} })), refused("payment", "Choose one of the options."));
    assert_eq!(json(json!(null)), refused("payment", "Choose"));
    assert_eq!(pairs("payment.Voucher=5&payment.Card.number="), Ok(paid(Payment::Voucher(Some(5)))));
    assert_eq!(pairs("payment=Cash&payment.Voucher=x"), Ok(paid(Payment::Cash)));
    let unclear = refused("payment", "This answer can’t be read. It was sent more than once.");
    assert_eq!(json(json!({ "Cash": null, "Voucher": 5 })), unclear);
    assert_eq!(json(json!([1])), refused("payment", "This answer can’t be read."));
    assert_eq!(pairs("payment.Voucher=5&payment.Card.number=1"), unclear);
    let errors = sent(&form, json!({ "shipping": "Lund", "same": true, "payment": "Cash" })).unwrap_err();
    assert_eq!(errors.get("shipping"), Some("This answer can’t be read."));
}

#[test]
fn a_draft_holds_the_changed_members_and_every_variant_but_no_secret() {
    let (form, mut state) = (order(), FormState::new(&order()));
    enter(&mut state, &[("shipping.city", "Lund"), ("payment", "Card"), ("payment.Card.number", "4242")]);
    enter(&mut state, &[("payment", "Voucher"), ("payment.Voucher", "7"), ("payment", "Cash")]);
    let draft: Value = serde_json::from_str(&state.to_json()).unwrap();
    let expected = json!({
        "shipping": { "members": { "city": { "text": "Lund" } } },
        "payment": { "chosen": ["Cash"], "members": { "Voucher": { "text": "7", "number": "7" } } },
    });
    assert_eq!((&draft["version"], &draft["answers"]), (&json!(1), &expected));
    let mut state = reopened(&form, &state);
    assert_eq!(finish(&form, &state), paid(Payment::Cash));
    enter(&mut state, &[("payment", "Voucher")]);
    assert_eq!(finish(&form, &state), paid(Payment::Voucher(Some(7))));
}

#[test]
fn a_default_variant_needs_no_required() {
    #[derive(Debug, PartialEq)]
    struct Till {
        payment: Payment,
    }
    let ways =
        variants!["Voucher" => Payment::Voucher(Input::number("Code")), "Cash" => Payment::Cash; default Payment::Cash];
    let form = form!(Till { Step::new("") => { payment: Input::variant("Pay by", ways) } });
    assert_eq!(finish(&form, &FormState::new(&form)).payment, Payment::Cash);
    assert_eq!(posted(&form, ""), refused("payment", "Choose one of the options."));
}

#[derive(Clone, Debug, PartialEq)]
struct Contact {
    email: Option<String>,
    phone: Option<String>,
}

fn contact_step(on_member: bool) -> StepOf<Contact> {
    let either = || custom(|it: &Contact| it.email.is_some() || it.phone.is_some(), "Give one");
    let rules = (on_member.then(|| at_member("email", either())), (!on_member).then(either));
    let group = Input::group("", fields!(Contact { email: Input::email("Email"), phone: Input::tel("Phone") }));
    Step::new("Contact").with_fields(group.validate(rules).into_field())
}

#[test]
fn a_shared_step_serves_two_forms_and_its_rule_blames_the_group_or_a_member() {
    #[derive(Debug, PartialEq)]
    struct Enquiry {
        from: Contact,
    }
    #[derive(Debug, PartialEq)]
    struct Claim {
        note: Option<String>,
        witness: Option<Contact>,
    }
    let enquiry = form!(Enquiry { from: contact_step(true) });
    let claim = form!(Claim {
        Step::new("Claim") => { note: Input::text("Note") },
        witness: contact_step(false).when(move |answers| answers.get(note).is_some()),
    });
    assert_eq!(posted(&enquiry, ""), refused("from.email", "Give one"));
    assert_eq!(posted(&claim, "note=x"), refused("witness", "Give one"));
    assert_eq!(posted(&claim, ""), Ok(Claim { note: None, witness: None }));

    let mut state = FormState::new(&enquiry);
    assert!(block_on(state.go(&Move::Next)).is_err());
    assert_eq!(state.errors().get("from.email"), Some("Give one"));
    enter(&mut state, &[("from.phone", "123")]);
    assert!(state.errors().is_empty());
    assert_eq!(finish(&enquiry, &state).from.phone.as_deref(), Some("123"));
}

#[test]
fn a_groups_rule_waits_for_a_member_that_loads_on_a_server() {
    #[derive(Clone, Debug, PartialEq)]
    struct Pick {
        note: Option<String>,
        shop: Option<u8>,
    }
    #[derive(Debug, PartialEq)]
    struct Outer {
        pick: Pick,
    }
    let pick = fields!(Pick {
        note: Input::text("Note"),
        shop: Input::loaded_select("Shop", |_| async { Ok::<_, ()>(vec![(1, "One")]) }),
    });
    let either = custom(|it: &Pick| it.note.is_some() || it.shop.is_some(), "Give one");
    let form = form!(Outer { Step::new("") => { pick: Input::group("", pick).validate(at_member("note", either)) } });
    assert_eq!(posted(&form, "pick.shop=1").unwrap().pick.shop, Some(1));
}

#[test]
fn a_generic_struct_is_inferred_or_named() {
    #[derive(Debug, PartialEq)]
    struct Tagged<T> {
        value: T,
    }
    fn tagged<T: Clone + 'static>(input: Field<T>) -> Form<Tagged<T>> {
        form!(Tagged { Step::new("") => { value: input }, Step::review("") })
    }
    assert_eq!(posted(&tagged(needed("Name")), "value=a").unwrap().value, "a");
    let named = form!(Tagged<Option<u8>> { Step::new("") => { value: Input::number("N") } });
    assert_eq!(posted(&named, "value=3").unwrap().value, Some(3));
}

#[test]
fn a_builder_takes_groups_and_shared_steps_and_describes_groups_itself() {
    let mut members = FormBuilder::new();
    members.step(Step::new("")).field("age", Input::number::<u8>("Age"));
    let mut builder = FormBuilder::new();
    builder
        .step_of("contact", contact_step(true))
        .field("person", Input::group("Person", members.build_fields().unwrap()));
    builder.field("school", Input::text("School").when(|answers| answers.get::<u8>("person.age") < Some(18)));
    let record = posted(&builder.build().unwrap(), "contact.phone=1&person.age=30&school=x").unwrap();
    assert_eq!(record.get::<Record>("person").unwrap().get("age"), Some(&30_u8));
    assert_eq!(record.keys().collect::<Vec<_>>(), ["contact", "person"]);
}

#[test]
fn a_typed_path_names_its_own_struct_and_no_other() {
    #[derive(Clone, Debug, PartialEq)]
    struct Inner {
        name: Option<String>,
        copy: Option<String>,
    }
    #[derive(Debug, PartialEq)]
    struct Outer {
        name: Option<String>,
        inner: Inner,
    }
    let inner = fields!(Inner {
        name: Input::text("Name"),
        copy: Input::text("Copy").follows(|answers| answers.get(field_path!(Outer.name))),
    });
    let form = form!(Outer { Step::new("") => { name: Input::text("Name"), inner: Input::group("", inner) } });
    assert_eq!(posted(&form, "name=out&inner.name=in").unwrap().inner.copy.as_deref(), Some("out"));
    assert_eq!(field_path!(Order.billing.r#type).as_str(), "billing.type");
}

#[test]
fn fields_named_like_new_words_are_still_bound() {
    #[derive(Debug, PartialEq)]
    struct Words {
        time: Option<u8>,
        range: Option<u8>,
        group: Option<u8>,
        count: Option<u8>,
        url: Option<u8>,
        warn: Option<u8>,
        member: Option<u8>,
        variants: Option<u8>,
        sum: Option<u8>,
    }
    let n = || Input::number::<u8>("").default(1);
    let form = form!(Words {
        Step::new("") => {
            time: n(), range: n(), group: n(), count: n(), url: n(), warn: n(), member: n(), variants: n(),
            sum: n().follows(move |answers| {
                [time, range, group, count, url, warn, member, variants].map(|key| answers.get(key)).into_iter().sum()
            }),
        },
    });
    assert_eq!(finish(&form, &FormState::new(&form)).sum, Some(8));
}

#[test]
fn a_server_renders_members_and_the_chosen_variant_but_no_secret() {
    #[component]
    fn Page() -> Html {
        let form = use_form(|| order().prefill(&paid(Payment::Card { number: "4242".into() })));
        html! { <FormStepper<Order> {form} options={StepperOptions::new().panels(yew_form_stepper::Panels::All)} /> }
    }
    let page = block_on(yew::LocalServerRenderer::<Page>::new().render());
    assert!(page.contains(r#"name="shipping.city" value="Lund""#) && page.contains(r#"name="payment.Card.number""#));
    assert!(!page.contains("4242") && !page.contains("payment.Voucher") && !page.contains("billing"));
}
