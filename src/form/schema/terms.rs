//! What earlier answers decide about a field, beside whether it is shown.

use std::rc::Rc;

use yew::AttrValue;

use crate::form::input_type::InputContext;
use crate::form::model::{Answers, RawAnswer};

/// The terms on which a field is asked now. What is absent stays as the field was defined.
#[derive(Default, PartialEq)]
pub(crate) struct Terms {
    pub label: Option<AttrValue>,
    pub hint: Option<AttrValue>,
    pub read_only: bool,
    pub disabled: bool,
    /// Takes the place of the person's own answer, which is kept and comes back afterwards.
    pub answer: Option<RawAnswer>,
}

/// Works out a field's terms from earlier answers.
pub(crate) type SetTerms = Rc<dyn Fn(&mut Terms, &Answers<'_>, &InputContext<'_>)>;
