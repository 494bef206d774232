use std::collections::HashSet;

use fastrand::Rng;
use yew_form_stepper::flow::{Destination, Flow, Move, Reason, StepInfo, Validity};

/// The test's own account of a step, so that the flow is not judged by what it says of itself.
#[derive(Clone, Debug)]
struct Model {
    id: String,
    optional: bool,
    editable: bool,
    disabled: bool,
    skipped: bool,
    hidden: bool,
    completed: Option<bool>,
    validity: Validity,
}

impl Model {
    fn random(rng: &mut Rng, id: String) -> Self {
        let mut rarely = || rng.u8(..8) == 0;
        Self {
            id,
            optional: rarely(),
            editable: !rarely(),
            disabled: rarely(),
            skipped: rarely(),
            hidden: rarely(),
            completed: rarely().then(|| rng.bool()),
            validity: [Validity::Invalid, Validity::Pending].get(rng.usize(..8)).copied().unwrap_or_default(),
        }
    }

    fn info(&self) -> StepInfo {
        let info = StepInfo::new(self.id.clone()).optional(self.optional).editable(self.editable);
        let info = info.disabled(self.disabled).skipped(self.skipped).hidden(self.hidden);
        info.completed(self.completed).validity(self.validity)
    }

    fn can_be_current(&self) -> bool {
        !self.hidden && !self.disabled
    }

    fn must_stop_a_linear_flow(&self, seen: &HashSet<String>) -> bool {
        let complete = self.completed.unwrap_or(self.validity == Validity::Valid && seen.contains(&self.id));
        self.can_be_current() && !self.skipped && !self.optional && !complete
    }
}

fn change_steps(rng: &mut Rng, steps: &mut Vec<Model>, fresh_id: String) {
    let at = rng.usize(..=steps.len());
    match rng.u8(..4) {
        0 if at < steps.len() => _ = steps.remove(at),
        1 if at < steps.len() => steps[at] = Model::random(rng, steps[at].id.clone()),
        2 => rng.shuffle(steps),
        _ => steps.insert(at, Model::random(rng, fresh_id)),
    }
}

fn random_move(rng: &mut Rng, steps: &[Model]) -> Move {
    let id = steps.get(rng.usize(..=steps.len())).map_or("none".into(), |step| step.id.clone());
    match rng.u8(..7) {
        0 => Move::Previous,
        1 => Move::Skip,
        2 => Move::To(id.into()),
        3 => Move::Toward(id.into()),
        _ => Move::Next,
    }
}

#[test]
fn a_linear_flow_never_passes_an_incomplete_step_and_the_current_step_exists() {
    let mut forward_moves = 0;
    for seed in 0..400 {
        let (mut rng, linear) = (Rng::with_seed(seed), seed % 4 != 0);
        let (mut flow, mut steps, mut seen) = (Flow::new(linear), Vec::<Model>::new(), HashSet::new());
        for turn in 0..80 {
            let position = |id: &str, steps: &[Model]| steps.iter().position(|step| step.id == id);
            let was = flow.current().map(ToString::to_string);
            let mut ahead = None;
            match rng.u8(..20) {
                0 => {
                    flow.reset();
                    seen.clear();
                }
                1..8 => {
                    change_steps(&mut rng, &mut steps, format!("step-{turn}"));
                    flow.set_steps(steps.iter().map(Model::info).collect());
                    let displaced = flow.current().filter(|now| Some(now.as_str()) != was.as_deref());
                    ahead = displaced.and_then(|now| position(now, &steps));
                }
                _ => {
                    let request = random_move(&mut rng, &steps);
                    let foreseen = flow.check(&request);
                    assert_eq!(flow.go(&request), foreseen, "seed {seed}");
                    let reached = match foreseen {
                        Ok(Destination::Step(id)) => position(&id, &steps),
                        Ok(Destination::End) => Some(steps.len()),
                        Err(_) => {
                            assert_eq!(flow.current().map(ToString::to_string), was, "seed {seed}");
                            None
                        }
                    };
                    ahead = reached.filter(|_| reached > was.and_then(|was| position(&was, &steps)));
                }
            }

            if let Some(reached) = ahead.filter(|_| linear) {
                forward_moves += 1;
                let passed = steps[..reached].iter().find(|step| step.must_stop_a_linear_flow(&seen));
                assert!(passed.is_none(), "seed {seed}, turn {turn}: passed {passed:?}");
            }
            let current = flow.current().map(|id| &steps[position(id, &steps).unwrap()]);
            assert_eq!(current.is_some(), steps.iter().any(Model::can_be_current), "seed {seed}");
            assert!(current.is_none_or(Model::can_be_current), "seed {seed}");
            seen.extend(current.map(|step| step.id.clone()));

            for status in flow.statuses().into_iter().filter(|_| current.is_some()) {
                let refused = flow.check(&Move::To(status.id)).is_err_and(|refusal| refusal.reason != Reason::Pending);
                assert_eq!(status.locked, refused, "seed {seed}, turn {turn}: a header must not mislead");
            }
        }
    }
    assert!(forward_moves > 1000, "only {forward_moves} forward moves were tried");
}
