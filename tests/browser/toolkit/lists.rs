use std::time::Duration;

use serde_json::json;
use wasm_bindgen::JsCast;
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_form_stepper::a11y::*;
use yew_form_stepper::harness::{self, Fixture, Key, Locate, Result, by_role};
use yew_form_stepper::keys::*;

use super::{Log, element, focused, noting};

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    /// A leading `-` disables an item.
    pub ids: AttrValue,
    #[prop_or_default]
    pub tab_stop: Option<AttrValue>,
    #[prop_or_default]
    pub selected: Vec<AttrValue>,
    #[prop_or_default]
    pub log: Callback<String>,
    /// Called at each render.
    #[prop_or_default]
    pub handles: Callback<(ListHandle, SelectionHandle)>,
}

impl Props {
    fn items(&self) -> Vec<Item> {
        let item = |id: &str| Item::new(id.trim_start_matches('-').to_owned()).disabled(id.starts_with('-'));
        self.ids.split_whitespace().map(item).collect()
    }
}

#[component]
pub fn Roving(props: &Props) -> Html {
    let options = ListOptions::new().orientation(Orientation::Both).typeahead_window(Duration::from_secs(3600));
    let list = use_roving_focus(props.items(), props.tab_stop.iter().fold(options, ListOptions::tab_stop))
        .on_change(noting(&props.log, "change"))
        .on_activate(noting(&props.log, "activate"))
        .on_tab_out(props.log.reform(|()| "tab".into()));
    let selection = use_selection(&list, SelectionOptions::multiple().selected(&props.selected));
    props.handles.emit((list.clone(), selection.clone()));
    html! {
        <>
            <div onkeydown={list.onkeydown()} onclick={list.onclick()}
                onfocusin={list.onfocusin()} onfocusout={list.onfocusout()}>
                for (index, item) in props.items().iter().enumerate() {
                    <p key={item.id().as_str()} role="option" dir="ltr" ref={list.item_ref(index)}
                        tabindex={list.tabindex(index)} aria-selected={selection.aria_selected(index)}>
                        <b>{ item.id() }</b>
                    </p>
                }
                <input id="nested" />
            </div>
            <button id="outside">{ "Outside" }</button>
        </>
    }
}

#[component]
pub fn Combobox(props: &Props) -> Html {
    let input = use_node_ref();
    let list = use_active_descendant(input.clone(), props.items(), ListOptions::new().typeahead())
        .on_activate(noting(&props.log, "activate"));
    html! {
        <div onkeydown={list.onkeydown()} onclick={list.onclick()}>
            <input id="box" ref={input} />
            <div role="listbox" style="height:50px;overflow:auto">
                for (index, item) in props.items().iter().enumerate() {
                    <div key={item.id().as_str()} role="option" style="height:25px" ref={list.item_ref(index)}>{ item.id() }</div>
                }
            </div>
        </div>
    }
}

async fn texts(page: &Fixture, selector: &str) -> Result<String> {
    let mut texts = Vec::new();
    for element in page.get_all(selector).await? {
        texts.push(element.text().await?);
    }
    Ok(texts.join(" "))
}

async fn tab_stops(page: &Fixture) -> Result<String> {
    texts(page, "[tabindex='0']").await
}

#[wasm_bindgen_test]
async fn keys_clicks_and_focus_stay_in_step() -> Result {
    let log = Log::new();
    let page = Fixture::mount(html! { <Roving ids="a -b c d" log={log.callback()} /> }).await?;
    assert_eq!((focused(), tab_stops(&page).await?), ("nothing".into(), "a".into()));
    page.get(by_role("option").name("d")).await?.click().await?;
    page.press([Key::ArrowUp, Key::Enter]).await?;
    assert_eq!((focused(), tab_stops(&page).await?), ("c".into(), "c".into()));
    page.get(by_role("option").name("b")).await?.click().await?;
    assert_eq!(focused(), "c");
    page.get(by_role("option").name("a")).await?.focus().await?;
    page.press(Key::Tab).await?;
    assert_eq!(log.take(), ["change d", "activate d", "change c", "activate c", "change a", "tab"]);
    assert_eq!(focused(), "nested");
    Ok(())
}

