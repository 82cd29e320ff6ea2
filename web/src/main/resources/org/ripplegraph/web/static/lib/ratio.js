// Ratios as people say them.
import { number } from "./format.js";

/** @type {[number, string][]} */
const FRACTIONS = [
  [3 / 4, "three quarters of"],
  [2 / 3, "two thirds of"],
  [1 / 2, "half"],
  [2 / 5, "two fifths of"],
  [1 / 3, "a third of"],
  [1 / 4, "a quarter of"],
  [1 / 5, "a fifth of"],
  [1 / 6, "a sixth of"],
  [1 / 7, "a seventh of"],
  [1 / 8, "an eighth of"],
  [1 / 9, "a ninth of"],
  [1 / 10, "a tenth of"],
];

/** @param {number} value */
const twoDigits = (value) => d3.format(",.2~r")(value);

/**
 * The words before "the mean influence of", such as "a quarter of" or "3.2 times".
 * @param {number} ratio
 */
export function timesAsMuch(ratio) {
  if (ratio === 0) return "none of";
  if (ratio > 1) {
    const digits = ratio < 1.1 ? bound(ratio) : twoDigits(ratio);
    return digits === "2" ? "twice" : `${digits} times`;
  }
  const near = FRACTIONS.find(([value]) => Math.abs(ratio / value - 1) < 0.05);
  if (near) return `${Math.abs(ratio / near[0] - 1) < 0.02 ? "" : "about "}${near[1]}`;
  if (ratio < 0.01) return `1/${twoDigits(1 / ratio)} of`;
  return `${ratio > 0.99 ? number(100 * ratio) : twoDigits(100 * ratio)}% of`;
}

/**
 * Near 1, enough digits to show which side of it a bound is on.
 * @param {number} ratio
 */
export const bound = (ratio) => (number(ratio) === "1" && ratio !== 1 ? ratio.toFixed(4) : number(ratio));

/**
 * @param {number} ratio
 * @param {number | null} low
 * @param {number | null} high
 */
export const withInterval = (ratio, low, high) =>
  `${bound(ratio)} (95% interval ${bound(low ?? 0)} to ${high === null ? "no upper bound" : bound(high)})`;
