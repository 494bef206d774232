//! What a field's rules ask for, in a form that a control can keep to.

use super::{Consequence, FieldSpec};

impl FieldSpec {
    /// The demands of type `D` among the rules. A warning demands nothing.
    pub fn demands<D: 'static>(&self) -> impl Iterator<Item = &D> {
        let binding = self.rules.iter().filter(|rule| !matches!(rule.consequence, Consequence::Warning));
        binding.filter_map(|rule| rule.demand.as_ref()?.downcast_ref())
    }
}
