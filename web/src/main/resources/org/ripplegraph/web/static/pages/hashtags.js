import { bars } from "../figures/bars.js";
import { cloud } from "../figures/cloud.js";
import { mixedTweets } from "../figures/tables.js";
import { figures } from "../lib/figure.js";
import { whole } from "../lib/format.js";
import { colourOf, sideKeys } from "../lib/palette.js";
/** @import { Figure } from "../lib/figure.js" */
/** @import { Row } from "../lib/api.js" */

/**
 * @param {Row} row with originals and retweets
 * @param {string} label
 * @param {Row} summary
 */
const bar = (row, label, summary) => ({
  label,
  value: row.originals + row.retweets,
  colour: colourOf(row.side, summary),
  tip: `${label}\n${whole(row.originals)} originals, ${whole(row.retweets)} retweets`,
});

/** @type {Figure} */
const mostUsed = {
  title: "Most used hashtags",
  read: "A retweet counts as a use of its original's hashtags.",
  source: "top-hashtags",
  anyHashtag: true,
  wide: true,
  draw: (rows, width, summary) =>
    bars(
      rows.slice(0, 15).map((row) => bar(row, `#${row.hashtag}`, summary)),
      width,
      { across: "Uses", down: "Hashtag", keys: summary.hasLexicon ? sideKeys(summary, "No side") : [] },
    ),
};

/** @type {Figure} */
const bySide = {
  title: "Tweets by the sides of their hashtags",
  read: "Tweets with one side's hashtags only, and with those of more than one.",
  source: "tweets-by-side",
  needs: ["lexicon"],
  wide: true,
  draw: (rows, width, summary) =>
    bars(
      d3.sort(rows, (row) => -row.tweets).map((row) => bar(row, row.side, summary)),
      width,
      { across: "Tweets", down: "Side" },
    ),
};

/** @type {import("../lib/page.js").Page} */
export const hashtags = {
  title: "Hashtags",
  lead: "The hashtags of each side, and how they were used.",
  async cards(summary) {
    /** @type {string[]} */
    const sides = summary.negativeSide ? summary.sides : ["negative", "positive"];
    const clouds = sides.map((side) => cloud(side, summary));
    return figures([...clouds, mostUsed, bySide, mixedTweets], summary);
  },
};
