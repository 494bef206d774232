use std::cell::RefCell;
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::focused_element;
use super::trap::Trap;

/// How a focus trap behaves. By default it is on, captures focus and restores it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct FocusTrapOptions {
    enabled: bool,
    capture: bool,
    restore: bool,
}

impl FocusTrapOptions {
    /// The default options.
    pub fn new() -> Self {
        Self { enabled: true, capture: true, restore: true }
    }

    /// Whether the trap is on.
    pub fn enabled(mut self, enabled: bool) -> Self {
        self.enabled = enabled;
        self
    }

    /// Whether focus moves in when the trap comes on. Without this, the first Tab brings it in.
    pub fn capture(mut self, capture: bool) -> Self {
        self.capture = capture;
        self
    }

    /// Whether focus goes back to where it was when the trap goes off, unless the app has placed it elsewhere.
    pub fn restore(mut self, restore: bool) -> Self {
        self.restore = restore;
        self
    }
}

impl Default for FocusTrapOptions {
    fn default() -> Self {
        Self::new()
    }
}

/// Keeps focus inside `region` for as long as that is rendered and the trap is enabled. Of several traps, the
/// innermost or latest acts.
///
/// | attribute inside the region | meaning |
/// |---|---|
/// | `data-focus-initial` | gets focus on capture, in place of the first stop |
/// | `data-focus-start` | Tab wraps to here, and Shift+Tab from here |
/// | `data-focus-end` | Tab wraps from here, and Shift+Tab to here |
#[hook]
pub fn use_focus_trap(region: NodeRef, options: FocusTrapOptions) {
    let current = use_ref(|| RefCell::new(None::<Rc<Trap>>));
    let mut opener = None;
    match &*current.borrow() {
        Some(trap) => trap.wanted.set(options.enabled),
        // Read before the render, which may disable the opener or let the content take focus.
        None if options.enabled => opener = focused_element(),
        None => {}
    }
    // Compares elements, not refs: a defaulted `NodeRef` is new at each render.
    use_effect(move || {
        let region = if options.enabled { region.cast::<Element>() } else { None };
        let running = current.take();
        // A trap that ends now must know whether to give focus back.
        if let Some(trap) = &running {
            trap.restore.set(options.restore);
        }
        let trap = running
            .filter(|trap| Some(&trap.region) == region.as_ref())
            .or_else(|| Trap::start(region?, opener, options.capture));
        if let Some(trap) = &trap {
            trap.restore.set(options.restore);
        }
        current.replace(trap);
    });
}

/// The properties of [`FocusTrap`].
#[derive(Properties, PartialEq)]
#[non_exhaustive]
pub struct FocusTrapProps {
    /// What focus is kept in.
    #[prop_or_default]
    pub children: Html,
    /// See [`FocusTrapOptions::enabled`]. `true` by default.
    #[prop_or(true)]
    pub enabled: bool,
    /// See [`FocusTrapOptions::capture`]. `true` by default.
    #[prop_or(true)]
    pub capture: bool,
    /// See [`FocusTrapOptions::restore`]. `true` by default.
    #[prop_or(true)]
    pub restore: bool,
    /// Classes beside `yfs-focus-trap`.
    #[prop_or_default]
    pub class: Classes,
}

/// Keeps keyboard focus among its children, as a dialog must. It is a `div` with [`use_focus_trap`] on it.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::a11y::FocusTrap;
///
/// #[component]
/// fn Confirm() -> Html {
///     html! {
///         <FocusTrap>
///             <div role="alertdialog" aria-modal="true" aria-label="Delete the file?">
///                 <button>{ "Delete" }</button>
///                 <button data-focus-initial="">{ "Keep" }</button>
///             </div>
///         </FocusTrap>
///     }
/// }
/// ```
///
/// # Styling
///
/// The `div` is `yfs-focus-trap`, and the `class` prop adds your classes.
#[component]
pub fn FocusTrap(props: &FocusTrapProps) -> Html {
    let region = use_node_ref();
    let FocusTrapProps { enabled, capture, restore, .. } = *props;
    use_focus_trap(region.clone(), FocusTrapOptions { enabled, capture, restore });
    html! { <div ref={region} class={classes!("yfs-focus-trap", props.class.clone())}>{ props.children.clone() }</div> }
}
