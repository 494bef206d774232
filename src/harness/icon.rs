//! A harness for icons.

use super::{Filter, Harness, Locate, Result, TestElement};

/// What an icon is drawn with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum IconKind {
    /// A ligature or a font class.
    Font,
    /// An SVG: inline, named or fetched.
    Svg,
    /// An image file.
    Image,
    /// The app's own `Html`.
    Html,
}

/// How far an icon has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum IconState {
    /// It holds its space and waits for its content.
    Loading,
    /// It is drawn.
    Ready,
    /// It is missing or broken.
    Failed,
}

/// An [`Icon`](crate::icon::Icon). Find one that has a label with `IconHarness::filter().name("Label")`.
#[derive(Clone, Debug)]
pub struct IconHarness(TestElement);

impl Harness for IconHarness {
    const HOST: &'static str = ".yfs-icon";

    fn from_host(host: TestElement) -> Self {
        Self(host)
    }

    fn host(&self) -> &TestElement {
        &self.0
    }
}

impl Filter<IconHarness> {
    /// The icon has this [source name](IconHarness::source_name).
    pub fn source_name(self, name: &str) -> Self {
        let name = name.to_owned();
        self.matching(format!("with the source name {name:?}"), async move |icon: &IconHarness| {
            Ok(icon.source_name().await?.as_ref() == Some(&name))
        })
    }
}

impl IconHarness {
    /// What the app asked for: the name with its namespace, the ligature, the font class or the image's path.
    pub async fn source_name(&self) -> Result<Option<String>> {
        self.0.attribute("data-name").await
    }

    /// The name that assistive technology gets, or `None` for a decorative icon.
    pub async fn label(&self) -> Result<Option<String>> {
        self.0.attribute("aria-label").await
    }

    /// What it is drawn with.
    pub async fn kind(&self) -> Result<IconKind> {
        Ok(match self.0.attribute("data-kind").await?.as_deref() {
            Some("font") => IconKind::Font,
            Some("svg") => IconKind::Svg,
            Some("image") => IconKind::Image,
            _ => IconKind::Html,
        })
    }

    /// Its state now.
    pub async fn state(&self) -> Result<IconState> {
        Ok(match self.0.attribute("data-state").await?.as_deref() {
            Some("ready") => IconState::Ready,
            Some("failed") => IconState::Failed,
            _ => IconState::Loading,
        })
    }

    /// Waits until it is no longer loading, and returns its state.
    pub async fn wait_until_loaded(&self) -> Result<IconState> {
        self.wait_for("the icon to load", async || Ok(self.state().await? != IconState::Loading)).await?;
        self.state().await
    }

    /// Whether the stylesheet flips it, as it does in right-to-left text for an icon with `mirror_in_rtl`.
    pub async fn is_mirrored(&self) -> Result<bool> {
        Ok(self.0.css_value("scale").await?.starts_with('-'))
    }
}
