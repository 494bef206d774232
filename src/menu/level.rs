//! The markup of one level: a menubar, an inline menu or a popup.

use std::rc::Rc;

use yew::prelude::*;

use super::class_names::Part;
use super::content::{Block, LevelContent, Row};
use super::controller::{Controller, open_state};
use super::item::{ItemData, ItemRole};
use super::kind::MenuKind;
use super::mounted::MountedLevel;
use super::text::lone_text;
use super::{MenuClassNames, keyboard, link, pointer};
use crate::a11y::dom::bool_text;
use crate::a11y::use_roving_focus;
use crate::keys::{Item, ListOptions, Orientation, Target};
use crate::util::markup;

const PAGE_STEP: usize = 10;

#[derive(Properties)]
pub(super) struct LevelProps {
    pub controller: Rc<Controller>,
    pub content: Rc<LevelContent>,
}

impl PartialEq for LevelProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.content, &other.content)
    }
}

#[component]
pub(super) fn Level(LevelProps { controller, content }: &LevelProps) -> Html {
    let (config, depth) = (controller.config(), content.path.len());
    let is_popup = depth >= config.kind.first_popup();
    let is_bar = !is_popup && config.kind != MenuKind::Inline;
    let horizontal = is_bar && config.kind == MenuKind::HorizontalBar;

    let options = ListOptions::new().wrap(config.options.wrap).skip_disabled(config.options.skip_disabled);
    let options = options.typeahead_window(config.options.typeahead_window);
    let options = if horizontal { options.orientation(Orientation::Horizontal) } else { options.page_step(PAGE_STEP) };
    let list = use_roving_focus(content.rows.iter().map(list_item).collect(), options);
    let level = MountedLevel { content: content.clone(), list, node: use_node_ref() };
    controller.register(level.clone());

    let classes = &config.options.classes;
    let view = LevelView { controller, level: &level, classes, horizontal };
    let labelled_by_opener = is_popup && (depth > 0 || config.kind == MenuKind::Button);
    // A name is not passed along a chain of references, so a button's popup refers to what names the button.
    let labelled_by = config.labelled_by.clone().filter(|_| depth == 0);
    let labelled_by = labelled_by.or_else(|| labelled_by_opener.then(|| controller.opener_id(depth)));
    html! {
        <div
            ref={&level.node}
            id={if is_popup { Some(controller.element_id("popup", depth)) } else { config.id.clone() }}
            class={classes!(classes.of(if is_bar { Part::Bar } else { Part::Menu }), classes.when(is_popup, Part::Popup))}
            role={if is_bar { "menubar" } else { "menu" }}
            popover={is_popup.then_some("manual")}
            tabindex={is_popup.then_some("-1")}
            aria-label={config.label.clone().filter(|_| labelled_by.is_none())}
            aria-labelledby={&labelled_by}
            aria-orientation={is_bar.then_some(if horizontal { "horizontal" } else { "vertical" })}
            aria-disabled={config.disabled.then_some("true")}
            onkeydown={view.listener(|controller, level, event| keyboard::level_key(controller, level, event))}
            onclick={view.listener(pointer::click)}
            onpointermove={view.listener(pointer::pointer_move)}
            onpointerleave={view.listener(|controller, _, _: &PointerEvent| controller.hover().cancel())}
            onmousedown={view.listener(keep_focus)}
            oncontextmenu={view.listener(refuse_in_popup)}
            onfocusin={view.listener(focus_in)}
            onfocusout={view.listener(focus_out)}
        >
            { view.blocks(&content.blocks) }
        </div>
    }
}

fn list_item(row: &Row) -> Item {
    Item::new(&row.id).labelled(row.item.search_term.as_ref().unwrap_or(&row.item.label)).disabled(row.disabled)
}

fn label_of(item: &ItemData) -> Html {
    match &item.rich_label {
        Some(rich) => lone_text(rich).map_or_else(|| rich.clone(), markup::text),
        None => markup::text(item.label.clone()),
    }
}

/// Only a click moves focus, so that a press on a separator, or one that is abandoned, changes nothing.
fn keep_focus(_: &Rc<Controller>, _: &MountedLevel, event: &MouseEvent) {
    event.prevent_default();
}

fn refuse_in_popup(controller: &Rc<Controller>, level: &MountedLevel, event: &MouseEvent) {
    if link::has_browser_menu(controller, level, event) {
        // A context area around the menu would take the event.
        event.stop_propagation();
    } else if controller.is_popup(level) {
        event.prevent_default();
    }
}

fn focus_in(controller: &Rc<Controller>, level: &MountedLevel, event: &FocusEvent) {
    if let Some(index) = level.list.index_of(event) {
        level.list.set_active(Target::Index(index));
    }
    controller.notify_owner();
}

