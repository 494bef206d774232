//! Tells a post from the form's own site from one that another site has had a browser send.

use super::request::Head;

/// A page can set neither header. Browsers send `Sec-Fetch-Site` to HTTPS and loopback sites, and `Origin` to any. A
/// request with neither is not a browser's, and so carries nobody else's cookies.
pub(super) fn is_allowed(head: &Head, trusted: &[String]) -> bool {
    let origin = head.header("origin");
    if origin.is_some_and(|origin| trusted.iter().any(|trusted| trusted.eq_ignore_ascii_case(origin))) {
        return true;
    }
    match (head.header("sec-fetch-site"), origin) {
        (Some(site), _) => matches!(site, "same-origin" | "none"),
        (None, Some(origin)) => {
            let hosts = origin.split_once("://").zip(head.header("host"));
            hosts.is_some_and(|((_, sender), own)| sender.eq_ignore_ascii_case(own))
        }
        (None, None) => true,
    }
}
