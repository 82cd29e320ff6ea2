import { leaningByBotness } from "../figures/conditional.js";
import { botnessDensity, polarizationDensity } from "../figures/density.js";
import { boxes, ccdf } from "../figures/distribution.js";
import { card, empty } from "../lib/dom.js";
import { figure, missing } from "../lib/figure.js";

const FIGURES = [
  ccdf("cascadesStarted"),
  ccdf("retweets"),
  ccdf("followers"),
  boxes("followers"),
  ccdf("favourites"),
  boxes("favourites"),
  botnessDensity,
  leaningByBotness,
  polarizationDensity,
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
    return [advice && card("", empty(advice)), ...FIGURES.map((spec) => figure(spec, summary))];
  },
};
