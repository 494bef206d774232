//! Rows with steps, limits and ids.

use serde_json::json;

use super::*;

#[derive(Clone, Debug, PartialEq)]
struct Child {
    id: Option<u32>,
    name: String,
    school: String,
    club: Option<String>,
}

#[derive(Debug, PartialEq)]
struct Family {
    children: Vec<Child>,
    town: Option<String>,
}

fn family() -> Form<Family> {
    form!(Family {
        Step::new("Children") => {
            children: Input::repeat("Children", "Child", fields!(Child {
                id: Input::constant(None),
                name: needed("Name"),
                Step::new("School").title_with(move |answers| answers.get(name)) => { school: needed("School") },
                Step::new("Club").optional() => { club: needed("Club") },
            }))
            .min_rows(1)
            .max_rows(3),
        },
        Step::new("Home") => { town: Input::text("Town") },
    })
}

fn child(id: Option<u32>, name: &str) -> Child {
    Child { id, name: name.into(), school: format!("{name}'s school"), club: None }
}

#[test]
fn each_row_brings_its_steps_which_answer_for_their_own_validity() {
    let mut state = FormState::new(&family());
    state.add_row("children").unwrap();
    enter(&mut state, &[("children.0.name", "Ann"), ("children.1.name", "Bo")]);
    assert_eq!(labels(&state), ["Children", "Ann", "Club", "Bo", "Club", "Home"]);
    block_on(state.go(&Move::Next)).unwrap();
    assert!(block_on(state.go(&Move::Next)).is_err());
    assert_eq!(state.errors(), FormErrors::new().field("children.0.school", "Enter School"));

    enter(&mut state, &[("children.0.school", "Ann's school"), ("children.1.school", "Bo's school")]);
    block_on(state.go(&Move::Next)).unwrap();
    block_on(state.go(&Move::Skip)).unwrap();
    let mut state = reopened(&family(), &state);
    assert_eq!(state.steps().iter().find(|step| step.current).unwrap().id, "children.1.school");
    enter(&mut state, &[("children.1.club", "Chess")]);
    let bo = Child { club: Some("Chess".into()), ..child(None, "Bo") };
    assert_eq!(finish(&family(), &state).children, [child(None, "Ann"), bo]);
}

#[test]
fn a_server_holds_rows_to_their_number_and_their_steps() {
    let row = json!({ "name": "A", "school": "S" });
    let rows = |count| sent(&family(), json!({ "children": vec![&row; count] })).map(|it| it.children.len());
    assert_eq!(rows(0), refused("children", "There must be at least 1."));
    assert_eq!(rows(3), Ok(3));
    assert_eq!(rows(4), refused("children", "The most you can add is 3."));
    assert_eq!(posted(&family(), "children.0.name=A"), refused("children.0.school", "Enter School"));
}

#[test]
fn prefilled_rows_keep_their_ids_through_a_draft_and_no_sender_can_set_one() {
    let form = family().prefill(&Family { children: vec![child(Some(7), "Ann"), child(Some(8), "Bo")], town: None });
    let mut state = FormState::new(&form);
    state.add_row("children").unwrap();
    enter(&mut state, &[("children.1.name", "Bob"), ("children.2.name", "Cy"), ("children.2.school", "S")]);
    let state = reopened(&form, &state);
    let mut body: serde_json::Value = serde_json::from_str(&state.submission().to_json()).unwrap();
    body["children"].as_array_mut().unwrap().reverse();
    body["children"][0]["id"] = json!(7);
    let ids = |family: Family| family.children.into_iter().map(|it| (it.id, it.name)).collect::<Vec<_>>();
    assert_eq!(
        ids(sent(&form, body).unwrap()),
        [(None, "Cy".into()), (Some(8), "Bob".into()), (Some(7), "Ann".into())]
    );
    assert!(posted(&form, "children.0.name=Who&children.0.school=S").is_err());
}

#[test]
fn rows_can_start_empty() {
    #[derive(Clone, Debug, PartialEq)]
    struct Line {
        id: u8,
        text: Option<String>,
    }
    #[derive(Debug, PartialEq)]
    struct Note {
        lines: Vec<Line>,
    }
    let line = fields!(Line { id: Input::constant(0), text: Input::text("Text") });
    let form = form!(Note { Step::new("") => { lines: Input::repeat("Lines", "Line", line).empty_rows(2) } });
    assert_eq!(finish(&form, &FormState::new(&form)).lines.len(), 2);
    assert_eq!(posted(&form, "lines.0.text=a").unwrap().lines.len(), 1);
    let edit = form.prefill(&Note { lines: vec![] });
    assert_eq!(finish(&edit, &FormState::new(&edit)).lines, []);
}

