//! How a stepper behaves and looks.

use std::fmt;
use std::rc::Rc;
use std::time::Duration;

use yew::{AttrValue, Callback, Html};

use super::page::Page;
use super::{StepPanelProps, StepperHandle};
use crate::class_names::{ClassMap, StepperClassNames};
use crate::strings::Strings;
use crate::util::markup::{El, join, numbered};

macro_rules! choices {
    ($($(#[$doc:meta])* $name:ident { $($(#[$case_doc:meta])* $case:ident,)+ })*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum $name {
            $($(#[$case_doc])* $case,)+
        }
    )*};
}

choices! {
    /// Where the headers stand.
    Layout {
        /// In a row, as tabs.
        #[default]
        Horizontal,
        /// In a column beside the panel, as tabs.
        Vertical,
        /// Each above its own panel, as buttons and regions.
        Stacked,
    }
    /// What the headers do.
    Headers {
        /// They open their steps.
        #[default]
        Navigable,
        /// They only show progress, as a list with `aria-current`.
        Progress,
        /// There are none.
        Hidden,
    }
    /// When a focused header opens its step.
    Activation {
        /// On Enter or Space.
        #[default]
        Manual,
        /// As soon as an arrow key reaches it.
        Automatic,
    }
    /// What a header shows. Screen readers always get the label.
    HeaderContent {
        /// The indicator and the label.
        #[default]
        Both,
        /// The indicator.
        Indicator,
        /// The label.
        Label,
    }
    /// Where a header's label stands beside its indicator.
    LabelPosition {
        /// After it, in the direction of the text.
        #[default]
        End,
        /// Before it.
        Start,
        /// Above it.
        Top,
        /// Below it.
        Bottom,
    }
    /// Whether the headers come before or after the content.
    HeadersPosition {
        /// Above it, or at its start in the vertical layout.
        #[default]
        Before,
        /// Below it, or at its end.
        After,
    }
    /// Which steps' content is rendered. That of the others is always out of reach.
    Panels {
        /// From its first visit on.
        #[default]
        Visited,
        /// All of it, from the start.
        All,
        /// Only the current step's.
        Current,
    }
    /// What happens in a narrow container.
    Narrow {
        /// The headers shrink to their indicators, under “Step 2 of 5”.
        #[default]
        Compact,
        /// The layout becomes [`Layout::Stacked`].
        Stacked,
        /// Nothing.
        Unchanged,
    }
}

/// What stands in a header's circle.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Indicator {
    /// The step's number.
    Number,
    /// A complete step that is open again.
    Edit,
    /// A complete step.
    Done,
    /// A failed step.
    Error,
    /// A state of the app's own, set by a step's `indicator`. Without a template it shows the number.
    Named(AttrValue),
}

/// What an indicator's template gets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct IndicatorContext {
    /// The step's place among those that are shown, from 0.
    pub index: usize,
    /// Whether it is the current step.
    pub active: bool,
    /// Whether it is optional.
    pub optional: bool,
}

/// What an optional part of the stepper is rendered from.
pub(crate) struct AddonContext<'a> {
    pub handle: &'a StepperHandle,
    pub options: &'a StepperOptions,
    pub id: &'a AttrValue,
    pub step: Option<&'a StepPanelProps>,
}

