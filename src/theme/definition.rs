//! A theme's CSS: the crate's files, and what the app adds to them.

use std::fmt;

use yew::AttrValue;

use super::scoping::{from_first_unreadable_rule, scope};
use crate::util::hash::hash;
use crate::util::markup::numbered;

pub(super) const CLASS_PREFIX: &str = "yfs-theme";
const IMPORT_OF_BASE: &str = "@import \"base.css\";";
const BASE: &str = include_str!("../../themes/base.css");
const WIDGETS: &[&str] = &[
    include_str!("../../themes/controls/dates.css"),
    include_str!("../../themes/controls/files.css"),
    include_str!("../../themes/controls/layout.css"),
    include_str!("../../themes/controls/options.css"),
    include_str!("../../themes/controls/text.css"),
    include_str!("../../themes/controls/widths.css"),
    #[cfg(feature = "menu")]
    include_str!("../../themes/menu.css"),
    #[cfg(feature = "icon")]
    include_str!("../../themes/icon.css"),
];

/// A look for [`Themed`](crate::Themed) to apply. It is light or dark as the page's `color-scheme` is.
///
/// ```
/// use yew_form_stepper::Theme;
///
/// let brand = Theme::material().with_css(":root { --yfs-accent: teal } .yfs-title { text-align: center }")?;
/// # Ok::<(), yew_form_stepper::ThemeError>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
#[must_use]
pub struct Theme {
    file: &'static str,
    own: Vec<AttrValue>,
}

impl Default for Theme {
    /// `themes/default.css`.
    fn default() -> Self {
        Self::of(include_str!("../../themes/default.css"))
    }
}

impl Theme {
    /// `themes/material.css`: tonal surfaces, filled fields and pill buttons.
    pub fn material() -> Self {
        Self::of(include_str!("../../themes/material.css"))
    }

    /// `themes/high-contrast.css`: black and white, heavy lines and no motion.
    pub fn high_contrast() -> Self {
        Self::of(include_str!("../../themes/high-contrast.css"))
    }

    /// Adds your CSS after the theme's, scoped with it. `:root` stands for the element that [`Themed`](crate::Themed) renders.
    ///
    /// # Errors
    /// If stylist can't read all of it. It knows plain rules, `@media`, `@supports`, `@container` and `@keyframes`.
    pub fn with_css(mut self, css: impl Into<AttrValue>) -> Result<Self, ThemeError> {
        let css = css.into();
        scope(&css, "").ok_or_else(|| ThemeError::locate(&css))?;
        self.own.push(css);
        Ok(self)
    }

    fn of(file: &'static str) -> Self {
        Self { file, own: Vec::new() }
    }

    fn sources(&self) -> impl Iterator<Item = &str> {
        let files = [BASE, self.file.trim_start_matches(IMPORT_OF_BASE)].into_iter().chain(WIDGETS.iter().copied());
        files.map(|file| -> &str { file }).chain(self.own.iter().map(AttrValue::as_str))
    }

    pub(super) fn scoped(&self) -> ScopedRules {
        let class = numbered(CLASS_PREFIX, "-", self.sources().fold(3, hash) as usize);
        // `:where` adds no weight, so each rule wins and loses as it would from the linked file.
        let selector = [":where(.", &class, ")"].concat();
        let rules: String = self.sources().filter_map(|css| scope(css, &selector)).collect();
        ScopedRules { class, rules: rules.into() }
    }
}

/// A theme's rules, which apply only within an element that has `class`.
#[derive(PartialEq)]
pub(super) struct ScopedRules {
    /// It comes from the CSS, so a server and a browser agree on it.
    pub class: AttrValue,
    pub rules: AttrValue,
}

impl fmt::Debug for Theme {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Theme").field("own", &self.own).finish_non_exhaustive()
    }
}

/// CSS that [`Theme::with_css`] can't scope.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ThemeError {
    excerpt: String,
}

impl ThemeError {
    fn locate(css: &str) -> Self {
        Self { excerpt: from_first_unreadable_rule(css).trim().chars().take(40).collect() }
    }
}

impl fmt::Display for ThemeError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "the CSS can't be read from “{}”: check its braces, and that it has no nested rule and no at-rule but \
             @media, @supports, @container or @keyframes",
            self.excerpt
        )
    }
}

impl std::error::Error for ThemeError {}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    /// The app's own rules as they reach the page, on one line, with `S` for the scope.
    fn scoped(css: &'static str) -> String {
        let ScopedRules { class, rules } =
            Theme::default().with_css(".mark{a:b}").and_then(|it| it.with_css(css)).unwrap().scoped();
        let own = rules.split_once(".mark").unwrap().1.split_once('}').unwrap().1;
        own.replace(&format!(":where(.{class})"), "S").split_whitespace().collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn stylist_reads_every_file_to_its_end() {
        for theme in [Theme::default(), Theme::material(), Theme::high_contrast()] {
            assert!(theme.file.starts_with(IMPORT_OF_BASE));
            for css in theme.sources() {
                assert!(scope(css, "").is_some(), "{}", ThemeError::locate(css));
            }
        }
    }

    #[test]
    fn selectors_keep_their_meaning() {
        for (css, expected) in [
            (":root { a: b }", "S { a: b; }"),
            (".x:is(a, b), .y { a: b }", "S .x:is(a, b), S .y { a: b; }"),
            (":where(a), :focus { a: b }", "S :where(a), S :focus { a: b; }"),
            ("@media print { :hover { a: b } }", "@media print { S :hover { a: b; } }"),
            ("a /* \"x, */ b { c: d /* e */; }", "S a b { c: d; }"),
            (r#"[é='a,b'] { content: "/*(\"," }"#, r#"S [é='a,b'] { content: "/*(\","; }"#),
            ("@keyframes k { to { a: b } }", "@keyframes k { to { a: b; } }"),
            ("", ""),
        ] {
            assert_eq!(scoped(css), expected);
        }
    }

    #[test]
    fn strings_addresses_and_escapes_are_kept_as_written() {
        for rule in [
            r#"a[href*="?a=1&b=2"] { a: b; }"#,
            "a[href*='?a=1&b=2'] { a: b; }",
            r#"a[href$=".pdf"] { a: b; }"#,
            r#"[title=":root"] { a: b; }"#,
            r".a\&b\,c\{d\:root { a: b; }",
            "a { content: '}; {$ ${x} \"'; }",
            "a { content: \"\u{fdd0}\u{fdd1}2c\u{fdd2}\u{e88a}\"; }",
            "a { b: url(data:image/png;base64,AA//*AA==); }",
            r"a { b: URL( /a/*/b?c={d}&e=$f\) ), url('g)h;'); }",
            r#"a { grid-template: "b" 1fr/"c"; }"#,
        ] {
            assert_eq!(scoped(rule), format!("S {rule}"));
        }
        let condition = r#"@supports (content: "{$") {"#;
        assert_eq!(scoped(format!("{condition} a {{ b: c }} }}").leak()), format!("{condition} S a {{ b: c; }} }}"));
    }

    #[test]
    fn unreadable_css_is_refused_with_its_place() {
        for (css, excerpt) in [
            ("@media print { a { b: c } } @font-face { d: e }", "@font-face { d: e }"),
            ("a { b: c } :is(d, e) { f { g: h } }", ":is(d, e) { f { g: h } }"),
            ("a { b: c", "a { b: c"),
            ("}\\", "}\\"),
        ] {
            let error = Theme::default().with_css(css).unwrap_err().to_string();
            assert!(error.contains(&format!("“{excerpt}”")), "{css}: {error}");
        }
    }
}