#[wasm_bindgen_test]
async fn keys_of_a_nested_control_and_browser_shortcuts_are_left_alone() -> Result {
    let page = Fixture::mount(html! { <Roving ids="a b" /> }).await?;
    let first = page.get(by_role("option").name("a")).await?;
    assert!(first.dispatch_event_with("keydown", json!({ "key": "ArrowLeft", "altKey": true })).await?);
    let input = page.get("input").await?;
    input.send_keys([Key::Char('b'), Key::End]).await?;
    assert_eq!((input.value().await?, tab_stops(&page).await?), ("b".into(), "a".into()));
    Ok(())
}

#[wasm_bindgen_test]
async fn the_arrows_follow_the_row_and_not_the_text_of_an_item() -> Result {
    let page = Fixture::mount(html! { <div dir="rtl"><Roving ids="a b" /></div> }).await?;
    page.get(by_role("option").name("a")).await?.send_keys(Key::ArrowLeft).await?;
    assert_eq!(focused(), "b");
    Ok(())
}

#[wasm_bindgen_test]
async fn the_tab_stop_returns_when_focus_leaves() -> Result {
    let mut page = Fixture::mount(html! { <Roving ids="a b c" tab_stop="b" /> }).await?;
    page.get(by_role("option").name("b")).await?.send_keys(Key::End).await?;
    page.update(html! { <Roving ids="a b c d" tab_stop="b" /> }).await?;
    assert_eq!(tab_stops(&page).await?, "c");
    page.press(Key::Tab).await?;
    assert_eq!(tab_stops(&page).await?, "b");
    page.update(html! { <Roving ids="a b c d" tab_stop="d" /> }).await?;
    assert_eq!((focused(), tab_stops(&page).await?), ("nested".into(), "d".into()));
    Ok(())
}

