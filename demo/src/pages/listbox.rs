use yew::prelude::*;
use yew_form_stepper::a11y::{use_active_descendant, use_roving_focus, use_selection};
use yew_form_stepper::keys::{Item, ListOptions, SelectionOptions};

use crate::text::changing;

const FRUIT: [&str; 7] = ["Apple", "Apricot", "Banana", "Blood orange", "Blood plum", "Cherry", "Éclair"];
const TOPPINGS: [&str; 6] = ["Honey", "Mint", "Nuts", "Sprinkles", "Toffee", "Yoghurt"];

#[derive(Properties, PartialEq)]
struct ListboxProps {
    label: AttrValue,
    items: Vec<Item>,
    #[prop_or_default]
    multiple: bool,
    on_change: Callback<Vec<AttrValue>>,
}

/// The active option has focus, and is the list's only tab stop.
#[component]
fn Listbox(ListboxProps { label, items, multiple, on_change }: &ListboxProps) -> Html {
    let list = use_roving_focus(items.clone(), ListOptions::new().wrap(true).typeahead());
    let options = if *multiple { SelectionOptions::multiple() } else { SelectionOptions::single() };
    let selection = use_selection(&list, options).on_change(on_change.clone());
    list.connect(html! {
        <ul class="listbox" role="listbox" aria-label={label} aria-multiselectable={multiple.then_some("true")}>
            for (index, item) in items.iter().enumerate() {
                <li key={item.id().as_str()} role="option" ref={list.item_ref(index)} tabindex={list.tabindex(index)}
                    aria-selected={selection.aria_selected(index)} aria-disabled={item.is_disabled().then_some("true")}>
                    { item.label() }
                </li>
            }
        </ul>
    })
}

/// The list keeps focus, and points at the active option with `aria-activedescendant`.
#[component]
fn DescendantListbox(ListboxProps { label, items, on_change, .. }: &ListboxProps) -> Html {
    let holder = use_node_ref();
    let list = use_active_descendant(holder.clone(), items.clone(), ListOptions::new().wrap(true).typeahead());
    let selection = use_selection(&list, SelectionOptions::single()).on_change(on_change.clone());
    list.connect(html! {
        <ul class="listbox scrolling" role="listbox" aria-label={label} ref={holder} tabindex="0">
            for (index, item) in items.iter().enumerate() {
                <li key={item.id().as_str()} role="option" ref={list.item_ref(index)}
                    aria-selected={selection.aria_selected(index)} aria-disabled={item.is_disabled().then_some("true")}>
                    { item.label() }
                </li>
            }
        </ul>
    })
}

#[component]
pub fn Page() -> Html {
    let (fruit, by_descendant, toppings) = (use_state(Vec::new), use_state(Vec::new), use_state(Vec::new));
    let fruit_items = || FRUIT.map(|name| Item::new(name).disabled(name == "Banana")).to_vec();
    html! {
        <div class="listboxes">
            <section>
                <h2>{ "Roving focus" }</h2>
                <p>{ "Move with the arrows, Home and End, or type a name. Space selects." }</p>
                <Listbox label="Fruit" items={fruit_items()} on_change={store(&fruit)} />
                { summary(&fruit) }
            </section>
            <section>
                <h2>{ "Active descendant" }</h2>
                <p>{ "The same keys. Focus stays on the list, which scrolls to the active option." }</p>
                <DescendantListbox label="Fruit by descendant" items={fruit_items()} on_change={store(&by_descendant)} />
                { summary(&by_descendant) }
            </section>
            <section>
                <h2>{ "Multiple selection" }</h2>
                <p>{ "Space toggles, Shift extends a range, and Ctrl+A or ⌘A selects all." }</p>
                <Listbox label="Toppings" items={TOPPINGS.map(Item::new).to_vec()} multiple=true
                    on_change={store(&toppings)} />
                { summary(&toppings) }
            </section>
        </div>
    }
}

fn store(state: &UseStateHandle<Vec<AttrValue>>) -> Callback<Vec<AttrValue>> {
    let setter = state.setter();
    Callback::from(move |ids| setter.set(ids))
}

fn summary(ids: &[AttrValue]) -> Html {
    let names: Vec<_> = ids.iter().map(AttrValue::as_str).collect();
    let selected = if names.is_empty() { "nothing".into() } else { names.join(", ") };
    html! { <p>{ "Selected: " }{ changing(&selected) }</p> }
}
