/** The modules of src/, lowest layer first. A file may import from its own layer and from those before it. */
export const LAYERS: string[][] = [
  ["util"],
  ["keys", "flow", "answer", "strings"],
  ["a11y", "class_names", "storage"],
  ["stepper", "icon", "theme"],
  ["form/model"],
  ["form/input_type"],
  ["form/schema"],
  ["form/rules"],
  ["form/state"],
  ["form/server"],
  ["form/view"],
  ["form/draft"],
  ["form/define"],
  ["form/inputs"],
  ["form", "menu"],
  ["harness"],
];
