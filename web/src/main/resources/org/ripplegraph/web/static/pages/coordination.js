import { CAUTION, groupCard, headline, LIMITS } from "../figures/coordination.js";
import { leadCard, leads } from "../figures/overlap.js";
import { address, isReport, parameters, query } from "../lib/api.js";
import { card, el, fill, note, withCode } from "../lib/dom.js";
import { form, input } from "../lib/form.js";
import { modelName } from "../lib/format.js";
/** @import { Answer, Row } from "../lib/api.js" */
/** @import { Child } from "../lib/dom.js" */

/**
 * @typedef {object} Search
 * @property {string} title
 * @property {string} query
 * @property {string} procedure that lists all its groups
 * @property {Record<string, {label: string, usual: number, min: number, max?: number, step: number | "any"}>} keys
 * @property {(groups: Row[]) => string} headline
 * @property {(values: Row, summary: Row) => string} method
 * @property {(group: Row, answer: Answer, summary: Row) => Child} card
 */

/** @param {string} share */
const asPercent = (share) => d3.format("~%")(Number(share));

/** @type {Search} */
const timing = {
  title: "At the same moments",
  query: "coordinated-groups",
  procedure: "coordination.groups",
  keys: {
    window: { label: "Window, seconds", usual: 60, min: 0, step: 1 },
    sitting: { label: "Sitting, seconds", usual: 600, min: 0, step: 1 },
    fdr: { label: "Share of false pairs", usual: 0.05, min: 0.001, max: 1, step: "any" },
  },
  headline,
  method: ({ window, sitting, fdr }, summary) =>
    `Together means within ${window} seconds, and in two sittings or more: what an account retweets within ${sitting} seconds is one occasion. Up to ${asPercent(fdr)} of the pairs may be chance. Reach is the expected number of retweets that descend from a member's tweet, under the model ${modelName(summary.settings)}.`,
  card: groupCard,
};

/** @type {Search} */
const overlap = {
  title: "The same tweets, at any time",
  query: "overlapping-groups",
  procedure: "coordination.overlapGroups",
  keys: {
    minCommon: { label: "Tweets in common", usual: 5, min: 1, step: 1 },
    minJaccard: { label: "Share in common", usual: 0.5, min: 0, max: 1, step: "any" },
  },
  headline: leads,
  method: ({ minCommon, minJaccard }) =>
    `Two accounts are joined if they retweeted ${minCommon} or more of the same tweets, and those are at least ${asPercent(minJaccard)} of all that either retweeted. This is a threshold and no test: devoted followers of one author meet it too, and more so in a collection on a narrow topic. Read the accounts before you say anything about them.`,
  card: (group, _, summary) => leadCard(group, summary),
};

/**
 * Each search fills its own part, so that neither waits for the other or fails with it.
 * @param {Search} search
 * @param {Row} summary
 * @param {Record<string, string>} given
 */
function part(search, summary, given) {
  const keys = Object.entries(search.keys);
  const values = Object.fromEntries(keys.map(([key, { usual }]) => [key, given[key] ?? usual]));
  const asked = parameters(Object.fromEntries(keys.map(([key]) => [key, given[key]])));
  const result = el("div", {});
  const groups = el("div", { class: "cards" });
  void fill(result, async () => {
    const answer = await query(`${search.query}${asked && `?${asked}`}`);
    const { rows } = answer;
    groups.append(...rows.map((group) => search.card(group, answer, summary) || ""));
    return [
      el("p", { class: "headline" }, search.headline(rows)),
      rows.length < rows[0]?.allGroups &&
        note(...withCode(`The ${rows.length} largest are shown; \`CALL ${search.procedure}()\` lists all.`)),
    ];
  });
  return [
    card(
      search.title,
      result,
      note(search.method(values, summary)),
      !isReport &&
        form(
          "Search again",
          (changed) => (location.hash = address("coordination", { ...given, ...changed })),
          ...keys.map(([name, { label, min, max = null, step }]) =>
            input(label, { name, type: "number", min, max, step, value: values[name], required: "" }),
          ),
        ),
    ),
    groups,
  ];
}

/** @type {import("../lib/page.js").Page} */
export const coordination = {
  title: "Coordination",
  lead: `Accounts that retweet in step. ${CAUTION} ${LIMITS}`,
  cards: async (summary, given) => [timing, overlap].flatMap((search) => part(search, summary, given)),
};
