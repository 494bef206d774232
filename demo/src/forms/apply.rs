//! An application to a public service.

use serde::{Serialize, Serializer};
use yew::html;
use yew_form_stepper::answer::Locale;
use yew_form_stepper::rules::max_files;
use yew_form_stepper::{Fields, OptionLabel, Upload, prelude::*};

use super::as_text;

#[derive(Serialize)]
pub struct Application {
    pub resident: bool,
    #[serde(serialize_with = "as_text::required")]
    pub born: NaiveDate,
    pub support: Vec<Support>,
    pub more: Option<String>,
    pub children: Vec<Child>,
    #[serde(serialize_with = "names")]
    pub documents: Vec<Upload>,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
pub enum Support {
    StepFreeAccess,
    Interpreter,
    NoneOfThese,
}

#[derive(Clone, Serialize)]
pub struct Child {
    pub name: String,
    pub school: String,
}

fn names<S: Serializer>(documents: &[Upload], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(documents.iter().map(Upload::name))
}

fn child() -> Fields<Child> {
    fields!(Child {
        name: Input::text("Name").autocomplete("off").validate(required("Enter the child’s name")),
        Step::new("Child").title_with(move |answers| answers.get(name)) => {
            school: Input::text("School")
                .hint_with(move |answers| Some(format!("Where {} goes now", answers.get(name)?)))
                .validate(required("Enter the child’s school")),
        },
    })
}

pub fn apply() -> Form<Application> {
    let day = |year, month, day| NaiveDate::from_ymd_opt(year, month, day).expect("a day of the calendar");
    let kinds_of_support = options![
        Support::StepFreeAccess => "Step-free access",
        Support::Interpreter => "Interpreter",
        Support::NoneOfThese => OptionLabel::new("None of these").exclusive(),
    ];
    form!(Application {
        Step::new("Eligibility") => {
            resident: Input::radio_group("Do you live here?", options![true => "Yes", false => "No"])
                .validate(required("Say whether you live here")),
        },
        Step::exit("You cannot apply", move |answers| answers.get(resident) == Some(false))
            .id("not-resident")
            .content(html! { <p>{ "This grant is for residents. Ask the council where you live about its own." }</p> }),
        Step::new("About you") => {
            born: Input::date_boxes("Date of birth").autocomplete("bday").hint("Like 27 3 1985").validate((
                required("Enter your date of birth"),
                min_date(day(1900, 1, 1), "Enter a date in 1900 or later"),
                max_date(day(2020, 12, 31), "Enter a date in 2020 or earlier"),
            )),
            support: Input::checkbox_group("Support that you need", kinds_of_support).hint("Tick all that apply"),
            more: Input::text_area("Tell us more").counted(200, "Use 200 characters or fewer").growing(),
        },
        Step::new("Children") => {
            children: Input::repeat("Your children", "Child", child()).max_rows(12).add_text("Add child"),
        },
        Step::new("Evidence") => {
            documents: Input::files("Documents")
                .hint("Up to 5 files that show your address, each of 10 MB or less")
                .validate((
                    max_files(5, "Choose 5 files or fewer"),
                    max_file_size(10_000_000, "Choose a file of 10 MB or less"),
                )),
        },
        Step::review("Review"),
    })
    .locale(Locale::EN_GB)
    .error_summary()
    .errors_above()
    .mark_optional()
    .buttons(MultiStepButtons::new("Back", "Next", "Send application"))
}
