// @ts-check
// Roles, names and descriptions: the parts of HTML-AAM and AccName that forms and widgets use.

/** @type {Record<string, string>} */
const ROLE_OF_TAG = {
  article: "article", aside: "complementary", button: "button", dd: "definition", details: "group", dialog: "dialog",
  dt: "term", fieldset: "group", figure: "figure", form: "form", h1: "heading", h2: "heading", h3: "heading",
  h4: "heading", h5: "heading", h6: "heading", hr: "separator", li: "listitem", main: "main", menu: "list",
  meter: "meter", nav: "navigation", ol: "list", optgroup: "group", option: "option", output: "status",
  p: "paragraph", progress: "progressbar", search: "search", table: "table", td: "cell", textarea: "textbox",
  tr: "row", ul: "list",
};

/** @type {Record<string, string>} */
const ROLE_OF_INPUT = {
  button: "button", checkbox: "checkbox", email: "textbox", image: "button", number: "spinbutton",
  password: "textbox", radio: "radio", range: "slider", reset: "button", search: "searchbox", submit: "button",
  tel: "textbox", text: "textbox", url: "textbox",
};

const NAMED_BY_CONTENT = new Set([
  "button", "cell", "checkbox", "columnheader", "gridcell", "heading", "link", "menuitem", "menuitemcheckbox",
  "menuitemradio", "option", "radio", "row", "rowheader", "switch", "tab", "tooltip", "treeitem",
]);

/**
 * @param {Element} element
 * @returns {string | null}
 */
function roleOf(element) {
  const explicit = collapse(builtIn(element).getAttribute("role")).split(" ")[0];
  if (explicit) return explicit;
  if (element instanceof HTMLInputElement) return element.list ? "combobox" : (ROLE_OF_INPUT[element.type] ?? null);
  if (element instanceof HTMLSelectElement) return element.multiple || element.size > 1 ? "listbox" : "combobox";
  const ofThePage = () => !builtIn(element).closest("article, aside, main, nav, section");
  switch (builtIn(element).localName) {
    case "a":
    case "area":
      return builtIn(element).hasAttribute("href") ? "link" : null;
    case "img":
      return builtIn(element).getAttribute("alt") === "" ? "presentation" : "img";
    case "section":
      return builtIn(element).matches("[aria-label], [aria-labelledby]") ? "region" : null;
    case "header":
      return ofThePage() ? "banner" : null;
    case "footer":
      return ofThePage() ? "contentinfo" : null;
    case "th":
      return builtIn(element).getAttribute("scope") === "row" ? "rowheader" : "columnheader";
    default:
      return ROLE_OF_TAG[builtIn(element).localName] ?? null;
  }
}

/**
 * Whether assistive technology is told of the element.
 * @param {Element} element
 */
function isExposed(element) {
  return !closestAround(element, "[aria-hidden=true]") && !isInert(element) && isRendered(element);
}

/**
 * The elements that an attribute such as `aria-controls` names.
 * @param {Element} element
 * @param {string} attribute
 */
function referencedBy(element, attribute) {
  if (!builtIn(element).isConnected) return [];
  const root = /** @type {Document | ShadowRoot} */ (builtIn(element).getRootNode());
  const ids = collapse(builtIn(element).getAttribute(attribute)).split(" ");
  return ids.flatMap((id) => builtIn(root).getElementById(id) ?? []);
}

/**
 * @param {Element} element
 * @param {"::before" | "::after"} pseudo
 */
function generatedText(element, pseudo) {
  // Alternative text follows a slash, so the last string is the one that is read out.
  const text = /"((?:[^"\\]|\\.)*)"$/.exec(getComputedStyle(element, pseudo).content)?.[1];
  return text?.replace(/\\(.)/g, "$1") ?? "";
}

/**
 * @param {Element} element
 * @param {Element} named The element whose name is wanted, which adds nothing to a label around it.
 * @returns {string}
 */
function contentText(element, named) {
  const rendered = isRendered(element);
  const parts = childrenOf(element).map((child) => {
    if (child instanceof Text) return child.data;
    if (!(child instanceof Element) || child === named) return "";
    if (builtIn(child).matches("[aria-hidden=true], script, style, [role=group], [role=menu]")) return "";
    const display = getComputedStyle(child).display;
    if (display === "none" || (rendered && !isRendered(child))) return "";
    const text = isTextField(child) ? child.value : ownLabel(child) || contentText(child, named);
    const flows = child instanceof HTMLSlotElement || (display === "inline" && builtIn(child).localName !== "br");
    return flows ? text : ` ${text} `;
  });
  return generatedText(element, "::before") + parts.join("") + generatedText(element, "::after");
}

/**
 * The label that an element carries itself, in an attribute or a caption.
 * @param {Element} element
 */
function ownLabel(element) {
  const button = element instanceof HTMLInputElement && roleOf(element) === "button" ? element.value : "";
  const caption = builtIn(element).querySelector(":scope > :is(legend, caption, figcaption, title)");
  return (
    collapse(builtIn(element).getAttribute("aria-label")) ||
    (builtIn(element).matches("img, area, input[type=image]") && builtIn(element).getAttribute("alt")) ||
    (caption ? contentText(caption, element) : button)
  );
}

/**
 * @param {Element} element
 * @param {string} attribute
 */
function referencedText(element, attribute) {
  const texts = referencedBy(element, attribute).map((source) => ownLabel(source) || contentText(source, element));
  return collapse(texts.join(" "));
}

/** @param {Element} element */
function nameOf(element) {
  const labels = [.../** @type {HTMLInputElement} */ (builtIn(element)).labels ?? []];
  const fromContent = NAMED_BY_CONTENT.has(roleOf(element) ?? "") || builtIn(element).localName === "summary";
  return (
    referencedText(element, "aria-labelledby") ||
    collapse(builtIn(element).getAttribute("aria-label")) ||
    collapse(labels.map((label) => contentText(label, element)).join(" ")) ||
    collapse(ownLabel(element)) ||
    (fromContent && collapse(contentText(element, element))) ||
    collapse(builtIn(element).getAttribute("title") ?? builtIn(element).getAttribute("placeholder"))
  );
}

/** @param {Element} element */
function descriptionOf(element) {
  return referencedText(element, "aria-describedby") || collapse(builtIn(element).getAttribute("aria-description"));
}

/**
 * A few words that tell a reader of an error which element is meant, such as `button "Next"`.
 * @param {Element} element
 */
function summaryOf(element) {
  const { localName, classList } = builtIn(element);
  const kind = roleOf(element) ?? `<${[localName, ...[...classList].slice(0, 3)].join(".")}>`;
  const name = nameOf(element);
  if (name) return `${kind} "${name}"`;
  const text = [...collapse(builtIn(element).textContent)];
  if (!text.length || element === page.body) return kind;
  return `${kind} with text "${text.slice(0, 60).join("")}${text.length > 60 ? "…" : ""}"`;
}
