// What is spreading at this moment, and through whom.
import { address } from "../lib/api.js";
import { el, note } from "../lib/dom.js";
import { figure } from "../lib/figure.js";
import { select } from "../lib/form.js";
import { moment, whole } from "../lib/format.js";
import { link, numeric, table, userLink } from "../lib/table.js";
import { tweetText } from "../figures/tables.js";
/** @import { Row } from "../lib/api.js" */

/** @type {[string, string][]} */
const WINDOWS = [
  ["60", "minute"],
  ["600", "10 minutes"],
  ["3600", "hour"],
  ["86400", "day"],
];

/** @param {Row} row */
function drivers(row) {
  if (row.drivers.length === 0) return "No one account stands out";
  const about = row.named < row.recent ? "about " : "";
  return el(
    "div",
    {},
    ...row.drivers.map((/** @type {Row} */ driver) =>
      el(
        "div",
        {},
        userLink(driver),
        `${driver.isAuthor ? " (author)" : ""}: ${about}${whole(driver.retweets)}`,
      ),
    ),
  );
}

/** @param {Row[]} rows */
function certainty(rows) {
  const named = d3.sum(rows, (row) => row.named);
  const recent = d3.sum(rows, (row) => row.recent);
  if (named >= recent) return "Each of these retweets names the post or repost that it came from.";
  return `${named ? `${whole(named)} of these ${whole(recent)} retweets name where they came from. For the rest, that` : "Where these retweets came from"} is the model's estimate, from times and follower counts. Do not name an account on that alone.`;
}

/**
 * @param {string} window in seconds
 * @param {string} span the same in words
 * @returns {import("../lib/figure.js").Figure}
 */
const growing = (window, span) => ({
  title: "Growing fastest",
  read: `The posts with the most retweets in the study's last ${span}. Beside each are the accounts that the most of those came straight from, if any one brought a twentieth.`,
  source: `growing?window=${window}`,
  live: true,
  wide: true,
  none: "Nothing has been retweeted yet.",
  draw: (rows) =>
    el(
      "div",
      {},
      table(
        [
          { title: "Post", kind: "prose", cell: (row) => link(tweetText(row), "cascades", row.cascadeId) },
          { title: "Author", cell: userLink },
          numeric(`Last ${span}`, "recent", whole),
          numeric(`The ${span} before`, "before", whole),
          numeric("In all", "retweets", whole),
          { title: "Driven by", cell: drivers },
        ],
        rows,
      ),
      note(`The latest retweet is of ${moment(rows[0].until)} UTC. ${certainty(rows)}`),
    ),
});

/** @type {import("../lib/page.js").Page} */
export const now = {
  title: "Now",
  lead: "What is spreading fastest, and who is driving it?",
  async cards(summary, given) {
    const [window, span] = WINDOWS.find(([seconds]) => seconds === given.window) ?? WINDOWS[1];
    const choice = select("Count the last", "window", WINDOWS, window);
    choice.addEventListener("change", ({ target }) => {
      location.hash = address("now", { window: /** @type {HTMLSelectElement} */ (target).value });
    });
    return [el("div", { class: "controls" }, choice), figure(growing(window, span), summary)];
  },
};
