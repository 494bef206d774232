//! The HTML around a form.

use yew_form_stepper::server::Page;

pub fn document(page: &Page) -> String {
    with_styles(page, "")
}

/// For a form with optional controls or layouts, such as cards or files.
pub fn document_with_controls(page: &Page) -> String {
    with_styles(page, r#"<link rel="stylesheet" href="/styles/controls.css">"#)
}

/// It has no inline script or style, so it works under a strict Content Security Policy.
fn with_styles(page: &Page, more_styles: &str) -> String {
    let (title, form) = (page.title(), page.html_without_styles());
    let script = if page.can_be_taken_over() { r#"<script type="module" src="/app/start.js"></script>"# } else { "" };
    format!(
        r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<link rel="stylesheet" href="/styles/site.css">
{more_styles}
<link rel="icon" href="/styles/favicon.svg">
{script}
<main>{form}</main>"#
    )
}
