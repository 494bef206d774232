//! Browser calls that `web-sys` offers only behind further features, or in a looser form.

use js_sys::{Object, Promise};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    pub fn fetch(url: &str, options: &Object) -> Promise;

    pub type TextDecoder;
    #[wasm_bindgen(constructor, catch)]
    pub fn new(label: &str) -> Result<TextDecoder, JsValue>;
    #[wasm_bindgen(method)]
    pub fn decode(this: &TextDecoder, bytes: &[u8]) -> String;

    pub type Graphic;
    #[wasm_bindgen(method, catch, js_name = getBBox)]
    pub fn bounding_box(this: &Graphic) -> Result<web_sys::DomRectReadOnly, JsValue>;

    pub type TrustedTypePolicy;
    #[wasm_bindgen(catch, js_namespace = trustedTypes, js_name = createPolicy)]
    pub fn create_policy(name: &str, rules: &Object) -> Result<TrustedTypePolicy, JsValue>;
    #[wasm_bindgen(method, js_name = createHTML)]
    pub fn create_html(this: &TrustedTypePolicy, source: &str) -> JsValue;

    /// A `DOMParser` that takes a `TrustedHTML` as well as a string.
    pub type Parser;
    #[wasm_bindgen(method, catch, js_name = parseFromString)]
    pub fn parse(this: &Parser, source: &JsValue, media_type: &str) -> Result<web_sys::Document, JsValue>;

    /// An element that takes a `TrustedHTML` as well as a string.
    pub type HtmlTarget;
    #[wasm_bindgen(method, catch, js_name = insertAdjacentHTML)]
    pub fn insert_adjacent_html(this: &HtmlTarget, position: &str, html: &JsValue) -> Result<(), JsValue>;

    pub type Chunk;
    /// `None` at the end of the stream.
    #[wasm_bindgen(method, getter)]
    pub fn value(this: &Chunk) -> Option<Vec<u8>>;
}
