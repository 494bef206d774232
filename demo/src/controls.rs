//! Controls whose values live in the query string, so that every combination has a link.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use crate::query::{param, set_param};

/// Each method returns a setting's present value, and adds its control to those that [`Controls::take`] gives.
pub struct Controls {
    redraw: UseForceUpdateHandle,
    added: Vec<Html>,
}

#[hook]
pub fn use_controls() -> Controls {
    Controls { redraw: use_force_update(), added: Vec::new() }
}

impl Controls {
    /// A select. Each choice has its text in the query, which is also what shows. The first is the default.
    pub fn choice<T: Clone>(&mut self, name: &'static str, label: &'static str, choices: &[(&str, T)]) -> T {
        let choices: Vec<_> = choices.iter().map(|(text, value)| (*text, *text, value.clone())).collect();
        self.named_choice(name, label, &choices)
    }

    /// A select whose choices have one text for the query and another to show.
    pub fn named_choice<T: Clone>(
        &mut self,
        name: &'static str,
        label: &'static str,
        choices: &[(&str, &str, T)],
    ) -> T {
        let asked = param(name);
        let chosen = choices.iter().position(|(key, ..)| Some(*key) == asked.as_deref()).unwrap_or(0);
        let onchange = self.setter(name, |event| event.target_unchecked_into::<HtmlSelectElement>().value());
        let id = format!("setting-{name}");
        self.added.push(html! {
            <div key={name} class="setting">
                <label for={id.clone()}>{ label }</label>
                <Select {id} {onchange} chosen={choices[chosen].0.to_owned()}>
                    for (key, text, _) in choices {
                        <option value={key.to_string()}>{ *text }</option>
                    }
                </Select>
            </div>
        });
        choices[chosen].2.clone()
    }

    /// A select of one of the first five steps, by its number, or none.
    pub fn step(&mut self, name: &'static str, label: &'static str) -> Option<usize> {
        let numbers = [("none", None), ("1", Some(1)), ("2", Some(2)), ("3", Some(3)), ("4", Some(4)), ("5", Some(5))];
        self.choice(name, label, &numbers)
    }

    /// A checkbox, which is `1` or `0` in the query.
    pub fn switch(&mut self, name: &'static str, label: &'static str, default: bool) -> bool {
        let checked = param(name).map_or(default, |value| value == "1");
        let onchange = self
            .setter(name, |event| u8::from(event.target_unchecked_into::<HtmlInputElement>().checked()).to_string());
        self.added.push(html! {
            <label key={name} class="setting-switch"><input type="checkbox" {checked} {onchange} />{ label }</label>
        });
        checked
    }

    /// The controls added since the last call.
    pub fn take(&mut self) -> Html {
        self.added.drain(..).collect()
    }

    fn setter(&self, name: &'static str, read: fn(Event) -> String) -> Callback<Event> {
        let redraw = self.redraw.clone();
        Callback::from(move |event| {
            set_param(name, &read(event));
            redraw.force_update();
        })
    }
}

#[derive(PartialEq, Properties)]
struct SelectProps {
    id: AttrValue,
    chosen: AttrValue,
    onchange: Callback<Event>,
    children: Html,
}

/// Its value is set by code, since WebKit may ignore `selected` on options that Yew inserts.
#[component]
fn Select(SelectProps { id, chosen, onchange, children }: &SelectProps) -> Html {
    let select = use_node_ref();
    use_effect_with((select.clone(), chosen.clone()), |(select, chosen)| {
        if let Some(select) = select.cast::<HtmlSelectElement>() {
            select.set_value(chosen);
        }
    });
    html! { <select ref={select} {id} {onchange} autocomplete="off">{ children.clone() }</select> }
}
