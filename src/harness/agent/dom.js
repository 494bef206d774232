// @ts-check
// What is rendered and what has focus. The scripts of this folder are joined and run as one function.

/** A failure that Rust reports under the `ErrorKind` of the same name. */
class Refusal extends Error {
  /**
   * @param {"Detached" | "NotFound" | "NotInteractable"} kind
   * @param {string} message
   */
  constructor(kind, message) {
    super(message);
    this.kind = kind;
  }
}

/** @param {string | null} text */
function collapse(text) {
  return (text ?? "").replace(/[ \t\n\r\f]+/g, " ").trim();
}

/** @param {Element} element */
function parentOf(element) {
  const parent = element.parentNode;
  return parent instanceof ShadowRoot ? parent.host : element.parentElement;
}

/** @param {Element} element */
function isRendered(element) {
  if (!element.isConnected || getComputedStyle(element).visibility !== "visible") return false;
  for (let node = /** @type {Element | null} */ (element); node; node = parentOf(node)) {
    const parent = node.parentElement;
    const folded = parent instanceof HTMLDetailsElement && !parent.open && node.localName !== "summary";
    if (folded || getComputedStyle(node).display === "none") return false;
  }
  return true;
}

/** @param {Element} element */
function isInert(element) {
  if (element.closest("[inert]")) return true;
  return document.querySelector("dialog:modal") !== null && !element.closest("dialog:modal");
}

function focusedElement() {
  let element = document.activeElement ?? document.body;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return /** @type {HTMLElement} */ (element);
}

const FOCUSABLE = `a[href], area[href], button, input, select, textarea, summary, iframe, audio[controls],
  video[controls], [tabindex], [contenteditable]:not([contenteditable=false])`;

/**
 * @param {Element} element
 * @returns {element is HTMLElement}
 */
function isFocusable(element) {
  return element.matches(FOCUSABLE) && !element.matches(":disabled") && !isInert(element) && isRendered(element);
}

/**
 * @param {Element} element
 * @returns {element is HTMLInputElement | HTMLTextAreaElement}
 */
function isTextField(element) {
  const types = ["text", "search", "url", "tel", "email", "password", "number"];
  return element instanceof HTMLTextAreaElement || (element instanceof HTMLInputElement && types.includes(element.type));
}

/** @param {Element} element */
function takesText(element) {
  if (isTextField(element)) return !element.readOnly && !element.matches(":disabled");
  return element instanceof HTMLElement && element.isContentEditable;
}

/** @param {HTMLElement} element */
function moveCaretToEnd(element) {
  if (!isTextField(element)) {
    if (element.isContentEditable) getSelection()?.collapse(element, element.childNodes.length);
  } else if (element.selectionStart !== null) {
    element.setSelectionRange(element.value.length, element.value.length);
  } else if (element.value) {
    // Email and number inputs have no selection API, but a new value puts the caret at the end.
    const value = element.value;
    element.value = "";
    element.value = value;
  }
}

/** @param {Element} element */
function selectContents(element) {
  if (isTextField(element)) element.select();
  else getSelection()?.selectAllChildren(element);
}

/** @param {Element} element */
function announceEdit(element) {
  element.dispatchEvent(new InputEvent("input", { bubbles: true, composed: true }));
  element.dispatchEvent(new Event("change", { bubbles: true }));
}
