//! The HTML around a form.

use yew_form_stepper::server::Page;

const THEME: &str = r#"<link rel="stylesheet" href="/styles/site.css">"#;

/// It has no inline script or style, so it works under a strict Content Security Policy.
pub fn document(page: &Page) -> String {
    with_styles(page, THEME)
}

/// For a form with optional controls or layouts, such as cards or files.
pub fn document_with_controls(page: &Page) -> String {
    with_styles(page, &format!(r#"{THEME}<link rel="stylesheet" href="/styles/controls.css">"#))
}

/// It saves a first visit one round trip. A Content Security Policy would have to allow the `<style>`.
pub fn document_with_inline_theme(page: &Page, theme: &str) -> String {
    with_styles(page, &format!("<style>{theme}</style>"))
}

fn with_styles(page: &Page, styles: &str) -> String {
    let (title, form) = (page.title(), page.html_without_styles());
    let script = if page.can_be_taken_over() { r#"<script type="module" src="/app/start.js"></script>"# } else { "" };
    format!(
        r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
{styles}
<link rel="icon" href="/styles/favicon.svg">
{script}
<main>{form}</main>"#
    )
}
