import { el, failure } from "./dom.js";
/** @import { Child } from "./dom.js" */

/**
 * @param {string} label
 * @param {Record<string, string | number | boolean | null>} attributes
 */
export const input = (label, attributes) => el("label", {}, label, el("input", attributes));

/**
 * @param {string} label
 * @param {string} name
 * @param {string[][]} options values and their labels
 * @param {string | null} chosen
 */
export function select(label, name, options, chosen) {
  const choices = options.map(([value, text = value]) =>
    el("option", { value, selected: value === chosen }, text),
  );
  return el("label", {}, label, el("select", { name }, ...choices));
}

/**
 * @param {string} label
 * @param {Record<string, string | number | boolean | null>} attributes
 * @param {Child} [meaning] a sentence on what it does
 */
export const choice = (label, attributes, meaning) =>
  el(
    "label",
    { class: "choice" },
    el("input", { type: "checkbox", ...attributes }),
    el("span", {}, label, meaning && el("small", {}, meaning)),
  );

/** @param {HTMLFormElement} element */
export const valuesOf = (element) =>
  Object.fromEntries([...new FormData(element)].map(([name, value]) => [name, String(value)]));

/**
 * Does some work once at a time, and shows after a control why it failed.
 * @param {HTMLElement} control
 * @param {() => unknown} work
 */
export async function attempt(control, work) {
  // Not disabled, which would take the keyboard's focus away.
  if (control.ariaDisabled) return;
  control.ariaDisabled = "true";
  if (control.nextElementSibling?.matches(".error")) control.nextElementSibling.remove();
  try {
    await work();
  } catch (error) {
    control.after(failure(error));
  } finally {
    control.ariaDisabled = null;
  }
}

/**
 * A button for work that takes a while, and may fail.
 * @param {string} label
 * @param {() => unknown} work
 * @param {Record<string, string>} [attributes]
 */
export function action(label, work, attributes = {}) {
  const button = el("button", { type: "button", ...attributes }, label);
  button.addEventListener("click", () => attempt(button, work));
  return button;
}

/**
 * @param {string} label of its button
 * @param {(values: Record<string, string>) => unknown} submit
 * @param {...Child} fields
 */
export function form(label, submit, ...fields) {
  const button = el("button", { type: "submit" }, label);
  const element = el("form", { class: "controls" }, ...fields, button);
  element.addEventListener("submit", (event) => {
    event.preventDefault();
    void attempt(button, () => submit(valuesOf(element)));
  });
  return element;
}
