//! What a text box can have beside its text: a prefix, a suffix, a count and a mask.
