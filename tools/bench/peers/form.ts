// The form that every contender shows, as the bench page defines it.
const query = new URLSearchParams(location.search);
const upTo = (name: string): number[] => Array.from({ length: Number(query.get(name)) }, (_, index) => index + 1);

export const TOO_SHORT = "Enter 3 or more characters";
export const FORM = upTo("steps").map((step) => ({
  title: `Step ${step}`,
  inputs: upTo("fields").map((field) => ({ name: `f${step}_${field}`, label: `Field ${step}.${field}` })),
}));
