// React Hook Form with no styles, no focus handling and no keys on the headers.
import { type JSX, useState } from "react";
import { createRoot } from "react-dom/client";
import { useForm } from "react-hook-form";
import { FORM, TOO_SHORT } from "./form";

const RULES = { required: TOO_SHORT, minLength: { value: 3, message: TOO_SHORT } };

function Steps(): JSX.Element {
  const form = useForm<Record<string, string>>({ mode: "onTouched" });
  const [open, turnTo] = useState(0);
  const { inputs } = FORM[open];

  async function forward(): Promise<void> {
    if (await form.trigger(inputs.map((input) => input.name))) turnTo(Math.min(open + 1, FORM.length - 1));
  }

  const rows = inputs.map(({ name, label }) => {
    const error = form.formState.errors[name];
    return (
      <div key={name}>
        <label htmlFor={name}>{label}</label>
        <input id={name} {...form.register(name, RULES)} />
        {error && <p>{error.message}</p>}
      </div>
    );
  });
  return (
    <>
      <nav>{FORM.map(({ title }) => <button key={title}>{title}</button>)}</nav>
      <section>{rows}</section>
      <button onClick={() => turnTo(Math.max(open - 1, 0))}>Back</button>
      <button onClick={forward}>Next</button>
    </>
  );
}

const root = document.createElement("main");
document.body.append(root);
createRoot(root).render(<Steps />);
