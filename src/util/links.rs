//! What every link of the crate checks.

use web_sys::MouseEvent;

/// Whether a click asks to follow a link in place, and not for another tab or window, or a download.
pub(crate) fn is_plain_click(click: &MouseEvent) -> bool {
    !(click.ctrl_key() || click.meta_key() || click.shift_key() || click.alt_key())
}

/// Browsers ignore a scheme's case, leading control characters, and tabs and line breaks within it.
pub(crate) fn runs_code(url: &str) -> bool {
    let start: Vec<u8> =
        url.bytes().filter(|byte| *byte > b' ').take(11).map(|byte| byte.to_ascii_lowercase()).collect();
    ["javascript:", "vbscript:", "data:"].iter().any(|scheme| start.starts_with(scheme.as_bytes()))
}
