// @ts-check
// The commands that Rust sends, as JSON, from any environment.

/** Part of every id, so that an id from before a reload names nothing. */
const PAGE_TOKEN = Math.random().toString(36).slice(2);
/** @type {WeakMap<Element, string>} */
const idOfElement = new WeakMap();
/** @type {Map<string, WeakRef<Element>>} */
const elementOfId = new Map();

/** @param {Element} element */
function idOf(element) {
  const id = idOfElement.get(element) ?? `${PAGE_TOKEN}-${elementOfId.size}`;
  idOfElement.set(element, id);
  elementOfId.set(id, new WeakRef(element));
  return id;
}

/** @typedef {(css: string, root: Element) => Iterable<Element>} Query */

/** @type {Query} */
const plainQuery = (css, root) => builtIn(root).querySelectorAll(css);
/** How the request under way finds elements. */
let query = plainQuery;

/**
 * @param {string} css
 * @param {Element} root
 */
function queryAll(css, root) {
  const found = typeof query === "function" ? query(css, root) : null;
  const elements = found?.[Symbol.iterator] ? [...new Set(found)] : null;
  if (elements?.every((it) => it instanceof Element)) return elements;
  throw new Error("a query must be a function of a selector and a root that returns a list of this page's elements");
}

/** @param {string | null} id The document when absent. */
function elementOf(id) {
  const element = id === null ? page.documentElement : elementOfId.get(id)?.deref();
  if (element && builtIn(element).isConnected) return element;
  throw new Refusal("Detached", `${element ? summaryOf(element) : "the element"} is no longer in the page`);
}

/**
 * Resolves after a turn of the event loop in which nothing changed. Yew yields to a timer after 16 ms of work, and
 * timers may be held back to 4 ms, so a shorter, quiet turn means that it has nothing left to render.
 */
async function untilQuiet() {
  let changed = false;
  const observer = new MutationObserver(() => (changed = true));
  observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
  // After a refused Next, focus reaches the first error a frame late.
  const focusIsDue = () => page.querySelector("[data-focus-due]") !== null;
  // The limits are for pages that never stop changing.
  for (let turn = 0; turn < (focusIsDue() ? 500 : 50); turn++) {
    const start = performance.now();
    changed = false;
    await new Promise((resolve) => setTimeout(resolve, 4));
    if (!changed && !focusIsDue() && performance.now() - start < 15) break;
  }
  observer.disconnect();
}

/**
 * @typedef {{ test: "selector" | "ancestor" | "outside" | "exposed" | "name" | "text", css: string }} Probe
 * @param {Element} root
 * @param {Element} element
 * @param {Probe} probe
 */
function runProbe(root, element, { test, css }) {
  const ancestor = () => closestAround(parentOf(element), css);
  switch (test) {
    case "selector":
      return builtIn(element).matches(css);
    case "ancestor":
      return ancestor() !== null;
    case "outside":
      return !pathFrom(ancestor()).slice(1).includes(root);
    case "exposed":
      return isExposed(element);
    case "name":
      return nameOf(element);
    case "text":
      return collapse(builtIn(element).textContent);
  }
}

/** @type {[RegExp, new (type: string, init: EventInit) => Event][]} */
const EVENT_CLASSES = [
  [/^key/, KeyboardEvent],
  [/^pointer/, PointerEvent],
  [/^mouse|click$|^contextmenu$/, MouseEvent],
  [/^focus|^blur$/, FocusEvent],
  [/^composition/, CompositionEvent],
  [/^(before)?input$/, InputEvent],
  [/^submit$/, SubmitEvent],
];

/**
 * @param {Element} element
 * @param {string} type
 * @param {Record<string, unknown>} fields
 */
