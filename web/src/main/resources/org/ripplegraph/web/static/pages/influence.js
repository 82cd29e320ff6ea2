import { leaningByInfluence } from "../figures/conditional.js";
import { boxes, ccdf, grouping } from "../figures/distribution.js";
import { flow, reach } from "../figures/groups.js";
import { hexbin } from "../figures/hexbin.js";
import { topUsers } from "../figures/top-users.js";
import { figures } from "../lib/figure.js";

/** @param {string} by */
const specs = (by) => [
  ccdf("influence", by),
  boxes("influence", by),
  leaningByInfluence,
  boxes("influence", "botSide"),
  reach,
  flow,
  hexbin("followers", "followers"),
  hexbin("meanCascadeSize", "mean cascade size"),
  topUsers,
];

/** @type {import("../lib/page.js").Page} */
export const influence = {
  title: "Influence",
  lead: "A tweet's influence is how much of its cascade flows from it, averaged over every tree that could have happened. A user's is the mean over their tweets.",
  cards: async (summary) => figures(specs(await grouping(summary)), summary),
};
