// @ts-check
// Synthetic keys, and the default actions that a browser takes only for real ones.

/** The modifiers that are down, shared with the pointer. */
const held = { shiftKey: false, ctrlKey: false, altKey: false, metaKey: false };

/** @type {Record<string, keyof typeof held>} */
const FLAG_OF_MODIFIER = { Shift: "shiftKey", Control: "ctrlKey", Alt: "altKey", Meta: "metaKey" };

/** @type {Record<string, number>} */
const LEGACY_KEY_CODES = {
  Backspace: 8, Tab: 9, Enter: 13, Shift: 16, Control: 17, Alt: 18, Escape: 27, PageUp: 33, PageDown: 34, End: 35,
  Home: 36, ArrowLeft: 37, ArrowUp: 38, ArrowRight: 39, ArrowDown: 40, Insert: 45, Delete: 46, Meta: 91, " ": 32,
};

const BUTTONS = "button, summary, input:is([type=button], [type=submit], [type=reset], [type=image])";

/**
 * The control that Space went down on; it is clicked if Space also comes up on it.
 * @type {HTMLElement | null}
 */
let armedBySpace = null;

/**
 * @param {string} type
 * @param {string} key
 * @returns {boolean} Whether the default action may go ahead.
 */
function fireKey(type, key) {
  let code = key in FLAG_OF_MODIFIER ? `${key}Left` : key;
  let keyCode = LEGACY_KEY_CODES[key] ?? 0;
  if (/^[a-z0-9]$/i.test(key)) {
    code = (/\d/.test(key) ? "Digit" : "Key") + key.toUpperCase();
    keyCode = key.toUpperCase().charCodeAt(0);
  } else if ([...key].length === 1) {
    code = key === " " ? "Space" : "";
  }
  const init = { key, code, keyCode, ...held, bubbles: true, cancelable: true, composed: true, view: window };
  return builtIn(focusedElement()).dispatchEvent(new KeyboardEvent(type, init));
}

/** @param {string} key */
function keyDown(key) {
  const flag = FLAG_OF_MODIFIER[key];
  if (flag) held[flag] = true;
  if (!fireKey("keydown", key) || flag) return;
  const target = focusedElement();
  if (held.ctrlKey || held.metaKey || held.altKey) {
    if (key === "a" && !held.altKey && takesText(target)) selectContents(target);
  } else if (key === "Tab") {
    tabFrom(target);
  } else if (key === "Escape") {
    const dialog = builtIn(target).closest("dialog:modal");
    if (dialog instanceof HTMLDialogElement && dialog.dispatchEvent(new Event("cancel", { cancelable: true }))) {
      dialog.close();
    }
  } else if (key === "Enter") {
    pressEnter(target);
  } else if ([...key].length === 1) {
    if (key === " " && builtIn(target).matches(`${BUTTONS}, [type=checkbox], [type=radio]`)) armedBySpace = target;
    if (fireKey("keypress", key)) edit(target, "insertText", "insertText", key);
  } else if (key === "Backspace") {
    edit(target, "delete", "deleteContentBackward");
  } else if (key === "Delete") {
    edit(target, "forwardDelete", "deleteContentForward");
  } else if (isRadio(target)) {
    moveInRadioGroup(target, key);
  } else if (takesText(target)) {
    moveCaret(target, key);
  }
}

/** @param {string} key */
function keyUp(key) {
  const flag = FLAG_OF_MODIFIER[key];
  if (flag) held[flag] = false;
  const allowed = fireKey("keyup", key);
  if (key !== " ") return;
  if (allowed && armedBySpace === focusedElement()) armedBySpace.click();
  armedBySpace = null;
}

/**
 * Edits through the browser's own editor, so that the selection, `maxlength` and `change` work as for a person.
 * @param {HTMLElement} target
 * @param {string} command
 * @param {string} inputType
 * @param {string} [data]
 */
function edit(target, command, inputType, data) {
  if (!takesText(target)) return;
  const init = { inputType, data, bubbles: true, cancelable: true, composed: true };
  if (!builtIn(target).dispatchEvent(new InputEvent("beforeinput", init))) return;
  // WebKit alone follows the command with a `beforeinput` of its own.
  const swallow = (/** @type {Event} */ event) => event.stopImmediatePropagation();
  addEventListener("beforeinput", swallow, true);
  page.execCommand(command, false, data);
  removeEventListener("beforeinput", swallow, true);
}

