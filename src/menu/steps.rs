use yew::prelude::*;

use super::{MenuButton, MenuItem, MenuItems, MenuOptions};
use crate::flow::{Move, StepStatus};
use crate::stepper::{Action, Cause, StepperHandle, state_in_words};
use crate::strings::{Phrase, Strings};

/// The properties of [`StepMenu`].
#[derive(Properties)]
#[non_exhaustive]
pub struct StepMenuProps {
    /// The stepper to show and move.
    pub handle: StepperHandle,
    /// The menu's behaviour, placement and classes.
    #[prop_or_default]
    pub options: MenuOptions,
}

/// Never equal: the handle stays the same when the stepper's language changes.
impl PartialEq for StepMenuProps {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

/// A button that names the current step and opens a menu of them all, for a
/// [compact header](crate::StepperOptions::compact_header). Choosing a step is like pressing its header.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::StepperOptions;
/// use yew_form_stepper::menu::StepMenu;
///
/// let options = StepperOptions::new().compact_header(|handle| html! { <StepMenu {handle} /> });
/// ```
///
/// # Styling
///
/// It has the parts of a [`MenuButton`](super::MenuButton), and takes your classes in its `options`.
#[component]
pub fn StepMenu(StepMenuProps { handle, options }: &StepMenuProps) -> Html {
    let redraw = use_force_update();
    use_memo(handle.clone(), |handle| handle.watch(move || redraw.force_update()));

    let (strings, steps) = (handle.strings(), handle.header_statuses());
    let title = handle.current().map_or_else(
        || strings.get(Phrase::Steps),
        |step| strings.fill(Phrase::About, &[&strings.position(step.index, steps.len()), &step.label]),
    );
    let items: MenuItems<AttrValue> = steps.iter().map(|step| item(step, &strings)).collect();
    // Space would leave the menu open over the step that it has just chosen.
    let options = options.clone().close_on_select(options.close_on_select.unwrap_or(true));
    let on_select =
        use_callback(handle.clone(), |id, handle| handle.request(Action::Move(Move::To(id)), Cause::Header));
    html! { <MenuButton<AttrValue> {items} {options} {on_select}>{ title }</MenuButton<AttrValue>> }
}

fn item(step: &StepStatus, strings: &Strings) -> MenuItem<AttrValue> {
    let item = MenuItem::radio(step.id.clone(), &step.label).id(&step.id).checked(step.current).disabled(step.locked);
    state_in_words(step, strings, true, true).into_iter().fold(item, MenuItem::note)
}
