mod faults;
mod format;
mod lifecycle;
mod remote;
mod secrets;
mod sharing;
mod skipped_steps;

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use serde_json::Value;
use yew_form_stepper::Draft;
use yew_form_stepper::storage::{DraftError, DraftStore};

/// A store for one draft, which notes what happens to it.
#[derive(Clone, Default)]
pub struct Memory {
    text: Rc<RefCell<Option<String>>>,
    saves: Rc<Cell<usize>>,
    errors: Rc<RefCell<Vec<DraftError>>>,
}

impl Memory {
    pub fn holding(text: &str) -> Self {
        Self { text: Rc::new(RefCell::new(Some(text.into()))), ..Self::default() }
    }

    pub fn draft(&self) -> Draft {
        self.reporting(Draft::new(self.clone(), "test"))
    }

    fn reporting(&self, draft: Draft) -> Draft {
        let errors = self.errors.clone();
        draft.on_error(move |error| errors.borrow_mut().push(error))
    }

    fn text(&self) -> Option<String> {
        self.text.borrow().clone()
    }

    pub fn json(&self) -> Value {
        self.text().map_or(Value::Null, |text| serde_json::from_str(&text).unwrap())
    }
}

impl DraftStore for Memory {
    fn load(&self, _: &str) -> Result<Option<String>, DraftError> {
        Ok(self.text())
    }

    fn save(&self, _: &str, draft: &str) -> Result<(), DraftError> {
        self.saves.update(|count| count + 1);
        self.text.replace(Some(draft.into()));
        Ok(())
    }

    fn remove(&self, _: &str) -> Result<(), DraftError> {
        self.text.take();
        Ok(())
    }
}
