// The figures that are tables.
import { capital, clip, moment, number, percent, whole } from "../lib/format.js";
import { link, numeric, table, tag, userLink } from "../lib/table.js";
/** @import { Figure } from "../lib/figure.js" */
/** @import { Row } from "../lib/api.js" */

/** @type {Record<string, string>} */
const ESCAPES = { "&amp;": "&", "&lt;": "<", "&gt;": ">" };

/**
 * A tweet as its readers saw it. X escapes three characters; Bluesky and Mastodon, whose ids are
 * addresses, do not.
 * @param {Row} row with a text
 * @returns {string}
 */
export const asWritten = ({ text, cascadeId, id }) =>
  /^\w+:\/\//.test(cascadeId ?? id)
    ? text
    : String(text).replace(/&(amp|lt|gt);/g, (found) => ESCAPES[found]);

/** @param {Row} row */
export const tweetText = (row) => clip(row.text ? asWritten(row) : (row.cascadeId ?? row.id), 160);

/** @type {Figure} */
export const populationTable = {
  title: "Populations by leaning",
  read: "Percentages are of the users who lean to a side. Unclassified users have a botness between the thresholds, or none.",
  source: "populations",
  wide: true,
  draw(rows, _, summary) {
    /** @type {string[]} */
    const sides = summary.sides;
    return table(
      [
        { title: "Population", cell: (row) => tag(row.population, summary) },
        numeric("Users", "users", whole),
        numeric("Lean to a side", "polarized", whole),
        ...sides.map((side, k) => ({
          ...numeric(capital(side), "", whole),
          cell: (/** @type {Row} */ row) =>
            `${whole(row.bySide[k])}${row.polarized ? ` (${percent(row.bySide[k] / row.polarized)})` : ""}`,
        })),
      ],
      // Without scores everyone is unclassified, which says nothing.
      rows.filter(
        (row) => row.users > 0 && !(row.population === "Unclassified" && row.users === rows[0].users),
      ),
    );
  },
};

/** @type {Figure} */
export const thresholdCost = {
  title: "What the threshold costs",
  read: "An account leans to its strongest side if that leads the next by the threshold. A higher one is surer of those whom it places, and leaves more neutral.",
  source: "neutral-by-threshold",
  needs: ["sides"],
  draw: (rows) =>
    table(
      [
        { title: "Threshold", cell: (row) => `${row.threshold}${row.inForce ? " (in force)" : ""}` },
        {
          title: "Strongest side to next",
          cell: ({ threshold }) => `${number(50 + 50 * threshold)} to ${number(50 - 50 * threshold)}`,
        },
        numeric("Left neutral", "neutral", whole),
        { title: "Share", kind: "number", cell: (row) => percent(row.neutral / row.placed) },
      ],
      rows,
    ),
};

/** @type {Figure} */
export const topCascades = {
  title: "Largest cascades",
  read: "Structural virality is the expected distance between two tweets of the tree: near 2 for a broadcast, higher for word of mouth. Coverage, where it is known, is the share that was collected of the retweets which the platform counts.",
  source: "top-cascades",
  live: true,
  wide: true,
  draw: (rows) =>
    table(
      [
        { title: "Original", kind: "prose", cell: (row) => link(tweetText(row), "cascades", row.id) },
        { title: "Author", cell: userLink },
        { title: "Posted (UTC)", cell: (row) => moment(row.createdAt) },
        numeric("Tweets", "size", whole),
        ...(rows.some((row) => typeof row.coverage === "number")
          ? [numeric("Coverage", "coverage", percent)]
          : []),
        numeric("Virality", "structuralVirality", number),
      ],
      rows,
    ),
};

/** @type {Figure} */
export const mixedTweets = {
  title: "Tweets that mix sides",
  read: "The most retweeted tweets with hashtags of more than one side. They are often attacks on both, or hashtag spam.",
  source: "mixed-tweets",
  needs: ["lexicon"],
  wide: true,
  draw: (rows) =>
    table(
      [
        { title: "Tweet", kind: "prose", cell: (row) => link(tweetText(row), "cascades", row.id) },
        numeric("Retweets", "retweets", whole),
      ],
      rows.slice(0, 10),
    ),
};
