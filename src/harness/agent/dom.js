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

/**
 * A view of a node in which the DOM's own properties can be relied on. A form's controls hide its properties by name:
 * `form.matches` may be an `<input name="matches">`. Named forms and images do the same to the document.
 * Every property of a node that may be a form is read through this. The view can't be passed to the DOM in its place.
 * @template {Node} N
 * @param {N} node
 * @returns {N}
 */
function builtIn(node) {
  if (!(node instanceof HTMLFormElement || node instanceof Document)) return node;
  const prototype = Object.getPrototypeOf(node);
  return new Proxy(prototype, {
    get(_, name) {
      const value = Reflect.get(prototype, name, node);
      return typeof value === "function" ? value.bind(node) : value;
    },
    set: (_, name, value) => Reflect.set(prototype, name, value, node),
  });
}

const page = builtIn(document);

/** @param {string | null} text */
function collapse(text) {
  return (text ?? "").replace(/[ \t\n\r\f]+/g, " ").trim();
}

/**
 * The parent as the page is drawn: a slot for what is assigned to it, and a host for the top of its shadow root.
 * @param {Element} element
 * @returns {Element | null}
 */
function parentOf(element) {
  const { assignedSlot, parentNode, parentElement } = builtIn(element);
  return assignedSlot ?? (parentNode instanceof ShadowRoot ? parentNode.host : parentElement);
}

/**
 * The child nodes as the page is drawn.
 * @param {Element} element
 */
function childrenOf(element) {
  const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  return assigned.length ? assigned : [...(builtIn(element).shadowRoot ?? builtIn(element)).childNodes];
}

/**
 * The element, then its ancestors, through slots and shadow roots.
 * @param {Element | null} element
 */
function pathFrom(element) {
  const path = [];
  for (let node = element; node; node = parentOf(node)) path.push(node);
  return path;
}

/**
 * Like `closest`, through slots and shadow roots.
 * @param {Element | null} element
 * @param {string} css
 */
function closestAround(element, css) {
  return pathFrom(element).find((node) => builtIn(node).matches(css)) ?? null;
}

/**
 * Like `querySelectorAll`, with the content of each open shadow root after its host.
 * @param {string} css
 * @param {Element | ShadowRoot} root
 * @returns {Element[]}
 */
function queryThroughShadowRoots(css, root) {
  const inShadowOf = (/** @type {Element} */ host) => {
    const shadow = builtIn(host).shadowRoot;
    return shadow ? queryThroughShadowRoots(css, shadow) : [];
  };
  const matches = new Set(builtIn(root).querySelectorAll(css));
  const below = descendantsOf(root).flatMap((it) => [...(matches.has(it) ? [it] : []), ...inShadowOf(it)]);
  return root instanceof ShadowRoot ? below : [...inShadowOf(root), ...below];
}

/** @param {Element | ShadowRoot} root */
function descendantsOf(root) {
  return [...builtIn(root).querySelectorAll("*")];
}

/** @param {Element} element */
function isRendered(element) {
  if (!builtIn(element).isConnected || getComputedStyle(element).visibility !== "visible") return false;
  for (const node of pathFrom(element)) {
    const parent = builtIn(node).parentElement;
    const folded = parent instanceof HTMLDetailsElement && !parent.open && builtIn(node).localName !== "summary";
    if (folded || getComputedStyle(node).display === "none") return false;
  }
  return true;
}

/** @param {Element} element */
function isInert(element) {
  if (closestAround(element, "[inert]")) return true;
  return page.querySelector("dialog:modal") !== null && !closestAround(element, "dialog:modal");
}

function focusedElement() {
  let element = page.activeElement ?? page.body;
  for (let inner; (inner = builtIn(element).shadowRoot?.activeElement); ) element = inner;
  return /** @type {HTMLElement} */ (element);
}

const FOCUSABLE = `a[href], area[href], button, input, select, textarea, summary, iframe, audio[controls],
  video[controls], [tabindex], [contenteditable]:not([contenteditable=false])`;

/**
 * @param {Element} element
 * @returns {element is HTMLElement}
 */
function isFocusable(element) {
  return builtIn(element).matches(`:is(${FOCUSABLE}):not(:disabled)`) && !isInert(element) && isRendered(element);
}

/**
 * @param {Element} element
 * @returns {element is HTMLInputElement | HTMLTextAreaElement}
 */
function isTextField(element) {
  const types = ["text", "search", "url", "tel", "email", "password", "number"];
  return element instanceof HTMLInputElement ? types.includes(element.type) : element instanceof HTMLTextAreaElement;
}

/** @param {Element} element */
function takesText(element) {
  if (isTextField(element)) return !element.readOnly && !element.matches(":disabled");
  return element instanceof HTMLElement && builtIn(element).isContentEditable;
}

/** @param {HTMLElement} element */
function moveCaretToEnd(element) {
  if (!isTextField(element)) {
    if (builtIn(element).isContentEditable) getSelection()?.collapse(element, builtIn(element).childNodes.length);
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
  builtIn(element).dispatchEvent(new InputEvent("input", { bubbles: true, composed: true }));
  builtIn(element).dispatchEvent(new Event("change", { bubbles: true }));
}
