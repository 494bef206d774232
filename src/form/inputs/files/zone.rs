//! The file input, and the place around it where files can be dropped.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::{Function, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{DataTransfer, DataTransferItem, DragEvent, Element, Event, File, HtmlInputElement};
use yew::virtual_dom::VComp;
use yew::{AttrValue, Component, Context, Html, NodeRef, Properties};

use super::editor::Editor;
use crate::a11y::dom::{set_flag, target};
use crate::class_names::{ClassMap, Part};
use crate::form::input_type::FieldView;
use crate::form::inputs::file::{files_in, put_files};
use crate::strings::{Phrase, Strings};
use crate::util::listener::DirectListener;
use crate::util::markup::{aria, el, flag};
use crate::util::sheets::Sheet;

const EVENTS: &[&str] = &["input", "change", "click", "dragenter", "dragover", "dragleave", "drop"];

pub(super) fn draw(field: &FieldView<'_>, editor: &Editor) -> Html {
    Sheet::Files.require();
    let unsent = field.answer().uploads().filter(|upload| !upload.is_on_server());
    let props = Props {
        id: field.id().clone(),
        name: field.name().clone(),
        accept: field.accept().cloned(),
        described_by: field.described_by(),
        is_required: field.is_required(),
        is_invalid: field.is_invalid(),
        classes: field.host.classes().clone(),
        strings: field.context().strings().clone(),
        files: unsent.filter_map(|upload| upload.file().cloned()).collect(),
        editor: (!field.is_disabled() && !field.is_read_only()).then(|| editor.clone()),
    };
    VComp::new::<Zone>(Rc::new(props), None).into()
}

#[derive(Properties)]
struct Props {
    id: AttrValue,
    name: AttrValue,
    accept: Option<AttrValue>,
    described_by: Option<AttrValue>,
    is_required: bool,
    is_invalid: bool,
    classes: ClassMap,
    strings: Strings,
    /// What the input is to hold, so that it tells a screen reader the truth and can still be posted.
    files: Vec<File>,
    /// `None` while the person can't change the field.
    editor: Option<Editor>,
}

/// Never equal, since the input may hold another choice although the list is the same.
impl PartialEq for Props {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

/// It starts as the browser's own control, which works with no script, and then draws a button and a drop zone for it.
#[derive(Default)]
struct Zone {
    is_live: bool,
    handler: Rc<Handler>,
    listener: DirectListener,
}

#[derive(Default)]
struct Handler {
    zone: NodeRef,
    input: NodeRef,
    editor: RefCell<Option<Editor>>,
}

impl Component for Zone {
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (props, is_live) = (context.props(), self.is_live);
        let Props { classes, strings, .. } = props;
        let input = el!("input",
            "id" => &props.id,
            "class" => if is_live { classes.of(Part::FileInput) } else { classes.of_control(None, props.is_invalid) },
            "type" => "file",
            "multiple" => flag(true),
            "name" => &props.name,
            "accept" => props.accept.as_ref(),
            "disabled" => flag(props.editor.is_none()),
            "aria-required" => aria(props.is_required),
            "aria-invalid" => aria(props.is_invalid),
            "aria-describedby" => props.described_by.as_ref(),
        );
        // To a keyboard and a screen reader the input is still the control, so these words are for the eye alone.
        let words =
            |part, text| is_live.then(|| el!("span", "class" => classes.of(part), "aria-hidden" => "true").text(text));
        let state = match (&props.editor, props.is_invalid) {
            (None, _) => "disabled",
            (Some(_), true) => "invalid",
            (Some(_), false) => "idle",
        };
        el!("div", "class" => is_live.then(|| classes.of(Part::DropZone)), "data-state" => state)
            .node(&self.handler.zone)
            .child(input.node(&self.handler.input))
            .maybe(words(Part::FileButton, strings.get(Phrase::ChooseFiles)))
            .maybe(words(Part::DropText, strings.get(Phrase::DropFiles)))
            .into()
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        let handler = self.handler.clone();
        handler.editor.replace(context.props().editor.clone());
        self.listener.follow(&self.handler.zone, EVENTS, Rc::new(move |event| _ = handler.follow(&event)));
        let Some(input) = self.handler.input.cast::<HtmlInputElement>() else { return };
        let held = files_in(&input);
        if !std::mem::replace(&mut self.is_live, true) {
            if !held.is_empty() {
                // They were chosen before hydration.
                self.handler.add(held);
            }
            context.link().send_message(());
        } else if held != context.props().files {
            put_files(&input, &context.props().files);
        }
    }
}

impl Handler {
    fn follow(&self, event: &Event) -> Option<()> {
        let input = self.input.cast::<HtmlInputElement>()?;
        match event.type_().as_str() {
            "input" | "change" => self.add(files_in(&input)),
            "click" if target(event).as_ref() != Some(input.as_ref()) => {
                _ = input.focus();
                input.click();
            }
            "click" => {}
            _ => self.follow_drag(event.dyn_ref()?)?,
        }
        Some(())
    }

    fn follow_drag(&self, event: &DragEvent) -> Option<()> {
        let (zone, transfer) = (self.zone.cast::<Element>()?, event.data_transfer()?);
        if !transfer.types().includes(&"Files".into(), 0) {
            return None;
        }
        // Even a locked field takes the event, or the browser would open the file in place of the form.
        event.prevent_default();
        let (kind, is_open) = (event.type_(), self.editor.borrow().is_some());
        transfer.set_drop_effect(if is_open { "copy" } else { "none" });
        let has_left = kind == "dragleave" && !zone.contains(event.related_target().as_ref().and_then(JsCast::dyn_ref));
        set_flag(&zone, "data-dragging", is_open && kind != "drop" && !has_left);
        if kind == "drop" {
            self.add(dropped_files(&transfer));
        }
        Some(())
    }

    fn add(&self, files: Vec<File>) {
        let editor = self.editor.borrow().clone();
        if let Some(editor) = editor {
            editor.add(files);
        }
    }
}

/// A folder would pass for a file, and could then not be read.
fn dropped_files(transfer: &DataTransfer) -> Vec<File> {
    let is_folder = |item: &DataTransferItem| {
        let get_entry: Function = Reflect::get(item, &"webkitGetAsEntry".into()).ok()?.dyn_into().ok()?;
        Some(Reflect::get(&get_entry.call0(item).ok()?, &"isDirectory".into()).ok()? == JsValue::TRUE)
    };
    let items = transfer.items();
    let files = (0..items.length()).filter_map(|position| items.get(position)).filter(|it| is_folder(it) != Some(true));
    files.filter_map(|item| item.get_as_file().ok()?).collect()
}