fn focus_out(controller: &Rc<Controller>, level: &MountedLevel, event: &FocusEvent) {
    level.list.onfocusout().emit(event.clone());
    controller.notify_owner();
}

/// Draws the items of one level.
struct LevelView<'a> {
    controller: &'a Rc<Controller>,
    level: &'a MountedLevel,
    classes: &'a MenuClassNames,
    horizontal: bool,
}

impl LevelView<'_> {
    fn listener<E: AsRef<Event> + 'static>(&self, action: fn(&Rc<Controller>, &MountedLevel, &E)) -> Callback<E> {
        let (controller, level) = (self.controller.clone(), self.level.clone());
        Callback::from(move |event: E| {
            if level.owns(event.as_ref()) && controller.is_live(&level) {
                action(&controller, &level, &event);
            }
        })
    }

    /// Keys count each kind of block apart, so that an item that comes or goes rebuilds no group.
    fn blocks(&self, blocks: &[Block]) -> Html {
        let (mut separators, mut groups) = (0.., 0..);
        let key = |kind: &str, number: Option<usize>| format!("{kind} {}", number.unwrap_or(0));
        let block = |block: &Block| match block {
            Block::Row(index) => self.item(*index),
            Block::Separator(item) => html! {
                <div
                    key={key("separator", separators.next())}
                    class={classes!(self.classes.of(Part::Separator), item.class.clone())}
                    role="separator"
                    aria-orientation={self.horizontal.then_some("vertical")}
                />
            },
            Block::Group { heading: item, blocks } => html! {
                <div
                    key={key("group", groups.next())}
                    class={classes!(self.classes.of(Part::Group), item.class.clone())}
                    role="group"
                    aria-label={&item.label}
                >
                    <div class={self.classes.of(Part::GroupLabel)} aria-hidden="true">
                        { label_of(item) }
                    </div>
                    { self.blocks(blocks) }
                </div>
            },
        };
        blocks.iter().map(block).collect()
    }

    fn item(&self, index: usize) -> Html {
        let Self { controller, level, classes, .. } = *self;
        let (row, beyond) = (&level.content.rows[index], level.depth() + 1);
        let submenu = level.content.expanded.as_ref().filter(|open| open.row == index).map(|open| open.content.clone());
        let (item, expanded, checked) = (&row.item, submenu.is_some(), row.checked == Some(true));
        let has_submenu = matches!(item.role, ItemRole::Submenu(_));
        let (role, mark) = match item.role {
            ItemRole::Checkbox(_) => ("menuitemcheckbox", Some("✓")),
            ItemRole::Radio(_) => ("menuitemradio", Some("•")),
            _ => ("menuitem", None),
        };
        let state = match row.checked {
            Some(checked) => Some(if checked { "checked" } else { "unchecked" }),
            None => has_submenu.then_some(open_state(expanded)),
        };
        let class = classes!(
            classes.of(Part::Item),
            classes.when(row.disabled, Part::ItemDisabled),
            classes.when(checked, Part::ItemChecked),
            classes.when(expanded, Part::ItemExpanded),
            item.class.clone(),
        );
        let decoration =
            |part, content: Html| html! { <span class={classes.of(part)} aria-hidden="true">{ content }</span> };
        let mark = mark.map(|mark| if checked { markup::text(mark.into()) } else { Html::default() });
        html! {
            <key={format!("item {}", row.id)}>
                <@{if item.href.is_some() { "a" } else { "div" }}
                    ref={level.list.item_ref(index)}
                    id={expanded.then(|| controller.opener_id(beyond))}
                    {class}
                    {role}
                    href={row.href().cloned()}
                    target={row.href().and(item.target.clone())}
                    tabindex={level.list.tabindex(index)}
                    aria-checked={row.checked.map(bool_text)}
                    aria-disabled={row.disabled.then_some("true")}
                    aria-haspopup={has_submenu.then_some("menu")}
                    aria-expanded={has_submenu.then_some(bool_text(expanded))}
                    aria-controls={expanded.then(|| controller.element_id("popup", beyond))}
                    data-state={state}
                >
                    { mark.map(|mark| decoration(Part::Mark, mark)) }
                    { item.icon.clone().map(|icon| decoration(Part::Icon, icon)) }
                    <span class={classes.of(Part::Label)}>
                        { label_of(item) }
                    </span>
                    if let Some(note) = &item.note {
                        <span class={classes.of(Part::Note)}>{ markup::text(markup::join(&[" ", note])) }</span>
                    }
                    // Browsers mirror this character in right-to-left text.
                    { (has_submenu && !self.horizontal).then(|| decoration(Part::Arrow, "›".into())) }
                </@>
                if let Some(content) = submenu {
                    <Level controller={controller.clone()} {content} />
                }
            </>
        }
    }
}
