use serde_json::json;
use yew::prelude::*;
use yew_form_stepper::answer::Locale;
use yew_form_stepper::kind::SingleStep;
use yew_form_stepper::prelude::*;

use crate::controls::use_controls;
use crate::preset::WithPreset;
use crate::result::Outcome;

const LOCALES: [(&str, Locale); 4] =
    [("en-US", Locale::EN_US), ("en-GB", Locale::EN_GB), ("de-DE", Locale::DE_DE), ("fr-FR", Locale::FR_FR)];

struct Entry {
    amount: Option<f64>,
    count: Option<i64>,
    date: Option<NaiveDate>,
    email: Option<String>,
    phone: Option<String>,
    note: Option<String>,
}

fn entry(locale: Locale) -> Form<Entry, SingleStep> {
    let (amount_hint, date_hint) = match locale {
        Locale::DE_DE => ("Like 1.234,5", "Like 31.12.2024 or 31. Dezember 2024"),
        Locale::FR_FR => ("Like 1\u{202f}234,5", "Like 31/12/2024 or 31 décembre 2024"),
        Locale::EN_GB => ("Like 1,234.5", "Like 31/12/2024 or 31 December 2024"),
        _ => ("Like 1,234.5", "Like 12/31/2024 or Dec 31, 2024"),
    };
    form!(Entry {
        Step::new("") => {
            amount: Input::number("Amount").keypad().hint(amount_hint),
            count: Input::number("Count").hint("A whole number"),
            date: Input::typed_date("Date").hint(date_hint),
            email: Input::email("Email").validate(email("Enter an address like ada@example.com")),
            phone: Input::tel("Phone").autocomplete("tel").validate(phone("Enter a phone number with 7 to 15 digits")),
            note: Input::text("Note"),
        },
    })
    .locale(locale)
    .buttons(SingleStepButton::new("Send"))
}

#[component]
pub fn Page() -> Html {
    let mut controls = use_controls();
    // When the locale changes, what has been typed is rewritten so that it means the same.
    let form = use_form_with(controls.choice("locale", "Locale", &LOCALES), |locale| entry(*locale).with_preset());
    let result = use_state(|| None);
    let outcome = html! { <Outcome value={(*result).clone()} /> };
    let on_refuse = {
        let result = result.clone();
        move |_| result.set(None)
    };
    let on_complete = move |entry: Entry| {
        result.set(Some(json!({
            "amount": entry.amount,
            "count": entry.count,
            "date": entry.date.map(|date| date.to_string()),
            "email": entry.email,
            "phone": entry.phone,
            "note": entry.note,
        })));
    };
    html! {
        <>
            <FormStepper<Entry> {form} {on_complete} {on_refuse} />
            { outcome }
            <div class="locale">{ controls.take() }</div>
        </>
    }
}
