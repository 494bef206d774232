//! Random inputs, and what must hold after each.

use fastrand::Rng;
use yew::AttrValue;

use super::protocol::{Action, Decision, Effect, Focus, GuardKind, Input, Rules, Ticket, Time};
use super::transitions::Machine;
use crate::flow::{Destination, Move, Reason, StepInfo, Validity};
use crate::stepper::events::Cause;

const IDS: [&str; 4] = ["a", "b", "c", "d"];

/// A question that the machine has asked.
#[derive(Clone, Copy)]
struct Asked {
    guard: GuardKind,
    ticket: Ticket,
}

/// Plays the driver, the app and the person, and keeps its own account of what the machine has been allowed to do.
struct World {
    rng: Rng,
    machine: Machine,
    steps: Vec<StepInfo>,
    rules: Rules,
    now: Time,
    rendering: bool,
    /// Every question so far. Only the last can still be open.
    asked: Vec<Asked>,
    /// The guards that have allowed a move since the last one was made.
    agreed: Vec<GuardKind>,
    finished_at: Option<Time>,
    moves: u32,
    completions: u32,
}

impl World {
    fn new(seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        let rules = Rules {
            linear: rng.bool(),
            selected: (rng.u8(..4) == 0).then(|| IDS[0].into()),
            default_step: None,
            automatic_activation: rng.bool(),
            confirms_leave: rng.bool(),
            unsaved: vec![IDS[1].into()],
            has_before_change: rng.bool(),
            has_commit_guard: rng.bool(),
            ..Rules::default()
        };
        Self {
            rng,
            machine: Machine::default(),
            steps: IDS.map(StepInfo::new).into(),
            rules,
            now: Time::default(),
            rendering: false,
            asked: Vec::new(),
            agreed: Vec::new(),
            finished_at: None,
            moves: 0,
            completions: 0,
        }
    }

    fn any_id(&mut self) -> AttrValue {
        IDS[self.rng.usize(..IDS.len())].into()
    }

    fn open_question(&self) -> Option<Asked> {
        self.asked.last().copied().filter(|asked| self.machine.awaits_decision(asked.ticket))
    }

    fn send(&mut self, input: Input) -> usize {
        let (statuses, current) = (self.machine.statuses(), self.machine.flow().current().cloned());
        let may_publish = matches!(input, Input::EndRender);
        let may_move = matches!(input, Input::BeginRender { .. } | Input::JudgeNext);
        let effects = self.machine.handle(input, self.now);
        assert!(may_publish || statuses == self.machine.statuses(), "the statuses changed in mid-render");
        let moved = current.as_ref() != self.machine.flow().current();
        assert!(may_move || !moved, "the step changed with no judgement");
        if moved {
            self.finished_at = None;
        }

        let count = effects.len();
        effects.iter().for_each(|effect| self.check(effect));
        for effect in effects {
            // The app's callbacks use the handle, and guards decide at once as often as not.
            match effect {
                Effect::Ask { .. } if self.rng.bool() => self.decide(),
                Effect::Changed(_) | Effect::Refused(_) | Effect::Completed if self.rng.u8(..8) == 0 => self.request(),
                _ => {}
            }
        }
        count
    }

    fn check(&mut self, effect: &Effect) {
        match effect {
            Effect::Redraw => assert!(!self.rendering, "a render asked for another"),
            Effect::Ask { guard, change, ticket } => {
                assert_ne!(change.cause, Cause::Errors);
                assert!(
                    self.asked.iter().all(|old| old.ticket != *ticket && !self.machine.awaits_decision(old.ticket))
                );
                if *guard == GuardKind::Commit && self.rules.has_before_change {
                    assert!(self.agreed.contains(&GuardKind::BeforeChange), "the guards were asked out of order");
                }
                self.asked.push(Asked { guard: *guard, ticket: *ticket });
            }
            Effect::Changed(change) if matches!(change.cause, Cause::Reset | Cause::StepsChanged) => {}
            Effect::Changed(change) => {
                let current = self.machine.flow().current().cloned().expect("a current step");
                if self.rules.selected.is_some() {
                    assert_eq!(current, change.from, "a controlled stepper moved by itself");
                } else {
                    assert_eq!(Destination::Step(current), change.to);
                }
                if change.cause != Cause::Errors {
                    self.check_guards_agreed();
                }
                self.moves += 1;
            }
            Effect::Completed => {
                assert!(self.machine.flow().is_finished());
                assert!(!self.now.is_within(1000.0, self.finished_at), "a double press finished twice");
                self.check_guards_agreed();
                self.finished_at = Some(self.now);
                self.completions += 1;
            }
            Effect::Refused(refused) if refused.reason == Reason::Busy => assert!(self.open_question().is_some()),
            Effect::WasReset => {
                assert!(self.open_question().is_none() && !self.machine.is_busy());
                self.finished_at = None;
            }
            Effect::Refused(_) | Effect::NotifyWatchers | Effect::Cancelled => {}
        }
    }

