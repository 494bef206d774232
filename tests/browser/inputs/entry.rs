//! The ways in which a person gives an answer, and sees it.

use wasm_bindgen::JsCast;
use web_sys::{DataTransfer, Event, EventInit, File, HtmlInputElement};
use yew_form_stepper::harness::*;

pub enum Entry {
    Type(&'static str),
    Tick,
    Choose(&'static [&'static str]),
    Attach(File),
    /// Types in the one text box of a row, which is added if there is none.
    Row(&'static str),
    /// For a control that is worked in a way of its own.
    Own {
        text: &'static str,
        make: Act<()>,
        shown: Act<String>,
    },
}

pub type Act<T> = for<'a> fn(&'a FieldHarness) -> futures::future::LocalBoxFuture<'a, Result<T>>;

impl Entry {
    pub async fn make(&self, field: &FieldHarness) -> Result {
        match self {
            Self::Type(text) => field.fill(text).await,
            Self::Own { make, .. } => make(field).await,
            Self::Tick => field.set_checked(true).await,
            Self::Choose(options) => {
                for option in *options {
                    field.choose(option).await?;
                }
                Ok(())
            }
            Self::Attach(file) => {
                // No script can work the browser's file dialog, so this does what the dialog does.
                let (input, transfer) = (file_input(field).await?, DataTransfer::new().unwrap());
                let add = js_sys::Function::new_with_args("transfer, file", "transfer.items.add(file)");
                add.call2(&input, &transfer, file).unwrap();
                input.set_files(transfer.files().as_ref());
                let init = EventInit::new();
                init.set_bubbles(true);
                input.dispatch_event(&Event::new_with_event_init_dict("change", &init).unwrap()).unwrap();
                field.settle().await
            }
            Self::Row(text) => {
                if !field.has(by_role("textbox")).await? {
                    field.get(by_role("button").name(containing("Add"))).await?.click().await?;
                }
                field.get(by_role("textbox")).await?.fill(text).await
            }
        }
    }

    /// What the field shows once this entry is made.
    pub fn text(&self) -> String {
        match self {
            Self::Type(text) | Self::Row(text) | Self::Own { text, .. } => (*text).into(),
            Self::Tick => "ticked".into(),
            Self::Choose(options) => options.join(", "),
            Self::Attach(file) => file.name(),
        }
    }

    /// What the field shows now, spelled as by [`text`](Self::text).
    pub async fn shown_in(&self, field: &FieldHarness) -> Result<String> {
        Ok(match self {
            Self::Type(_) => field.value().await?,
            Self::Own { shown, .. } => shown(field).await?,
            Self::Tick => if field.is_checked().await? { "ticked" } else { "" }.into(),
            Self::Choose(_) => field.chosen().await?.join(", "),
            Self::Attach(_) => {
                let file = file_input(field).await?.files().and_then(|files| files.get(0));
                file.map(|file| file.name()).unwrap_or_default()
            }
            Self::Row(_) => match field.get_optional(by_role("textbox")).await? {
                Some(text_box) => text_box.value().await?,
                None => String::new(),
            },
        })
    }
}

async fn file_input(field: &FieldHarness) -> Result<HtmlInputElement> {
    let id = field.control().await?.attribute("id").await?.unwrap();
    Ok(web_sys::window().unwrap().document().unwrap().get_element_by_id(&id).unwrap().unchecked_into())
}
