//! What `HttpStore` hands to `fetch`. The end-to-end tests run it against a server.

use serde_json::{Value, json};
use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::storage::{AsyncDraftStore, DraftError, HttpStore};

/// Stands in for `fetch` until it is dropped.
struct Fetch;

impl Fetch {
    fn replying(status: u16) -> Self {
        let script = format!(
            "window.realFetch = fetch; window.lastRequest = null;
            window.fetch = async (url, {{ method, headers, body, keepalive }}) => {{
                window.lastRequest = {{ url, method, headers, body, keepalive }};
                return new Response(null, {{ status: {status} }});
            }}"
        );
        js_sys::eval(&script).unwrap();
        Self
    }

    fn last_request(&self) -> Value {
        serde_json::from_str(&js_sys::eval("JSON.stringify(lastRequest)").unwrap().as_string().unwrap()).unwrap()
    }
}

impl Drop for Fetch {
    fn drop(&mut self) {
        js_sys::eval("window.fetch = realFetch").unwrap();
    }
}

#[wasm_bindgen_test]
async fn the_key_is_one_part_of_the_path_and_headers_go_along() {
    let fetch = Fetch::replying(204);
    let store = HttpStore::new("/drafts/?site=1").header("X-Token", "old").header("x-token", "hunter2");
    for key in ["", ".", ".."] {
        assert_eq!((store.remove(key).await, fetch.last_request()), (Err(DraftError::Unavailable), Value::Null));
    }
    assert_eq!(store.save("a/b?é", "{}").await, Ok(()));
    let (url, headers) =
        ("/drafts/a%2Fb%3F%C3%A9?site=1", [["x-token", "hunter2"], ["content-type", "application/json"]]);
    let expected = json!({ "url": url, "method": "PUT", "headers": headers, "body": "{}", "keepalive": true });
    assert_eq!(fetch.last_request(), expected);
    assert!(!format!("{store:?}").contains("hunter2"));
}

#[wasm_bindgen_test]
async fn each_status_has_its_meaning() {
    use DraftError::{Full, TooLarge, Unavailable};
    let store = HttpStore::new("/drafts");
    for (status, saving, otherwise) in [
        (204, None, None),
        (401, Some(Unavailable), Some(Unavailable)),
        (404, Some(Unavailable), None),
        (410, Some(Unavailable), None),
        (413, Some(TooLarge), Some(TooLarge)),
        (507, Some(Full), Some(Full)),
    ] {
        let _fetch = Fetch::replying(status);
        assert_eq!(store.load("a").await, otherwise.map_or(Ok(None), Err), "{status}");
        assert_eq!((store.save("a", "{}").await.err(), store.remove("a").await.err()), (saving, otherwise), "{status}");
    }
}

#[wasm_bindgen_test]
async fn requests_on_their_way_share_the_allowance_for_keepalive() {
    let (fetch, store, draft) = (Fetch::replying(204), HttpStore::new("/drafts"), "a".repeat(40_000));
    assert_eq!(futures::join!(store.save("a", &draft), store.save("b", &draft)), (Ok(()), Ok(())));
    assert_eq!(fetch.last_request()["keepalive"], false);
    assert!(store.outlives_page(&draft));
}
