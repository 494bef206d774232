//! What a field's rules ask for, in a form that a control can keep to.

use std::rc::Rc;

use super::{Consequence, FieldSpec};
use crate::form::input_type::Sent;
use crate::form::model::{RawAnswer, Upload};

/// Whether a file may stand at a position of its list.
pub(crate) struct FileTest(pub Rc<dyn Fn(usize, &Upload) -> bool>);

impl FieldSpec {
    /// The demands of type `D` among the rules. A warning demands nothing.
    pub fn demands<D: 'static>(&self) -> impl Iterator<Item = &D> {
        let binding = self.rules.iter().filter(|rule| !matches!(rule.consequence, Consequence::Warning));
        binding.filter_map(|rule| rule.demand.as_ref()?.downcast_ref())
    }

    /// Whether its type makes an answer of a list. `start` is the answer that the form starts with.
    pub fn takes_lists(&self, start: &RawAnswer) -> bool {
        self.input_type.receive(&[Sent::List(Vec::new())], start).is_some()
    }

    /// Whether its answer may be several files, and not just one.
    pub fn lists_files(&self) -> bool {
        self.takes_files(2)
    }

    /// Whether its type makes an answer of this many files.
    pub fn takes_files(&self, count: usize) -> bool {
        let files = vec![Sent::File(Upload::new("file", "", 1)); count];
        self.input_type.receive(&files, &RawAnswer::BLANK).is_some_and(|answer| answer.uploads().count() == count)
    }

    /// Whether a file keeps to the rules for type, size and count, whatever the other files are.
    pub fn allows_file(&self, position: usize, upload: &Upload) -> bool {
        self.demands::<FileTest>().all(|test| test.0(position, upload))
    }
}
