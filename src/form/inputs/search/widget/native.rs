//! The `<select>` behind a combobox.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{HtmlOptionElement, HtmlSelectElement};
use yew::prelude::*;

use super::mounted::Mounted;
use crate::class_names::Part;
use crate::form::inputs::choices::{Detailed, select_options, starting_as_marked};
use crate::form::inputs::search::picked::Picked;
use crate::form::model::{Choice, Choices};
use crate::strings::Phrase;
use crate::util::markup::{El, aria, el, flag, list};

pub(super) fn draw(widget: &Mounted) -> El {
    let setup = widget.setup();
    let is_under_text_box = !widget.is_enhanced.get() && setup.post_button.is_some();
    let found = setup.settings.fetcher.as_ref().and_then(|fetcher| fetcher.found_for(&widget.start.typed));
    let choices = found.filter(|_| is_under_text_box).or_else(|| setup.choices.clone());
    let has_any = !widget.start.keys.is_empty() || choices.as_ref().is_some_and(|choices| !choices.is_empty());
    let is_plain = !widget.is_enhanced.get() && if is_under_text_box { has_any } else { setup.has_options() };
    let takes_several = setup.settings.takes_several;
    // Once it is hidden, only autofill needs the options that are not chosen.
    let all = choices.filter(|_| is_plain || setup.autocomplete.is_some());
    let is_listed = |key: &AttrValue| all.iter().flat_map(|all| all.iter()).any(|choice| choice.key == *key);
    let keys = widget.picked().keys;
    let others = keys.iter().filter(|key| !is_listed(key)).filter_map(|key| setup.shown(key));
    let others: Vec<_> = others.map(|choice| (choice.key, choice.label)).collect();
    let starts_chosen = widget.start.keys.iter().any(|key| setup.shown(key).is_some_and(|it| !it.is_disabled()));
    let has_prompt = !takes_several && (setup.may_be_blank || !is_plain || !starts_chosen);
    let prompt = has_prompt.then(|| setup.placeholder.clone().unwrap_or_else(|| setup.strings.get(Phrase::Choose)));
    let (select, autofills) = (widget.nodes.select.clone(), setup.autocomplete.is_some());
    let options = html! { <NativeOptions {all} {others} {prompt} start={widget.start.clone()} {select} {autofills} /> };
    el!("select",
        "id" => (is_plain && !is_under_text_box, &setup.id),
        "aria-label" => (is_plain && is_under_text_box, &setup.label),
        "class" => is_plain.then(|| setup.classes.of_control(Some(Part::InputSelect), setup.invalid)),
        "name" => setup.name.as_ref(),
        "multiple" => flag(takes_several),
        "autocomplete" => setup.autocomplete.as_ref(),
        "disabled" => flag(setup.disabled),
        "tabindex" => (!is_plain, "-1"),
        "aria-hidden" => aria(!is_plain),
        "aria-readonly" => aria(is_plain && setup.read_only),
        "aria-required" => aria(is_plain && setup.required),
        "aria-invalid" => aria(is_plain && setup.invalid),
        "aria-describedby" => setup.described_by.as_ref().filter(|_| is_plain),
    )
    .visually_hidden(!is_plain)
    .node(&widget.nodes.select)
    .html(starting_as_marked(&widget.nodes.select, options))
}

#[derive(Properties)]
struct Props {
    all: Option<Choices>,
    /// The keys and labels of what is chosen and not among `all`.
    others: Vec<(AttrValue, AttrValue)>,
    prompt: Option<AttrValue>,
    start: Rc<Picked>,
    select: NodeRef,
    autofills: bool,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        let address = |props: &Self| props.all.as_ref().map(|all| all.as_ptr());
        address(self) == address(other) && self.others == other.others && self.prompt == other.prompt
    }
}

/// It is a component so that a key does not draw hundreds of options again.
#[component]
fn NativeOptions(Props { all, others, prompt, start, select, autofills }: &Props) -> Html {
    // A select that the browser has just made is replaced before anyone sees it, and long lists take seconds to remove.
    let is_passing = !autofills && select.cast::<HtmlSelectElement>().is_some_and(|select| select.length() == 0);
    let all = all.as_deref().filter(|_| !is_passing).unwrap_or_default();
    let others: Vec<_> =
        others.iter().map(|(key, label)| Choice::new(key.clone(), label.clone(), Rc::new(()))).collect();
    let starts_chosen = all.iter().chain(&others).any(|choice| start.has(&choice.key) && !choice.is_disabled());
    let is_selected = |key: &str| if key.is_empty() { !starts_chosen } else { start.has(key) };
    let label = |choice: &Choice| choice.label.clone();
    list(vec![
        select_options(all, prompt.clone(), &is_selected, label),
        select_options(&others, None, &is_selected, label),
    ])
}

fn matching(select: &HtmlSelectElement, selector: &str) -> Vec<HtmlOptionElement> {
    let found = select.query_selector_all(selector).ok();
    (0..).map_while(|position| found.as_ref()?.get(position)).map(JsCast::unchecked_into).collect()
}

/// What the select holds.
pub(super) fn read(select: &HtmlSelectElement) -> Picked {
    let keys: Vec<_> = matching(select, "option:checked").iter().map(HtmlOptionElement::value).collect();
    Picked::of_lines(keys.iter().map(String::as_str))
}

/// Whether a person or their browser has changed it from what its markup says.
pub(super) fn was_changed(select: &HtmlSelectElement) -> bool {
    !matching(select, "option:checked:not([selected]), option[selected]:not(:checked)").is_empty()
}

pub(super) fn write(select: &HtmlSelectElement, picked: &Picked) {
    if select.multiple() {
        matching(select, "option").iter().for_each(|option| option.set_selected(picked.has(&option.value())));
        return;
    }
    select.set_value(picked.keys.first().map_or("", |key| key));
    if select.selected_index() < 0 {
        select.set_value("");
    }
}
