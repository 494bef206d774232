//! A shop's checkout.

use serde::Serialize;
use yew_form_stepper::{Fields, prelude::*, rust_decimal::Decimal};

use super::as_text;
use super::card::{Card, card};
use super::countries::countries;

#[derive(Serialize)]
pub struct Order {
    pub email: String,
    pub shipping: Address,
    pub bill_to_shipping: bool,
    pub billing: Option<Address>,
    pub delivery: Delivery,
    pub payment: Payment,
    #[serde(serialize_with = "as_text::optional")]
    pub tip: Option<Decimal>,
    pub terms: bool,
}

#[derive(Clone, Serialize)]
pub struct Address {
    pub first_name: String,
    pub last_name: String,
    pub street: String,
    pub postcode: String,
    pub city: String,
    pub country: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub enum Delivery {
    Standard,
    Express,
}

impl Delivery {
    pub fn price(self) -> Decimal {
        match self {
            Self::Standard => Decimal::new(490, 2),
            Self::Express => Decimal::new(1250, 2),
        }
    }

    fn describe(self) -> String {
        let time = match self {
            Self::Standard => "3 to 5 days",
            Self::Express => "tomorrow",
        };
        format!("{self:?}: {time}, {}", dollars(self.price()))
    }
}

#[derive(Clone, Serialize)]
pub enum Payment {
    Card(Card),
    Invoice { purchase_order: String },
}

pub fn dollars(amount: Decimal) -> String {
    format!("${amount:.2}")
}

fn address() -> Fields<Address> {
    let line = |label, token, missing| Input::text(label).autocomplete(token).validate(required(missing));
    fields!(Address {
        first_name: line("First name", "given-name", "Enter a first name"),
        last_name: line("Last name", "family-name", "Enter a last name"),
        street: line("Street", "address-line1", "Enter a street"),
        postcode: line("Postcode", "postal-code", "Enter a postcode"),
        city: line("City", "address-level2", "Enter a city"),
        country: Input::select("Country", countries()).autocomplete("country").validate(required("Choose a country")),
    })
}

pub fn shop() -> Form<Order> {
    let deliveries = options![Delivery::Standard => "Standard", Delivery::Express => "Express"];
    form!(Order {
        Step::new("Contact") => {
            email: Input::email("Email")
                .autocomplete("email")
                .validate((required("Enter your email"), email("Enter an email like name@example.com"))),
        },
        Step::new("Shipping") => {
            shipping: Input::group("Shipping address", address())
                .hide_label()
                .autocomplete_section("shipping")
                .review_as_one(),
            bill_to_shipping: Input::checkbox("Bill to this address").default(true),
        },
        Step::new("Billing").when(move |answers| answers.get(bill_to_shipping) == Some(false)) => {
            billing: Input::group("Billing address", address())
                .hide_label()
                .autocomplete_section("billing")
                .review_as_one(),
        },
        Step::new("Delivery") => {
            delivery: Input::radio_group("Delivery method", deliveries)
                .hint(format!("{}. {}.", Delivery::Standard.describe(), Delivery::Express.describe()))
                .validate(required("Choose a delivery"))
                .review_with(|delivery| delivery.describe()),
        },
        Step::new("Payment") => {
            payment: Input::variant("Pay by", variants![
                "Card" => Payment::Card(card()),
                "Invoice" => Payment::Invoice {
                    purchase_order: Input::text("Purchase order").validate(required("Enter the purchase order")),
                },
            ])
            .validate(required("Choose how to pay")),
            tip: Input::number("Tip")
                .keypad()
                .hint("In dollars")
                .validate((
                    min(Decimal::ZERO, "Enter 0 or more"),
                    max(Decimal::ONE_THOUSAND, "Enter 1,000 or less"),
                    custom(|tip: &Decimal| tip.normalize().scale() <= 2, "Use two decimal places at most"),
                ))
                .review_with(|tip| dollars(*tip)),
            terms: Input::checkbox("I accept the terms").validate(check("Accept the terms to pay")).hide_in_review(),
        },
        Step::review("Review"),
    })
    .buttons(MultiStepButtons::new("Back", "Next", "Pay now"))
}
