//! Names for SVGs, and aliases for font sets.

use std::rc::Rc;

use yew::html::ImplicitClone;
use yew::{AttrValue, Callback};

use super::Svg;

/// The SVGs that names stand for. Give it to an [`IconProvider`](super::IconProvider), where it adds to those above.
///
/// A name is looked for among single icons, then in sets, then by paths and resolvers; within each, the latest
/// registered wins. Nothing is fetched or parsed until an icon needs it.
#[derive(Clone, Debug, Default, PartialEq)]
#[must_use]
pub struct IconRegistry {
    entries: Rc<Vec<Entry>>,
    font_aliases: Rc<Vec<(AttrValue, AttrValue)>>,
}

#[derive(Clone, Debug, PartialEq)]
enum Entry {
    Icon(AttrValue, Svg),
    Set(Svg),
    /// The function is `Svg::url`, held here so that only an app with a path links the code that fetches.
    Path(AttrValue, AttrValue, FromUrl),
    Resolver(Callback<AttrValue, Option<Svg>>),
    Namespace(AttrValue, IconRegistry),
}

#[derive(Clone, Copy, Debug)]
struct FromUrl(fn(String) -> Svg);

impl PartialEq for FromUrl {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

/// A place where an icon may be.
#[derive(Clone, PartialEq)]
pub(super) enum Candidate {
    Icon(Svg),
    InSet(Svg, AttrValue),
    /// From a path or a resolver, which can't know whether the file exists.
    Guess(Svg),
}

impl IconRegistry {
    /// An empty registry.
    pub fn new() -> Self {
        Self::default()
    }

    /// Registers one icon as `name` or `namespace:name`.
    pub fn icon(self, name: impl Into<AttrValue>, svg: Svg) -> Self {
        self.with(Entry::Icon(name.into(), svg))
    }

    /// Registers an icon set: each `<symbol>`, or other element with an `id`, is an icon of that name.
    ///
    /// A set is always rebuilt from the allow-list, even a trusted one.
    pub fn set(self, svg: Svg) -> Self {
        self.with(Entry::Set(svg.untrusted()))
    }

    /// Fetches any name as `folder/name.extension`.
    pub fn path(self, folder: impl Into<AttrValue>, extension: impl Into<AttrValue>) -> Self {
        self.with(Entry::Path(folder.into(), extension.into(), FromUrl(Svg::url)))
    }

    /// Asks a function, which gets the name with any namespace and returns `None` for one that it doesn't know.
    pub fn resolver(self, resolve: impl Fn(&str) -> Option<Svg> + 'static) -> Self {
        self.with(Entry::Resolver(Callback::from(move |name: AttrValue| resolve(&name))))
    }

    /// Offers the icons, sets, paths and resolvers of another registry as `namespace:name`.
    pub fn namespace(self, namespace: impl Into<AttrValue>, registry: IconRegistry) -> Self {
        self.with(Entry::Namespace(namespace.into(), registry))
    }

    /// Lets a short name stand for the CSS classes of a font set.
    pub fn font_alias(mut self, alias: impl Into<AttrValue>, classes: impl Into<AttrValue>) -> Self {
        Rc::make_mut(&mut self.font_aliases).push((alias.into(), classes.into()));
        self
    }

    fn with(mut self, entry: Entry) -> Self {
        Rc::make_mut(&mut self.entries).push(entry);
        self
    }

    pub(super) fn font_classes(&self, alias: &str) -> Option<&AttrValue> {
        self.font_aliases.iter().rfind(|(other, _)| other == alias).map(|(_, classes)| classes)
    }

    /// Where the name may be, best first.
    pub(super) fn candidates(&self, name: &str) -> Vec<Candidate> {
        let (mut icons, mut sets, mut guesses) = (Vec::new(), Vec::new(), Vec::new());
        let qualified = name.split_once(':');
        for entry in self.entries.iter().rev() {
            let found = match (entry, qualified) {
                (Entry::Icon(own, svg), _) if own == name => vec![Candidate::Icon(svg.clone())],
                (Entry::Set(svg), None) => vec![Candidate::InSet(svg.clone(), name.to_owned().into())],
                (Entry::Path(folder, extension, from_url), None) => {
                    let file = format!("{}.{}", escape(name), extension.trim_start_matches('.'));
                    vec![Candidate::Guess(from_url.0(join_path(folder, &file)))]
                }
                (Entry::Resolver(resolve), _) => {
                    resolve.emit(name.to_owned().into()).map(Candidate::Guess).into_iter().collect()
                }
                (Entry::Namespace(own, registry), Some((namespace, name))) if own == namespace => {
                    registry.candidates(name)
                }
                _ => continue,
            };
            for candidate in found {
                match candidate {
                    Candidate::Icon(_) => icons.push(candidate),
                    Candidate::InSet(..) => sets.push(candidate),
                    Candidate::Guess(_) => guesses.push(candidate),
                }
            }
        }
        icons.into_iter().chain(sets).chain(guesses).collect()
    }
}

impl ImplicitClone for IconRegistry {}

pub(super) fn join_path(folder: &str, file: &str) -> String {
    if folder.is_empty() { file.to_owned() } else { format!("{}/{file}", folder.trim_end_matches('/')) }
}

/// A name may come from data, and must stay one file of the folder.
fn escape(name: &str) -> String {
    let mut escaped = String::new();
    for byte in name.bytes() {
        if byte.is_ascii_alphanumeric() || b"-_.".contains(&byte) {
            escaped.push(char::from(byte));
        } else {
            escaped += &format!("%{byte:02X}");
        }
    }
    escaped
}
