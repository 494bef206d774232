//! What the providers above an icon have settled, and how that turns a source into content.

use std::rc::Rc;

use yew::{AttrValue, Callback, Classes, Html};

use super::candidate::Candidate;
use super::paths::join_path;
use super::source::SourceKind;
use super::style::BoxStyle;
use super::{IconClassNames, IconError, IconRegistry, IconSource};

/// The sum of the providers above an icon. Each provider makes a copy with its own props added, and shares it with its
/// subtree as a context.
#[derive(Clone, Default, PartialEq)]
pub(super) struct IconSettings {
    /// Outermost first.
    pub registries: Vec<IconRegistry>,
    /// Outermost first.
    pub strategies: Vec<Callback<AttrValue, IconSource>>,
    pub font_set: Option<AttrValue>,
    pub image_base: Option<AttrValue>,
    pub style: BoxStyle,
    pub force_color: bool,
    pub class_names: IconClassNames,
    pub on_error: Option<Callback<IconError>>,
}

pub(super) type SharedSettings = Rc<IconSettings>;

/// A source with every name, alias and base path settled.
#[derive(Clone, PartialEq)]
pub(super) enum Content {
    Glyph { classes: Classes, ligature: Option<AttrValue> },
    TrustedSvg(&'static str),
    Svg(Vec<Candidate>),
    Image(AttrValue),
    Html(Html),
}

impl IconSettings {
    pub fn resolve(&self, source: &IconSource) -> Content {
        let mut kind = source.0.clone();
        for strategy in self.strategies.iter().rev() {
            let SourceKind::Name(name) = kind else { break };
            kind = strategy.emit(name).0;
        }
        match kind {
            SourceKind::Name(name) | SourceKind::NamedSvg(name) => {
                svg_content(self.registries.iter().rev().flat_map(|registry| registry.candidates(&name)).collect())
            }
            SourceKind::Svg(svg) => svg_content(vec![Candidate::Icon(svg)]),
            SourceKind::Ligature { font_set, text } => {
                Content::Glyph { classes: self.font_classes(font_set), ligature: Some(text) }
            }
            SourceKind::FontClass { font_set, class } => {
                let mut classes = self.font_classes(font_set);
                classes.push(class);
                Content::Glyph { classes, ligature: None }
            }
            SourceKind::Image { path, under_base } => Content::Image(match &self.image_base {
                Some(base) if under_base && is_relative(&path) => join_path(base, &path).into(),
                _ => path,
            }),
            SourceKind::Html(html) => Content::Html(html),
        }
    }

    fn font_classes(&self, font_set: Option<AttrValue>) -> Classes {
        let Some(font_set) = font_set.as_ref().or(self.font_set.as_ref()) else { return Classes::new() };
        let aliased = self.registries.iter().rev().find_map(|registry| registry.font_classes(font_set));
        aliased.unwrap_or(font_set).into()
    }
}

fn svg_content(candidates: Vec<Candidate>) -> Content {
    let trusted = match candidates.first() {
        Some(Candidate::Icon(svg) | Candidate::Guess(svg)) => svg.ready_markup(),
        _ => None,
    };
    trusted.map_or(Content::Svg(candidates), Content::TrustedSvg)
}

fn is_relative(path: &str) -> bool {
    !path.starts_with('/') && !path.split('/').next().is_some_and(|first| first.contains(':'))
}