fn record(children: &[(u32, &str)]) -> Form<Family> {
    let children = children
        .iter()
        .map(|(id, name)| Child { name: (*name).into(), club: Some("Chess".into()), ..child(Some(*id), "") })
        .collect();
    family().prefill(&Family { children, town: None })
}

fn ids_and_names(family: Family) -> Vec<(Option<u32>, String)> {
    family.children.into_iter().map(|child| (child.id, child.name)).collect()
}

#[test]
fn rows_that_look_alike_are_told_apart_by_their_ids_whatever_the_server_has_by_now() {
    let mut state = FormState::new(&record(&[(1, "Twin"), (3, "Twin")]));
    enter(&mut state, &[("children.0.name", "Mine")]);
    let judged = |rows| posted(&record(rows), &state.submission().to_form_encoded()).map(ids_and_names);
    let expected = Ok(vec![(Some(1), "Mine".into()), (Some(3), "Twin".into())]);
    assert_eq!(judged(&[(3, "Twin"), (1, "Twin")]), expected);
    assert_eq!(judged(&[(1, "Renamed"), (3, "Renamed too")]), expected);
    for rest in [&[(3, "Twin")][..], &[]] {
        assert_eq!(judged(rest), refused("children", "This row is no longer saved. Remove it, or reload the page."));
    }
}

#[test]
fn a_drafts_row_keeps_its_id_if_the_record_has_changed_and_is_new_if_it_has_gone() {
    let mut state = FormState::new(&record(&[(1, "Twin"), (3, "Twin")]));
    enter(&mut state, &[("children.1.name", "Mine")]);
    let later = |rows| ids_and_names(finish(&record(rows), &reopened(&record(rows), &state)));
    assert_eq!(later(&[(1, "Renamed"), (3, "Twin")]), [(Some(1), "Twin".into()), (Some(3), "Mine".into())]);
    assert_eq!(later(&[(3, "Twin"), (4, "Twin")]), [(None, "Twin".into()), (Some(3), "Mine".into())]);
}

#[test]
fn rows_that_code_has_changed_or_added_keep_their_ids_on_the_server() {
    let form = record(&[(1, "Ann"), (2, "Bo")]);
    let mut state = FormState::new(&form);
    state.set("children", vec![child(Some(2), "Renamed"), child(None, "New")]).unwrap();
    enter(&mut state, &[("children.0.club", "Chess"), ("children.1.club", "Chess")]);
    assert_eq!(ids_and_names(finish(&form, &state)), [(Some(2), "Renamed".into()), (None, "New".into())]);
}

#[test]
fn a_draft_with_unusable_serials_opens_with_its_rows_in_order() {
    for serials in [json!([4, 4]), json!([1]), json!([0, u64::MAX]), json!(["a", -1])] {
        let rows = json!({ "rows": [{ "name": { "text": "A" } }, { "name": { "text": "B" } }], "serials": serials });
        let draft = json!({ "version": 1, "saved": 1, "answers": { "children": rows } }).to_string();
        let state = block_on(FormState::from_json(&family(), &draft)).unwrap();
        assert_eq!(
            (state.steps()[1].id.as_str(), state.steps()[3].id.as_str()),
            ("children.0.school", "children.1.school")
        );
    }
}

#[test]
fn a_thousand_rows_with_steps_are_judged_in_reasonable_time() {
    let row = fields!(Child {
        id: Input::constant(None),
        name: needed("Name"),
        Step::new("School") => { school: needed("School") },
        Step::new("Club").optional() => { club: needed("Club") },
    });
    let form = form!(Family {
        Step::new("") => { children: Input::repeat("", "", row), town: Input::text("Town") },
    });
    let started = std::time::Instant::now();
    let family = sent(&form, json!({ "children": vec![json!({ "name": "A", "school": "S" }); 1000] })).unwrap();
    assert_eq!(family.children.len(), 1000);
    assert!(started.elapsed().as_secs() < 20, "{:?}", started.elapsed());
}
