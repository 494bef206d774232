//! Names for SVGs, and aliases for font sets.

use std::rc::Rc;

use yew::html::ImplicitClone;
use yew::{AttrValue, Callback};

use super::Svg;
use super::candidate::Candidate;
use super::paths::file_in;

/// The SVGs that names stand for. Give it to an [`IconProvider`](super::IconProvider), where it adds to those above.
///
/// A name is looked for among single icons, then in sets, then by paths and resolvers; within each, the latest
/// registered wins. Nothing is fetched or parsed until an icon needs it, or it is [preloaded](Self::preload).
#[derive(Clone, Debug, Default, PartialEq)]
#[must_use]
pub struct IconRegistry {
    registrations: Rc<Vec<Registration>>,
    font_aliases: Rc<Vec<FontAlias>>,
}

#[derive(Clone, Debug, PartialEq)]
struct FontAlias {
    alias: AttrValue,
    classes: AttrValue,
}

/// One call of a registry's builder methods.
#[derive(Clone, Debug, PartialEq)]
enum Registration {
    Icon { name: AttrValue, svg: Svg },
    Set(Svg),
    Path { folder: AttrValue, extension: AttrValue, from_url: FromUrl, adjust: Option<Callback<Svg, Svg>> },
    Resolver(Callback<AttrValue, Option<Svg>>),
    Namespace { name: AttrValue, registry: IconRegistry },
}

/// Always `Svg::url`. Only an app that registers a path names it, so no other links the code that fetches.
#[derive(Clone, Copy, Debug)]
struct FromUrl(fn(String) -> Svg);

impl PartialEq for FromUrl {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl IconRegistry {
    /// An empty registry.
    pub fn new() -> Self {
        Self::default()
    }

    /// Registers one icon as `name` or `namespace:name`.
    pub fn icon(self, name: impl Into<AttrValue>, svg: Svg) -> Self {
        self.with(Registration::Icon { name: name.into(), svg })
    }

    /// Registers an icon set: each `<symbol>`, or other element with an `id`, is an icon of that name.
    ///
    /// A set is always rebuilt from the allow-list, even a trusted one.
    pub fn set(self, svg: Svg) -> Self {
        self.with(Registration::Set(svg.untrusted()))
    }

    /// Fetches any name as `folder/name.extension`. A name may have folders, such as `auth/check`, but no `..`.
    pub fn path(self, folder: impl Into<AttrValue>, extension: impl Into<AttrValue>) -> Self {
        self.with_path(folder.into(), extension.into(), None)
    }

    /// Like [`path`](Self::path), with each file passed through a function such as [`Svg::uncropped`].
    pub fn path_with(
        self,
        folder: impl Into<AttrValue>,
        extension: impl Into<AttrValue>,
        adjust: impl Fn(Svg) -> Svg + 'static,
    ) -> Self {
        self.with_path(folder.into(), extension.into(), Some(adjust.into()))
    }

    fn with_path(self, folder: AttrValue, extension: AttrValue, adjust: Option<Callback<Svg, Svg>>) -> Self {
        self.with(Registration::Path { folder, extension, from_url: FromUrl(Svg::url), adjust })
    }

    /// Asks a function, which gets the name with any namespace and returns `None` for one that it doesn't know.
    pub fn resolver(self, resolve: impl Fn(&str) -> Option<Svg> + 'static) -> Self {
        self.with(Registration::Resolver(Callback::from(move |name: AttrValue| resolve(&name))))
    }

    /// Offers the icons, sets, paths and resolvers of another registry as `namespace:name`.
    pub fn namespace(self, namespace: impl Into<AttrValue>, registry: IconRegistry) -> Self {
        self.with(Registration::Namespace { name: namespace.into(), registry })
    }

    /// Lets a short name stand for the CSS classes of a font set.
    pub fn font_alias(mut self, alias: impl Into<AttrValue>, classes: impl Into<AttrValue>) -> Self {
        Rc::make_mut(&mut self.font_aliases).push(FontAlias { alias: alias.into(), classes: classes.into() });
        self
    }

    fn with(mut self, registration: Registration) -> Self {
        Rc::make_mut(&mut self.registrations).push(registration);
        self
    }

    pub(super) fn font_classes(&self, alias: &str) -> Option<&AttrValue> {
        self.font_aliases.iter().rfind(|font| font.alias == alias).map(|font| &font.classes)
    }

    /// Where the name may be, best first.
    pub(super) fn candidates(&self, name: &str) -> Vec<Candidate> {
        let (mut icons, mut sets, mut guesses) = (Vec::new(), Vec::new(), Vec::new());
        let qualified = name.split_once(':');
        for registration in self.registrations.iter().rev() {
            let found = match (registration, qualified) {
                (Registration::Icon { name: own, svg }, _) if own == name => vec![Candidate::Icon(svg.clone())],
                (Registration::Set(svg), None) => {
                    vec![Candidate::InSet { set: svg.clone(), id: name.to_owned().into() }]
                }
                (Registration::Path { folder, extension, from_url, adjust }, None) => {
                    let file = file_in(folder, name, extension).map(from_url.0);
                    let file = file.map(|svg| adjust.iter().fold(svg, |svg, adjust| adjust.emit(svg)));
                    vec![file.map_or(Candidate::Refused, Candidate::Guess)]
                }
                (Registration::Resolver(resolve), _) => {
                    resolve.emit(name.to_owned().into()).map(Candidate::Guess).into_iter().collect()
                }
                (Registration::Namespace { name: own, registry }, Some((namespace, name))) if own == namespace => {
                    registry.candidates(name)
                }
                _ => continue,
            };
            for candidate in found {
                match candidate {
                    Candidate::Icon(_) => icons.push(candidate),
                    Candidate::InSet { .. } => sets.push(candidate),
                    Candidate::Guess(_) | Candidate::Refused => guesses.push(candidate),
                }
            }
        }
        icons.into_iter().chain(sets).chain(guesses).collect()
    }
}

impl ImplicitClone for IconRegistry {}
