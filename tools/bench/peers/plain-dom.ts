// No library, styles or accessibility: a lower bound.
import { FORM, TOO_SHORT } from "./form";

function add<Tag extends keyof HTMLElementTagNameMap>(parent: Element, tag: Tag, text = ""): HTMLElementTagNameMap[Tag] {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
}

const headers = add(document.body, "nav");
const sections = FORM.map(({ title }) => {
  add(headers, "button", title);
  const section = add(document.body, "section");
  section.hidden = true;
  return section;
});

function validate(input: HTMLInputElement): boolean {
  const valid = input.value.length >= 3;
  const error = input.nextElementSibling as HTMLElement;
  if (error.hidden !== valid) error.hidden = valid;
  return valid;
}

let open = 0;
function turnTo(step: number): void {
  const section = sections[step];
  if (!section) return;
  for (const { name, label } of section.hasChildNodes() ? [] : FORM[step].inputs) {
    const row = add(section, "div");
    add(row, "label", label).htmlFor = name;
    const input = add(row, "input");
    input.id = name;
    input.addEventListener("input", () => validate(input));
    add(row, "p", TOO_SHORT).hidden = true;
  }
  sections[open].hidden = true;
  section.hidden = false;
  open = step;
}

add(document.body, "button", "Back").addEventListener("click", () => turnTo(open - 1));
add(document.body, "button", "Next").addEventListener("click", () => {
  if (![...sections[open].querySelectorAll("input")].map(validate).includes(false)) turnTo(open + 1);
});
turnTo(0);
