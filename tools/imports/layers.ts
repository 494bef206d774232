/** The modules of src/, lowest layer first. A file may import from its own layer and from those before it. */
export const LAYERS: string[][] = [
  ["util"],
  ["keys", "flow", "answer", "strings"],
  ["a11y", "class_names", "storage"],
  ["stepper", "icon", "theme"],
  ["form", "form_stepper", "kind", "rules", "menu"],
  ["harness"],
];