/**
 * Firefox clicks a link even for a synthetic `keypress`, and the link must not be clicked twice.
 * @param {HTMLElement} target
 */
function pressEnter(target) {
  let clicked = false;
  const note = () => (clicked = true);
  if (builtIn(target).matches("a[href]")) addEventListener("click", note, true);
  const allowed = fireKey("keypress", "Enter");
  removeEventListener("click", note, true);
  if (allowed && !clicked) enterOn(target);
}

/** @param {HTMLElement} target */
function enterOn(target) {
  if (builtIn(target).matches(`${BUTTONS}, a[href]`)) return target.click();
  if (!(target instanceof HTMLInputElement)) return edit(target, "insertLineBreak", "insertLineBreak");
  const form = target.form;
  if (!form) return;
  const controls = [...builtIn(form).elements];
  const submit = controls.find((control) => "type" in control && control.type === "submit");
  if (submit instanceof HTMLElement) submit.click();
  else if (controls.filter((control) => control.localName === "input" && isTextField(control)).length < 2) {
    builtIn(form).requestSubmit();
  }
}

/**
 * @param {HTMLElement} target
 * @param {string} key
 */
function moveCaret(target, key) {
  const forward = key === "ArrowRight" || key === "End";
  if (!forward && key !== "ArrowLeft" && key !== "Home") return;
  const byCharacter = key.startsWith("Arrow");
  if (!isTextField(target) || target.selectionStart === null || target.selectionEnd === null || held.shiftKey) {
    const unit = byCharacter ? "character" : "lineboundary";
    return getSelection()?.modify(held.shiftKey ? "extend" : "move", forward ? "forward" : "backward", unit);
  }
  const { selectionStart: start, selectionEnd: end, value } = target;
  const beside = forward ? [...value.slice(end)] : [...value.slice(0, start)].reverse();
  const passed = byCharacter ? (start === end && beside[0]) || "" : beside.join("").split("\n")[0];
  const caret = forward ? end + passed.length : start - passed.length;
  target.setSelectionRange(caret, caret);
}

/**
 * @param {Element} element
 * @returns {element is HTMLInputElement & { type: "radio" }}
 */
function isRadio(element) {
  return element instanceof HTMLInputElement && element.type === "radio";
}

/** @param {HTMLInputElement} radio */
function radioGroupOf(radio) {
  if (!radio.name) return [radio];
  const inputs = [...builtIn(/** @type {Document | ShadowRoot} */ (radio.getRootNode())).querySelectorAll("input")];
  return inputs.filter((it) => isRadio(it) && it.name === radio.name && it.form === radio.form && isFocusable(it));
}

/**
 * @param {HTMLInputElement} radio
 * @param {string} key
 */
function moveInRadioGroup(radio, key) {
  const across = getComputedStyle(radio).direction === "rtl" ? -1 : 1;
  const step = { ArrowDown: 1, ArrowUp: -1, ArrowRight: across, ArrowLeft: -across }[key];
  const group = radioGroupOf(radio);
  const next = step && group.at((group.indexOf(radio) + step) % group.length);
  if (!next) return;
  builtIn(next).focus();
  next.click();
}

/** @param {HTMLElement} element */
function tabIndexOf(element) {
  return builtIn(element).hasAttribute("tabindex") ? builtIn(element).tabIndex : 0;
}

/**
 * @param {HTMLElement} element
 * @param {HTMLElement} from
 */
function isTabStop(element, from) {
  if (tabIndexOf(element) < 0 || !isFocusable(element)) return false;
  if (!isRadio(element)) return true;
  const group = radioGroupOf(element);
  return !group.some((radio) => radio === from) && (element.checked || !group.some((radio) => radio.checked));
}

/** @param {HTMLElement} from */
function tabFrom(from) {
  const rank = (/** @type {HTMLElement} */ element) => (tabIndexOf(element) > 0 ? builtIn(element).tabIndex : 2 ** 31);
  const order = descendantsOf(page.body)
    .map((element) => /** @type {HTMLElement} */ (element))
    .filter((element) => element === from || isTabStop(element, from))
    .sort((a, b) => rank(a) - rank(b));
  if (held.shiftKey) order.reverse();
  const next = order[order.indexOf(from) + 1];
  if (!next) return builtIn(from).blur();
  builtIn(next).focus();
  if (next instanceof HTMLInputElement && isTextField(next) && focusedElement() === next) next.select();
}
