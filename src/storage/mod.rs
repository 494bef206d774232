//! Where drafts are kept.
