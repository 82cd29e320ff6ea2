import { el } from "./dom.js";
import { SOFT } from "./palette.js";
/** @import { Row } from "./api.js" */

/**
 * @param {string} title
 * @param {string} extension
 * @param {Blob} content
 */
export function save(title, extension, content) {
  const href = URL.createObjectURL(content);
  el("a", { href, download: `${title.toLowerCase().replace(/[^a-z0-9]+/g, "-")}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** @param {unknown} value */
function cell(value) {
  if (value === null || value === undefined) return "";
  if (typeof value === "number") return String(value);
  const text = typeof value === "object" ? JSON.stringify(value) : String(value);
  // An apostrophe keeps a spreadsheet from running the text as a formula.
  return `"${(/^(?:[\t\r]|\s*[=+\-@＝＋－＠])/.test(text) ? `'${text}` : text).replaceAll('"', '""')}"`;
}

/** @param {Row[]} rows */
export function csv(rows) {
  const columns = Object.keys(rows[0] ?? {});
  const lines = [columns, ...rows.map((row) => columns.map((column) => row[column]))];
  return new Blob(
    lines.map((line) => `${line.map(cell).join(",")}\n`),
    { type: "text/csv" },
  );
}

/**
 * @param {string} title
 * @param {Row[]} rows
 */
export const saveCsv = (title, rows) => save(title, "csv", csv(rows));

/**
 * @param {string} title
 * @param {SVGSVGElement} figure
 * @param {string} caption travels with the picture, so that it keeps its model
 */
export function saveSvg(title, figure, caption) {
  const copy = d3.select(/** @type {SVGSVGElement} */ (figure.cloneNode(true)));
  const { width, height } = figure.viewBox.baseVal;
  copy.attr("viewBox", `0 0 ${width} ${height + 22}`).attr("height", height + 22);
  copy.selectAll(".brush").remove();
  copy.selectAll("[data-tip]").attr("data-tip", null);
  copy.insert("rect", ":first-child").attr("width", "100%").attr("height", "100%").attr("fill", "#fff");
  copy
    .append("text")
    .attr("x", 4)
    .attr("y", height + 15)
    .attr("font-size", 10)
    .attr("fill", SOFT)
    .text(caption);
  const text = new XMLSerializer().serializeToString(/** @type {Node} */ (copy.node()));
  // XML has no way to write control characters, which names may hold.
  save(title, "svg", new Blob([text.replace(/[^\P{Cc}\t\n\r]/gu, "")], { type: "image/svg+xml" }));
}
