//! A theme's CSS: the crate's files, and what the app adds to them.

use std::fmt;

use stylist::StyleSource;
use yew::AttrValue;

use super::scoping::{from_first_unreadable_rule, scope};
use super::styles;
use crate::util::hash::hash;
use crate::util::markup::numbered;
use crate::util::sheets::Sheet;

pub(super) const CLASS_PREFIX: &str = "yfs-theme";
/// Stands for the theme's selector until its class is known. CSS has no use for this character.
const SCOPE: &str = "\0";

/// A file of `themes/`, as `build/themes.rs` has scoped and minified it.
macro_rules! built {
    ($name:literal) => {
        include_str!(concat!(env!("OUT_DIR"), "/", $name, ".css"))
    };
}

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
    /// The app's rules, scoped as the file is.
    own: String,
}

impl Default for Theme {
    /// `themes/default.css`.
    fn default() -> Self {
        Self::of(built!("default"))
    }
}

impl Theme {
    /// `themes/material.css`: tonal surfaces, filled fields and pill buttons.
    pub fn material() -> Self {
        Self::of(built!("material"))
    }

    /// `themes/high-contrast.css`: black and white, heavy lines and no motion.
    pub fn high_contrast() -> Self {
        Self::of(built!("high-contrast"))
    }

    /// Adds your CSS after the theme's, scoped with it. `:root` stands for the element that [`Themed`](crate::Themed) renders.
    ///
    /// This links a CSS parser into the page, which [`with_style`](Self::with_style) does not.
    ///
    /// # Errors
    /// If stylist can't read all of it. It knows plain rules, `@media`, `@supports`, `@container` and `@keyframes`.
    pub fn with_css(mut self, css: impl Into<AttrValue>) -> Result<Self, ThemeError> {
        // A browser reads the character in this way too.
        let css = css.into().replace(SCOPE, "\u{fffd}");
        self.own += &scope(&css, SCOPE).ok_or_else(|| ThemeError::locate(&css))?;
        Ok(self)
    }

    /// Adds a style from the `css!` macro of stylist 0.15 after the theme's rules, scoped with them.
    ///
    /// Bare declarations and `&` apply to the element that [`Themed`](crate::Themed) renders. The compiler reads the
    /// CSS, so the page needs no parser. In WebAssembly stylist needs a document; without one the style is left out.
    ///
    /// ```
    /// use stylist::css;
    /// use yew_form_stepper::Theme;
    ///
    /// let accent = "teal";
    /// let brand = Theme::default().with_style(css!("--yfs-accent: ${accent}; .yfs-title { text-align: center; }", accent = accent));
    /// ```
    pub fn with_style(mut self, style: StyleSource) -> Self {
        self.own += &styles::scope(style, SCOPE).unwrap_or_default();
        self
    }

    fn of(file: &'static str) -> Self {
        Self { file, own: String::new() }
    }

    /// It comes from the CSS, so a server and a browser agree on it.
    pub(super) fn class(&self) -> AttrValue {
        numbered(CLASS_PREFIX, "-", hash(hash(3, self.file), &self.own) as usize)
    }

    /// The rules that the page needs so far, which apply only within an element that has the theme's class.
    pub(super) fn rules(&self) -> String {
        let class = self.class();
        let mut rules = String::new();
        let mut add = |css: &str| {
            for character in css.chars() {
                if character == '\0' {
                    // `:where` adds no weight, so each rule wins and loses as it would from the linked file.
                    rules.extend([":where(.", &class, ")"]);
                } else {
                    rules.push(character);
                }
            }
        };
        // A server writes the rules before it draws the parts, and its size is of no concern.
        let takes_all = cfg!(not(all(target_arch = "wasm32", target_os = "unknown")));
        macro_rules! add_if_required {
            ($($sheet:ident $name:literal),*) => {$(
                if takes_all || Sheet::$sheet.is_required() {
                    add(built!($name));
                }
            )*};
        }
        add(built!("base"));
        add(self.file);
        add_if_required!(Dates "dates", Files "files", Layout "layout", Options "options", Text "text", Widths "widths");
        #[cfg(feature = "menu")]
        add_if_required!(Menu "menu");
        #[cfg(feature = "icon")]
        add_if_required!(Icon "icon");
        add(&self.own);
        rules
    }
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
        own_rules(Theme::default().with_css(".mark{a:b}").and_then(|it| it.with_css(css)).unwrap())
    }

    fn own_rules(theme: Theme) -> String {
        let (class, rules) = (theme.class(), theme.rules());
        let own = rules.split_once(".mark").unwrap().1.split_once('}').unwrap().1;
        own.replace(&format!(":where(.{class})"), "S").split_whitespace().collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn a_style_from_the_macro_is_scoped_and_names_its_theme() {
        let themed = |colour: &str| {
            let style = stylist::css!("a: ${colour}; &:hover, .x { b: c; }", colour = colour);
            Theme::default().with_css(".mark{a:b}").unwrap().with_style(style)
        };
        assert_eq!(own_rules(themed("red")), "S { a: red; } S:hover, S .x { b: c; }");
        assert_eq!(themed("red"), themed("red"));
        assert_ne!(themed("red").class(), themed("blue").class());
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
            ("a { b: '\0' }", "S a { b: '\u{fffd}'; }"),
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
