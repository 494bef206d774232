//! Several files, and uploads.
