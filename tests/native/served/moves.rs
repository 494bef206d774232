//! What each button does.

use yew::html;
use yew_form_stepper::prelude::*;

use super::visitor::Visitor;
use super::{at, booking};

#[test]
fn a_refused_step_comes_back_with_its_text_a_summary_focus_and_a_title() {
    let mut visitor = at("seats");
    assert_eq!((visitor.title(), visitor.focus()), ("Seats – Book", None));
    visitor.fill("seats", " many <b>\"").press("Next");
    for _ in 0..2 {
        assert_eq!((visitor.step(), visitor.value("seats")), ("seats", Some(" many <b>\"")));
        assert_eq!((visitor.title(), visitor.focus()), ("Error: Seats – Book", Some("yfs-summary")));
        assert_eq!(visitor.with_class("yfs-summary-link"), [format!("Seats: {}", visitor.errors()[0])]);
        assert_eq!(visitor.find("name", "seats").unwrap().get("aria-invalid"), Some("true"));
        visitor.reload();
    }
    assert_eq!(visitor.fill("seats", "2").press("Next").title(), "Guests – Book");
}

#[test]
fn back_and_skip_keep_invalid_text_and_blame_nobody() {
    let mut visitor = at("seats");
    assert_eq!(visitor.fill("seats", "many").press("Back").step(), "student");
    visitor.enter();
    assert_eq!((visitor.value("seats"), visitor.errors().len()), (Some("many"), 0));
    assert_eq!(visitor.fill("seats", "lots").press("Skip").step(), "guests");
    assert_eq!(visitor.press("Back").value("seats"), Some("lots"));
    visitor.press("Skip").enter().enter();
    assert!(visitor.sent()[0].contains("seats: None"));
}

#[test]
fn a_field_that_the_post_reveals_is_asked_for_and_is_no_mistake_until_then() {
    let mut visitor = at("student");
    visitor.fill("student", "on").press_twice("Next");
    assert_eq!((visitor.step(), visitor.focus(), visitor.errors().len()), ("student", Some("university"), 0));
    assert_eq!(visitor.title(), "Ticket – Book");
    assert_eq!(visitor.enter().errors(), ["Enter your university"]);
    assert_eq!(visitor.choose("student", &[]).enter().step(), "seats");
}

#[test]
fn headers_post_and_have_no_tab_roles() {
    let mut visitor = at("seats");
    assert!(!visitor.html.contains("role=\"tab") && !visitor.html.contains("aria-selected"));
    assert!(visitor.find("aria-current", "step").unwrap().text.contains("Seats"));
    assert_eq!(visitor.fill("seats", "x").press("You").value("name"), Some("Ada"));
    assert_eq!(visitor.press("Seats").value("seats"), Some("x"));
    visitor.fill("seats", "").press("Review");
    assert_eq!((visitor.step(), visitor.alert()), ("seats", Some("Complete “Guests” first.")));
    assert_eq!(visitor.focus(), Some("yfs-alert"));
}

#[test]
fn a_deep_link_goes_through_the_gate_and_stores_nothing() {
    let mut visitor = Visitor::new(booking);
    for query in ["?step=review", "?step=nowhere", "?sent"] {
        visitor.open(query);
        assert_eq!((visitor.step(), visitor.state.is_none()), ("name", true));
    }
    visitor.open("?lang=de&step=review");
    assert_eq!(visitor.fill("name", "Ada").enter().url, "?lang=de&step=student");
    visitor.open("?step=review");
    assert_eq!(visitor.step(), "guests", "the first required step that has not been seen");
    visitor.open("");
    assert_eq!(visitor.value("name"), Some("Ada"));
}

#[test]
fn rows_are_added_moved_and_removed_once_for_a_double_click() {
    let mut visitor = at("guests");
    let names = |visitor: &Visitor<_>| -> Vec<String> {
        (0..).map_while(|row| visitor.value(&format!("guests.{row}.name")).map(str::to_owned)).collect()
    };
    for (row, name) in ["Bo", "Cy", "Di"].into_iter().enumerate() {
        let path = format!("guests.{row}.name");
        visitor.press_twice("Add Guest");
        assert_eq!((visitor.focus(), visitor.errors().len()), (Some(path.as_str()), 0));
        visitor.fill(&path, name);
    }
    assert_eq!(names(visitor.press_twice("Move down Guest 1")), ["Cy", "Bo", "Di"]);
    assert_eq!(names(visitor.press_twice("Remove Guest 1")), ["Bo", "Di"]);
    visitor.fill("guests.1.name", "Dina").enter().enter();
    assert!(visitor.sent()[0].contains(r#"[Guest { name: "Bo" }, Guest { name: "Dina" }]"#));
}

#[test]
fn change_in_the_review_opens_its_field_and_next_returns() {
    let mut visitor = at("review");
    assert_eq!(visitor.press("Change Name").focus(), Some("name"));
    assert_eq!(visitor.fill("name", "").enter().errors(), ["Enter your name"]);
    assert_eq!(visitor.fill("name", "Bo").press_twice("Next").step(), "review");
    assert_eq!(visitor.with_class("yfs-review-value")[0], "Bo");
    assert_eq!(visitor.press("You").enter().step(), "student");
}

#[test]
fn an_expired_state_leads_to_the_first_step_and_keeps_what_was_just_typed() {
    let mut visitor = at("seats");
    visitor.state = None;
    visitor.fill("seats", "3").enter();
    assert!(visitor.step() == "name" && visitor.alert().unwrap().starts_with("Your earlier answers were not kept."));
    assert_eq!(visitor.fill("name", "Ada").enter().enter().value("seats"), Some("3"));
}

#[derive(Debug)]
struct Claim {
    abroad: bool,
    reason: String,
}

#[test]
fn an_exit_ends_the_form_until_its_answer_changes() {
    let mut visitor = Visitor::new(|| {
        form!(Claim {
            Step::new("Home") => { abroad: Input::checkbox("Abroad") },
            Step::exit("You cannot claim", move |it| it.get(abroad) == Some(true)).content(html! { <p>{ "Sorry" }</p> }),
            Step::new("Why") => { reason: Input::text("Reason").validate(required("Say why")) },
        })
    });
    assert_eq!(visitor.fill("abroad", "on").enter().title(), "You cannot claim");
    assert!(visitor.html.contains("<p>Sorry</p>") && visitor.button(Some("Next")).is_none());
    assert_eq!((visitor.enter().title().to_owned(), visitor.sent().len()), ("You cannot claim".to_owned(), 0));
    assert_eq!(visitor.press("Back").choose("abroad", &[]).enter().step(), "reason");
}

#[test]
fn tasks_are_opened_from_their_list_in_any_order() {
    let mut visitor = Visitor::new(|| {
        form!(Claim {
            Step::new("Home") => { abroad: Input::checkbox("Abroad") },
            Step::new("Why") => { reason: Input::text("Reason").validate(required("Say why")) },
            Step::task_list("Your claim"),
        })
    });
    assert_eq!(visitor.title(), "Your claim");
    assert_eq!(visitor.press("Why").enter().errors(), ["Say why"]);
    assert_eq!(visitor.fill("reason", "Rain").enter().with_class("yfs-task-state"), ["Not started", "Completed"]);
    visitor.press("Home").enter().enter();
    assert_eq!(visitor.sent(), [r#"Claim { abroad: false, reason: "Rain" }"#]);
}
