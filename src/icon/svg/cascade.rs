//! Turns a document's style sheets into declarations on its elements, so that no rule can reach the page.

use wasm_bindgen::JsCast;
use web_sys::{CssStyleRule, CssStyleSheet, Document, Element};

use super::dom::elements;
use super::inert_styles::INERT_STYLE;
use super::limits::MOST_BYTES;
use crate::icon::error::{IconErrorKind, Result};

/// Where an element's declarations gather, weakest first.
const GATHERED: &str = "yfs-cascade";
/// Each selector is tried on each element.
const MOST_MATCH_ATTEMPTS: usize = 50_000_000;
const MOST_BYTES_WRITTEN: usize = 4 * MOST_BYTES;

/// An element's declarations from style sheets and then its own, so that the last one of a property wins.
pub(super) fn declarations(element: &Element) -> Option<String> {
    match (element.get_attribute(GATHERED), element.get_attribute(INERT_STYLE)) {
        (Some(gathered), Some(own)) => Some(gathered + &own),
        (gathered, own) => gathered.or(own),
    }
}

pub(super) fn apply(document: &Document) -> Result<()> {
    let mut rules: Vec<_> = elements(document.query_selector_all(INERT_STYLE).ok())
        .filter_map(|style| style_rules(&style))
        .flatten()
        .collect();
    if rules.len().saturating_mul(document.get_elements_by_tag_name("*").length() as usize) > MOST_MATCH_ATTEMPTS {
        return Err(IconErrorKind::TooComplex);
    }
    rules.sort_by_key(|rule| rule.specificity);
    let mut written = 0;
    for rule in rules {
        for element in elements(document.query_selector_all(&rule.selector).ok()) {
            let gathered = element.get_attribute(GATHERED).unwrap_or_default() + &rule.declarations;
            written += gathered.len();
            if written > MOST_BYTES_WRITTEN {
                return Err(IconErrorKind::TooComplex);
            }
            _ = element.set_attribute(GATHERED, &gathered);
        }
    }
    Ok(())
}

/// The weight of a selector. The fields are in the order in which they are compared.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Specificity {
    ids: u32,
    classes: u32,
    elements: u32,
}

/// One selector of a rule, with the rule's declarations.
struct Rule {
    selector: String,
    specificity: Specificity,
    declarations: std::rc::Rc<str>,
}

/// The plain rules. A constructed sheet that no document adopts loads no import, font or image.
fn style_rules(style: &Element) -> Option<Vec<Rule>> {
    let sheet = CssStyleSheet::new().ok()?;
    sheet.replace_sync(&style.text_content()?).ok()?;
    let list = sheet.css_rules().ok()?;
    let mut rules = Vec::new();
    for rule in (0..list.length()).filter_map(|index| list.item(index)?.dyn_into::<CssStyleRule>().ok()) {
        let declarations: std::rc::Rc<str> = rule.style().css_text().into();
        if declarations.is_empty() {
            continue;
        }
        let mut depth = 0;
        let ends_selector = |c| {
            depth += i32::from(matches!(c, '(' | '[')) - i32::from(matches!(c, ')' | ']'));
            c == ',' && depth == 0
        };
        rules.extend(rule.selector_text().split(ends_selector).map(|selector| Rule {
            selector: selector.to_owned(),
            specificity: specificity(selector),
            declarations: declarations.clone(),
        }));
    }
    Some(rules)
}

/// This is exact for what editors write; `:is()` and the like count all that they hold.
fn specificity(selector: &str) -> Specificity {
    let mut counts = Specificity::default();
    let (mut previous, mut in_attribute) = (' ', false);
    for c in selector.chars() {
        match c {
            ']' => in_attribute = false,
            _ if in_attribute || previous == '\\' => {}
            '#' => counts.ids += 1,
            '.' | ':' | '[' => {
                counts.classes += 1;
                in_attribute = c == '[';
            }
            _ if c.is_ascii_alphabetic() && previous == ' ' => counts.elements += 1,
            _ => {}
        }
        previous = c;
    }
    counts
}
