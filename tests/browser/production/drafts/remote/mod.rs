mod failing;
mod http;
mod hydration;
mod leaving;
mod loading;
mod saving;
mod status;
mod store;

use std::time::Duration;

use gloo::timers::future::sleep;
use yew_form_stepper::harness::{Locate, Result};

use super::super::{Mounted, letter, window};
use store::Remote;

const SOON: Duration = Duration::from_millis(20);
const NEVER: Duration = Duration::from_secs(3600);
const LINE: &str = ".yfs-draft-status";

/// A letter on its last step.
const UNSENT: &str = r#"{"version":1,"saved":1000,"step":"body","passed":["to","subject"],"skipped":[],
    "answers":{"to":{"text":"Ada"},"subject":{"text":"Engines"}}}"#;

/// Long enough for what is due [`SOON`] to have happened.
async fn pause() {
    sleep(SOON * 6).await;
}

fn fire(event: &str) {
    window().dispatch_event(&web_sys::Event::new(event).unwrap()).unwrap();
}

impl Mounted {
    async fn state(&self) -> Result<Option<String>> {
        self.page.get(LINE).await?.attribute("data-state").await
    }

    async fn until_state(&self, state: &str) -> Result {
        self.page
            .wait_for(&format!("the state {state}"), async || Ok(self.state().await?.as_deref() == Some(state)))
            .await
    }

    async fn until(&self, what: &str, holds: impl Fn() -> bool) -> Result {
        self.page.wait_for(what, async || Ok(holds())).await?;
        self.page.settle().await
    }
}
