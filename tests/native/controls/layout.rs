//! Layout, on a server.

use futures::executor::block_on;
use yew::ServerRenderer;
use yew::prelude::*;
use yew_form_stepper::prelude::*;
use yew_form_stepper::{Submission, Width};

#[derive(Debug, PartialEq)]
struct Contact {
    by: &'static str,
    number: Option<String>,
    terms: bool,
}

fn contact() -> Form<Contact> {
    form!(Contact {
        Step::new("Contact") => {
            by: Input::radio_group("By", options!["text" => "Text", "post" => "Post"; default "text"]).section("<Ways>"),
            number: Input::text("Number").validate(required("Enter it")).width(Width::Chars(9)).under(by, "text"),
        },
        Step::new("Terms") => { terms: Input::checkbox("The <terms>").label_link("<terms>", "/t?a=\"b\"") },
        Step::task_list("Tasks"),
    })
}

#[test]
fn a_follow_up_is_needed_with_its_option_and_dropped_without() {
    let posted = |body: &str| block_on(contact().validate(&Submission::from_form_encoded(body)));
    assert_eq!(posted("by=text"), Err(FormErrors::new().field("number", "Enter it")));
    assert_eq!(posted("by=text&number=1").unwrap().number.as_deref(), Some("1"));
    assert_eq!(posted("by=post&number=1"), Ok(Contact { by: "post", number: None, terms: false }));
}

#[derive(PartialEq, Properties)]
struct Props {
    saved: bool,
}

#[component]
fn App(&Props { saved }: &Props) -> Html {
    let value = Contact { by: "post", number: None, terms: true };
    let form = use_form(|| if saved { contact().prefill(&value) } else { contact() });
    html! { <FormStepper<Contact> {form} options={StepperOptions::new().panels(yew_form_stepper::Panels::All)} /> }
}

#[tokio::test]
async fn a_server_renders_tasks_sections_widths_and_links_with_their_text_as_text() {
    let page = ServerRenderer::<App>::with_props(|| Props { saved: false }).hydratable(false).render().await;
    for part in ["Completed: 0 of 2", "&lt;Ways&gt;", "--yfs-chars:9", ">&lt;terms&gt;<", "/t?a=&quot;b&quot;"] {
        assert!(page.contains(part), "{part} in {page}");
    }
    let place = |part| page.find(part).unwrap();
    assert!(place("value=\"text\"") < place("name=\"number\"") && place("name=\"number\"") < place("value=\"post\""));
}

#[tokio::test]
async fn a_server_renders_the_tasks_of_a_prefilled_form_as_complete() {
    let page = ServerRenderer::<App>::with_props(|| Props { saved: true }).render().await;
    assert!(page.contains("Completed: 2 of 2") && !page.contains("Not started"), "{page}");
}