#[wasm_bindgen_test]
async fn focus_survives_a_reorder_and_the_removal_of_its_item() -> Result {
    let mut page = Fixture::mount(html! { <Roving ids="a b c d" /> }).await?;
    page.get(by_role("option").name("a")).await?.send_keys(Key::ArrowDown).await?;
    for (ids, expected) in [("d c a b", "b"), ("b d c a", "b"), ("d c a", "d"), ("-d c a", "c")] {
        page.update(html! { <Roving {ids} /> }).await?;
        assert_eq!((focused(), tab_stops(&page).await?), (expected.into(), expected.into()), "{ids}");
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn any_keys_and_renders_leave_one_tab_stop_which_has_focus() -> Result {
    let rng = &mut fastrand::Rng::with_seed(4);
    let mut page = Fixture::mount(html! { <Roving ids="a" /> }).await?;
    page.get(by_role("option")).await?.focus().await?;
    for _ in 0..40 {
        let mut ids = ["a", "b", "c", "d", "e", "f"];
        rng.shuffle(&mut ids);
        let rest =
            ids[1..rng.usize(1..6)].iter().map(|id| if rng.bool() { format!(" -{id}") } else { format!(" {id}") });
        let ids = ids[0].to_owned() + &rest.collect::<String>();
        page.update(html! { <Roving ids={ids.clone()} /> }).await?;
        assert_eq!(tab_stops(&page).await?, focused(), "{ids}");
        page.press([Key::ArrowDown, Key::ArrowUp, Key::Home, Key::End][rng.usize(..4)]).await?;
        assert_eq!(tab_stops(&page).await?, focused(), "{ids}");
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn code_moves_with_or_without_notifying_and_takes_focus_only_when_asked() -> Result {
    let (log, handles) = (Log::new(), Log::new());
    let page =
        Fixture::mount(html! { <Roving ids="a b c" log={log.callback()} handles={handles.callback()} /> }).await?;
    let (list, _) = handles.last();
    assert!(list.set_active(Target::Last) && list.set_active_silently(Target::Previous));
    assert_eq!(
        (log.take(), focused(), tab_stops(&page).await?),
        (vec!["change c".into()], "nothing".into(), "b".into())
    );
    assert!(list.focus(Target::Active) && list.has_focus() && !list.focus(Target::Id("z")));
    page.press("c").await?;
    assert!(list.is_typing());
    list.cancel_typeahead();
    assert!(!list.is_typing());
    list.reset();
    assert_eq!((focused(), list.active_id()), ("a".into(), Some("a".into())));
    Ok(())
}

#[wasm_bindgen_test]
async fn the_selection_is_painted_from_keys_clicks_code_and_options() -> Result {
    let (handles, changes) = (Log::new(), Log::new());
    let callback = handles.callback();
    let view = |selected: &'static str| html! { <Roving ids="a b c d" selected={vec![selected.into()]} handles={&callback} /> };
    let mut page = Fixture::mount(view("c")).await?;
    assert_eq!(tab_stops(&page).await?, "c");
    let selection = handles.last().1.on_change(changes.callback());
    page.get(by_role("option").name("a")).await?.click().await?;
    page.press_with(harness::Modifiers::SHIFT, Key::ArrowDown).await?;
    assert_eq!(texts(&page, "[aria-selected=true]").await?, "a b c");
    selection.set(["d"]);
    assert_eq!(texts(&page, "[aria-selected=true]").await?, "d");
    assert_eq!(changes.take(), [vec!["c", "a"], vec!["c", "a", "b"], vec!["d"]]);
    page.update(view("b")).await?;
    assert_eq!(texts(&page, "[aria-selected=true]").await?, "b");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_key_renders_nothing_and_writes_only_to_the_items_concerned() -> Result {
    let handles = Log::new();
    let ids: String = (0..500).map(|index| format!("{index} ")).collect();
    let page = Fixture::mount(html! { <Roving {ids} handles={handles.callback()} /> }).await?;
    handles.last().0.focus(Target::Index(250));
    handles.take();
    let watch = "const written = new Set();
        new MutationObserver((records) => records.forEach((record) => written.add(record.target)))
            .observe(root, { subtree: true, attributes: true, childList: true });
        return written";
    let written = js_sys::Function::new_with_args("root", watch).call1(&0.into(), page.root()).unwrap();
    page.press([Key::ArrowDown, Key::Space]).await?;
    assert_eq!((handles.take().len(), written.unchecked_ref::<js_sys::Set>().size()), (0, 2));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_text_box_keeps_focus_and_its_editing_keys_while_the_descendant_moves() -> Result {
    let log = Log::new();
    let mut page = Fixture::mount(html! { <Combobox ids="a b c d" log={log.callback()} /> }).await?;
    let input = page.get("input").await?;
    let pointed_at = async || input.referenced_by("aria-activedescendant").await?[0].text().await;
    input.send_keys([Key::ArrowDown, Key::ArrowDown, Key::Char('a'), Key::Space, Key::Home, Key::Enter]).await?;
    assert_eq!((pointed_at().await?, input.value().await?), ("c".into(), "a ".into()));
    assert_eq!((texts(&page, "[data-active]").await?, element(&page, "[role=listbox]").scroll_top()), ("c".into(), 25));
    page.get(by_role("option").name("b")).await?.click().await?;
    assert_eq!((pointed_at().await?, focused()), ("b".into(), "box".into()));
    assert_eq!(log.take(), ["activate c", "activate b"]);
    page.update(html! { <Combobox ids="" /> }).await?;
    assert_eq!(input.attribute("aria-activedescendant").await?, None);
    Ok(())
}

#[wasm_bindgen_test]
async fn nonsense_reaches_the_console_once_and_only_in_a_debug_build() -> Result {
    let spy = "const original = console.warn, heard = [];
        console.warn = (text) => heard.push(text);
        return () => { console.warn = original; return heard.join('|') }";
    let stop: js_sys::Function = js_sys::Function::new_no_args(spy).call0(&0.into()).unwrap().unchecked_into();
    let mut page = Fixture::mount(html! { <Roving ids="a" tab_stop="z" /> }).await?;
    page.update(html! { <Roving ids="a b" tab_stop="z" /> }).await?;
    let warning = "yew-form-stepper: an option names the id \"z\", which no item has";
    assert_eq!(stop.call0(&0.into()).unwrap(), if cfg!(debug_assertions) { warning } else { "" });
    Ok(())
}
