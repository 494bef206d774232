//! A stand-in for a browser's page translation, for the tests in the page and those over WebDriver.

/// The body of a function. Like Chrome's translator, it swaps each text node of the page for a `<font>` element, unless
/// the node is under `translate="no"`. The words stay the same, so that a test can still find things by name.
pub const TRANSLATE_PAGE: &str = "
    for (const element of document.querySelectorAll('body :not(font, style, script, textarea, option, svg *)')) {
        for (const node of element.translate ? [...element.childNodes] : []) {
            if (node.nodeType !== Node.TEXT_NODE || !node.data.trim()) continue;
            node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
        }
    }";
