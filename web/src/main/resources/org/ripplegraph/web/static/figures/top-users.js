// The most influential users, by mean or by total, and where the other models put them.
import { isReport } from "../lib/api.js";
import { el } from "../lib/dom.js";
import { select } from "../lib/form.js";
import { number, whole } from "../lib/format.js";
import { numeric, table, tag, userLink } from "../lib/table.js";
/** @import { Row } from "../lib/api.js" */

const PRESETS = ["paper", "casin", "burst"];

/**
 * @param {Row[]} rows
 * @param {string} by
 * @param {Row} summary
 */
const ranking = (rows, by, summary) =>
  table(
    [
      numeric("Rank", "rank", whole),
      { title: "User", cell: userLink },
      { ...numeric("Mean", "influence", number), sorted: by === "mean" ? "descending" : null },
      { ...numeric("Total", "totalInfluence", number), sorted: by === "total" ? "descending" : null },
      ...PRESETS.map((name) => numeric(`In ${name}`, `${name}Rank`, whole)),
      numeric("Tweets", "tweets", whole),
      numeric("Followers", "followers", whole),
      numeric(summary.estimatedUsers ? "Botness (may be estimated)" : "Botness", "botness", number),
      { title: "Leaning", cell: (row) => tag(row.leaning, summary) },
      { title: "Population", cell: (row) => tag(row.population, summary) },
    ],
    rows.filter((row) => row.by === by),
  );

/** @type {import("../lib/figure.js").Figure} */
export const topUsers = {
  title: "Most influential users",
  read: "By the influence of their tweets, whether originals or retweets. One lucky tweet can win a mean, but seldom a total. Three columns give each user's rank under the presets.",
  source: "user-ranks",
  wide: true,
  draw(rows, _, summary) {
    if (isReport) {
      return el(
        "div",
        {},
        ...["mean", "total"].flatMap((by) => [
          el("h3", {}, `By ${by} influence`),
          ranking(rows, by, summary),
        ]),
      );
    }
    const holder = el("div", {}, ranking(rows, "mean", summary));
    const choice = select(
      "Rank by",
      "by",
      [
        ["mean", "Mean influence"],
        ["total", "Total influence"],
      ],
      "mean",
    );
    choice.addEventListener("change", ({ target }) =>
      holder.replaceChildren(ranking(rows, /** @type {HTMLSelectElement} */ (target).value, summary)),
    );
    return el("div", {}, el("div", { class: "controls" }, choice), holder);
  },
};
