use std::time::Duration;

use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew_form_stepper::flow::StepStatus;
use yew_form_stepper::prelude::*;
use yew_form_stepper::{
    Activation, Guard, HeaderContent, Headers, HeadersPosition, Indicator, IndicatorContext, LabelPosition, Layout,
    Narrow, Panels, RefusedMove, StepChange,
};

use crate::controls::{Controls, use_controls};
use crate::text::changing;

const LABELS: [&str; 12] =
    ["One", "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine", "Ten", "Eleven", "Twelve"];

/// Each step's text, and the name and address of its link.
const TOPICS: [(&str, &str, &str); 5] = [
    ("Arrow keys, Home and End move among the headers. Enter or Space opens a step.", "See a form", "?page=signup"),
    ("A panel holds any content, and keeps its state while another shows.", "See a form with no theme", "?page=signin"),
    ("A guard can stop a move, or hold it while a server answers.", "See a checkout", "?page=checkout"),
    ("The headers' keys come from a list manager that you can use too.", "See a listbox", "?page=listbox"),
    ("In a narrow container the headers adapt by themselves.", "See a tree", "?page=tree"),
];

fn looks(controls: &mut Controls) -> StepperOptions {
    use {HeaderContent as Content, LabelPosition as Label};

    let layouts = [("horizontal", Layout::Horizontal), ("vertical", Layout::Vertical), ("stacked", Layout::Stacked)];
    let sides = [("before", HeadersPosition::Before), ("after", HeadersPosition::After)];
    let contents = [("both", Content::Both), ("indicator", Content::Indicator), ("label", Content::Label)];
    let places = [
        ("auto", None),
        ("end", Some(Label::End)),
        ("start", Some(Label::Start)),
        ("top", Some(Label::Top)),
        ("bottom", Some(Label::Bottom)),
    ];
    let narrow = [("compact", Narrow::Compact), ("stacked", Narrow::Stacked), ("unchanged", Narrow::Unchanged)];
    let durations = [("theme", None), ("0", Some(0)), ("400", Some(400)), ("1000", Some(1000))];

    let mut options = StepperOptions::new()
        .layout(controls.choice("layout", "Layout", &layouts))
        .headers_position(controls.choice("position", "Header position", &sides))
        .header_content(controls.choice("content", "Header content", &contents))
        .narrow(controls.choice("narrow", "When narrow", &narrow));
    if let Some(place) = controls.choice("label", "Label position", &places) {
        options = options.label_position(place);
    }
    if let Some(milliseconds) = controls.choice("duration", "Transition (ms)", &durations) {
        options = options.transition(Duration::from_millis(milliseconds));
    }
    if controls.switch("letters", "Letters as indicators", false) {
        let letter = |step: IndicatorContext| Html::from(('A'..='Z').nth(step.index).unwrap_or('…'));
        options = options.indicator(Indicator::Number, letter);
    }
    if controls.switch("template", "Labels from a template", false) {
        let of_state = |step: StepStatus| Html::from(format!("{} ({})", step.label, step.state.as_str()));
        options = options.label_template(of_state);
    }
    options.header_errors(controls.switch("errors", "Headers show failures", true)).connector(controls.switch(
        "connector",
        "Connectors",
        true,
    ))
}

fn behaviour(controls: &mut Controls, options: StepperOptions) -> StepperOptions {
    let headers = [("navigable", Headers::Navigable), ("progress", Headers::Progress), ("hidden", Headers::Hidden)];
    let activations = [("manual", Activation::Manual), ("automatic", Activation::Automatic)];
    let panels = [("visited", Panels::Visited), ("all", Panels::All), ("current", Panels::Current)];
    options
        .headers(controls.choice("headers", "Headers", &headers))
        .activation(controls.choice("activation", "Activation", &activations))
        .panels(controls.choice("panels", "Rendered panels", &panels))
        .linear(controls.switch("linear", "Linear", false))
        .escape_goes_back(controls.switch("escape", "Escape retreats", false))
}

/// Stands in for a request to a server.
fn slow_guard(verdict: Result<bool, &'static str>) -> Guard {
    Guard::future(move |_| async move {
        yew::platform::time::sleep(Duration::from_secs(1)).await;
        verdict.map_err(String::from)
    })
}

