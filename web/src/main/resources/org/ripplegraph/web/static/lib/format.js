/** @typedef {number | null | undefined} Maybe */

/** @param {Maybe} value */
export const whole = (value) => (typeof value === "number" ? d3.format(",.0f")(value) : "–");

/**
 * Three significant digits, and all of a large number's.
 * @param {Maybe} value
 */
export function number(value) {
  if (typeof value !== "number" || Math.abs(value) >= 100) return whole(value);
  return d3.format(value !== 0 && Math.abs(value) < 0.001 ? ".1~e" : ".3~r")(value);
}

/** @param {Maybe} share from 0 to 1 */
export const percent = (share) => (typeof share === "number" ? d3.format(".1%")(share) : "–");

/**
 * As short as an axis needs.
 * @param {d3.NumberValue} value
 */
export function short(value) {
  const size = Math.abs(Number(value));
  return d3
    .format(size >= 1000 ? "~s" : size > 0 && size < 0.001 ? ".0e" : ".3~r")(value)
    .replace("G", "B");
}

/** @param {Maybe} p */
export const pValue = (p) =>
  typeof p !== "number" ? "p unknown" : p < 0.001 ? "p < 0.001" : `p = ${d3.format(".2~r")(p)}`;

/** @param {string | Date} time */
export const moment = (time) => d3.utcFormat("%-d %b %Y, %H:%M:%S")(new Date(time));

/** @param {number} seconds */
export function duration(seconds) {
  if (seconds >= 86400) return `${number(seconds / 86400)} d`;
  if (seconds >= 3600) return `${number(seconds / 3600)} h`;
  return seconds >= 60 ? `${number(seconds / 60)} min` : `${number(seconds)} s`;
}

/** @param {number} size */
export const bytes = (size) =>
  `${d3
    .format(".3~s")(size)
    .replace(/(?<=\d)(?!\d|\.)/, " ")}B`;

/**
 * @param {number} size
 * @param {string} noun
 */
export const counted = (size, noun) => `${whole(size)} ${noun}${size === 1 ? "" : "s"}`;

/** @param {string[]} items as in "a, b and c" */
export const listed = (items) => new Intl.ListFormat("en-GB").format(items);

/** @param {string} text */
export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/**
 * @param {string} text
 * @param {number} length
 */
export const clip = (text, length) => (text.length > length ? `${text.slice(0, length - 1)}…` : text);

/** @param {import("./api.js").Row} user with a screenName, and an id or userId */
export function handle(user) {
  const id = "userId" in user ? user.userId : user.id;
  return user.screenName ? `@${user.screenName}` : (id ?? "unknown author");
}

/** @param {import("./api.js").Row} settings */
export function modelName(settings) {
  const burst = settings.model === "burst";
  const weights = burst || settings.followerExponent !== 1 || settings.rootWeight !== 1;
  const keys = [
    !burst && `decay ${number(settings.decay)}`,
    `power ${settings.power}`,
    settings.includeSelf && "self included",
    weights &&
      `follower exponent ${number(settings.followerExponent)}, root weight ${number(settings.rootWeight)}`,
    settings.knownParents && "known parents",
    typeof settings.followBoost === "number" &&
      `follow boost ${number(settings.followBoost)}, its exponent ${number(settings.followBoostExponent)}`,
  ];
  return `${settings.model} (${keys.filter(Boolean).join(", ")})`;
}
