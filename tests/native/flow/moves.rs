use yew_form_stepper::flow::{Destination, Flow, Move, Reason, StepInfo, StepState, Validity};

fn step(id: &'static str) -> StepInfo {
    StepInfo::new(id)
}

fn invalid(id: &'static str) -> StepInfo {
    step(id).validity(Validity::Invalid)
}

fn flow(linear: bool, steps: impl Into<Vec<StepInfo>>) -> Flow {
    let mut flow = Flow::new(linear);
    flow.set_steps(steps.into());
    flow
}

fn to(id: &'static str) -> Move {
    Move::To(id.into())
}

fn current(flow: &Flow) -> &str {
    flow.current().unwrap()
}

fn refusal(flow: &Flow, request: Move) -> (Reason, String) {
    let refusal = flow.check(&request).unwrap_err();
    (refusal.reason, refusal.step.unwrap_or_default().to_string())
}

fn states(flow: &Flow) -> Vec<StepState> {
    flow.statuses().iter().map(|step| step.state).collect()
}

fn advance(flow: &mut Flow, times: usize) {
    (0..times).for_each(|_| _ = flow.go(&Move::Next).unwrap());
}

#[test]
fn a_valid_step_is_not_jumped_over_unseen() {
    let mut flow = flow(true, [step("a"), step("b"), step("c")]);
    assert_eq!(refusal(&flow, to("c")), (Reason::Unvisited, "b".into()));
    assert_eq!(states(&flow), [StepState::Current, StepState::Upcoming, StepState::Locked]);
    flow.mark_passed("b", false);
    assert_eq!(flow.go(&to("c")), Ok(Destination::Step("c".into())));
}

#[test]
fn breaking_an_earlier_step_locks_the_later_ones_again() {
    let mut flow = flow(true, [step("a"), step("b"), step("c")]);
    advance(&mut flow, 2);
    flow.go(&to("a")).unwrap();
    flow.set_steps(vec![invalid("a"), step("b"), step("c")]);
    assert_eq!(flow.statuses().iter().map(|step| step.locked).collect::<Vec<_>>(), [false, true, true]);
    assert_eq!(refusal(&flow, to("c")), (Reason::Invalid, "a".into()));
}

#[test]
fn back_never_validates() {
    let mut flow = flow(true, [step("a"), invalid("b")]);
    assert_eq!(refusal(&flow, Move::Previous).0, Reason::NoSuchStep);
    advance(&mut flow, 1);
    flow.go(&Move::Previous).unwrap();
    assert_eq!(states(&flow), [StepState::Current, StepState::Upcoming]);
}

#[test]
fn a_pending_step_holds_a_move_without_locking_the_header() {
    let flow = flow(true, [step("a").validity(Validity::Pending), step("b"), step("c")]);
    assert_eq!(refusal(&flow, Move::Next), (Reason::Pending, "a".into()));
    assert!(!flow.statuses()[1].locked);
    assert_eq!(refusal(&flow, to("c")).0, Reason::Unvisited);
}

#[test]
fn a_free_flow_goes_anywhere_but_finishes_only_when_valid() {
    let mut flow = flow(false, [invalid("a"), step("b"), step("c")]);
    flow.go(&to("c")).unwrap();
    assert_eq!(states(&flow), [StepState::Error, StepState::Upcoming, StepState::Current]);
    assert_eq!(refusal(&flow, Move::Next), (Reason::Invalid, "a".into()));
    flow.set_steps(vec![step("a"), step("b"), step("c")]);
    assert_eq!(flow.go(&Move::Next), Ok(Destination::End));
    assert!(flow.is_finished());
}

#[test]
fn an_optional_step_is_validated_by_next_and_left_out_by_skip() {
    let mut flow = flow(true, [invalid("a").optional(true), step("b")]);
    assert_eq!(refusal(&flow, Move::Next).0, Reason::Invalid);
    flow.go(&Move::Skip).unwrap();
    assert_eq!(states(&flow), [StepState::Skipped, StepState::Current]);
    assert_eq!(refusal(&flow, Move::Skip).0, Reason::NotOptional);
    assert_eq!(flow.go(&Move::Next), Ok(Destination::End));
}

#[test]
fn a_skipped_step_that_is_opened_and_filled_counts_again() {
    let mut flow = flow(true, [step("a").optional(true), step("b")]);
    flow.go(&Move::Skip).unwrap();
    flow.go(&Move::Previous).unwrap();
    flow.go(&to("b")).unwrap();
    assert_eq!(states(&flow)[0], StepState::Done);
}

#[test]
fn next_and_back_pass_over_disabled_skipped_and_hidden_steps() {
    let between = [invalid("b").disabled(true), invalid("c").skipped(true), invalid("d").hidden(true)];
    let mut flow = flow(true, [&[step("a")][..], &between, &[step("e")]].concat());
    advance(&mut flow, 1);
    assert_eq!((current(&flow), flow.statuses().len()), ("e", 4));
    assert_eq!(refusal(&flow, to("b")).0, Reason::Disabled);
    assert_eq!(refusal(&flow, to("d")).0, Reason::NoSuchStep);
    assert!(flow.check(&to("c")).is_ok());
    assert_eq!(flow.go(&Move::Previous), Ok(Destination::Step("a".into())));
}

#[test]
fn a_step_that_is_not_editable_stays_shut_until_a_reset() {
    let mut flow = flow(true, [step("a").editable(false), step("b")]);
    advance(&mut flow, 1);
    assert_eq!(refusal(&flow, Move::Previous), (Reason::NotEditable, "a".into()));
    flow.reset();
    assert_eq!(states(&flow), [StepState::Current, StepState::Upcoming]);
}

#[test]
fn the_completed_override_wins_either_way() {
    let passed = flow(true, [step("a"), invalid("b").completed(Some(true)), step("c")]);
    assert!(passed.check(&to("c")).is_ok());
    let held = flow(true, [step("a").completed(Some(false)), step("b")]);
    assert_eq!(refusal(&held, Move::Next).0, Reason::Invalid);
}

#[test]
fn toward_lands_on_the_step_in_the_way() {
    let mut flow = flow(true, [step("a"), invalid("b"), step("c")]);
    assert_eq!(flow.go(&Move::Toward("c".into())), Ok(Destination::Step("b".into())));
    assert_eq!(refusal(&flow, Move::Toward("c".into())), (Reason::Invalid, "b".into()));
}

#[test]
fn progress_follows_ids_when_steps_move_and_go() {
    let mut flow = flow(false, [step("a"), step("b"), step("c")]);
    advance(&mut flow, 1);
    flow.set_steps(vec![step("c"), step("b"), step("a"), step("b")]);
    assert_eq!(states(&flow), [StepState::Upcoming, StepState::Current, StepState::Done]);
    flow.set_steps(vec![step("c"), step("a")]);
    assert_eq!(current(&flow), "a");
    flow.set_steps(vec![step("c")]);
    assert_eq!(current(&flow), "c");
    flow.set_steps(vec![]);
    assert_eq!((flow.current(), refusal(&flow, Move::Next).0), (None, Reason::NoSuchStep));
}
