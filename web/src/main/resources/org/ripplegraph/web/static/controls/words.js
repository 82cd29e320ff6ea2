// The server's messages, in the words of these pages.
import { capital } from "../lib/format.js";

/** The readers' messages name flags. Each is a control here, under this label. */
export const LABELS = {
  "link-by-text": "Link retweets by their text",
  "time-from-id": "Take times from the ids",
  "date-order": "Order of dates",
  "time-zone": "Time zone",
  encoding: "Encoding",
  "botness-scale": "Top of the scale",
  "botness-column": "Column of scores",
};

const FLAG = new RegExp(`--(${Object.keys(LABELS).join("|")})`, "g");
const COLUMN = /--column (?:'(\w+)=([^']*)'|(\w+)=([^\s,;]*?)(?=[.,;]?(?:\s|$)))/g;

/**
 * @param {string} role
 * @param {string} column
 */
const correction = (role, column) =>
  column
    ? `the role (${role}) above ${column === "NAME" ? "it" : `“${column}”`}`
    : `“Not used” in place of (${role})`;

/** @param {string} message */
export function inPageWords(message) {
  const text = message
    .replace(/\bpass(?= --)/g, "choose")
    .replace(/\bPass(?= --)/g, "Choose")
    .replace(COLUMN, (_, a, b, c, d) => correction(a ?? c, b ?? d))
    .replace(/--column\b/g, "the roles above the columns")
    .replace(FLAG, (_, /** @type {keyof LABELS} */ flag) => `“${LABELS[flag]}”`)
    .replace(/(?<![.?])$/, ".");
  // One that begins with a file's name keeps its spelling.
  return /^\S*[./]\w/.test(text) ? text : capital(text);
}
