// Where users' sides came from.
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