    fn check_guards_agreed(&mut self) {
        assert!(!self.rules.has_before_change || self.agreed.contains(&GuardKind::BeforeChange));
        assert!(!self.rules.has_commit_guard || self.agreed.contains(&GuardKind::Commit));
        self.agreed.clear();
    }

    /// Returns how many effects the render itself had.
    fn render(&mut self) -> usize {
        self.rendering = true;
        let mut effects = self.send(Input::BeginRender { steps: self.steps.clone(), rules: self.rules.clone() });
        let mut judged = 0;
        while self.machine.has_queue() {
            effects += self.send(Input::JudgeNext);
            judged += 1;
            assert!(judged < 200, "the queue never empties");
        }
        self.rendering = false;
        effects += self.send(Input::EndRender);
        assert_eq!(*self.machine.statuses(), self.machine.flow().statuses());
        effects
    }

    fn request(&mut self) {
        let id = self.any_id();
        let input = match self.rng.u8(..16) {
            0 => Input::Request(Action::Reset, Cause::Reset),
            1 => Input::Request(Action::Cancel, Cause::Escape),
            2 => Input::Request(Action::Move(Move::Skip), Cause::Skip),
            3 => Input::Request(Action::Move(Move::To(id)), Cause::Errors),
            4 => Input::Request(Action::Move(Move::Toward(id)), Cause::History),
            5 => Input::Request(Action::Move(Move::Previous), Cause::Previous),
            6 | 7 => Input::Request(Action::Move(Move::To(id)), Cause::Header),
            _ => Input::Request(Action::Move(Move::Next), Cause::Next),
        };
        assert_eq!(self.send(input), usize::from(!self.rendering), "a request must lead to one render");
    }

    fn decide(&mut self) {
        let Some(asked) = self.open_question() else { return };
        assert_eq!(self.machine.is_busy(), asked.guard != GuardKind::LeaveDialog);
        let decision = match self.rng.u8(..8) {
            0 => Decision::Deny,
            1 => Decision::Fail(Some("Offline".into())),
            _ => Decision::Allow,
        };
        if decision == Decision::Allow {
            self.agreed.push(asked.guard);
        }
        self.send(Input::Decide(asked.ticket, decision));
        assert!(!self.machine.awaits_decision(asked.ticket));
    }

    fn decide_too_late(&mut self) {
        if let Some(old) = self.asked.iter().rev().find(|old| !self.machine.awaits_decision(old.ticket)) {
            let before = format!("{:?}", (self.machine.flow(), self.machine.is_settled()));
            assert_eq!(self.send(Input::Decide(old.ticket, Decision::Allow)), 0);
            assert_eq!(format!("{:?}", (self.machine.flow(), self.machine.is_settled())), before);
        }
    }

    fn change_a_step(&mut self) {
        let at = self.rng.usize(..IDS.len());
        let validity = [Validity::Invalid, Validity::Pending].get(self.rng.usize(..6)).copied().unwrap_or_default();
        let step = StepInfo::new(IDS[at]).validity(validity);
        self.steps[at] = step.optional(self.rng.u8(..4) == 0).hidden(self.rng.u8(..8) == 0);
    }

    fn take_a_turn(&mut self) {
        self.now.0 += f64::from(self.rng.u16(..400));
        match self.rng.u8(..20) {
            0..=5 => self.request(),
            6..=8 => self.decide(),
            9 => self.decide_too_late(),
            10 | 11 => self.change_a_step(),
            12 if self.rules.selected.is_some() => self.rules.selected = Some(self.any_id()),
            13 => {
                self.finished_at = None;
                self.send(Input::ContentChanged);
            }
            14 => _ = self.send(Input::PlaceFocus(Focus::Header)),
            _ => _ = self.render(),
        }
    }

    /// Once every check and guard has had its say, nothing waits and a render changes nothing.
    fn come_to_rest(&mut self) {
        self.steps = IDS.map(StepInfo::new).into();
        for _ in 0..50 {
            self.decide();
            if self.render() == 0 && self.machine.is_settled() {
                return assert!(!self.machine.is_busy());
            }
        }
        panic!("the machine never came to rest");
    }
}

#[test]
fn no_order_of_inputs_breaks_a_promise() {
    let (mut moves, mut completions) = (0, 0);
    for seed in 0..400 {
        println!("seed {seed}");
        let mut world = World::new(seed);
        world.render();
        for _ in 0..150 {
            world.take_a_turn();
        }
        world.come_to_rest();
        moves += world.moves;
        completions += world.completions;
    }
    assert!(moves > 1000 && completions > 100, "the inputs reach too little: {moves} moves, {completions} completions");
}
