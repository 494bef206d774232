//! A served form's state as text, as docs/state-format.md describes it.

use std::collections::HashMap;
use std::rc::Rc;

use serde_json::{Map, Value, json};
use yew::AttrValue;

use super::filling::Filling;
use super::secrets::is_saved;
use crate::flow::StepHistory;
use crate::form::draft::{Content, Extent, changed_in, decode, encode, now, progress, refill};
use crate::form::inputs::files::description::{describe, described};
use crate::form::inputs::search::posted::is_fetched;
use crate::form::model::RawAnswer;
use crate::form::schema::Outcome;
use crate::form::server::run_tasks;
use crate::form::state::{AnswerTree, Change, FieldId, FieldRef};
use crate::form::view::Definition;

const VERSION: u64 = 1;

/// All that is stored for one person and one form.
#[derive(Default)]
pub(super) struct Stored {
    /// The filling-in that is under way, as [`write`] gives it, or null.
    pub open: Value,
    pub sent: Option<Sent>,
}

/// The last filling-in that was sent. Its answers are not kept.
#[derive(Clone)]
pub(super) struct Sent {
    pub id: String,
    /// The HTML of the success view.
    pub success: String,
}

/// The text is from a later release, and must not be overwritten.
pub(super) struct Newer;

impl Stored {
    /// Text that is damaged counts as none, so that the person can start again.
    pub fn parse(text: Option<&str>) -> Result<Self, Newer> {
        let mut stored: Value = text.and_then(|text| serde_json::from_str(text).ok()).unwrap_or_default();
        match stored["version"].as_u64() {
            Some(VERSION) => {
                let sent = text_of(&stored["sent"]["id"]).zip(text_of(&stored["sent"]["success"]));
                let sent = sent.map(|(id, success)| Sent { id: id.to_string(), success: success.to_string() });
                Ok(Self { open: stored["open"].take(), sent })
            }
            version if version > Some(VERSION) => Err(Newer),
            _ => Ok(Self::default()),
        }
    }

    pub fn to_text(&self) -> String {
        let sent = self.sent.as_ref().map(|sent| json!({ "id": sent.id, "success": sent.success }));
        format!(r#"{{"version":{VERSION},"sent":{},"open":{}}}"#, json!(sent), self.open)
    }
}

fn text_of(value: &Value) -> Option<AttrValue> {
    value.as_str().map(|text| text.to_owned().into())
}

const MARKS: [&str; 5] = ["visited", "passed", "left-out", "reopened", "failed"];

fn marks_of(history: StepHistory) -> Vec<&'static str> {
    let StepHistory { visited, passed, left_out, reopened, failed } = history;
    MARKS.into_iter().zip([visited, passed, left_out, reopened, failed]).filter(|it| it.1).map(|it| it.0).collect()
}

fn history_of(marks: &Value) -> StepHistory {
    let has = |mark| marks.as_array().is_some_and(|marks| marks.iter().any(|it| it == mark));
    let [visited, passed, left_out, reopened, failed] = MARKS.map(has);
    StepHistory { visited, passed, left_out, reopened, failed }
}

pub(super) fn write(filling: &Filling) -> Value {
    let tree = filling.tree();
    let shown = tree.all_fields().filter(|field| !field.shown_errors().is_empty());
    let content = Content {
        answers: changed_in(tree.root(), tree.start(), Extent::Served),
        progress: progress(&filling.state.steps()),
        shown: shown.map(|field| field.path().to_string()).collect(),
    };
    let steps = filling.state.flow.history().filter(|(_, history)| *history != StepHistory::default());
    let steps: Map<_, _> = steps.map(|(id, history)| (id.to_string(), json!(marks_of(history)))).collect();
    let fields = tree.all_fields().map(|field| (field, beside_the_draft(field))).filter(|(_, facts)| !facts.is_empty());
    let fields: Map<_, _> = fields.map(|(field, facts)| (field.address().to_string(), facts.into())).collect();
    json!({
        "id": filling.id,
        "revision": filling.revision,
        "draft": serde_json::from_str::<Value>(&encode(&content, now())).unwrap_or_default(),
        "steps": steps,
        "fields": fields,
        "doubts-errors": tree.doubts_server_errors(),
        "review": filling.review.as_deref(),
        "focus": filling.focus.as_deref(),
        "failure": filling.failure.as_deref(),
    })
}