/// Reached through a pointer, so that a page which doesn't ask for a part doesn't link it.
pub(crate) type Addon = Rc<dyn Fn(&AddonContext<'_>) -> Html>;

pub(crate) type Templates = Rc<dyn Fn(&Indicator, IndicatorContext) -> Option<Html>>;

fn first<T: Clone>(own: &Option<T>, default: &Option<T>) -> Option<T> {
    if own.is_some() { own } else { default }.clone()
}

macro_rules! settings {
    (
        public { $($(#[$doc:meta])* $name:ident: $type:ty,)* }
        private { $($private:ident: $private_type:ty,)* }
    ) => {
        #[derive(Clone, Default)]
        pub(crate) struct Settings {
            $(pub $name: Option<$type>,)*
            $(pub $private: Option<$private_type>,)*
            /// The context's templates, for the indicators that ours leave out.
            pub default_indicators: Option<Templates>,
        }

        impl StepperOptions {
            $(
                $(#[$doc])*
                pub fn $name(self, $name: $type) -> Self {
                    self.with(|settings| settings.$name = Some($name))
                }
            )*

            /// These options, and `defaults` wherever they say nothing.
            pub(crate) fn or(&self, defaults: Option<&Self>) -> Self {
                let Some(Self(defaults)) = defaults else { return self.clone() };
                Self(Rc::new(Settings {
                    $($name: first(&self.0.$name, &defaults.$name),)*
                    $($private: first(&self.0.$private, &defaults.$private),)*
                    default_indicators: first(&defaults.default_indicators, &defaults.indicators),
                }))
            }
        }
    };
}

/// How a stepper behaves and looks. A `ContextProvider<StepperOptions>` gives defaults to every stepper inside it.
///
/// ```
/// use yew_form_stepper::{Layout, StepperOptions, Strings};
///
/// let options = StepperOptions::new().linear(true).layout(Layout::Vertical).strings(Strings::french());
/// ```
#[derive(Clone, Default)]
#[must_use]
pub struct StepperOptions(pub(crate) Rc<Settings>);

settings! {
    public {
        /// Lets nobody past an incomplete required step. Off for a `Stepper`, on for a `FormStepper`.
        linear: bool,
        /// Where the headers stand. It can change at any time without losing content or focus.
        layout: Layout,
        /// What the headers do. A stepper with one step has none.
        headers: Headers,
        /// Whether the headers come before or after the content.
        headers_position: HeadersPosition,
        /// What a header shows.
        header_content: HeaderContent,
        /// Where a header's label stands.
        label_position: LabelPosition,
        /// When a focused header opens its step.
        activation: Activation,
        /// Whether a line joins the headers. On by default.
        connector: bool,
        /// Which steps' content is rendered.
        panels: Panels,
        /// What happens in a narrow container.
        narrow: Narrow,
        /// The width, in CSS pixels, below which a container is narrow. The default is 480.
        narrow_below: u32,
        /// The built-in texts. English by default.
        strings: Strings,
    }
    private {
        classes: ClassMap,
        compact_header: Callback<StepperHandle, Html>,
        escape: fn(El, &Page) -> El,
        style: AttrValue,
        indicators: Templates,
        leave: Addon,
        url: Addon,
    }
}

impl StepperOptions {
    /// Options that leave everything to the defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// Your classes for the parts.
    pub fn class_names(self, class_names: StepperClassNames) -> Self {
        self.with(|settings| settings.classes = Some(class_names.0))
    }

    /// Replaces an indicator. It is hidden from screen readers, which get the state in words.
    pub fn indicator(self, indicator: Indicator, template: impl Into<Callback<IndicatorContext, Html>>) -> Self {
        let (template, earlier) = (template.into(), self.0.indicators.clone());
        let templates = move |wanted: &Indicator, context| {
            if *wanted == indicator { Some(template.emit(context)) } else { earlier.as_ref()?(wanted, context) }
        };
        self.with(|settings| settings.indicators = Some(Rc::new(templates)))
    }

    /// How long a theme's transitions take. There are none under `prefers-reduced-motion`.
    pub fn transition(self, duration: Duration) -> Self {
        let milliseconds = usize::try_from(duration.as_millis()).unwrap_or(usize::MAX);
        self.with(|settings| settings.style = Some(join(&[&numbered("--yfs-duration", ":", milliseconds), "ms"])))
    }

    /// Replaces the headers while they are [compact](Narrow::Compact).
    pub fn compact_header(self, template: impl Into<Callback<StepperHandle, Html>>) -> Self {
        self.with(|settings| settings.compact_header = Some(template.into()))
    }

    /// `options` under a form, which is linear by default and has settled on its texts and classes.
    pub(crate) fn for_form(options: &Self, strings: &Strings, classes: &ClassMap) -> Self {
        let (strings, classes) = (Some(strings.clone()), Some(classes.clone()));
        let form = Settings { linear: options.0.linear.or(Some(true)), strings, classes, ..Settings::default() };
        Self(Rc::new(form)).or(Some(options))
    }

    pub(crate) fn with(mut self, change: impl FnOnce(&mut Settings)) -> Self {
        change(Rc::make_mut(&mut self.0));
        self
    }

    pub(crate) fn resolved_strings(&self) -> Strings {
        self.0.strings.clone().unwrap_or_default()
    }

    pub(crate) fn resolved_classes(&self) -> ClassMap {
        self.0.classes.clone().unwrap_or_default()
    }
}

/// Options are equal to their clones only, since they hold templates.
impl PartialEq for StepperOptions {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl fmt::Debug for StepperOptions {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Settings { linear, layout, headers, .. } = &*self.0;
        let mut options = formatter.debug_struct("StepperOptions");
        options.field("linear", linear).field("layout", layout).field("headers", headers).finish_non_exhaustive()
    }
}
