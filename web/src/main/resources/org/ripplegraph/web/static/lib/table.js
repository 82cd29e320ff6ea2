import { address, isReport } from "./api.js";
import { el } from "./dom.js";
import { clip, handle } from "./format.js";
import { colourOf } from "./palette.js";
/** @import { Row } from "./api.js" */
/** @import { Child } from "./dom.js" */

/**
 * @typedef {object} Column
 * @property {Child} title
 * @property {(row: Row) => Child} cell
 * @property {"number" | "prose"} [kind]
 * @property {string | null} [sorted] ascending or descending
 */

/**
 * @param {Column[]} columns
 * @param {Row[]} rows
 */
export function table(columns, rows) {
  const head = columns.map(({ title, kind = null, sorted = null }) =>
    el("th", { scope: "col", class: kind, "aria-sort": sorted }, title),
  );
  const body = rows.map((row) =>
    el("tr", {}, ...columns.map(({ cell, kind = null }) => el("td", { class: kind }, cell(row)))),
  );
  return el(
    "div",
    { class: "scroll", tabindex: 0 },
    el("table", {}, el("thead", {}, el("tr", {}, ...head)), el("tbody", {}, ...body)),
  );
}

/**
 * @param {Child} title
 * @param {string} key
 * @param {(value: number) => string} format
 * @returns {Column}
 */
export const numeric = (title, key, format) => ({ title, kind: "number", cell: (row) => format(row[key]) });

/**
 * A link to a page of the dashboard; in a report, plain text.
 * @param {string} text
 * @param {string} page
 * @param {string | null} id
 */
export const link = (text, page, id) =>
  isReport || !id ? text : el("a", { href: address(page, { id }) }, text);

/** @param {Row} row with a screenName, and an id or userId */
export const userLink = (row) => link(clip(handle(row), 32), "users", "userId" in row ? row.userId : row.id);

/**
 * A population or a leaning, with its colour.
 * @param {string | null} group
 * @param {Row} summary
 */
export function tag(group, summary) {
  if (!group) return "–";
  const dot = el("span", { class: "dot" });
  dot.style.background = colourOf(group, summary);
  return el("span", {}, dot, group);
}
