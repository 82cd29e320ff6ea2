import { activity } from "../figures/activity.js";
import { coordinationFinding } from "../figures/coordination.js";
import { coverage } from "../figures/coverage.js";
import { findings } from "../figures/findings.js";
import { populationTable } from "../figures/tables.js";
import { card, counts } from "../lib/dom.js";
import { figure } from "../lib/figure.js";
import { whole } from "../lib/format.js";

const COUNTS = {
  tweets: "Tweets",
  retweets: "Retweets",
  cascades: "Cascades",
  largestCascade: "Largest cascade",
  users: "Users",
  rebuiltOriginals: "Rebuilt originals",
};

/** @type {import("../lib/page.js").Page} */
export const overview = {
  title: "Overview",
  lead: "Who really spread it, on which side, and were they bots?",
  cards: async (summary) => [
    card("", counts(Object.entries(COUNTS).map(([key, label]) => [label, whole(summary[key])]))),
    coverage(),
    findings(summary),
    coordinationFinding(),
    figure(activity, summary),
    figure(populationTable, summary),
  ],
};
