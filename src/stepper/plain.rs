//! A stepper in a page from a server, whose headers post a form until a script takes it over.

use yew::AttrValue;

use crate::util::markup::join;

/// Starts the command of a header. The id of its step follows.
pub(crate) const OPEN_STEP: &str = "open:";

/// How a stepper has come to be in its page.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Origin {
    #[default]
    Script,
    /// A server has drawn it, and every move is a post.
    Plain,
    #[cfg(feature = "server")]
    TakenOver,
}

/// The id of the `<form>` that the headers of the stepper with this id post.
pub(crate) fn plain_form_id(stepper: &str) -> AttrValue {
    join(&[stepper, "-form"])
}
