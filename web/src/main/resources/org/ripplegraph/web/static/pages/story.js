import { storyLink, topLinks } from "../figures/spread.js";
import { POST_COLUMNS, storyCards } from "../figures/story.js";
import { api, apiAddress, isReport, parameters, query } from "../lib/api.js";
import { actions, button, card, counts, el, empty, failure, fill, laterCard, note } from "../lib/dom.js";
import { figure } from "../lib/figure.js";
import { select } from "../lib/form.js";
import { number, whole } from "../lib/format.js";
import { numeric, table } from "../lib/table.js";
import { filterOf, inWords, storyForm } from "./story-form.js";

/** @import { Row } from "../lib/api.js" */

const COUNTS = {
  matching: "Matching tweets",
  tweets: "With all below them",
  retweet: "Retweets",
  reply: "Replies",
  quote: "Quotes",
  accounts: "Accounts",
};
const ORDERS = [
  ["spread", "Most spread"],
  ["earliest", "Earliest"],
  ["latest", "Latest"],
];

/** @param {Record<string, string>} filter */
function matchingTweets(filter) {
  const holder = el("div", {});
  let sort = "spread";
  /**
   * @param {number} page
   * @returns {Promise<import("../lib/dom.js").Child[]>}
   */
  async function show(page) {
    const { total, size, rows } = await api(`tweets?${parameters({ ...filter, sort, page })}`);
    /** @type {(label: string, to: number) => HTMLButtonElement} */
    const turn = (label, to) =>
      Object.assign(
        button(label, async () => {
          await fill(holder, () => show(to));
          // The button that had the focus has just been replaced.
          [...holder.querySelectorAll("button")].find((other) => other.textContent === label)?.focus();
        }),
        { disabled: to < 1 || (to - 1) * size >= total },
      );
    const range = el(
      "span",
      { role: "status" },
      `${whole((page - 1) * size + 1)} to ${whole(Math.min(total, page * size))} of ${whole(total)} tweets`,
    );
    return [
      table([...POST_COLUMNS, numeric("Spread", "spread", number)], rows),
      isReport
        ? note("By spread: ", range)
        : el("div", { class: "pager" }, turn("Previous", page - 1), range, turn("Next", page + 1)),
    ];
  }
  /** @param {{target: HTMLSelectElement}} event */
  const change = ({ target }) => {
    sort = target.value;
    void fill(holder, () => show(1));
  };
  void fill(holder, () => show(1));
  return card(
    "The matching tweets",
    !isReport && el("div", { class: "controls", change }, select("Order", "sort", ORDERS, sort)),
    holder,
  );
}

/** @param {Row} summary */
const beginnings = (summary) => [
  summary.hashtags > 0 &&
    laterCard("Most used hashtags", async () => {
      const { rows } = await query("top-hashtags");
      return [
        actions(...rows.slice(0, 15).map((row) => storyLink(`#${row.hashtag}`, { hashtag: row.hashtag }))),
      ];
    }),
  summary.links > 0 && figure(topLinks, summary),
];

/**
 * @param {(filter: Record<string, string>) => import("../lib/dom.js").Child} [control] what else can be done with a story
 * @returns {import("../lib/page.js").Page}
 */
export const storyPage = (control) => ({
  title: "Story",
  lead: "Who spread this? A story is the tweets that match, and all their retweets, quotes and replies.",
  async cards(summary, given) {
    const filter = filterOf(given);
    const asking = isReport
      ? [el("p", { class: "headline" }, inWords(filter))]
      : [storyForm(filter), note("A tweet must meet all that you fill in. Put a phrase in double quotes.")];
    if (Object.keys(filter).length === 0 && !isReport) return [card("", ...asking), ...beginnings(summary)];
    const story = await api(`story?${parameters(filter)}`).catch((error) => error);
    if (story instanceof Error) return [card("", ...asking, failure(story))];
    if (story.counts.matching === 0)
      return [
        card(
          "",
          ...asking,
          empty("No tweet matches. Words must be whole, and hashtags, links and accounts exact."),
        ),
      ];
    const sizes = Object.entries(COUNTS).filter(([key]) => story.counts[key] > 0);
    return [
      card("", ...asking, counts(sizes.map(([key, label]) => [label, whole(story.counts[key])]))),
      ...storyCards(story, filter, summary),
      matchingTweets(filter),
      !isReport &&
        card(
          "Keep it",
          note(
            "This page's address leads back to the story. The report is one file that opens without Ripplegraph.",
          ),
          actions(
            el(
              "a",
              { class: "button", href: apiAddress(`story/report?${parameters(filter)}`), download: true },
              "Download the story's report",
            ),
          ),
          control?.(filter),
        ),
    ];
  },
});
