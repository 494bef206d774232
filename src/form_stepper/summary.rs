//! The list of a step's errors.

use std::rc::Rc;

use web_sys::Node;
use yew::prelude::*;

use super::problem::Problem;
use super::session::Session;
use crate::a11y::dom::{find_beside, focus};
use crate::class_names::Part;
use crate::strings::Phrase;
use crate::util::markup::join;

/// It takes focus, and so is not an alert as well: screen readers read neither when it is both.
pub(super) fn view(session: &Rc<Session>, step: usize) -> Html {
    let problems = if session.summarised.get() == Some(step) { session.problems(step) } else { Vec::new() };
    if problems.is_empty() {
        // It must not come back, and move the page, at the next error that someone leaves behind.
        session.summarised.update(|summarised| summarised.filter(|summarised| *summarised != step));
        return Html::default();
    }
    let (classes, id) = (&session.classes, session.summary_id(step));
    let (title_id, list_id) = (join(&[&id, "-title"]), join(&[&id, "-list"]));
    let item = |Problem { id, label, message }: Problem| {
        let (href, text) = (join(&["#", &id]), session.strings().fill(Phrase::About, &[&label, &message]));
        let onclick = move |click: MouseEvent| _ = follow(&click, &id);
        html! { <li key={href.as_str()}><a class={classes.of(Part::SummaryLink)} href={&href} {onclick}>{ text }</a></li> }
    };
    html! {
        <div {id} class={classes.of(Part::Summary)} role="group" tabindex="-1" aria-labelledby={&title_id}
            aria-describedby={&list_id}>
            <@{session.heading(session.step_depth() + 1)} id={title_id} class={classes.of(Part::SummaryTitle)}>
                { session.strings().get(Phrase::SummaryTitle) }
            </@>
            <ul id={list_id} class={classes.of(Part::SummaryList)}>{ for problems.into_iter().map(item) }</ul>
        </div>
    }
}

/// Scrolls to the whole field, since a jump to the control would leave its label out of view.
fn follow(click: &MouseEvent, id: &str) -> Option<()> {
    click.prevent_default();
    let control = find_beside(&click.target_dyn_into::<Node>()?, id)?;
    control.closest(".yfs-field").ok()??.scroll_into_view();
    focus(&control);
    Some(())
}
