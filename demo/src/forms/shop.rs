//! A shop's checkout.

use serde::Serialize;
use yew_form_stepper::{Fields, OptionLabel, Width, prelude::*, rust_decimal::Decimal};

use super::as_text;
use super::card::{Card, card};
use super::countries::{countries, country_name};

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

impl Address {
    fn on_a_parcel(&self) -> String {
        let Self { first_name, last_name, street, postcode, city, country } = self;
        format!("{first_name} {last_name}\n{street}\n{postcode} {city}\n{}", country_name(country))
    }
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

    fn time(self) -> &'static str {
        match self {
            Self::Standard => "3 to 5 working days",
            Self::Express => "Next working day",
        }
    }

    fn card(self) -> OptionLabel {
        OptionLabel::new(format!("{self:?}")).hint(self.time()).note(dollars(self.price()))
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
        first_name: line("First name", "given-name", "Enter a first name").width(Width::Half),
        last_name: line("Last name", "family-name", "Enter a last name").width(Width::Half),
        street: line("Street", "address-line1", "Enter a street"),
        postcode: line("Postcode", "postal-code", "Enter a postcode").width(Width::Third),
        city: line("City", "address-level2", "Enter a city").width(Width::TwoThirds),
        country: Input::select("Country", countries())
            .searchable()
            .autocomplete("country")
            .validate(required("Choose a country")),
    })
}

pub fn shop() -> Form<Order> {
    let deliveries =
        options![Delivery::Standard => Delivery::Standard.card(), Delivery::Express => Delivery::Express.card()];
    form!(Order {
        Step::new("Contact") => {
            email: Input::email("Email")
                .hint("For your receipt")
                .autocomplete("email")
                .validate((required("Enter your email"), email("Enter an email like name@example.com"))),
        },
        Step::new("Shipping") => {
            shipping: Input::group("Shipping address", address())
                .hide_label()
                .autocomplete_section("shipping")
                .review_with(Address::on_a_parcel),
            bill_to_shipping: Input::checkbox("Bill to this address").default(true),
        },
        Step::new("Billing").when(move |answers| answers.get(bill_to_shipping) == Some(false)) => {
            billing: Input::group("Billing address", address())
                .hide_label()
                .autocomplete_section("billing")
                .review_with(Address::on_a_parcel),
        },
        Step::new("Delivery") => {
            delivery: Input::radio_group("Delivery method", deliveries)
                .cards()
                .hide_label()
                .validate(required("Choose a delivery"))
                .review_with(|delivery| format!("{delivery:?}, {}", dollars(delivery.price()))),
        },
        Step::new("Payment") => {
            payment: Input::variant("Pay by", variants![
                "Card" => Payment::Card(card()),
                "Invoice" => Payment::Invoice {
                    purchase_order: Input::text("Purchase order").validate(required("Enter the purchase order")),
                },
            ])
            .cards()
            .validate(required("Choose how to pay")),
            tip: Input::number("Tip")
                .keypad()
                .prefix("$")
                .width(Width::Chars(7))
                .validate((
                    min(Decimal::ZERO, "Enter 0 or more"),
                    max(Decimal::ONE_THOUSAND, "Enter 1,000 or less"),
                    custom(|tip: &Decimal| tip.normalize().scale() <= 2, "Use two decimal places at most"),
                ))
                .review_with(|tip| dollars(*tip)),
            terms: Input::checkbox("I accept the terms")
                .label_link("terms", "pages/terms.html")
                .validate(check("Accept the terms to pay"))
                .hide_in_review(),
        },
        Step::review("Review"),
    })
    .mark_optional()
    .buttons(MultiStepButtons::new("Back", "Next", "Pay now"))
}