function dispatchCustom(element, type, fields) {
  const EventClass = EVENT_CLASSES.find(([pattern]) => pattern.test(type))?.[1] ?? CustomEvent;
  const bubbles = !/^(focus|blur|(mouse|pointer)(enter|leave))$/.test(type);
  const event = new EventClass(type, { bubbles, cancelable: true, composed: true, ...fields });
  for (const [field, value] of Object.entries(fields)) {
    if (Reflect.get(event, field) !== value) Object.defineProperty(event, field, { value });
  }
  return builtIn(element).dispatchEvent(event);
}

/**
 * @param {Element} element
 * @param {string} problem
 */
function unfit(element, problem) {
  return new Refusal("NotInteractable", `${summaryOf(element)} ${problem}`);
}

/** @param {HTMLElement} element */
function takeFocus(element) {
  const before = focusedElement();
  builtIn(element).focus();
  if (before !== element && focusedElement() === before) throw unfit(element, "cannot take focus");
}

/**
 * @param {Element} element
 * @param {(string | number)[]} wanted Labels or indexes.
 */
function selectOptions(element, wanted) {
  if (!(element instanceof HTMLSelectElement) || element.matches(":disabled")) {
    throw unfit(element, "is not an enabled <select>");
  }
  if (!element.multiple && wanted.length !== 1) throw unfit(element, "takes exactly one option");
  const options = [...element.options];
  const chosen = wanted.map((key) => {
    const option = typeof key === "number" ? options[key] : options.find((it) => collapse(it.label) === key);
    const missing = typeof key === "number" ? `at index ${key}` : `"${key}"`;
    const offered = options.map((it) => `"${it.label}"`).join(", ");
    if (!option) throw new Refusal("NotFound", `${summaryOf(element)} has no option ${missing}; it has ${offered}`);
    if (option.matches(":disabled")) throw unfit(option, "is disabled");
    return option;
  });
  element.selectedIndex = -1;
  for (const option of chosen) option.selected = true;
  announceEdit(element);
}

/**
 * @param {Element} element
 * @param {string} value
 */
function setValue(element, value) {
  const field = element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
  if (!field || element.readOnly || element.matches(":disabled")) throw unfit(element, "is not an editable input");
  const before = element.value;
  element.value = value;
  if (value.trim() && !element.value) {
    element.value = before;
    throw unfit(element, `cannot hold that value, as its type is "${element.type}"`);
  }
  announceEdit(element);
}

/**
 * @typedef {{ name: string, type: string, size: number }} TestFile
 * @param {TestFile[]} files
 */
function transferOf(files) {
  const transfer = new DataTransfer();
  // With one date for all, two equal descriptions are one file that is chosen twice.
  for (const { name, type, size } of files) {
    transfer.items.add(new File([new Uint8Array(size)], name, { type, lastModified: 0 }));
  }
  return transfer;
}

/**
 * @param {Element} element
 * @param {TestFile[]} files
 */
function chooseFiles(element, files) {
  if (!(element instanceof HTMLInputElement) || !element.matches("[type=file]:enabled")) {
    throw unfit(element, "is not an enabled file input");
  }
  if (!element.multiple && files.length > 1) throw unfit(element, "takes one file");
  element.files = transferOf(files).files;
  announceEdit(element);
}

/**
 * @param {Element} element
 * @param {TestFile[]} files
 */
function dropFiles(element, files) {
  const init = { bubbles: true, cancelable: true, composed: true, dataTransfer: transferOf(files) };
  const isTaken = (/** @type {string} */ type) => !builtIn(element).dispatchEvent(new DragEvent(type, init));
  isTaken("dragenter");
  if (!isTaken("dragover")) throw unfit(element, "takes no dropped files");
  isTaken("drop");
}

/**
 * @param {Element} element
 * @param {string | null} exclude
 */
function textOf(element, exclude) {
  const walker = page.createTreeWalker(element, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT, (node) => {
    if (!(node instanceof Element)) return NodeFilter.FILTER_ACCEPT;
    return exclude !== null && builtIn(node).matches(exclude) ? NodeFilter.FILTER_REJECT : NodeFilter.FILTER_SKIP;
  });
  let text = "";
  while (walker.nextNode()) text += walker.currentNode.nodeValue;
  return collapse(text);
}

