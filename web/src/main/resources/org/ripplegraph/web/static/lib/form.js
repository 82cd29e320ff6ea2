import { el } from "./dom.js";
/** @import { Child } from "./dom.js" */

/**
 * @param {string} label
 * @param {Record<string, string | number | null>} attributes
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
 * @param {string} action the button's label
 * @param {(values: Record<string, string>) => void} submit
 * @param {...Child} fields
 */
export function form(action, submit, ...fields) {
  const element = el("form", { class: "controls" }, ...fields, el("button", { type: "submit" }, action));
  element.addEventListener("submit", (event) => {
    event.preventDefault();
    submit(Object.fromEntries([...new FormData(element)].map(([name, value]) => [name, String(value)])));
  });
  return element;
}
