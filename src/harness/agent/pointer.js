// @ts-check
// Where to aim at an element, and a synthetic mouse.

/** @typedef {{ x: number, y: number }} Point */

/**
 * The innermost element at a point of the viewport, inside open shadow roots too.
 * @param {Document | ShadowRoot} root
 * @param {Point} point
 * @returns {Element | null}
 */
function elementAt(root, point) {
  let hit = builtIn(root).elementFromPoint(point.x, point.y);
  for (let shadow; hit && (shadow = builtIn(hit).shadowRoot); ) {
    // Over text in a slot, a browser may name the host before the element that is drawn around the text.
    /** @type {Element} */
    const host = hit;
    const inner = shadow.elementsFromPoint(point.x, point.y).find((it) => it !== host && pathFrom(it).includes(host));
    if (!inner) break;
    hit = inner;
  }
  return hit;
}

/**
 * Scrolls an element into view and gives the viewport point at which a person would reach it.
 * @param {Element} element
 * @param {Point | null} offset From the element's top left corner; the centre when absent.
 * @returns {Point}
 */
function aimAt(element, offset) {
  if (!isRendered(element)) throw new Refusal("NotInteractable", `${summaryOf(element)} is not visible`);
  const root = /** @type {Document | ShadowRoot} */ (builtIn(element).getRootNode());
  let hit = null;
  for (const block of /** @type {const} */ ([null, "nearest", "center"])) {
    if (block) builtIn(element).scrollIntoView({ block, inline: block, behavior: "instant" });
    // The middle of a link that wraps may lie between its lines.
    const box = (!offset && builtIn(element).getClientRects()[0]) || builtIn(element).getBoundingClientRect();
    const { x, y } = offset ?? { x: box.width / 2, y: box.height / 2 };
    const point = { x: Math.round(box.left + x), y: Math.round(box.top + y) };
    hit = elementAt(root, point);
    if (hit && (pathFrom(hit).includes(element) || builtIn(hit).closest("label")?.control === element)) return point;
  }
  const instead = hit ? `it lands on ${summaryOf(hit)}` : "the point is outside the viewport";
  throw new Refusal("NotInteractable", `the pointer cannot reach ${summaryOf(element)}: ${instead}`);
}

/**
 * @param {Element} element
 * @returns {Point}
 */
function aimAwayFrom(element) {
  const [right, bottom] = [page.documentElement.clientWidth - 2, innerHeight - 20];
  const corners = [{ x: 1, y: 1 }, { x: right, y: 1 }, { x: 1, y: bottom }, { x: right, y: bottom }];
  const corner = corners.find((point) => !pathFrom(elementAt(document, point)).includes(element));
  if (!corner) throw new Refusal("NotInteractable", `${summaryOf(element)} fills the viewport`);
  return corner;
}

const mouse = {
  clientX: 0,
  clientY: 0,
  buttons: 0,
  /** @type {Element[]} The element under the pointer, then its ancestors. */
  path: [],
};

/**
 * @param {Element} target
 * @param {string} type
 * @param {PointerEventInit} [more]
 * @returns {boolean} Whether the default action may go ahead.
 */
function fireMouse(target, type, more) {
  const travels = !/enter|leave/.test(type);
  const { clientX, clientY, buttons } = mouse;
  const init = {
    clientX, clientY, buttons, ...held, pointerId: 1, pointerType: "mouse", isPrimary: true, view: window,
    bubbles: travels, cancelable: travels, composed: travels, ...more,
  };
  const event = type.startsWith("mouse") ? new MouseEvent(type, init) : new PointerEvent(type, init);
  return builtIn(target).dispatchEvent(event);
}

/** @param {Point} point */
function pointerMove(point) {
  mouse.clientX = point.x;
  mouse.clientY = point.y;
  const target = elementAt(document, point) ?? page.documentElement;
  const before = mouse.path.filter((element) => builtIn(element).isConnected);
  mouse.path = pathFrom(target);
  const left = before.filter((element) => !mouse.path.includes(element));
  const entered = mouse.path.filter((element) => !before.includes(element)).reverse();
  for (const device of before[0] === target ? [] : ["pointer", "mouse"]) {
    if (before[0]) fireMouse(before[0], `${device}out`, { relatedTarget: target });
    for (const element of left) fireMouse(element, `${device}leave`, { relatedTarget: target });
    fireMouse(target, `${device}over`, { relatedTarget: before[0] });
    for (const element of entered) fireMouse(element, `${device}enter`, { relatedTarget: before[0] });
  }
  fireMouse(target, "pointermove");
  fireMouse(target, "mousemove");
}

function hovered() {
  return mouse.path.find((element) => builtIn(element).isConnected) ?? page.documentElement;
}

/** @param {Element} element */
function ignoresMouse(element) {
  return builtIn(element).closest(":is(button, input, select, textarea):disabled") !== null;
}

/** `MouseEvent.buttons` orders the buttons differently from `MouseEvent.button`. */
const BIT_OF_BUTTON = [1, 4, 2];

/** Cancelling `pointerdown` holds back `mousedown` and `mouseup`. */
let sendsMouseEvents = true;

/** @param {number} button */
function pointerDown(button) {
  mouse.buttons = BIT_OF_BUTTON[button];
  sendsMouseEvents = fireMouse(hovered(), "pointerdown", { button });
  if (ignoresMouse(hovered())) return;
  if (!sendsMouseEvents || fireMouse(hovered(), "mousedown", { button, detail: 1 })) {
    const focusable = mouse.path.find(isFocusable);
    if (focusable) {
      builtIn(focusable).focus({ preventScroll: true });
      moveCaretToEnd(focusable);
    } else {
      builtIn(focusedElement()).blur();
    }
  }
  if (button === 2) fireMouse(hovered(), "contextmenu", { button });
}

/** @param {number} button */
function pointerUp(button) {
  mouse.buttons = 0;
  const target = hovered();
  fireMouse(target, "pointerup", { button });
  if (ignoresMouse(target)) return;
  if (sendsMouseEvents) fireMouse(target, "mouseup", { button, detail: 1 });
  fireMouse(target, button === 0 ? "click" : "auxclick", { button, detail: 1 });
}
