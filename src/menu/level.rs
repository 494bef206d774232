//! The markup of one level: a menubar, an inline menu or a popup.

use std::rc::Rc;

use yew::prelude::*;

use super::MenuClassNames;
use super::class_names::Part;
use super::controller::{Controller, Kind, Layer};
use super::item::Role;
use super::sheet::{Block, Row, Sheet};
use crate::a11y::dom::bool_text;
use crate::a11y::use_roving_focus;
use crate::keys::{Item, ListOptions, Orientation, Target};

const PAGE_STEP: usize = 10;

#[derive(Properties)]
pub(super) struct LevelProps {
    pub controller: Rc<Controller>,
    pub sheet: Rc<Sheet>,
}

impl PartialEq for LevelProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.sheet, &other.sheet)
    }
}

#[component]
pub(super) fn Level(LevelProps { controller, sheet }: &LevelProps) -> Html {
    let (config, depth) = (controller.config(), sheet.path.len());
    let is_popup = depth >= config.kind.first_popup();
    let is_bar = !is_popup && config.kind != Kind::Inline;
    let horizontal = is_bar && config.kind == Kind::HorizontalBar;

    let options = ListOptions::new().wrap(config.options.wrap).skip_disabled(config.options.skip_disabled).typeahead();
    let options = if horizontal { options.orientation(Orientation::Horizontal) } else { options.page_step(PAGE_STEP) };
    let list = use_roving_focus(sheet.rows.iter().map(list_item).collect(), options);
    let layer = Layer { sheet: sheet.clone(), list, node: use_node_ref() };
    controller.register(layer.clone());

    let classes = &config.options.classes;
    let view = View { controller, layer: &layer, classes, horizontal };
    let labelled_by_opener = is_popup && (depth > 0 || config.kind == Kind::Button);
    html! {
        <div
            ref={&layer.node}
            id={if is_popup { Some(controller.element_id("popup", depth)) } else { config.id.clone() }}
            class={classes!(classes.of(if is_bar { Part::Bar } else { Part::Menu }), classes.when(is_popup, Part::Popup))}
            role={if is_bar { "menubar" } else { "menu" }}
            popover={is_popup.then_some("manual")}
            tabindex={is_popup.then_some("-1")}
            aria-label={config.label.clone().filter(|_| !labelled_by_opener)}
            aria-labelledby={labelled_by_opener.then(|| controller.opener_id(depth))}
            aria-orientation={is_bar.then_some(if horizontal { "horizontal" } else { "vertical" })}
            aria-disabled={config.disabled.then_some("true")}
            onkeydown={view.listener(Controller::level_key)}
            onclick={view.listener(Controller::click)}
            onpointermove={view.listener(Controller::pointer_move)}
            onpointerleave={view.listener(|controller, _, _: &PointerEvent| controller.hover.borrow_mut().cancel())}
            onmousedown={view.listener(keep_focus)}
            oncontextmenu={view.listener(refuse_in_popup)}
            onfocusin={view.listener(focus_in)}
            onfocusout={view.listener(focus_out)}
        >
            { view.blocks(&sheet.blocks) }
        </div>
    }
}

fn list_item(row: &Row) -> Item {
    Item::new(&row.id).labelled(row.entry.search_term.as_ref().unwrap_or(&row.entry.label)).disabled(row.disabled)
}

/// Only a click moves focus, so that a press on a separator, or one that is abandoned, changes nothing.
fn keep_focus(_: &Rc<Controller>, _: &Layer, event: &MouseEvent) {
    event.prevent_default();
}

fn refuse_in_popup(controller: &Rc<Controller>, layer: &Layer, event: &MouseEvent) {
    if controller.is_popup(layer) {
        event.prevent_default();
    }
}

fn focus_in(controller: &Rc<Controller>, layer: &Layer, event: &FocusEvent) {
    if let Some(index) = layer.list.index_of(event) {
        layer.list.set_active(Target::Index(index));
    }
    controller.notify_owner();
}

fn focus_out(controller: &Rc<Controller>, layer: &Layer, event: &FocusEvent) {
    layer.list.onfocusout().emit(event.clone());
    controller.notify_owner();
}

