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

    pub type Chunk;
    /// `None` at the end of the stream.
    #[wasm_bindgen(method, getter)]
    pub fn value(this: &Chunk) -> Option<Vec<u8>>;
}
