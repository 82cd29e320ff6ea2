// Where users' sides came from.
import { select } from "./form.js";
import { counted, listed } from "./format.js";
/** @import { Row } from "./api.js" */

/** @param {Row} summary */
export const byNetwork = (summary) => summary.settings.leaningFrom === "network";

/** @param {Row} summary */
export const sidesAreArbitrary = (summary) => byNetwork(summary) && !summary.networkTwoSided;

/** @param {Row} summary */
export function sidesSource(summary) {
  if (!summary.negativeSide) return "";
  if (!byNetwork(summary)) return "Sides come from the hashtags that users used.";
  const start = summary.networkFrom === "seeds" ? "seed accounts" : "the users whom hashtags place";
  return `Sides come from who retweets whom, starting from ${start}.`;
}

/** @param {Row} summary */
export const sidesFailed = ({ sides }) =>
  sides.length === 2 ? "shows no two sides" : "does not bear out these sides";

/**
 * What a reader must know of sides from the network.
 * @param {Row} summary
 */
export function sideWarnings(summary) {
  if (sidesAreArbitrary(summary))
    return [
      `The retweet network ${sidesFailed(summary)}: a shuffled one divides about as well. Sides on these pages may be arbitrary, so do not report them.`,
    ];
  if (!byNetwork(summary)) return [];
  return [
    summary.setAside > 0 &&
      `${counted(summary.setAside, "account")} are left without a side: they form groups of their own, in which you have named nobody.`,
    summary.doubtfulSides.length > 0 &&
      `A side that is much smaller than the largest, with many ties to others, can take in a wing of a larger one. Read the members of ${listed(summary.doubtfulSides)} before you report on them.`,
  ];
}

/**
 * Fields named negative and positive.
 * @param {Row} summary
 */
export function pairFields(summary) {
  const sides = summary.sides.map((/** @type {string} */ side) => [side]);
  return [
    select("One side", "negative", sides, summary.negativeSide),
    select("The other", "positive", sides, summary.positiveSide),
  ];
}
