//! Keyboard behaviour without a DOM.
