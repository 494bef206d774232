//! Characters as a person counts them: Unicode's grapheme clusters.

pub(super) use platform::count_up_to;

/// The browser's segmenter, which spares the page Unicode's tables.
#[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
mod platform {
    use wasm_bindgen::prelude::*;

    use crate::answer::composition::compose;

    // The constructor of js-sys can't catch.
    #[wasm_bindgen(js_namespace = Intl)]
    extern "C" {
        type Segmenter;
        #[wasm_bindgen(constructor, catch)]
        fn new() -> Result<Segmenter, JsValue>;
        #[wasm_bindgen(method)]
        fn segment(this: &Segmenter, text: &str) -> JsValue;
    }

    pub fn count_up_to(most: usize, text: &str) -> usize {
        match Segmenter::new().and_then(|segmenter| js_sys::try_iter(&segmenter.segment(text))) {
            Ok(Some(segments)) => segments.take(most).count(),
            // Firefox has had a segmenter only since version 125. This count is never the lower, and a server has the
            // last word.
            _ => compose(text.to_owned()).chars().take(most).count(),
        }
    }
}

#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
mod platform {
    use unicode_segmentation::UnicodeSegmentation;

    pub fn count_up_to(most: usize, text: &str) -> usize {
        text.graphemes(true).take(most).count()
    }
}
