//! Passes what happens in the page to a combobox, and brings the page up to date after a render.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{
    Element, Event, FocusEvent, HtmlInputElement, HtmlSelectElement, InputEvent, Node, ScrollIntoViewOptions,
    ScrollLogicalPosition,
};
use yew::NodeRef;

use super::mounted::Mounted;
use super::native;
use crate::a11y::dom::{closest, focus, target};
use crate::a11y::focused_element;
use crate::form::inputs::choices::Detailed;
use crate::form::inputs::search::picked::Picked;

/// More rows are drawn once the list is scrolled to within this many pixels of its end.
const NEAR_THE_END: i32 = 240;

pub(super) fn after_render(widget: &Rc<Mounted>) {
    let Some(select) = widget.nodes.select.cast::<HtmlSelectElement>() else { return };
    let input = widget.nodes.input.cast::<HtmlInputElement>();
    if !widget.is_enhanced.replace(true) {
        if native::was_changed(&select) {
            widget.report(native::read(&select));
        }
        // A served page shows the text that was last posted, which a choice since then replaces.
        let is_news = |typed: &String| !typed.is_empty() && *typed != widget.start.typed;
        if let Some(typed) = input.map(|input| input.value()).filter(is_news) {
            widget.report(Picked { typed, ..widget.picked() });
        }
        return widget.redraw();
    }
    let Some(input) = input else { return };
    let weak = Rc::downgrade(widget);
    let handler = Rc::new(move |event: Event| _ = weak.upgrade().and_then(|widget| follow(&widget, &event)));
    let events = &["input", "change", "mousedown", "click", "focusin", "focusout", "scroll"];
    widget.nodes.events.capture(widget.nodes.root.get(), events, handler.clone());
    // A press on a step's buttons leaves focus in the box.
    widget.nodes.submits.capture(input.form().map(Into::into), &["submit"], handler);

    let picked = widget.picked();
    let (text, held) = (widget.setup().text_for(&picked), input.value());
    // Spaces alone are no part of the answer, and may be the start of something.
    if text != held && !(widget.has_focus.get() && text.is_empty() && held.trim().is_empty()) {
        input.set_value(&text);
    }
    native::write(&select, &picked);
    if focused_element().as_ref() == Some(&**select) {
        focus(&input);
    }
    if widget.must_scroll.take() {
        scroll_into_view(widget);
    }
    widget.look_up_labels();
}

fn scroll_into_view(widget: &Mounted) -> Option<()> {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    let list = widget.nodes.list.cast::<Element>()?;
    match list.query_selector(".yfs-combobox-option-active").ok()? {
        Some(active) => active.scroll_into_view_with_scroll_into_view_options(&options),
        None => list.set_scroll_top(0),
    }
    // In a short window the box matters more than the end of the list.
    for node in [&widget.nodes.popup, &widget.nodes.input] {
        node.cast::<Element>()?.scroll_into_view_with_scroll_into_view_options(&options);
    }
    Some(())
}

fn follow(widget: &Rc<Mounted>, event: &Event) -> Option<()> {
    let (target, nodes) = (target(event)?, &widget.nodes);
    let is = |node: &NodeRef| node.get().as_ref() == Some(&*target);
    match event.type_().as_str() {
        "input" | "change" if is(&nodes.select) => take_autofilled_option(widget, target.unchecked_ref()),
        "input" | "change" if is(&nodes.input) => take_text(widget, event, target.unchecked_ref()),
        // Focus stays in the box, and so does a phone's keyboard.
        "mousedown" if closest(&target, ".yfs-combobox-popup, .yfs-combobox-toggle").is_some() => {
            event.prevent_default();
        }
        "click" if is(&nodes.input) && !widget.is_open() => open_by_pointer(widget, target.unchecked_ref()),
        "click" => return click(widget, &target),
        "focusin" if is(&nodes.input) => {
            widget.has_focus.set(true);
            // The first key would otherwise wait for this.
            let setup = widget.setup();
            setup.settings.index_of(setup.choices.as_ref()?);
        }
        "focusout" if is(&nodes.input) => leave(widget, event.unchecked_ref(), &target),
        "scroll" if is(&nodes.list) => {
            let left = target.scroll_height() - target.scroll_top() - target.client_height();
            if left < NEAR_THE_END && widget.with_list(|list| list.draw_more())? {
                widget.redraw();
            }
        }
        "submit" => before_submit(widget),
        _ => {}
    }
    Some(())
}

