// Which formats the store was filled from, and what its tweets have.
import { query } from "../lib/api.js";
import { counts, laterCard, note } from "../lib/dom.js";

import { counted, whole } from "../lib/format.js";

const SHARES = {
  author: "With an author",
  time: "With a time",
  text: "With text",
  followers: "With a follower count",
};

/**
 * Only all is 100%, and only none 0%.
 * @param {number | null} share
 */
export function percent(share) {
  if (share === null) return "–";
  const rounded = Math.round(100 * share);
  if (rounded === 100 && share < 1) return "over 99%";
  return rounded === 0 && share > 0 ? "under 1%" : `${rounded}%`;
}

/**
 * How much of what the platform counts is here, as a sentence. Empty where it gave no counts.
 * @param {import("../lib/api.js").Row} row with reportedRetweets and heldRetweets
 * @param {string} posts
 */
export function held({ reportedRetweets, heldRetweets }, posts) {
  if (!reportedRetweets) return "";
  const share = heldRetweets
    ? `${whole(heldRetweets)} of them, or ${percent(heldRetweets / reportedRetweets)}`
    : "none of them";
  return `The platform counted ${counted(reportedRetweets, "retweet")} of ${posts}, and the collection holds ${share}.`;
}

/** @param {import("../lib/api.js").Row} row of the query coverage */
export const retweetCoverage = (row) =>
  [
    held(row, "these posts") ||
      (row.reportedOriginals
        ? "The platform's counts of retweets are all 0, so they do not show what is missing."
        : "The files give no counts of retweets, so nothing shows how many are missing."),
    row.thinCascades > 0 &&
      `${whole(row.thinCascades)} of ${counted(row.coveredCascades, "cascade")} with a count ${row.thinCascades === 1 ? "has" : "have"} under half of their retweets. Influence there is only that among the retweets which were collected.`,
  ]
    .filter(Boolean)
    .join(" ");

export const coverage = () =>
  laterCard("What the tweets have", async () => {
    const [row] = (await query("coverage")).rows;
    return [
      row.formats.length > 0 && note(`Read as: ${row.formats.join("; ")}.`),
      counts(
        Object.entries(SHARES).map(([key, label]) => [label, percent(row[key])]),
        "small",
      ),
    ];
  });
