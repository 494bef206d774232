use futures::executor::block_on;
use serde_json::{Value, json};
use yew_form_stepper::answer::Locale;
use yew_form_stepper::kind::SingleStep;
use yew_form_stepper::prelude::*;
use yew_form_stepper::{Strings, Submission, Upload};

use super::{NOT_AN_OPTION, SENT_TWICE, WRONG_SHAPE, posted, refused, sent, with};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Plan {
    Free,
    Team,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Account {
    name: String,
    plan: Plan,
    company: Option<String>,
    seats: Option<u64>,
    price: Option<f64>,
    start: Option<NaiveDate>,
    topics: Vec<u8>,
    news: bool,
    password: Option<String>,
    role: Option<String>,
    admin: Option<bool>,
    referrer: Option<String>,
    city: Option<String>,
}

pub(super) fn account() -> Form<Account> {
    form!(Account {
        Step::new("Account") => {
            name: Input::text("Name").validate((required("Enter a name"), min_length(2, "Too short"))),
            plan: Input::select("Plan", options![Plan::Free => "Free", Plan::Team => "Team"; default Plan::Free]),
            company: Input::text("Company")
                .when(move |answers| answers.get(plan) == Some(Plan::Team))
                .validate(required("Enter a company")),
            seats: Input::number("Seats").default(5),
            price: Input::number("Price"),
            start: Input::typed_date("Start"),
            topics: Input::checkbox_group("Topics", options![1 => "One", 2 => "Two", 3 => "Three"]),
            news: Input::checkbox("News").default(true),
            password: Input::password("Password").validate(confirm("Again", "They differ")),
            role: Input::text("Role").default("member").read_only(true),
            admin: Input::checkbox("Admin").disabled(true),
        },
        Step::new("Referral").optional() => {
            referrer: Input::text("Referrer").validate(required("Enter a referrer")),
            city: Input::text("City"),
        },
    })
}

fn least() -> Account {
    Account {
        name: "Ada".into(),
        plan: Plan::Free,
        company: None,
        seats: None,
        price: None,
        start: None,
        topics: vec![],
        news: false,
        password: None,
        role: Some("member".into()),
        admin: None,
        referrer: None,
        city: None,
    }
}

fn post(more: &str) -> Result<Account, FormErrors> {
    posted(&account(), &format!("name=Ada&plan=Free&{more}"))
}

fn send(more: Value) -> Result<Account, FormErrors> {
    sent(&account(), with(json!({ "name": "Ada", "plan": "Free" }), more))
}

#[test]
fn every_encoding_gives_the_same_struct() {
    let expected = Ok(Account {
        name: "Zoë & co".into(),
        plan: Plan::Team,
        company: Some("<b>".into()),
        seats: Some(1000),
        price: Some(12.5),
        start: NaiveDate::from_ymd_opt(2024, 3, 5),
        topics: vec![1, 3],
        news: true,
        password: Some(" p ".into()),
        ..least()
    });
    let body = "name=+Zo%C3%AB+%26+co&plan=Team&company=%3Cb%3E&seats=1,000&price=12.5&start=Mar+5,+2024&topics=3\
                &topics[]=1&news=on&password=+p+";
    assert_eq!(posted(&account(), body), expected);
    let pairs = Submission::from_pairs(form_urlencoded::parse(body.as_bytes()));
    assert_eq!(block_on(account().validate(&pairs)), expected);
    let body = json!({
        "name": "Zoë & co", "plan": "Team", "company": "<b>", "seats": 1000, "price": 12.5, "start": "2024-03-05",
        "topics": [3, "1"], "news": true, "password": " p ", "city": null,
    });
    assert_eq!(sent(&account(), body), expected);
}

#[test]
fn an_absent_field_is_empty_and_does_not_take_its_default() {
    assert_eq!(post(""), Ok(least()));
    assert_eq!(posted(&account(), "name=Ada"), refused("plan", NOT_AN_OPTION));
}

#[test]
fn errors_come_by_field_in_the_forms_order_and_language() {
    let errors = FormErrors::new().field("name", "Too short").field("company", "Enter a company");
    assert_eq!(posted(&account(), "plan=Team&name=A"), Err(errors));
    let german = posted(&account().strings(Strings::german()), "name=Ada&plan=Gold");
    assert_eq!(german, refused("plan", &Strings::german().get(yew_form_stepper::Phrase::NotAnOption)));
}

#[test]
fn a_value_outside_the_options_is_refused() {
    assert_eq!(posted(&account(), "name=Ada&plan=Gold"), refused("plan", NOT_AN_OPTION));
    assert_eq!(post("topics=1&topics=4"), refused("topics", NOT_AN_OPTION));
    assert_eq!(post("topics=1%0A2"), refused("topics", WRONG_SHAPE));
}

#[test]
fn a_value_for_a_hidden_disabled_read_only_or_unknown_field_does_not_get_through() {
    assert_eq!(post("company=Acme&admin=on&role=owner&owner=1&name.0.x=1"), Ok(least()));
    assert_eq!(send(json!({ "company": {}, "admin": [], "role": 7, "other": [[{}]] })), Ok(least()));
    let editing = account().prefill(&Account { role: Some("editor".into()), seats: Some(9), ..least() });
    assert_eq!(
        posted(&editing, "name=Ada&plan=Free&role=owner"),
        Ok(Account { role: Some("editor".into()), ..least() })
    );
}

#[test]
fn an_answer_of_the_wrong_shape_is_refused_and_never_taken_as_empty() {
    for (key, value) in [
        ("name", json!(["Ada"])),
        ("name", json!(true)),
        ("seats", json!({})),
        ("news", json!("maybe")),
        ("topics", json!([[1]])),
        ("plan", json!({ "Free": 1 })),
    ] {
        assert_eq!(send(json!({ key: value })), refused(key, WRONG_SHAPE), "{key}: {value}");
    }
}

#[test]
fn one_answer_may_be_repeated_or_follow_a_blank_but_two_are_refused() {
    let two_seats = Ok(Account { seats: Some(2), ..least() });
    for body in ["seats=2&seats=2", "seats=&seats=2", "seats=2&seats=&plan="] {
        assert_eq!(post(body), two_seats, "{body}");
    }
    assert_eq!(post("seats=&seats="), Ok(least()));
    assert_eq!(post("seats=1&seats=2"), refused("seats", SENT_TWICE));

    let send = |members: &str| sent(&account(), format!(r#"{{"name":"Ada","plan":"Free",{members}}}"#));
    assert_eq!(send(r#""seats":2,"seats":2"#), two_seats);
    for (key, first, second) in
        [("seats", "1", "2"), ("seats", "1", "null"), ("news", "true", "false"), ("topics", "[1]", "[2]")]
    {
        assert_eq!(send(&format!(r#""{key}":{first},"{key}":{second}"#)), refused(key, SENT_TWICE));
        assert_eq!(send(&format!(r#""{key}":{second},"{key}":{first}"#)), refused(key, SENT_TWICE));
    }
}

#[test]
fn a_checkbox_takes_the_usual_spellings_and_a_hidden_twin_on_either_side() {
    let news = |body: String| post(&body).map(|account| account.news);
    for clear in ["", "0", "false", "False", "OFF", "no", "N", "f"] {
        assert_eq!(news(format!("news={clear}")), Ok(false), "{clear}");
        assert_eq!(news(format!("news={clear}&news=maybe")), refused("news", WRONG_SHAPE), "{clear}");
        for ticked in ["on", "1", "true", "True", "+TRUE+", "Yes", "y", "t", "checked"] {
            assert_eq!(news(format!("news={ticked}")), Ok(true), "{ticked}");
            assert_eq!(news(format!("news={ticked}&news={clear}")), Ok(true), "{ticked}, {clear}");
            assert_eq!(news(format!("news={clear}&news={ticked}")), Ok(true), "{clear}, {ticked}");
        }
    }
    for ticked in [json!("True"), json!(1), json!(["true", "false"])] {
        assert_eq!(send(json!({ "news": ticked })).map(|account| account.news), Ok(true), "{ticked}");
    }
}

#[test]
fn an_optional_step_is_skipped_unless_something_in_it_is_answered() {
    assert_eq!(post("referrer=&city=+"), Ok(least()));
    assert_eq!(post("city=Lund"), refused("referrer", "Enter a referrer"));
    assert_eq!(post("referrer=Bo"), Ok(Account { referrer: Some("Bo".into()), ..least() }));
}

#[test]
fn a_twin_may_be_absent_but_may_not_differ() {
    let expected = Ok(Account { password: Some("secret".into()), ..least() });
    assert_eq!(post("password=secret"), expected);
    assert_eq!(post("password=secret&password.confirm=secret"), expected);
    for differing in
        ["password=secret&password.confirm=other", "password=secret&password.confirm=", "password.confirm=x"]
    {
        assert_eq!(post(differing), refused("password.confirm", "They differ"), "{differing}");
    }
}

#[test]
fn json_numbers_are_the_same_in_every_locale_and_text_is_not() {
    for locale in [Locale::EN_US, Locale::DE_DE, Locale::FR_FR] {
        let account = sent(&account().locale(locale), r#"{"name":"Ada","plan":"Free","price":-1.234,"seats":1.000}"#);
        assert_eq!(account.map(|account| (account.price, account.seats)), Ok((Some(-1.234), Some(1))));
    }
    let typed = posted(&account().locale(Locale::DE_DE), "name=Ada&plan=Free&price=1.234");
    assert_eq!(typed.map(|account| account.price), Ok(Some(1234.0)));
}

#[test]
fn json_numbers_are_never_rounded() {
    let send = |member: &str| sent(&account(), format!(r#"{{"name":"Ada","plan":"Free",{member}}}"#));
    assert_eq!(send(r#""seats":18446744073709551615"#).map(|account| account.seats), Ok(Some(u64::MAX)));
    assert_eq!(send(r#""seats":9007199254740993.0"#).map(|account| account.seats), Ok(Some(9_007_199_254_740_993)));
    assert_eq!(send(r#""price":2.5E-3"#).map(|account| account.price), Ok(Some(0.0025)));
    for (key, number) in [
        ("seats", "18446744073709551616"),
        ("seats", "1.0000000000000000001"),
        ("seats", "-1"),
        ("price", "0.12345678901234567890123"),
        ("price", "1e999"),
        ("price", "1e-999"),
        ("price", "1e-99999999999999999999"),
    ] {
        let errors = send(&format!(r#""{key}":{number}"#)).unwrap_err();
        assert!(errors.get(key).is_some(), "{number}: {errors}");
    }
}

#[test]
fn strings_that_hold_quotes_and_digits_stay_as_they_are() {
    let name = r#"12 "n3" \ \" -4.5 \"#;
    assert_eq!(send(json!({ "name": name })).map(|account| account.name), Ok(name.into()));
}

#[derive(Debug, PartialEq)]
struct Profile {
    photo: Upload,
}

fn profile() -> Form<Profile, SingleStep> {
    form!(Profile {
        Step::new("") => {
            photo: Input::file("Photo")
                .validate((required("Choose one"), file_types("image/*", "Not an image"), max_file_size(100, "Too big"))),
        },
    })
}

#[test]
fn uploads_meet_the_file_rules() {
    let upload = |upload| block_on(profile().validate(&Submission::from_json("{}").upload("photo", upload)));
    let photo = Upload::new("a.png", "image/png", 100);
    assert_eq!(upload(photo.clone()), Ok(Profile { photo }));
    assert_eq!(upload(Upload::new("a.png", "image/png", 101)), refused("photo", "Too big"));
    assert_eq!(upload(Upload::new("a.exe", "application/x-dosexec", 1)), refused("photo", "Not an image"));
    assert_eq!(upload(Upload::new("", "application/octet-stream", 0)), refused("photo", "Choose one"));
}

#[test]
fn a_name_keeps_only_a_file_that_the_form_starts_with() {
    let saved = Profile { photo: Upload::new("a.png", "image/png", 1) };
    let editing = profile().prefill(&saved);
    assert_eq!(posted(&editing, "photo=a.png"), Ok(saved));
    assert_eq!(posted(&editing, "photo=b.png"), refused("photo", WRONG_SHAPE));
    assert_eq!(posted(&profile(), "photo=a.png"), refused("photo", WRONG_SHAPE));
}

#[test]
fn errors_survive_json() {
    let errors = FormErrors::new().field("z", "\"Last\"").field("guests.0.name", "<b>").field("z", "Again").form("No");
    assert_eq!(FormErrors::from_json(&errors.to_json()), Some(errors));
    assert_eq!(FormErrors::new().field("a", "b").to_json(), r#"{"fields":[{"key":"a","message":"b"}],"form":null}"#);
    for other in ["<h1>Bad gateway</h1>", "{}", "[]", r#"{"fields":[{"key":1}]}"#] {
        assert_eq!(FormErrors::from_json(other), None, "{other}");
    }
}

#[test]
fn debug_shows_no_answer() {
    for submission in [Submission::from_pairs([("pin", "hunter")]), Submission::from_form_encoded("pin=hunter")] {
        assert_eq!(format!("{submission:?}"), "Submission { bytes: 10, .. }");
    }
}

#[test]
fn the_name_of_an_upload_has_no_folder() {
    for (sent, name) in [
        ("holiday/../../a.png", "a.png"),
        (r"C:\Users\me\a.png", "a.png"),
        ("C:a.png", "a.png"),
        ("/a.png", "a.png"),
        ("holiday/..", "file"),
        ("holiday/", "file"),
        (".", "file"),
        ("..été 1.png", "..été 1.png"),
        ("", ""),
    ] {
        assert_eq!(Upload::new(sent, "image/png", 1).name(), name, "{sent}");
    }
}