/** @type {Record<string, (element: HTMLElement, ...args: any[]) => unknown>} */
const COMMANDS = {
  find: (root, /** @type {string} */ css, /** @type {string | null} */ role, /** @type {Probe[]} */ probes) =>
    queryAll(css, root)
      .filter((element) => role === null || roleOf(element) === role)
      .map((element) => ({ id: idOf(element), findings: probes.map((probe) => runProbe(root, element, probe)) })),
  inDomOrder: (root, /** @type {string[]} */ ids) =>
    queryAll("*", root).flatMap((element) => ids.find((id) => id === idOfElement.get(element)) ?? []),
  outline: (root) => queryAll("*", root).filter((it) => roleOf(it) && isExposed(it)).map(summaryOf),
  referenced: (element, attribute) => referencedBy(element, attribute).map(idOf),
  closest: (element, css) => [builtIn(element).closest(css)].flatMap((found) => (found ? idOf(found) : [])),
  focused: () => idOf(focusedElement()),

  summary: summaryOf,
  role: roleOf,
  name: nameOf,
  description: descriptionOf,
  text: textOf,
  attribute: (element, name) => builtIn(element).getAttribute(name),
  property: (element, name) => Reflect.get(name in builtIn(element) ? builtIn(element) : element, name),
  cssValue: (element, name) => getComputedStyle(element).getPropertyValue(name),
  dimensions: (element) => builtIn(element).getBoundingClientRect().toJSON(),
  hasClass: (element, name) => builtIn(element).classList.contains(name),
  matches: (element, css) => builtIn(element).matches(css),
  isFocused: (element) => focusedElement() === element,
  isVisible: isRendered,

  focus: takeFocus,
  blur: (element) => builtIn(element).blur(),
  focusForKeys(element) {
    if (pathFrom(focusedElement()).includes(element)) return;
    takeFocus(element);
    if (focusedElement() === element) moveCaretToEnd(element);
  },
  // Answers whether there is anything to delete, or null for a control that is set and not typed into.
  selectForTyping(element) {
    const picker = builtIn(element).matches("input:is([type^=date], [type=time], [type=month], [type=week])");
    if (!picker && !takesText(element)) throw unfit(element, "does not take text");
    takeFocus(element);
    if (picker) return null;
    selectContents(element);
    if (isTextField(element)) return element.value !== "" || element.validity.badInput;
    return builtIn(element).textContent !== "";
  },
  setValue,
  setEditableText(element, text) {
    if (!builtIn(element).isContentEditable) throw unfit(element, "is not contenteditable");
    builtIn(element).textContent = text;
    builtIn(element).dispatchEvent(new InputEvent("input", { bubbles: true, composed: true }));
  },
  selectOptions,
  chooseFiles,
  dropFiles,
  dispatch: dispatchCustom,
  aimAt,
  aimAwayFrom,

  keyDown: (_, key) => keyDown(key),
  keyUp: (_, key) => keyUp(key),
  pointerMove: (_, point) => pointerMove(point),
  pointerDown: (_, button) => pointerDown(button),
  pointerUp: (_, button) => pointerUp(button),
};

Reflect.set(window, "__yfsHarness", {
  idOf,
  untilQuiet,
  queryThroughShadowRoots,
  /** @param {string} id */
  attachedElement(id) {
    const element = elementOfId.get(id)?.deref();
    return element && builtIn(element).isConnected ? element : null;
  },
  /**
   * @param {string} request
   * @param {Query} ownQuery
   */
  run(request, ownQuery = plainQuery) {
    query = ownQuery;
    const { command, id, args } = JSON.parse(request);
    try {
      return JSON.stringify({ value: COMMANDS[command](/** @type {HTMLElement} */ (elementOf(id)), ...args) });
    } catch (error) {
      const kind = error instanceof Refusal ? error.kind : "Browser";
      return JSON.stringify({ kind, message: error instanceof Error ? error.message : String(error) });
    }
  },
});
