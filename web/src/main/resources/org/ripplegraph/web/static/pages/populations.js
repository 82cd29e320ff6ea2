import { leaningByBotness } from "../figures/conditional.js";
import { botnessDensity, polarizationDensity } from "../figures/density.js";
import { boxes, ccdf, grouping } from "../figures/distribution.js";
import { thresholdCost } from "../figures/tables.js";
import { card, note } from "../lib/dom.js";
import { figures, missing } from "../lib/figure.js";

/** @param {string} by */
const specs = (by) => [
  ccdf("cascadesStarted", by),
  ccdf("retweets", by),
  ccdf("followers", by),
  boxes("followers", by),
  ccdf("favourites", by),
  boxes("favourites", by),
  botnessDensity,
  leaningByBotness,
  polarizationDensity,
  thresholdCost,
  ccdf("engagement", "side"),
  ccdf("engagement"),
  ccdf("engagement", "botSide"),
];

/** @type {import("../lib/page.js").Page} */
export const populations = {
  title: "Populations",
  lead: "How humans, bots, and protected and suspended accounts behave. Engagement is how often a user used the hashtags of a side.",
  async cards(summary) {
    const advice = missing(["scores"], summary);
    const by = await grouping(summary);
    const instead =
      by === "side" && note("With no bot scores there are no populations, so these compare the sides.");
    return [advice && card("", instead, advice), ...figures(specs(by), summary)];
  },
};
