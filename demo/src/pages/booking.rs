use std::time::Duration;

use gloo::timers::future::sleep;
use serde_json::{Value, json};
use yew::prelude::*;
use yew_form_stepper::answer::Locale;
use yew_form_stepper::chrono::{NaiveDateTime, NaiveTime};
use yew_form_stepper::prelude::*;
use yew_form_stepper::rules::{max_files, max_time, min_time};
use yew_form_stepper::{Draft, HttpUploader, Upload, UploadError, UploadJob};

use crate::controls::use_controls;
use crate::preset::WithPreset;
use crate::query::param;
use crate::result::Outcome;

const LOCALES: [(&str, Locale); 2] = [("en-GB", Locale::EN_GB), ("en-US", Locale::EN_US)];

const FIRST_DAY: NaiveDate = NaiveDate::from_ymd_opt(2030, 6, 1).unwrap();
const LAST_DAY: NaiveDate = NaiveDate::from_ymd_opt(2030, 8, 31).unwrap();
const OPENS: NaiveTime = NaiveTime::from_hms_opt(9, 0, 0).unwrap();
const CLOSES: NaiveTime = NaiveTime::from_hms_opt(17, 30, 0).unwrap();

struct Booking {
    born: NaiveDate,
    day: Option<NaiveDate>,
    time: Option<NaiveTime>,
    pickup: Option<NaiveDateTime>,
    letters: Vec<Upload>,
    scans: Vec<Upload>,
}

fn booking(locale: Locale) -> Form<Booking> {
    let summer = || {
        let message = "Choose a day from June to August 2030";
        (min_date(FIRST_DAY, message), max_date(LAST_DAY, message))
    };
    let hours = "Choose a time from 9:00 to 17:30";
    let scans = Input::files("Scans")
        .hint("Up to 3 images of 20 MB each. They are uploaded at once.")
        .validate((file_types("image/*", "Choose an image"), max_file_size(20_000_000, "Choose one under 20 MB")))
        .validate(max_files(3, "Add 3 scans at most"));
    // With `server=http` in the query, scans go to the site's own `/uploads`. A static site has no such address.
    let scans = match param("server").as_deref() {
        Some("http") => scans.upload_to(HttpUploader::new("/uploads").header("X-Booking", "demo")),
        _ => scans.upload_with(pretend_to_upload),
    };
    form!(Booking {
        Step::new("Visit") => {
            born: Input::date_boxes("Date of birth")
                .hint(if locale == Locale::EN_US { "For example, 3 27 1990" } else { "For example, 27 3 1990" })
                .autocomplete("bday")
                .validate(required("Enter your date of birth")),
            day: Input::date("Day of your visit").hint("June to August 2030").validate(summer()),
            time: Input::time("Time").hint("9:00 to 17:30").validate((min_time(OPENS, hours), max_time(CLOSES, hours))),
            pickup: Input::date_time("Taxi home").validate(summer()),
        },
        Step::new("Documents") => {
            letters: Input::files("Letters")
                .hint("PDF files, which are sent with the form")
                .validate(file_types(".pdf", "Choose a PDF")),
            scans: scans,
        },
        Step::review("Review"),
    })
    .title("Book a visit")
    .locale(locale)
    .draft(Draft::session("booking"))
    .with_preset()
}

/// Takes two seconds, sends nothing anywhere, and fails while the page's switch is on.
async fn pretend_to_upload(job: UploadJob) -> Result<String, UploadError> {
    for part in 0..20 {
        job.report_progress(f64::from(part) / 20.0);
        sleep(Duration::from_millis(100)).await;
        if param("down").as_deref() == Some("1") {
            return Err(UploadError::Failed);
        }
    }
    Ok(format!("pretend-{}", job.file().size()))
}

#[component]
pub fn Page() -> Html {
    let mut controls = use_controls();
    let form = use_form_with(controls.choice("locale", "Locale", &LOCALES), |locale| booking(*locale));
    if param("server").as_deref() != Some("http") {
        controls.switch("down", "The pretend server is down", false);
    }
    let result = use_state(|| None);
    let outcome = html! { <Outcome value={(*result).clone()} /> };
    let on_complete = move |booking: Booking| {
        let scan = |scan: &Upload| json!({ "name": scan.name(), "receipt": scan.receipt() });
        result.set(Some(json!({
            "born": booking.born.to_string(),
            "day": booking.day.map(|day| day.to_string()),
            "time": booking.time.map(|time| time.to_string()),
            "pickup": booking.pickup.map(|pickup| format!("{pickup:?}")),
            "letters": booking.letters.iter().map(Upload::name).collect::<Value>(),
            "scans": booking.scans.iter().map(scan).collect::<Value>(),
        })));
    };
    html! {
        <>
            <FormStepper<Booking> {form} {on_complete} />
            { outcome }
            <div class="booking-controls">{ controls.take() }</div>
        </>
    }
}
