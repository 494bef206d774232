//! A prefilled step that is not editable.

use futures::executor::block_on;
use serde_json::json;
use yew_form_stepper::FormState;
use yew_form_stepper::flow::Move;
use yew_form_stepper::prelude::*;

use super::{posted, refused, sent};

#[derive(Clone, Debug, PartialEq)]
struct Alias {
    name: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
struct Account {
    owner: String,
    age: Option<u8>,
    guardian: Option<String>,
    verified: bool,
    aliases: Vec<Alias>,
}

fn stored() -> Account {
    let aliases = vec![Alias { name: Some("Countess".into()) }];
    Account { owner: "Ada".into(), age: Some(36), guardian: None, verified: true, aliases }
}

fn account() -> Form<Account> {
    form!(Account {
        Step::new("Owner").editable(false) => { owner: Input::text("Owner").validate(required("Enter an owner")) },
        Step::new("Age") => { age: Input::number("Age") },
        Step::new("Papers").editable(false) => {
            guardian: Input::text("Guardian")
                .validate(required_when(move |answers| answers.get(age).is_some_and(|age: u8| age < 18), "Enter one")),
            verified: Input::checkbox("Verified"),
            aliases: Input::repeat("Aliases", "Alias", fields!(Alias { name: Input::text("Name") })),
        },
    })
}

#[test]
fn a_server_keeps_its_answers_whatever_is_sent() {
    let (form, expected) = (account().prefill(&stored()), Ok(Account { age: Some(40), ..stored() }));
    for body in ["", "owner=Eve&guardian=Eve&verified=off&aliases.0.name=Eve", "owner=&aliases=", "aliases.9999=x"] {
        assert_eq!(posted(&form, &format!("age=40&{body}")), expected, "{body}");
    }
    for body in [json!({ "age": 40 }), json!({ "age": 40, "owner": {}, "verified": false, "aliases": [] })] {
        assert_eq!(sent(&form, &body), expected, "{body}");
    }
}

#[test]
fn without_a_prefill_a_server_takes_what_is_sent() {
    assert_eq!(posted(&account(), "owner=Eve").map(|account| account.owner), Ok("Eve".into()));
    assert_eq!(posted(&account(), ""), refused("owner", "Enter an owner"));
}

#[test]
fn page_and_server_agree_on_which_steps_have_to_open() {
    let unowned = Account { owner: String::new(), ..stored() };
    let cases = [
        (stored(), "40", Account { age: Some(40), ..stored() }),
        (unowned, "40", Account { age: Some(40), owner: "Eve".into(), ..stored() }),
        (stored(), "12", Account { age: Some(12), guardian: Some("Eve".into()), ..stored() }),
    ];
    for (start, age, expected) in cases {
        let form = account().prefill(&start);
        let mut page = FormState::new(&form);
        for (key, text) in [("owner", "Eve"), ("age", age), ("guardian", "Eve")] {
            page.enter(key, text).unwrap();
            block_on(page.go(&Move::Next)).unwrap();
        }
        assert_eq!(page.result().as_ref(), Some(&expected));
        assert_eq!(sent(&form, page.submission().to_json()).as_ref(), Ok(&expected));
        assert_eq!(posted(&form, &page.submission().to_form_encoded()), Ok(expected));
    }
}

#[test]
fn a_page_cannot_skip_the_answers_that_a_server_keeps() {
    #[derive(Debug, PartialEq)]
    struct Referral {
        code: Option<String>,
    }
    let code = Input::text("Code").validate(min_length(4, "Too short"));
    let form = form!(Referral { Step::new("").optional().editable(false) => { code: code } });
    for (start, expected) in [("ABCD", Some("ABCD".to_owned())), ("A", None)] {
        let form = form.clone().prefill(&Referral { code: Some(start.into()) });
        let mut page = FormState::new(&form);
        block_on(page.go(&Move::Skip)).or_else(|_| block_on(page.go(&Move::Next))).unwrap();
        assert_eq!(page.result(), sent(&form, page.submission().to_json()).ok());
        assert_eq!(page.result(), Some(Referral { code: expected }));
    }
}
