use yew::prelude::*;
use yew_form_stepper::Headers;
use yew_form_stepper::prelude::*;

use crate::controls::use_controls;

const SHORT: [&str; 12] = [
    "Contact", "Shipping", "Billing", "Delivery", "Payment", "Gifts", "Extras", "Account", "Privacy", "Terms", "Notes",
    "Review",
];
const GERMAN: [&str; 12] = [
    "Persönliche Angaben",
    "Rechnungsanschrift",
    "Versicherungsnachweis",
    "Zahlungsinformationen",
    "Datenschutzeinstellungen",
    "Beschäftigungsverhältnis",
    "Weitere Haushaltsmitglieder",
    "Einkommen und Vermögen",
    "Aufenthaltsgenehmigung",
    "Benachrichtigungen",
    "Einverständniserklärung",
    "Zusammenfassung",
];

#[component]
pub fn Page() -> Html {
    let mut controls = use_controls();
    let counts = [5, 2, 3, 4, 6, 7, 8, 9, 10, 11, 12].map(|count| (count.to_string(), count));
    let count = controls.choice("count", "How many", &counts.each_ref().map(|(text, count)| (text.as_str(), *count)));
    let (labels, lang) = controls.choice("labels", "Labels", &[("short", (SHORT, "en")), ("german", (GERMAN, "de"))]);
    let headers = [("navigable", Headers::Navigable), ("progress", Headers::Progress)];
    let options = StepperOptions::new().linear(true).headers(controls.choice("headers", "Headers", &headers));
    let optional = controls.step("optional", "Optional");
    let failed = controls.step("error", "With an error message");

    let panels = labels.into_iter().zip(1..=count).map(|(label, number)| {
        html_nested! {
            <StepPanel {label} optional={optional == Some(number)}
                error={(failed == Some(number)).then_some("Card was declined")}>
                <p lang="en" dir="auto">{ "Drag the corner of this box, or make the window narrower." }</p>
                <div class="yfs-buttons"><PreviousButton /><SkipButton /><NextButton /></div>
            </StepPanel>
        }
    });
    html! {
        <>
            <div class="stage" {lang}><Stepper {options}>{ for panels }</Stepper></div>
            <div class="shell-settings" lang="en">{ controls.take() }</div>
        </>
    }
}
