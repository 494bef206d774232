use std::time::Duration;

use gloo::timers::future::sleep;
use serde_json::json;
use yew::prelude::*;
use yew_form_stepper::Draft;
use yew_form_stepper::prelude::*;
use yew_form_stepper::storage::{AsyncDraftStore, DraftError, DraftStore, HttpStore, LocalStorage};

use crate::controls::use_controls;
use crate::preset::WithPreset;
use crate::query::param;
use crate::result::Outcome;

struct Proposal {
    title: String,
    outline: Option<String>,
}

fn proposal(draft: Draft) -> Form<Proposal> {
    form!(Proposal {
        Step::new("Talk") => { title: Input::text("Title").validate(required("Enter a title")) },
        Step::new("Details") => { outline: Input::text_area("Outline") },
    })
    .title("Propose a talk")
    .draft(draft)
}

/// With `server=http` in the query, the draft goes to the site's own `/drafts`. A static site has no such address.
fn draft() -> Draft {
    let draft = match param("server").as_deref() {
        Some("http") => Draft::remote(HttpStore::new("/drafts"), "proposal"),
        _ => Draft::remote(PretendServer, "proposal"),
    };
    match param("debounce").and_then(|milliseconds| milliseconds.parse().ok()) {
        Some(milliseconds) => draft.debounce(Duration::from_millis(milliseconds)),
        None => draft,
    }
}

/// Local storage that is slow to answer, and fails while the page's switch is on.
struct PretendServer;

impl PretendServer {
    async fn answer<T>(work: impl FnOnce() -> Result<T, DraftError>) -> Result<T, DraftError> {
        let outcome = if param("down").as_deref() == Some("1") { Err(DraftError::Unavailable) } else { work() };
        sleep(Duration::from_millis(400)).await;
        outcome
    }
}

impl AsyncDraftStore for PretendServer {
    async fn load(&self, key: &str) -> Result<Option<String>, DraftError> {
        Self::answer(|| LocalStorage.load(key)).await
    }

    async fn save(&self, key: &str, draft: &str) -> Result<(), DraftError> {
        Self::answer(|| LocalStorage.save(key, draft)).await
    }

    async fn remove(&self, key: &str) -> Result<(), DraftError> {
        Self::answer(|| LocalStorage.remove(key)).await
    }

    fn outlives_page(&self, _: &str) -> bool {
        true
    }
}

#[component]
pub fn Page() -> Html {
    let form = use_form(|| proposal(draft()).with_preset());
    let mut controls = use_controls();
    if param("server").as_deref() != Some("http") {
        controls.switch("down", "The pretend server is down", false);
    }
    let result = use_state(|| None);
    let outcome = html! { <Outcome value={(*result).clone()} /> };
    let on_complete = move |proposal: Proposal| {
        result.set(Some(json!({ "title": proposal.title, "outline": proposal.outline })));
    };
    html! {
        <>
            <div class="outage" lang="en">{ controls.take() }</div>
            <FormStepper<Proposal> {form} {on_complete} />
            { outcome }
        </>
    }
}
