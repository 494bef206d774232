use serde_json::json;
use yew_form_stepper::kind::SingleStep;
use yew_form_stepper::prelude::*;

use super::{WRONG_SHAPE, posted, refused, sent};

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Guest {
    name: Option<String>,
    age: Option<u8>,
}

#[derive(Debug, PartialEq)]
pub(super) struct Party {
    pub guests: Vec<Guest>,
}

pub(super) fn party() -> Form<Party, SingleStep> {
    let guest = fields!(Guest {
        name: Input::text("Name"),
        age: Input::number("Age").default(30).validate(max(120, "Too old")),
    });
    form!(Party { Step::new("") => { guests: Input::repeat("Guests", "Guest", guest) } })
}

fn guest(name: Option<&str>, age: Option<u8>) -> Guest {
    Guest { name: name.map(Into::into), age }
}

#[test]
fn rows_come_as_paths_in_any_order_or_as_arrays() {
    let expected = Ok(Party { guests: vec![guest(Some("Ada"), Some(36)), guest(None, None), guest(Some("Bo"), None)] });
    assert_eq!(posted(&party(), "guests.2.name=Bo&guests.0.age=36&guests.0.name=Ada"), expected);
    assert_eq!(sent(&party(), json!({ "guests": [{ "name": "Ada", "age": 36 }, {}, { "name": "Bo" }] })), expected);
}

#[test]
fn an_error_names_its_row() {
    assert_eq!(posted(&party(), "guests.0.age=1&guests.1.age=121"), refused("guests.1.age", "Too old"));
    assert_eq!(sent(&party(), json!({ "guests": [{ "name": [] }] })), refused("guests.0.name", WRONG_SHAPE));
}

#[test]
fn what_is_not_a_row_is_refused() {
    for body in ["guests=Ada", "guests.0=Ada", "guests.first.name=Ada", "guests.-1.name=Ada"] {
        assert_eq!(posted(&party(), body), refused("guests", WRONG_SHAPE), "{body}");
    }
    assert_eq!(sent(&party(), json!({ "guests": ["Ada"] })), refused("guests", WRONG_SHAPE));
}

#[derive(Clone, Debug, PartialEq)]
struct Line {
    product: Option<String>,
    price: Option<u32>,
    quantity: u8,
}

#[derive(Debug, PartialEq)]
struct Basket {
    lines: Vec<Line>,
}

#[test]
fn read_only_answers_follow_their_row_and_cannot_be_made_up() {
    let line = |product: &str, price, quantity| Line { product: Some(product.into()), price: Some(price), quantity };
    let basket = form!(Basket {
        Step::new("") => {
            lines: Input::repeat("Lines", "Line", fields!(Line {
                product: Input::text("Product").read_only(true),
                price: Input::number("Price").read_only(true),
                quantity: Input::number("Quantity").validate(required("Enter one")),
            })),
        },
    })
    .prefill(&Basket { lines: vec![line("Tea", 3, 1), line("Pot", 2000, 1)] });

    let without_first = json!({ "lines": [{ "product": "Pot", "price": 2000, "quantity": 2 }] });
    assert_eq!(sent(&basket, without_first), Ok(Basket { lines: vec![line("Pot", 2000, 2)] }));
    let cheaper = json!({ "lines": [{ "product": "Pot", "price": 3, "quantity": 2 }] });
    assert_eq!(sent(&basket, cheaper), Ok(Basket { lines: vec![Line { product: None, price: None, quantity: 2 }] }));
}
