//! Seeded walks that give the same answers to the page's engine and to the posts.

use fastrand::Rng;
use futures::executor::block_on;
use yew_form_stepper::flow::Move;
use yew_form_stepper::server::FormServer;
use yew_form_stepper::{FormState, Record};

use super::visitor::{Visitor, document};
use crate::production::random_form::{RandomForm, random_text};

/// Gives both sides an answer for some of the controls that a person could change in the page.
fn answer(visitor: &mut Visitor<Record>, state: &mut FormState<Record>, random: &mut Rng) {
    let listed = visitor.value("@fields").unwrap().to_owned();
    for (name, _) in url::form_urlencoded::parse(listed.as_bytes()) {
        let is_rows = name.starts_with("rows") && !name.contains('.');
        if is_rows || random.u8(..3) == 0 {
            continue;
        }
        let text = random_text(random, &name);
        let is_ticks = visitor.find("name", &name).unwrap().get("type") == Some("checkbox");
        let values = if is_ticks { text.lines().collect() } else { vec![text.as_str()] };
        visitor.choose(&name, &values);
        state.enter(&name, text).unwrap();
    }
}

/// Returns the struct if the walk comes to an end. A form edits what the walks before it have given.
fn walk(seed: u64, random: &mut Rng, earlier: Option<String>) -> Option<String> {
    let make = move || {
        let sample = RandomForm::new(seed, seed);
        let Some(json) = &earlier else { return sample };
        let submission = yew_form_stepper::Submission::from_json(json.clone());
        let record = futures::FutureExt::now_or_never(sample.form.validate(&submission)).unwrap().unwrap();
        sample.prefill(&record)
    };
    let (sample, served, described) = (make(), make.clone(), make.clone());
    let server = move || {
        let make = served.clone();
        FormServer::new(move || make().form, document)
    };
    let mut visitor = Visitor::of(server, move |record| Ok(described().describe(&record).join("\n")));
    let mut state = FormState::new(&sample.form);
    for _ in 0..20 {
        let open = state.steps().into_iter().find(|step| step.current)?;
        assert_eq!(visitor.step(), open.id.as_str(), "seed {seed}: {:?}", visitor.state);
        answer(&mut visitor, &mut state, random);
        let add = visitor.button(Some("Add Row")).and_then(|button| button.get("value")).map(str::to_owned);
        let (button, wanted) = match (random.u8(..8), add) {
            (0..=2, Some(command)) => {
                state.add_row(command.rsplit(':').next().unwrap()).unwrap();
                visitor.press("Add Row");
                continue;
            }
            (3, _) if open.optional => (Some("Skip"), Move::Skip),
            (4, _) if !open.first => (Some("Back"), Move::Previous),
            _ => (None, Move::Next),
        };
        // A post that shows a new field stays to ask it, where a page has shown it already.
        let offered = visitor.value("@fields").unwrap().to_owned();
        visitor.send(visitor.post_of(button));
        if button.is_none() && visitor.step() == open.id.as_str() && visitor.value("@fields") != Some(&offered) {
            visitor.enter();
        }
        let _ = block_on(state.go(&wanted));
        if let Some(record) = state.result() {
            assert_eq!(visitor.sent(), [sample.describe(&record).join("\n")], "seed {seed}: {:?}", visitor.state);
            return Some(state.submission().to_json());
        }
        assert!(visitor.sent().is_empty(), "seed {seed}");
        visitor.reload();
    }
    None
}

#[test]
fn posts_give_the_same_struct_as_the_engine_of_a_page() {
    let mut compared = 0;
    for seed in 0..50 {
        let mut random = Rng::with_seed(!seed);
        let first = walk(seed, &mut random, None);
        let edited = first.clone().and_then(|json| walk(seed, &mut random, Some(json)));
        compared += first.iter().chain(&edited).count();
    }
    assert!(compared > 75, "only {compared} walks came to an end");
}
