//! Small private helpers that every layer may use. They import nothing else from the crate.

pub(crate) mod hash;
pub(crate) mod in_use;
pub(crate) mod links;
pub(crate) mod listener;
pub(crate) mod lookup;
pub(crate) mod markup;
#[cfg(debug_assertions)]
pub(crate) mod mistakes;
pub(crate) mod part;
pub(crate) mod sheets;
pub(crate) mod timeout;
pub(crate) mod watchers;
