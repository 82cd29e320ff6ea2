// Who spread most, beside the two lists that are usually taken for it.
import { el, note } from "../lib/dom.js";
import { handle, number, whole } from "../lib/format.js";
import { numeric, table, userLink } from "../lib/table.js";
import { leadsWithSpread, leaningColumn } from "./spread.js";
/** @import { Row } from "../lib/api.js" */

/**
 * Where a collection joins a cascade late, its first retweeter stands in for all who came before.
 * @param {Row} row
 */
const isShaky = (row) => row.fromIncomplete > row.totalInfluence / 2;

const SHAKY =
  "* Mostly from retweets in cascades of which the collection may lack the beginning. The model then overrates whoever comes first in what it has. Do not name these accounts on this evidence alone.";

const OTHER_LISTS = [
  {
    by: "followers",
    title: "Most followers",
    column: numeric("Followers", "followers", whole),
    are: "with the most followers",
  },
  {
    by: "credit",
    title: "Credited by the platform",
    column: numeric("Retweets", "credited", whole),
    are: "whose own posts were retweeted most",
  },
];

/**
 * @param {Row[]} top
 * @param {Map<string, Row[]>} lists
 */
function contrast(top, lists) {
  const overlaps = OTHER_LISTS.flatMap(({ by, are }) => {
    const list = lists.get(by);
    const shared = list?.filter((row) => top.some((other) => other.id === row.id)).length;
    return list ? [`${shared || "none"} ${shared === 1 ? "is" : "are"} among the ${list.length} ${are}`] : [];
  });
  return overlaps.length && top.length > 1
    ? `Of these ${top.length} accounts, ${overlaps.join(", and ")}.`
    : "";
}

/**
 * @param {Map<string, Row[]>} lists
 * @param {Row[]} top
 */
const otherLists = (lists, top) =>
  OTHER_LISTS.filter(({ by }) => lists.has(by)).map(({ by, title, column }) =>
    el(
      "div",
      {},
      el("h3", {}, title),
      table(
        [
          { title: "Account", cell: userLink },
          column,
          ...(top.length ? [numeric("Influence", "totalInfluence", number)] : []),
        ],
        lists.get(by) ?? [],
      ),
    ),
  );

/**
 * @param {Row[]} top
 * @param {Map<string, Row[]>} lists
 * @param {Row} summary
 */
const ranking = (top, lists, summary) =>
  table(
    [
      {
        title: "Rank",
        kind: "number",
        cell: (row) => String(1 + top.filter((other) => other.totalInfluence > row.totalInfluence).length),
      },
      { title: "Account", cell: (row) => el("span", {}, userLink(row), isShaky(row) && " *") },
      numeric("Total influence", "totalInfluence", number),
      ...(lists.has("followers") ? [numeric("Followers", "followers", whole)] : []),
      numeric("Retweets credited", "credited", whole),
      ...leaningColumn(summary),
    ],
    top,
  );

/**
 * @param {Row} summary
 * @returns {import("../lib/figure.js").Figure}
 */
export const spreaders = (summary) => ({
  title: summary.retweets
    ? leadsWithSpread(summary)
      ? "Influence, from the retweets alone"
      : "Who spread most"
    : "Who has the largest audience",
  read: summary.retweets
    ? "The platform credits every retweet to the original's author. Influence also credits those who passed it on. It is a model's estimate from times and follower counts, so a large audience counts in itself."
    : "These posts include no retweets, so nothing shows who spread them.",
  source: "spreaders",
  live: true,
  wide: true,
  draw(rows) {
    const lists = d3.group(rows, (row) => String(row.by));
    const top = (summary.retweets && lists.get("influence")) || [];
    const leads = top.length > 0 && !isShaky(top[0]) && top[0].totalInfluence !== top[1]?.totalInfluence;
    return el(
      "div",
      {},
      leads &&
        el(
          "p",
          { class: "headline" },
          `${top[0].screenName ? "" : "The account "}${handle(top[0])} has the most influence, by this model's estimate.`,
        ),
      top.length > 0 && note(contrast(top, lists)),
      top.length > 0 && ranking(top, lists, summary),
      top.some(isShaky) && note(SHAKY),
      el("div", { class: "columns" }, ...otherLists(lists, top)),
    );
  },
});