fn take_autofilled_option(widget: &Mounted, select: &HtmlSelectElement) {
    let held = native::read(select);
    if held.keys != widget.picked().keys {
        widget.close();
        widget.report(held);
    }
}

fn take_text(widget: &Mounted, event: &Event, input: &HtmlInputElement) {
    let (setup, picked, typed) = (widget.setup(), widget.picked(), input.value());
    let input_type = event.dyn_ref::<InputEvent>().map(InputEvent::input_type).unwrap_or_default();
    let is_autofilled = matches!(input_type.as_str(), "" | "insertReplacementText");
    if typed == setup.text_for(&picked) && (is_autofilled || picked.has_text()) {
        return;
    }
    if is_autofilled && let Some(choices) = &setup.choices {
        // A browser fills in a name or a code, such as “Sweden” or “SE”.
        let by_key = || choices.iter().find(|it| setup.autocomplete.is_some() && it.key.eq_ignore_ascii_case(&typed));
        if let Some(choice) = setup.settings.index_of(choices).named(&typed).or_else(by_key)
            && !choice.is_disabled()
        {
            widget.close();
            return widget.choose_option(choice);
        }
    }
    let keys = if setup.settings.takes_several { setup.as_shown(picked).keys } else { Vec::new() };
    widget.report(Picked { keys, typed });
    if focused_element().as_ref() == Some(&***input) {
        widget.open();
    }
}

fn open_by_pointer(widget: &Mounted, input: &HtmlInputElement) {
    widget.open();
    // Typing then replaces the chosen option's label, and does not add to it.
    if widget.is_open() && !widget.picked().has_text() {
        input.select();
    }
}

fn click(widget: &Mounted, target: &Element) -> Option<()> {
    let input = widget.nodes.input.cast::<HtmlInputElement>()?;
    if let Some(row) = closest(target, "[data-row]") {
        return widget.take_row(row.get_attribute("data-row")?.parse().ok()?, true);
    }
    if closest(target, ".yfs-combobox-toggle").is_some() {
        focus(&input);
        if widget.is_open() {
            widget.close()
        } else {
            open_by_pointer(widget, &input)
        }
        return Some(());
    }
    let button = closest(target, ".yfs-chip-remove")?;
    let choice = widget.setup().shown(&button.get_attribute("value")?.into())?;
    // The button is about to go.
    let chip = button.parent_element()?;
    let neighbour = chip.next_element_sibling().or_else(|| chip.previous_element_sibling());
    focus(&neighbour.and_then(|chip| chip.last_element_child()).unwrap_or_else(|| input.unchecked_into()));
    widget.remove(&choice, widget.picked().typed);
    Some(())
}

fn leave(widget: &Rc<Mounted>, event: &FocusEvent, input: &Node) {
    // When the window loses focus, the box keeps its own.
    if event.related_target().is_none() && focused_element().as_deref() == Some(input) {
        return;
    }
    widget.has_focus.set(false);
    widget.close();
    widget.redraw();
    let weak = Rc::downgrade(widget);
    (widget.setup().after_press)(Box::new(move || _ = weak.upgrade().map(|widget| widget.settle())));
}

fn before_submit(widget: &Mounted) {
    widget.settle();
    // Once the person has been told that an option has gone, what they see is what counts.
    let (setup, picked) = (widget.setup(), widget.picked());
    let shown = setup.as_shown(picked.clone());
    if setup.invalid && shown != picked {
        widget.report(shown);
    }
}