/// What a draft doesn't say of a field.
fn beside_the_draft(field: FieldRef<'_>) -> Map<String, Value> {
    let mut facts = Map::new();
    let mut add = |name: &str, value: Value| facts.insert(name.to_owned(), value);
    if field.spec().inner.is_none() && !field.spec().is_fixed() && !is_saved(field) && field.answer() != field.start() {
        match field.answer().uploads().map(describe).collect::<Vec<_>>() {
            files if files.is_empty() => add("text", json!(field.answer().text())),
            files => add("files", json!(files)),
        };
    }
    match field.check_outcome().filter(|_| !is_fetched(field)) {
        Some(Outcome::Passed) => add("check", json!(true)),
        Some(Outcome::Refused(message)) => add("check", json!(message.as_str())),
        _ => None,
    };
    if let Some(message) = field.server_error() {
        add("error", json!(message.as_str()));
    }
    if field.is_withheld() {
        add("withheld", json!(true));
    }
    facts
}

/// The filling-in that [`write`] gave, fitted to the form as it is now. `None` if there is none, or it is damaged.
pub(super) async fn read(definition: &Rc<Definition>, open: &Value) -> Option<Filling> {
    let Content { answers, progress, shown } = decode(&open["draft"].to_string(), usize::MAX).ok()?.content;
    let mut filling = Filling::new(definition, open["id"].as_str()?.to_owned());
    filling.revision = open["revision"].as_u64()?;
    filling.change(|change| refill(change, &answers, Extent::Served));

    let tree = filling.tree().clone();
    let facts = |field: FieldRef<'_>| &open["fields"][field.address().as_str()];
    filling.change(|change| {
        tree.all_fields().for_each(|field| take_answer(change, field, facts(field)));
        for (field, message) in tree.all_fields().filter_map(|field| Some((field, text_of(&facts(field)["error"])?))) {
            change.set_server_error(field.id(), &message);
        }
        change.doubt_server_errors(open["doubts-errors"] == true);
    });

    let recall = |filling: &mut Filling| {
        // Leaving one step out can show a later one, which may have been left out too.
        for _ in tree.steps() {
            filling.state.flow.recall(|id| history_of(&open["steps"][id]), progress.step.as_deref());
            let before = filling.state.steps();
            filling.state.follow_flow();
            if filling.state.steps() == before {
                break;
            }
        }
    };
    recall(&mut filling);
    let checks = tree.all_fields().filter_map(|field| Some((field.id(), outcome_of(&facts(field)["check"])?)));
    let checked = with_checks(filling.tree().clone(), checks.collect()).await;
    filling.change(|change| *change = Change::of(checked));
    filling.run_tasks().await;
    // Options that have just loaded may have shown steps too.
    recall(&mut filling);
    filling.run_tasks().await;

    filling
        .change(|change| shown.iter().filter_map(|path| tree.find(path)).for_each(|field| change.reveal(field.id())));
    filling.review = text_of(&open["review"]);
    (filling.focus, filling.failure) = (text_of(&open["focus"]), text_of(&open["failure"]));
    Some(filling)
}

fn take_answer(change: &mut Change, field: FieldRef<'_>, facts: &Value) {
    if facts["withheld"] == true {
        change.set(field.id(), &RawAnswer::BLANK);
        change.withhold(field.id());
    } else if field.spec().inner.is_some() || field.spec().is_fixed() {
        // The form has changed, and the field no longer takes such an answer.
    } else if let Some(files) = facts["files"].as_array() {
        change.set(field.id(), &RawAnswer::files(files.iter().filter_map(|file| described(file.as_str()?))));
    } else if let Some(text) = text_of(&facts["text"]) {
        change.set(field.id(), &RawAnswer::new(text));
    }
}

fn outcome_of(check: &Value) -> Option<Outcome> {
    if *check == true { Some(Outcome::Passed) } else { text_of(check).map(Outcome::Refused) }
}

/// Runs the tasks in the form's order, but takes a check's stored outcome in place of asking again.
async fn with_checks(tree: AnswerTree, mut checks: HashMap<FieldId, Outcome>) -> AnswerTree {
    let mut change = Change::of(tree.clone());
    for id in tree.all_fields().map(FieldRef::id) {
        if change.judged().field(id).is_some_and(FieldRef::is_loading)
            && let Some(load) = change.begin_task(id)
        {
            change.end_task(id, load.await);
        }
        match checks.remove(&id) {
            Some(outcome) if change.judged().field(id).is_some_and(FieldRef::is_waiting) => {
                change.end_task(id, outcome)
            }
            _ => _ = run_tasks(&mut change, id).await,
        }
    }
    change.finish().0
}
