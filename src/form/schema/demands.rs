//! What a field's rules ask for, in a form that a control can keep to.

use std::rc::Rc;

use super::{Consequence, FieldSpec};
use crate::form::model::Upload;

/// Whether a file may stand at a position of its list.
pub(crate) struct FileTest(pub Rc<dyn Fn(usize, &Upload) -> bool>);

impl FieldSpec {
    /// The demands of type `D` among the rules. A warning demands nothing.
    pub fn demands<D: 'static>(&self) -> impl Iterator<Item = &D> {
        let binding = self.rules.iter().filter(|rule| !matches!(rule.consequence, Consequence::Warning));
        binding.filter_map(|rule| rule.demand.as_ref()?.downcast_ref())
    }

    /// Whether a file keeps to the rules for type, size and count, whatever the other files are.
    pub fn allows_file(&self, position: usize, upload: &Upload) -> bool {
        self.demands::<FileTest>().all(|test| test.0(position, upload))
    }
}
