//! Applies the style sheets in `themes/` to part of a page.

use std::fmt;

use stylist::ast::{Sheet, ToStyleStr};
use yew::prelude::*;

use crate::util::hash::hash;
use crate::util::markup::numbered;

const IMPORT_OF_BASE: &str = "@import \"base.css\";";
const BASE: &str = include_str!("../themes/base.css");
const WIDGETS: &[&str] = &[
    #[cfg(feature = "menu")]
    include_str!("../themes/menu.css"),
    #[cfg(feature = "icon")]
    include_str!("../themes/icon.css"),
];

/// A look for [`Themed`] to apply. It is light or dark as the page's `color-scheme` is.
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
        Self::of(include_str!("../themes/default.css"))
    }
}

impl Theme {
    /// `themes/material.css`: tonal surfaces, filled fields and pill buttons.
    pub fn material() -> Self {
        Self::of(include_str!("../themes/material.css"))
    }

    /// `themes/high-contrast.css`: black and white, heavy lines and no motion.
    pub fn high_contrast() -> Self {
        Self::of(include_str!("../themes/high-contrast.css"))
    }

    /// Adds your CSS after the theme's, scoped with it. `:root` stands for the element that [`Themed`] renders.
    ///
    /// # Errors
    /// If stylist can't read all of it. It knows plain rules, `@media`, `@supports`, `@container` and `@keyframes`.
    pub fn with_css(mut self, css: impl Into<AttrValue>) -> Result<Self, ThemeError> {
        let css = css.into();
        parse(&css).ok_or_else(|| ThemeError::locate(&css))?;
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

    /// A class and the rules scoped to it. The class comes from the CSS, so a server and a browser agree on it.
    fn scoped(&self) -> (AttrValue, AttrValue) {
        let class = numbered("yfs-theme", "-", self.sources().fold(3, hash) as usize);
        // `:where` adds no weight, so each rule wins and loses as it would from the linked file.
        let scope = [":where(.", &class, ")"].concat();
        let mut rules = String::new();
        for sheet in self.sources().filter_map(parse) {
            rules += &unshield(&sheet.to_style_str(Some(SCOPE))).replace(&[".", SCOPE].concat(), &scope);
        }
        (class, rules.into())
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
    /// Reads one rule at a time, since stylist's own error doesn't single one out.
    fn locate(css: &str) -> Self {
        let shielded = shield(css);
        let mut rest = shielded.as_str();
        while let Some((end, _)) = rest.match_indices('}').find(|(end, _)| rest[..=*end].parse::<Sheet>().is_ok()) {
            rest = &rest[end + 1..];
        }
        Self { excerpt: unshield(rest).trim().chars().take(40).collect() }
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

// Stand-ins that pass through stylist. They are noncharacters, which no text may hold.
const SCOPE: &str = "\u{fdd0}";
const INNER_COMMA: &str = "\u{fdd1}";
const DESCENDANT: &str = "\u{fdd2}";

fn parse(css: &str) -> Option<Sheet> {
    shield(css).parse().ok()
}

fn unshield(css: &str) -> String {
    css.replace(INNER_COMMA, ",").replace(DESCENDANT, "")
}

/// Hides what stylist would misread: it splits `:is(a, b)` at the comma, takes a selector that starts with a colon to
/// mean the scope itself, and allows a comment only between rules and declarations.
fn shield(mut css: &str) -> String {
    let mut shielded = String::new();
    let (mut depth, mut quote, mut at_start) = (0_usize, None, true);
    while let Some(character) = css.chars().next() {
        let mut length = character.len_utf8();
        match (character, quote) {
            ('\\', _) => length += css[1..].chars().next().map_or(0, char::len_utf8),
            (_, Some(open)) => quote = quote.filter(|_| character != open),
            ('"' | '\'', _) => quote = Some(character),
            ('/', _) if css.starts_with("/*") => {
                css = css[2..].split_once("*/").map_or("", |(_, after)| after);
                continue;
            }
            ('(', _) => depth += 1,
            (')', _) => depth = depth.saturating_sub(1),
            (':', _) if at_start && !css.starts_with(":root") => shielded += DESCENDANT,
            _ => {}
        }
        let (taken, rest) = css.split_at(length);
        let enclosed = depth > 0 || quote.is_some();
        shielded += if enclosed && character == ',' { INNER_COMMA } else { taken };
        if !character.is_ascii_whitespace() {
            at_start = !enclosed && matches!(character, '{' | '}' | ',');
        }
        css = rest;
    }
    shielded
}

/// The properties of [`Themed`].
#[derive(PartialEq, Properties)]
#[non_exhaustive]
pub struct ThemedProps {
    /// The look.
    #[prop_or_default]
    pub theme: Theme,
    /// Classes for the element around the children. Tokens that they set replace the theme's.
    #[prop_or_default]
    pub class: Classes,
    /// What the theme applies to.
    #[prop_or_default]
    pub children: Html,
}

/// Applies a [`Theme`] to its children alone, with no file to link.
///
/// It renders a `<div>` that holds a `<style>` and the children, so a page from a server arrives styled.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::prelude::*;
///
/// #[component]
/// fn Tour() -> Html {
///     html! {
///         <Themed theme={Theme::material()}>
///             <Stepper>
///                 <StepPanel label="Welcome"><NextButton /></StepPanel>
///                 <StepPanel label="Finish"><PreviousButton /></StepPanel>
///             </Stepper>
///         </Themed>
///     }
/// }
/// ```
#[component]
pub fn Themed(props: &ThemedProps) -> Html {
    let (scope, rules) = &*use_memo(props.theme.clone(), Theme::scoped);
    html! {
        <div class={classes!(scope, props.class.clone())}>
            <style>{ rules }</style>
            { props.children.clone() }
        </div>
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    /// The app's own rules as they reach the page, on one line, with `S` for the scope.
    fn scoped(css: &'static str) -> String {
        let (class, rules) = Theme::default().with_css(".mark{a:b}").and_then(|it| it.with_css(css)).unwrap().scoped();
        let own = rules.split_once(".mark").unwrap().1.split_once('}').unwrap().1;
        own.replace(&format!(":where(.{class})"), "S").split_whitespace().collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn stylist_reads_every_file_to_its_end() {
        for theme in [Theme::default(), Theme::material(), Theme::high_contrast()] {
            assert!(theme.file.starts_with(IMPORT_OF_BASE));
            for css in theme.sources() {
                assert!(parse(css).is_some(), "{}", ThemeError::locate(css));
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

    #[tokio::test]
    async fn a_server_sends_the_rules_with_the_markup() {
        let props = yew::props!(ThemedProps { children: html! { <p /> } });
        let render = yew::LocalServerRenderer::<Themed>::with_props(props).hydratable(false).render();
        let html = tokio::task::LocalSet::new().run_until(render).await;
        let (class, rules) = Theme::default().scoped();
        assert!(rules.contains("--yfs-accent:") && rules.contains("> .yfs-panel"));
        assert_eq!(html, format!(r#"<div class="{class}"><style>{rules}</style><p></p></div>"#));
    }
}
