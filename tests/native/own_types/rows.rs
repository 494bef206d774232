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
