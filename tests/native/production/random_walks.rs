//! Seeded walks through random forms.

use fastrand::Rng;
use futures::executor::block_on;
use yew_form_stepper::flow::Move;
use yew_form_stepper::{FormState, Record};

use super::random_form::{RandomForm, Row, random_text};

/// Answers and moves at random until the form is finished, and calls `visit` after each action before that.
fn walk(sample: &RandomForm, random: &mut Rng, visit: impl Fn(&FormState<Record>)) -> Option<FormState<Record>> {
    let mut state = FormState::new(&sample.form);
    for _ in 0..25 {
        let open = state.steps().into_iter().find(|step| step.current)?;
        for key in sample.steps.iter().find(|keys| keys[0] == open.id.as_str())? {
            if random.u8(..3) > 0 {
                answer(&mut state, sample, key, random);
                visit(&state);
            }
        }
        let wanted = random.choice([Move::Next, Move::Next, Move::Next, Move::Skip, Move::Previous]).unwrap();
        let _ = block_on(state.go(&wanted));
        if state.result().is_some() {
            return Some(state);
        }
        visit(&state);
    }
    None
}

fn answer(state: &mut FormState<Record>, sample: &RandomForm, key: &String, random: &mut Rng) {
    if !key.starts_with("rows") {
        return state.enter(key, random_text(random, key)).unwrap();
    }
    if !sample.fixed.contains(key) {
        let count = random.usize(..3);
        state.set(key, vec![Row::default(); count]).unwrap();
        for row in 0..count {
            for path in ["text", "tick", "double", "group", "code"].map(|name| format!("{key}.{row}.{name}")) {
                state.enter(&path, random_text(random, &path)).unwrap();
            }
        }
    }
}

#[test]
fn whatever_a_page_accepts_a_server_gives_the_same_struct_for() {
    let mut compared = 0;
    for seed in 0..1000 {
        let mut random = Rng::with_seed(!seed);
        let (mut page, mut server) = (RandomForm::new(seed, seed), RandomForm::new(seed, seed / 6));
        // The second round edits what the first one gave.
        for _ in 0..2 {
            let Some(state) = walk(&page, &mut random, |_| ()) else { break };
            let record = state.result().unwrap();
            block_on(server.assert_gives(&state.submission(), &record, seed));
            (page, server) = (page.prefill(&record), server.prefill(&record));
            compared += 1;
        }
    }
    assert!(compared > 1500, "only {compared} walks came to an end");
}

#[test]
fn a_state_comes_back_from_its_json_at_every_point() {
    let seen = |state: &FormState<Record>| {
        let open = state.steps().into_iter().find(|step| step.current).map(|step| step.id);
        (open, state.submission().to_json(), state.errors())
    };
    for seed in 0..250 {
        let (mut sample, mut random) = (RandomForm::new(seed, seed), Rng::with_seed(!seed));
        // Options are loaded only by a move or by `from_json`, so the two would differ in between.
        if sample.steps.iter().flatten().any(|key| key.starts_with("loaded")) {
            continue;
        }
        for _ in 0..2 {
            let finished = walk(&sample, &mut random, |state| {
                let json = state.to_json();
                let restored = block_on(FormState::from_json(&sample.form, &json)).unwrap();
                assert_eq!(seen(&restored), seen(state), "seed {seed}: {json}");
            });
            let Some(record) = finished.and_then(|state| state.result()) else { break };
            sample = sample.prefill(&record);
        }
    }
}
