//! Lists and grids that are wired in one step.

use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_form_stepper::a11y::{use_active_descendant, use_roving_focus, use_selection};
use yew_form_stepper::harness::{Fixture, Key, Locate, Result, by_role};
use yew_form_stepper::keys::*;

use super::{Log, element, focused};

const LETTERS: [&str; 4] = ["a", "b", "c", "d"];

#[derive(PartialEq, Properties)]
struct Props {
    #[prop_or_default]
    bare: bool,
    #[prop_or_default]
    onclick: Callback<MouseEvent>,
}

#[component]
fn Listbox(Props { bare, onclick }: &Props) -> Html {
    let list = use_roving_focus(LETTERS.map(Item::new).into(), ListOptions::new().tab_stop("a"));
    let selection = use_selection(&list, SelectionOptions::single().follow_focus(true));
    let options = html! {
        for (index, letter) in LETTERS.into_iter().enumerate() {
            <p role="option" ref={list.item_ref(index)} tabindex={list.tabindex(index)}
                aria-selected={selection.aria_selected(index)}>{ letter }</p>
        }
    };
    list.connect(if *bare {
        options
    } else {
        html! { <div role="listbox" {onclick}>{ options }</div> }
    })
}

async fn selected(page: &Fixture) -> Result<String> {
    page.get("[aria-selected=true]").await?.text().await
}

#[wasm_bindgen_test]
async fn keys_clicks_and_focus_all_arrive_and_the_containers_own_listener_stays() -> Result {
    for bare in [false, true] {
        let clicks = Log::new();
        let page =
            Fixture::mount(html! { <main><Listbox {bare} onclick={clicks.callback()} /><input /></main> }).await?;
        assert_eq!(page.get_all("main > div > [role=option]").await?.len(), 4);
        page.get(by_role("option").name("c")).await?.click().await?;
        assert_eq!((selected(&page).await?, clicks.take().len()), ("c".into(), usize::from(!bare)));
        page.press(Key::ArrowDown).await?;
        assert_eq!(focused(), "d");
        page.get(by_role("option").name("b")).await?.focus().await?;
        assert_eq!(page.get("[tabindex='0']").await?.text().await?, "b");
        page.press(Key::Tab).await?;
        assert_eq!(page.get("[tabindex='0']").await?.text().await?, "a");
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn tab_and_then_home_selects_the_first_option_when_the_selection_follows_focus() -> Result {
    let page = Fixture::mount(html! { <><input /><Listbox /></> }).await?;
    page.get("input").await?.send_keys([Key::Tab, Key::Home]).await?;
    assert_eq!((focused(), selected(&page).await?), ("a".into(), "a".into()));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_grid_can_point_at_its_active_cell_and_mirrors_in_right_to_left_text() -> Result {
    #[component]
    fn Grid() -> Html {
        let holder = use_node_ref();
        let options = ListOptions::new().grid(GridLayout::columns(2));
        let grid = use_active_descendant(holder.clone(), LETTERS.map(Item::new).into(), options);
        let cell = |index: usize| html! { <span role="gridcell" id={LETTERS[index]} ref={grid.item_ref(index)} /> };
        grid.connect(html! {
            <div role="grid" dir="rtl" tabindex="0" ref={holder}>
                for first in [0, 2] { <div role="row">{ cell(first) }{ cell(first + 1) }</div> }
            </div>
        })
    }
    let page = Fixture::mount(html! { <Grid /> }).await?;
    for (key, expected) in [(Key::ArrowDown, "c"), (Key::ArrowLeft, "d"), (Key::ArrowUp, "b"), (Key::Home, "a")] {
        page.get("[role=grid]").await?.send_keys(key).await?;
        assert_eq!(element(&page, "[role=grid]").get_attribute("aria-activedescendant").as_deref(), Some(expected));
    }
    Ok(())
}