#[component]
pub fn Page() -> Html {
    let mut controls = use_controls();
    let options = looks(&mut controls);
    let look_controls = controls.take();

    let verdicts = [("none", None), ("slow", Some(Ok(true))), ("failing", Some(Err("The server did not answer.")))];
    let before_change = controls.choice("guard", "Guard", &verdicts).map(slow_guard);
    let options = behaviour(&mut controls, options);
    let confirm = controls.switch("confirm", "Ask before leaving changes", false);
    let options = options.confirm_leave(confirm);
    let behaviour_controls = controls.take();

    let count = controls.choice("count", "How many", &[("5", 5), ("3", 3), ("12", 12)]);
    let disabled = controls.step("disabled", "Disabled");
    let optional = controls.step("optional", "Optional");
    let skipped = controls.step("skipped", "Skipped");
    let hidden = controls.step("hidden", "Hidden");
    let invalid = controls.step("invalid", "Invalid");
    let failed = controls.step("error", "With an error message");
    let completed = controls.step("completed", "Already complete");
    let fixed = controls.step("fixed", "Not editable");
    let unselectable = controls.step("unselectable", "Not selectable");
    let step_controls = controls.take();

    let stepper = use_stepper();
    let remark = use_state(String::new);
    let event = use_state(|| String::from("nothing yet"));
    let report = Callback::from({
        let event = event.clone();
        move |words| event.set(words)
    });
    let clear_remark = Callback::from({
        let remark = remark.clone();
        move |()| remark.set(String::new())
    });

    let panels = LABELS.into_iter().zip(TOPICS.into_iter().cycle()).zip(1..=count).map(|((label, topic), number)| {
        let (text, link, href) = topic;
        let is = |chosen| chosen == Some(number);
        let has_remark = confirm && number == 1;
        let typed = remark.clone();
        let oninput = move |input: InputEvent| typed.set(input.target_unchecked_into::<HtmlInputElement>().value());
        html_nested! {
            <StepPanel {label} disabled={is(disabled)} optional={is(optional)} skipped={is(skipped)}
                hidden={is(hidden)} editable={!is(fixed)} selectable={!is(unselectable)} validity={!is(invalid)}
                completed={is(completed).then_some(true)} error={is(failed).then_some("Card declined")}
                unsaved={has_remark && !remark.is_empty()} on_discard={clear_remark.clone()}>
                <p class="topic" lang="en" dir="auto">{ text }{ " " }<a {href}>{ link }</a></p>
                if has_remark {
                    <label class="yfs-label">
                        { "Remark" }<input class="yfs-input" value={(*remark).clone()} {oninput} />
                    </label>
                }
                <div class="yfs-buttons"><PreviousButton /><SkipButton /><NextButton /></div>
            </StepPanel>
        }
    });

    let resetting = stepper.clone();
    html! {
        <>
            <div class="stage">
                <Stepper {options} {before_change} handle={stepper.clone()} on_reset={clear_remark.clone()}
                    on_change={report.reform(|change: StepChange| format!("changed ({:?})", change.cause))}
                    on_refuse={report.reform(|refused: RefusedMove| format!("refused ({:?})", refused.reason))}
                    on_complete={report.reform(|()| "completed".into())}
                    on_cancel={report.reform(|()| "cancelled".into())}>
                    { for panels }
                </Stepper>
            </div>
            <div class="readout" lang="en">
                <progress aria-label="Progress" value={stepper.progress().to_string()} />
                <p id="last-event">{ "Last event: " }{ changing(&event) }</p>
                <button type="button" class="yfs-small-button" onclick={move |_| resetting.reset()}>{ "Reset" }</button>
            </div>
            <div class="options" lang="en">
                <fieldset><legend>{ "Looks" }</legend>{ look_controls }</fieldset>
                <fieldset><legend>{ "Behaviour" }</legend>{ behaviour_controls }</fieldset>
                <fieldset><legend>{ "Each step" }</legend>{ step_controls }</fieldset>
            </div>
        </>
    }
}
