//! A store that others write to, or that is slow to show what it was given.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use serde_json::{Value, json};
use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::Draft;
use yew_form_stepper::harness::{Locate, Result};
use yew_form_stepper::kind::SingleStep;
use yew_form_stepper::prelude::*;
use yew_form_stepper::storage::{DraftError, DraftStore};

use super::super::{Mounted, letter};
use super::Memory;
use crate::support::Log;

async fn tab(store: &Memory) -> Result<Mounted> {
    Mounted::new(letter().draft(store.draft())).await
}

async fn set(tab: &Mounted, key: &str, text: &'static str) -> Result {
    tab.handle.set_text(key, text).unwrap();
    tab.page.settle().await
}

#[wasm_bindgen_test]
async fn tabs_merge_their_answers_by_field() -> Result {
    for start in [Memory::default(), Memory::holding(r#"{"version":1,"saved":1,"answers":{"to":{"text":"Old"}}}"#)] {
        let (one, stale) = (tab(&start).await?, tab(&start).await?);
        one.address_letter().await?;
        set(&stale, "body", "H").await?;
        let all = json!({ "to": { "text": "Ada" }, "subject": { "text": "Engines" }, "body": { "text": "H" } });
        assert_eq!((&start.json()["answers"], &start.json()["step"]), (&all, &json!("body")));
        stale.fill("To", "Bo").await?;
        set(&one, "subject", "").await?;
        set(&stale, "body", "Hi").await?;
        assert_eq!(start.json()["answers"], json!({ "to": { "text": "Bo" }, "body": { "text": "Hi" } }));
        assert_eq!(tab(&start).await?.handle.submission().to_form_encoded(), "to=Bo&subject=&body=Hi");
        assert_eq!(start.errors.take(), []);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_draft_that_was_sent_or_reset_in_one_tab_stays_gone() -> Result {
    for is_sent in [true, false] {
        let store = Memory::default();
        let one = tab(&store).await?;
        one.address_letter().await?;
        let (stale, idle) = (tab(&store).await?, tab(&store).await?);
        if is_sent {
            one.press("Submit").await?;
        } else {
            one.handle.stepper().reset();
        }
        stale.fill("Body", "Late").await?;
        stale.press("Back").await?;
        idle.page.unmount().await?;
        assert_eq!((store.json(), store.errors.take()), (Value::Null, vec![DraftError::Removed]));

        stale.handle.stepper().reset();
        stale.page.settle().await?;
        stale.fill("To", "Cy").await?;
        assert_eq!(store.json()["answers"], json!({ "to": { "text": "Cy" } }));
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_stale_tab_does_not_bring_sent_answers_into_the_next_draft() -> Result {
    let store = Memory::default();
    let one = tab(&store).await?;
    one.address_letter().await?;
    let stale = tab(&store).await?;
    one.press("Submit").await?;
    tab(&store).await?.fill("To", "Bo").await?;
    stale.fill("Body", "Late").await?;
    assert_eq!(store.json()["answers"], json!({ "to": { "text": "Bo" }, "body": { "text": "Late" } }));
    Ok(())
}

/// Keeps every state that it has been given, and shows the one that the test says has arrived.
#[derive(Clone, Default)]
struct WritesBehind {
    given: Rc<RefCell<Vec<Option<String>>>>,
    arrived: Rc<Cell<usize>>,
}

impl DraftStore for WritesBehind {
    fn load(&self, _: &str) -> std::result::Result<Option<String>, DraftError> {
        Ok(self.given.borrow()[..self.arrived.get()].last().cloned().flatten())
    }

    fn save(&self, _: &str, draft: &str) -> std::result::Result<(), DraftError> {
        self.given.borrow_mut().push(Some(draft.into()));
        Ok(())
    }

    fn remove(&self, _: &str) -> std::result::Result<(), DraftError> {
        self.given.borrow_mut().push(None);
        Ok(())
    }
}

#[wasm_bindgen_test]
async fn a_store_that_writes_behind_gets_every_change() -> Result {
    for lag in [usize::MAX, 0, 1, 2] {
        let (store, errors) = (WritesBehind::default(), Log::new());
        let form = Mounted::new(letter().draft(Draft::new(store.clone(), "test").on_error(errors.listener()))).await?;
        for round in ["before a reset", "after it"] {
            let mut expected = json!({});
            for (key, text) in [("to", "A"), ("subject", "B"), ("body", "C"), ("to", "D"), ("subject", "E")] {
                store.arrived.set(store.given.borrow().len().saturating_sub(lag));
                set(&form, key, text).await?;
                expected[key] = json!({ "text": text });
                let last = store.given.borrow().last().cloned().flatten().unwrap_or("null".into());
                assert_eq!(last.parse::<Value>().unwrap()["answers"], expected, "{lag} behind, {round}");
            }
            form.handle.stepper().reset();
            form.page.settle().await?;
            assert_eq!(store.given.borrow().last(), Some(&None));
        }
        set(&form, "to", "A").await?;
        set(&form, "to", "").await?;
        assert_eq!(store.given.borrow().last(), Some(&None), "{lag} behind, emptied");
        assert_eq!(errors.take(), []);
    }
    Ok(())
}

#[derive(Clone)]
pub struct Name {
    first: Option<String>,
    last: Option<String>,
}

pub struct Badge {
    name: Name,
}

pub fn badge() -> Form<Badge, SingleStep> {
    form!(Badge {
        name: Step::new("").with_fields(fields!(Name { first: Input::text("First"), last: Input::text("Last") }))
    })
}

#[wasm_bindgen_test]
async fn tabs_merge_the_members_of_a_group_one_by_one() -> Result {
    let store = Memory::default();
    let (one, other) =
        (Mounted::new(badge().draft(store.draft())).await?, Mounted::new(badge().draft(store.draft())).await?);
    set(&one, "name.first", "Ann").await?;
    set(&other, "name.last", "Lee").await?;
    assert_eq!(
        store.json()["answers"]["name"]["members"],
        json!({ "first": { "text": "Ann" }, "last": { "text": "Lee" } })
    );
    set(&one, "name.first", "").await?;
    assert_eq!(store.json()["answers"], json!({ "name": { "members": { "last": { "text": "Lee" } } } }));
    Ok(())
}