struct View<'a> {
    controller: &'a Rc<Controller>,
    layer: &'a Layer,
    classes: &'a MenuClassNames,
    horizontal: bool,
}

impl View<'_> {
    fn listener<E: AsRef<Event> + 'static>(&self, action: fn(&Rc<Controller>, &Layer, &E)) -> Callback<E> {
        let (controller, layer) = (self.controller.clone(), self.layer.clone());
        Callback::from(move |event: E| {
            if layer.owns(event.as_ref()) && controller.is_live(&layer) {
                action(&controller, &layer, &event);
            }
        })
    }

    /// Keys count each kind of block apart, so that an item that comes or goes rebuilds no group.
    fn blocks(&self, blocks: &[Block]) -> Html {
        let (mut separators, mut groups) = (0.., 0..);
        let key = |kind: &str, number: Option<usize>| format!("{kind} {}", number.unwrap_or(0));
        let block = |block: &Block| match block {
            Block::Row(index) => self.item(*index),
            Block::Separator(entry) => html! {
                <div
                    key={key("separator", separators.next())}
                    class={classes!(self.classes.of(Part::Separator), entry.class.clone())}
                    role="separator"
                    aria-orientation={self.horizontal.then_some("vertical")}
                />
            },
            Block::Group(entry, blocks) => html! {
                <div
                    key={key("group", groups.next())}
                    class={classes!(self.classes.of(Part::Group), entry.class.clone())}
                    role="group"
                    aria-label={&entry.label}
                >
                    <div class={self.classes.of(Part::GroupLabel)} aria-hidden="true">
                        { entry.rich_label.clone().unwrap_or_else(|| entry.label.clone().into()) }
                    </div>
                    { self.blocks(blocks) }
                </div>
            },
        };
        blocks.iter().map(block).collect()
    }

    fn item(&self, index: usize) -> Html {
        let Self { controller, layer, classes, .. } = *self;
        let (row, beyond) = (&layer.sheet.rows[index], layer.depth() + 1);
        let submenu = layer.sheet.expanded.clone().filter(|(open, _)| *open == index).map(|(_, sheet)| sheet);
        let (entry, expanded, checked) = (&row.entry, submenu.is_some(), row.checked == Some(true));
        let has_submenu = matches!(entry.role, Role::Submenu(_));
        let (role, mark) = match entry.role {
            Role::Checkbox(_) => ("menuitemcheckbox", Some("✓")),
            Role::Radio(_) => ("menuitemradio", Some("•")),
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
            entry.class.clone(),
        );
        let decoration =
            |part, content: Html| html! { <span class={classes.of(part)} aria-hidden="true">{ content }</span> };
        html! {
            <key={format!("item {}", row.id)}>
                <div
                    ref={layer.list.item_ref(index)}
                    id={expanded.then(|| controller.opener_id(beyond))}
                    {class}
                    {role}
                    tabindex={layer.list.tabindex(index)}
                    aria-checked={row.checked.map(bool_text)}
                    aria-disabled={row.disabled.then_some("true")}
                    aria-haspopup={has_submenu.then_some("menu")}
                    aria-expanded={has_submenu.then_some(bool_text(expanded))}
                    aria-controls={expanded.then(|| controller.element_id("popup", beyond))}
                    data-state={state}
                >
                    { mark.map(|mark| decoration(Part::Mark, if checked { mark.into() } else { Html::default() })) }
                    { entry.icon.clone().map(|icon| decoration(Part::Icon, icon)) }
                    <span class={classes.of(Part::Label)}>
                        { entry.rich_label.clone().unwrap_or_else(|| entry.label.clone().into()) }
                    </span>
                    if let Some(note) = &entry.note {
                        <span class={classes.of(Part::Note)}>{ " " }{ note }</span>
                    }
                    // Browsers mirror this character in right-to-left text.
                    { (has_submenu && !self.horizontal).then(|| decoration(Part::Arrow, "›".into())) }
                </div>
                if let Some(sheet) = submenu {
                    <Level controller={controller.clone()} {sheet} />
                }
            </>
        }
    }
}

/// The `data-state` of whatever opens a popup.
pub(super) fn open_state(open: bool) -> &'static str {
    if open { "open" } else { "closed" }
}
