//! Passwords and sensitive answers.

use futures::executor::block_on;
use yew_form_stepper::prelude::*;

use super::visitor::{Visitor, form_encoded};

#[derive(Debug)]
struct Signup {
    user: String,
    password: String,
    card: Option<String>,
    motto: Option<String>,
}

const PASSWORD: &str = "correct horse";
const CARD: &str = "4111111111119876";

fn signup() -> Form<Signup> {
    form!(Signup {
        Step::new("Account") => {
            user: Input::text("User").validate(required("Enter a name")),
            password: Input::password("Password")
                .validate((required("Enter one"), min_length(8, "Too short"), confirm("Again", "Not the same"))),
            card: Input::text("Card").sensitive().review_last_four(),
        },
        Step::new("More") => { motto: Input::text("Motto") },
        Step::review("Review"),
    })
}

fn with_secrets(user: &str) -> Visitor<Signup> {
    let mut visitor = Visitor::new(signup);
    visitor.fill("user", user).fill("password", PASSWORD).fill("password.confirm", PASSWORD).fill("card", CARD).enter();
    visitor
}

fn assert_discreet<T>(visitor: &Visitor<T>) {
    for secret in ["horse", "411111"] {
        assert!(!visitor.html.contains(secret) && !visitor.url.contains(secret), "{secret} is in {}", visitor.html);
    }
}

#[test]
fn a_valid_secret_is_kept_out_of_every_page_and_need_not_be_typed_again() {
    let mut visitor = with_secrets("");
    assert_eq!((visitor.errors(), visitor.value("password")), (vec!["Enter a name"], Some("")));
    assert_eq!(visitor.with_class("yfs-hint"), ["Already entered. Leave this as it is to keep your answer."; 3]);
    visitor.fill("user", "ada");
    for _ in 0..2 {
        assert_discreet(&visitor);
        assert!(visitor.enter().html.contains("<script>"));
    }
    assert_discreet(&visitor);
    assert_eq!(visitor.with_class("yfs-review-value")[1..3], ["••••••••Hidden", "•••• 9876Ending in 9876"]);
    let reply = block_on(visitor.ask(visitor.post_of(None)));
    assert!(!format!("{reply:?} {:?} {:?}", reply.state(), visitor.post_of(None)).contains("horse"));
    assert!(visitor.sent()[0].contains(&format!("password: {PASSWORD:?}, card: Some({CARD:?})")));
}

#[test]
fn a_wrong_secret_has_its_own_error_and_is_asked_for_again() {
    let mut visitor = Visitor::new(signup);
    visitor.fill("user", "ada").fill("password", "horse").fill("password.confirm", "horse").enter();
    assert_eq!((visitor.errors(), visitor.with_class("yfs-hint").len()), (vec!["Too short"], 0));
    assert_discreet(&visitor);
    visitor.fill("password", PASSWORD).fill("password.confirm", "horse").enter();
    assert_eq!((visitor.errors(), visitor.with_class("yfs-hint").len()), (vec!["Not the same"], 0));
    assert_eq!(visitor.enter().errors(), ["Enter one"]);
}

#[test]
fn a_kept_secret_is_replaced_by_typing_and_removed_by_its_button() {
    let mut visitor = with_secrets("ada");
    assert!(visitor.press("Back").button(Some("Remove Password")).is_none());
    assert_eq!(visitor.press("Remove Card").focus(), Some("card"));
    assert_eq!(visitor.fill("password", "another one").enter().errors(), ["Not the same"]);
    visitor.fill("password", "another one").fill("password.confirm", "another one").enter().enter().enter();
    assert!(visitor.sent()[0].contains(r#"password: "another one", card: None"#));
}

#[test]
fn a_page_that_was_taken_over_names_the_secrets_that_it_lacks() {
    let mut visitor = with_secrets("ada");
    let mut expired = Visitor::new(signup);
    let whole = |withheld: &str| form_encoded("/", format!("user=bo&password=&card=&motto=&@withheld={withheld}"));
    expired.send(whole("password%26card"));
    assert!(expired.status == 422 && FormErrors::from_json(&expired.html).unwrap().get("card").is_some());
    visitor.send(whole("password%26motto%3Dcard"));
    assert_eq!((visitor.status, visitor.sent().len()), (422, 0));
    visitor.send(whole("password%26card"));
    assert_eq!(
        visitor.sent(),
        [format!("Signup {{ user: \"bo\", password: {PASSWORD:?}, card: Some({CARD:?}), motto: None }}")]
    );
}

#[test]
fn a_form_whose_conditions_read_a_secret_stays_plain() {
    let mut visitor = Visitor::new(|| {
        form!(Signup {
            Step::new("Account") => {
                user: Input::constant(String::new()),
                password: Input::constant(String::new()),
                card: Input::text("Card").sensitive(),
            },
            Step::new("Visa").when(move |it| it.get(card).is_some_and(|card| card.starts_with('4'))) => {
                motto: Input::text("Motto"),
            },
            Step::review("Review"),
        })
    });
    assert!(visitor.html.contains("<script>"));
    assert_eq!(visitor.fill("card", CARD).enter().step(), "motto");
    for button in ["Next", "Account", "Next", "Next"] {
        assert_discreet(visitor.press(button));
        assert!(!visitor.html.contains("<script>") && !visitor.html.contains("data-yfs-served"));
    }
    assert!(visitor.enter().sent()[0].contains(CARD));
}

#[derive(Clone, Debug)]
struct Key {
    label: Option<String>,
    code: Option<String>,
}

#[derive(Debug)]
struct Ring {
    keys: Vec<Key>,
}

#[test]
fn a_secret_stays_with_its_row() {
    let mut visitor = Visitor::new(|| {
        let key = fields!(Key { label: Input::text("Label"), code: Input::text("Code").sensitive() });
        form!(Ring { Step::new("") => { keys: Input::repeat("Keys", "Key", key).empty_rows(2) } })
    });
    visitor.fill("keys.0.code", "horse 1").fill("keys.1.code", "horse 2").fill("keys.1.label", "B");
    assert_discreet(visitor.press_twice("Remove Key 1"));
    assert_eq!(visitor.enter().sent(), [r#"Ring { keys: [Key { label: Some("B"), code: Some("horse 2") }] }"#]);
}
