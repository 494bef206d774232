use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::answer::Locale;
use yew_form_stepper::harness::Result;
use yew_form_stepper::prelude::*;
use yew_form_stepper::{FormHandle, Submission, Upload};

use super::Mounted;

#[derive(Clone, Debug, PartialEq)]
struct Item {
    extras: Vec<u8>,
}

#[derive(Clone, Debug, PartialEq)]
struct Claim {
    amount: Option<f64>,
    count: Option<u64>,
    day: Option<NaiveDate>,
    note: Option<String>,
    hidden: Option<String>,
    pin: Option<String>,
    urgent: bool,
    items: Vec<Item>,
    receipt: Option<Upload>,
}

fn claim() -> Form<Claim> {
    let item = fields!(Item { extras: Input::checkbox_group("Extras", options![1 => "One", 2 => "Two"]) });
    form!(Claim {
        Step::new("Claim") => {
            amount: Input::number("Amount"),
            count: Input::number("Count"),
            day: Input::typed_date("Day"),
            note: Input::text("Note"),
            hidden: Input::text("Hidden").default("unseen").when(|_| false),
            pin: Input::password("PIN").validate(confirm("Again", "They differ")),
            urgent: Input::checkbox("Urgent"),
            items: Input::repeat("Items", "Item", item),
            receipt: Input::file("Receipt"),
        },
        Step::review("Review") => {},
    })
}

#[wasm_bindgen_test]
async fn a_server_in_another_locale_reads_what_the_page_meant() -> Result {
    let form = Mounted::new(claim().locale(Locale::DE_DE)).await?;
    let typed = [("Amount", "1,234"), ("Count", "9.007.199.254.740.993"), ("Day", "5.3.2024"), ("Note", " a&b=\"c\" ")];
    for (label, text) in typed.into_iter().chain([("PIN", "hunter2"), ("Again", "hunter2")]) {
        form.fill(label, text).await?;
    }
    let items = vec![Item { extras: vec![1, 2] }, Item { extras: vec![] }];
    let receipt =
        Upload::from(web_sys::File::new_with_str_sequence(&js_sys::Array::of1(&"x".into()), "a.txt").unwrap());
    form.handle.set("items", items.clone()).unwrap();
    form.handle.set("receipt", receipt.clone()).unwrap();

    let outgoing = form.handle.submission();
    assert_eq!(
        outgoing.to_json(),
        r#"{"amount":1.234,"count":9007199254740993,"day":"2024-03-05","note":"a&b=\"c\"","pin":"hunter2","#.to_owned()
            + r#""urgent":false,"items":[{"extras":["1","2"]},{"extras":[]}],"receipt":null}"#
    );
    assert_eq!(outgoing.uploads(), [("receipt".to_owned(), receipt.clone())]);
    assert!(!format!("{outgoing:?}").contains("hunter2"));

    let expected = Claim {
        amount: Some(1.234),
        count: Some(9_007_199_254_740_993),
        day: NaiveDate::from_ymd_opt(2024, 3, 5),
        note: Some("a&b=\"c\"".into()),
        hidden: None,
        pin: Some("hunter2".into()),
        urgent: false,
        items,
        receipt: Some(receipt.clone()),
    };
    for locale in [Locale::EN_US, Locale::DE_DE, Locale::FR_FR] {
        for submission in [
            Submission::from_json(outgoing.to_json()),
            Submission::from_form_encoded(outgoing.to_form_encoded()),
            Submission::from_pairs(outgoing.pairs()),
        ] {
            let verdict = claim().locale(locale).validate(&submission.upload("receipt", receipt.clone())).await;
            assert_eq!(verdict.as_ref(), Ok(&expected));
        }
    }
    Ok(())
}

#[wasm_bindgen_test]
fn a_form_that_is_not_mounted_has_nothing_to_send() {
    assert_eq!(FormHandle::default().submission().to_json(), "{}");
}
