//! Production forms.
