//! Content that has to be fetched.

use std::cell::RefCell;
use std::future::Future;
use std::rc::Rc;

use yew::prelude::*;

use super::machine::Focus;
use super::scope::StepScope;
use crate::a11y::unlike_last_spoken;
use crate::class_names::Part;
use crate::flow::Validity;
use crate::strings::Phrase;
use crate::util::markup::{On, el, list, text};

/// The properties of [`StepLoader`].
#[derive(PartialEq, Properties)]
#[non_exhaustive]
pub struct StepLoaderProps<I: PartialEq> {
    /// What the content depends on, such as a choice in an earlier step. It loads again when this changes.
    pub input: I,
    /// Fetches the content.
    pub load: Load<I>,
}

type Loaded = Result<Html, String>;

/// An async function from a [`StepLoader`]'s input to its content, or to a message that says why there is none.
pub struct Load<I>(Rc<dyn Fn(I) -> std::pin::Pin<Box<dyn Future<Output = Loaded>>>>);

impl<I> Load<I> {
    /// Wraps the function.
    pub fn new<F: Future<Output = Result<Html, String>> + 'static>(load: impl Fn(I) -> F + 'static) -> Self {
        Self(Rc::new(move |input| Box::pin(load(input))))
    }
}

impl<I> Clone for Load<I> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<I> PartialEq for Load<I> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// Loads a step's content, and shows that it is loading, or why it failed with a button to try again.
///
/// Its step is pending while it loads and invalid if it has failed. A reply to an old input is dropped.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::{Load, StepLoader};
///
/// # async fn fetch_price(_: &str) -> Result<u32, String> { Ok(9) }
/// fn price(plan: String) -> Html {
///     let load = Load::new(|plan: String| async move { Ok(html! { <p>{ fetch_price(&plan).await? }</p> }) });
///     html! { <StepLoader<String> input={plan} {load} /> }
/// }
/// ```
///
/// # Styling
///
/// The line that says it is loading is `yfs-status`. A failure is `yfs-alert`, and its button is `yfs-small-button`. They
/// take your classes from the stepper's [`StepperClassNames`](crate::StepperClassNames).
#[component]
pub fn StepLoader<I: Clone + PartialEq + 'static>(props: &StepLoaderProps<I>) -> Html {
    let scope = use_context::<StepScope>();
    let attempt = use_state(|| 0_u32);
    let redraw = use_force_update();
    // Each attempt has a slot of its own, which is gone by the time that a stale reply looks for it.
    let slot = use_memo((props.input.clone(), *attempt), |_| RefCell::new(None::<Loaded>));

    use_effect_with((props.input.clone(), *attempt), {
        let (load, slot) = (props.load.clone(), Rc::downgrade(&slot));
        move |(input, _)| {
            let content = load.0(input.clone());
            yew::platform::spawn_local(async move {
                let content = content.await;
                if let Some(slot) = slot.upgrade() {
                    slot.replace(Some(content));
                    redraw.force_update();
                }
            });
        }
    });

    let content = slot.borrow().clone();
    let now = content.as_ref().map_or(Validity::Pending, |content| content.is_ok().into());
    let place = scope.as_ref().map(|scope| (scope.handle.clone(), scope.step.clone()));
    let held = scope.clone();
    use_effect_with((place, now), move |(_, now)| {
        let scope = held;
        let hold = scope.as_ref().map(|scope| scope.holds.add(scope.step.clone(), *now));
        let redraw_stepper = move || {
            if let Some(scope) = &scope {
                scope.handle.driver().redraw();
            }
        };
        redraw_stepper();
        move || {
            drop(hold);
            redraw_stepper();
        }
    });

    let options = scope.as_ref().map(|scope| scope.options.clone()).unwrap_or_default();
    let (strings, classes) = (options.resolved_strings(), options.resolved_classes());
    let retry = move |_| {
        // The button is about to go.
        if let Some(scope) = &scope {
            scope.handle.place_focus(Focus::Panel);
        }
        attempt.set(attempt.wrapping_add(1));
    };
    let loading = use_memo((content.is_none(), strings.get(Phrase::Loading)), |(shows, words)| {
        shows.then(|| unlike_last_spoken(words.clone()))
    });
    let status = el!("div", "class" => classes.of(Part::Status), "role" => "status")
        .maybe((*loading).clone().map(|words| el!("span").text(words)));
    let content = match content {
        None => Html::default(),
        Some(Ok(Html::VText(words))) => text(words.text),
        Some(Ok(content)) => content,
        Some(Err(message)) => {
            let alert = el!("div", "class" => classes.of(Part::Alert), "role" => "alert").text(message.into());
            let button = el!("button", "type" => "button", "class" => classes.of(Part::SmallButton));
            list(vec![alert.into(), button.text(strings.get(Phrase::Retry)).on(On::Click, retry).into()])
        }
    };
    list(vec![status.into(), content])
}
