//! How a stepper behaves and looks.

use std::fmt;
use std::rc::Rc;
use std::time::Duration;

use yew::{AttrValue, Callback, Html};

use super::addon::Addon;
use super::choices::{
    Activation, HeaderContent, Headers, HeadersPosition, Indicator, IndicatorContext, LabelPosition, Layout, Narrow,
    Panels,
};
use super::escape::{KeyListener, go_back_on_escape};
use super::handle::StepperHandle;
use super::width::Demands;
use super::{leave, url};
use crate::class_names::{ClassMap, StepperClassNames};
use crate::flow::StepStatus;
use crate::strings::Strings;
use crate::util::hash::hash;
use crate::util::in_use::{LEAVE_DIALOG, OPTIONS, STEP_DETAILS, TASK_LIST, VARIATIONS};
use crate::util::markup::{join, numbered};

const DEFAULT_NARROW_BELOW: u32 = 480;

/// Gives the app's content for an indicator, if it has any.
type Templates = Rc<dyn Fn(&Indicator, IndicatorContext) -> Option<Html>>;

fn first<T: Clone>(own: &Option<T>, default: &Option<T>) -> Option<T> {
    if own.is_some() { own } else { default }.clone()
}

macro_rules! settings {
    (
        public { $($(#[$doc:meta])* $name:ident: $type:ty $(=> $switch:ident)?,)* }
        private { $($private:ident: $private_type:ty,)* }
    ) => {
        /// The options as they were given. `None` leaves one to the context, and then to its default.
        #[derive(Clone, Default)]
        pub(super) struct Settings {
            $(pub $name: Option<$type>,)*
            $(pub $private: Option<$private_type>,)*
            /// The context's templates, for the indicators that ours leave out.
            default_indicators: Option<Templates>,
        }

        impl StepperOptions {
            $(
                $(#[$doc])*
                pub fn $name(self, $name: $type) -> Self {
                    $($switch.turn_on();)?
                    self.with(|settings| settings.$name = Some($name))
                }
            )*

            /// These options, and `defaults` wherever they say nothing.
            pub(crate) fn or(&self, defaults: Option<&Self>) -> Self {
                let Some(Self(defaults)) = defaults.filter(|_| OPTIONS.is_on()) else { return self.clone() };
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
pub struct StepperOptions(Rc<Settings>);

settings! {
    public {
        /// Lets nobody past an incomplete required step. Off for a `Stepper`, on for a `FormStepper`.
        linear: bool,
        /// Where the headers stand. It can change at any time without losing content or focus.
        layout: Layout => VARIATIONS,
        /// What the headers do. A stepper with one step has none.
        headers: Headers => VARIATIONS,
        /// Whether the headers come before or after the content.
        headers_position: HeadersPosition,
        /// What a header shows.
        header_content: HeaderContent,
        /// Whether the header of a failed step shows and says so. On by default.
        header_errors: bool => STEP_DETAILS,
        /// Where a header's label stands. Unless this is set, a row of labels moves under its indicators when it must.
        label_position: LabelPosition,
        /// When a focused header opens its step.
        activation: Activation,
        /// Whether a line joins the headers. On by default.
        connector: bool,
        /// Which steps' content is rendered.
        panels: Panels,
        /// What happens in a narrow container.
        narrow: Narrow => VARIATIONS,
        /// The width, in CSS pixels, below which a container is narrow. Unless this is set, it is narrow when a row of
        /// headers doesn't fit, and also below 480 if it is vertical or has `narrow` or `compact_header` set.
        narrow_below: u32,
        /// The built-in texts. English by default.
        strings: Strings,
    }
    private {
        classes: ClassMap,
        compact_header: Callback<StepperHandle, Html>,
        label_template: Callback<StepStatus, Html>,
        on_key_down: Option<KeyListener>,
        style: AttrValue,
        indicators: Templates,
        leave_dialog: Option<Addon>,
        step_in_url: Addon,
        steps_have_titles: bool,
        unordered: bool,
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
        VARIATIONS.turn_on();
        let (template, earlier) = (template.into(), self.0.indicators.clone());
        let templates = move |wanted: &Indicator, context| {
            if *wanted == indicator { Some(template.emit(context)) } else { earlier.as_ref()?(wanted, context) }
        };
        self.with(|settings| settings.indicators = Some(Rc::new(templates)))
    }

    /// Draws the label of every step that has no `rich_label`. It must hold nothing that takes focus.
    pub fn label_template(self, template: impl Into<Callback<StepStatus, Html>>) -> Self {
        VARIATIONS.turn_on();
        self.with(|settings| settings.label_template = Some(template.into()))
    }

    /// How long a theme's transitions take. There are none under `prefers-reduced-motion`.
    pub fn transition(self, duration: Duration) -> Self {
        let milliseconds = usize::try_from(duration.as_millis()).unwrap_or(usize::MAX);
        self.with(|settings| settings.style = Some(join(&[&numbered("--yfs-duration", ":", milliseconds), "ms"])))
    }

    /// Replaces the headers while they are [compact](Narrow::Compact).
    pub fn compact_header(self, template: impl Into<Callback<StepperHandle, Html>>) -> Self {
        VARIATIONS.turn_on();
        self.with(|settings| settings.compact_header = Some(template.into()))
    }

    /// Makes Escape go back, and cancel on the first step.
    pub fn escape_goes_back(self, enabled: bool) -> Self {
        VARIATIONS.turn_on();
        self.with(|settings| settings.on_key_down = Some(enabled.then_some(go_back_on_escape)))
    }

    /// Asks in a dialog before a step with [unsaved](super::StepPanelProps::unsaved) changes is left by any move but
    /// Next. Discarding them is up to the step's [`on_discard`](super::StepPanelProps::on_discard).
    ///
    /// A [`FormStepper`](crate::FormStepper) sets both, and restores the answers that the step was last left with.
    pub fn confirm_leave(self, confirm: bool) -> Self {
        LEAVE_DIALOG.turn_on();
        self.with(|settings| settings.leave_dialog = Some(confirm.then(leave::addon)))
    }

    /// Keeps the current step's id in this query parameter, with an entry in the browser's history for each move.
    ///
    /// Back, Forward and a link go through the gate and the guards, and end at the first incomplete step on their
    /// way. The rest of the URL and `history.state` stay as they are. Two steppers on a page each need their own name.
    pub fn step_in_url(self, parameter: impl Into<AttrValue>) -> Self {
        self.with(|settings| settings.step_in_url = Some(url::addon(parameter.into())))
    }

    /// These options for a form's stepper. The form has the last word on texts and classes, is linear by default, and
    /// gives each step a title. Steps that are opened from a task list have no order, so no headers and no position.
    pub(crate) fn for_form(&self, strings: Strings, classes: ClassMap, has_task_list: bool) -> Self {
        let form = Settings {
            linear: Some(!has_task_list && self.0.linear != Some(false)),
            headers: has_task_list.then_some(Headers::Hidden),
            unordered: has_task_list.then_some(true),
            strings: Some(strings),
            classes: Some(classes),
            steps_have_titles: Some(true),
            ..Settings::default()
        };
        Self(Rc::new(form)).or(Some(self))
    }

    pub(super) fn is_unordered(&self) -> bool {
        TASK_LIST.is_on() && self.0.unordered.is_some()
    }

    pub(crate) fn confirms_leave(&self) -> bool {
        LEAVE_DIALOG.is_on() && matches!(self.0.leave_dialog, Some(Some(_)))
    }

    /// The texts, if any were chosen.
    pub(crate) fn chosen_strings(&self) -> Option<&Strings> {
        self.0.strings.as_ref()
    }

    pub(crate) fn resolved_strings(&self) -> Strings {
        self.0.strings.clone().unwrap_or_default()
    }

    pub(crate) fn resolved_classes(&self) -> ClassMap {
        self.0.classes.clone().unwrap_or_default()
    }

    /// What these options and steps ask of the stepper's width.
    pub(super) fn demands(&self, steps: &[StepStatus]) -> Demands {
        let Settings { narrow, narrow_below, layout, label_position, header_content, .. } = *self.0;
        let (narrow, layout) = if VARIATIONS.is_on() { (narrow, layout) } else { (None, None) };
        let adapts = narrow != Some(Narrow::Unchanged);
        // A column of headers always fits, and an app that has planned for a phone expects its plan on every phone.
        let has_breakpoint = layout == Some(Layout::Vertical) || narrow.is_some() || self.0.compact_header.is_some();
        let breakpoint = narrow_below.unwrap_or(if has_breakpoint { DEFAULT_NARROW_BELOW } else { 0 });
        let look = label_position.map_or(0, |it| it as u32 + 1) * 4 + header_content.unwrap_or_default() as u32;
        Demands {
            narrow_below: if adapts { breakpoint } else { 0 },
            narrow_by_need: adapts && narrow_below.is_none() && layout != Some(Layout::Vertical),
            steps: steps.len(),
            content: steps.iter().fold(look, |all, step| hash(all, &step.label)),
        }
    }

    /// The app's content for an indicator, from these options or else from the context's.
    pub(super) fn own_indicator(&self, indicator: &Indicator, context: IndicatorContext) -> Option<Html> {
        let from = |templates: &Option<Templates>| templates.as_ref()?(indicator, context);
        if !VARIATIONS.is_on() {
            return None;
        }
        from(&self.0.indicators).or_else(|| from(&self.0.default_indicators))
    }

    /// What the app's template makes of a step's label.
    pub(super) fn own_label(&self, step: &StepStatus) -> Option<Html> {
        if VARIATIONS.is_on() { Some(self.0.label_template.as_ref()?.emit(step.clone())) } else { None }
    }

    pub(super) fn settings(&self) -> &Settings {
        &self.0
    }

    fn with(mut self, change: impl FnOnce(&mut Settings)) -> Self {
        OPTIONS.turn_on();
        change(Rc::make_mut(&mut self.0));
        self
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
