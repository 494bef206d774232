//! Posts every step at once, from a page that a script has taken over.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::{Object, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{FormData, Response, Url};

use super::names::{ID, WITHHELD, write_fields};
use crate::form::inputs::files::description::describe;
use crate::form::model::FormErrors;
use crate::form::view::{FormHandle, OnComplete, Sender, Submit};
use crate::strings::Phrase;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = fetch)]
    fn fetch_reply(url: &str, options: &Object) -> Promise;
}

/// Where the server has said that the success view is. It outlasts the renders during a send.
pub(super) type Destination = Rc<RefCell<Option<String>>>;

/// The page is left for the success view only once the form has completed, and so has removed its draft.
pub(super) fn to_the_server(handle: FormHandle, id: String, destination: Destination) -> (Sender, OnComplete) {
    let learned = destination.clone();
    let submit = Submit::new(move |()| {
        let (body, failed, learned) =
            (body(&handle, &id), handle.stepper().strings().get(Phrase::SendFailed), learned.clone());
        async move {
            let failed = || FormErrors::new().form(failed.as_str());
            let (is_taken, text) = post(body.ok_or_else(failed)?).await.ok_or_else(failed)?;
            if !is_taken {
                return Err(FormErrors::from_json(&text).unwrap_or_else(failed));
            }
            let reply: serde_json::Value = serde_json::from_str(&text).map_err(|_| failed())?;
            learned.replace(Some(reply["location"].as_str().ok_or_else(failed)?.to_owned()));
            Ok(())
        }
    });
    (submit.0, Rc::new(move |_| _ = destination.take().and_then(|location| go_to(&location))))
}

fn body(handle: &FormHandle, id: &str) -> Option<FormData> {
    let (body, submission, tree) = (FormData::new().ok()?, handle.submission(), handle.instance()?.tree());
    let withheld = tree.all_fields().filter(|it| it.is_active() && it.is_withheld() && it.spec().confirms.is_none());
    body.append_with_str(ID, id).ok()?;
    body.append_with_str(WITHHELD, &write_fields(withheld)).ok()?;
    for (name, text) in submission.pairs() {
        // An input for one file sends only its name, which is too little for the server to find it by.
        let held = tree.find(&name).and_then(|field| field.current_answer().upload()).filter(|it| it.name() == text);
        body.append_with_str(&name, &held.map_or(text, describe)).ok()?;
    }
    for (name, upload) in submission.uploads() {
        body.append_with_blob_and_filename(&name, upload.file()?, upload.name()).ok()?;
    }
    Some(body)
}

/// Whether the server has taken the form, and the text of its reply.
async fn post(body: FormData) -> Option<(bool, String)> {
    let (options, headers) = (Object::new(), Object::new());
    Reflect::set(&headers, &"accept".into(), &"application/json".into()).ok()?;
    // The sign-in page that an ended session leads to must not pass for a success.
    let settings =
        [("method", "POST".into()), ("body", body.into()), ("headers", headers.into()), ("redirect", "error".into())];
    for (name, value) in settings {
        Reflect::set(&options, &JsValue::from(name), &value).ok()?;
    }
    let url = web_sys::window()?.location().href().ok()?;
    let reply: Response = JsFuture::from(fetch_reply(&url, &options)).await.ok()?.unchecked_into();
    Some((reply.ok(), JsFuture::from(reply.text().ok()?).await.ok()?.as_string()?))
}

fn go_to(relative: &str) -> Option<()> {
    let location = web_sys::window()?.location();
    location.assign(&Url::new_with_base(relative, &location.href().ok()?).ok()?.href()).ok()
}
