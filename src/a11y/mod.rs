//! Focus and announcements in the browser.
