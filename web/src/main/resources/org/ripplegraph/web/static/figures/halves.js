// The network's own two halves, offered as a seeds file. Nothing here changes the store.
import { isReport, query } from "../lib/api.js";
import { el, empty, laterCard, withCode } from "../lib/dom.js";
import { saveCsv } from "../lib/download.js";
import { form, input } from "../lib/form.js";
import { handle, number, whole } from "../lib/format.js";
import { numeric, table, userLink } from "../lib/table.js";
/** @import { Row } from "../lib/api.js" */

/**
 * @param {Row} half
 * @param {Row[]} halves
 */
function column(half, halves) {
  const choice = (/** @type {Row} */ user) =>
    el(
      "select",
      { name: `user ${user.id}`, "aria-label": `Half of ${handle(user)}` },
      ...halves.map((other) => el("option", { value: other.half, selected: other === half }, other.half)),
      el("option", { value: "" }, "leave out"),
    );
  const tags = half.hashtags.map((/** @type {string} */ tag) => `#${tag}`).join(" ");
  return el(
    "div",
    {},
    el("h3", {}, `Half ${half.half}: ${whole(half.users)} users`),
    el("p", { class: "note" }, tags ? `Typical hashtags: ${tags}` : "No hashtag is typical of it."),
    !isReport && input("Name this side", { name: half.half, value: half.half, required: "" }),
    table(
      [
        { title: "Account", cell: userLink },
        numeric("Retweeted", "retweeted", whole),
        ...(isReport ? [] : [{ title: "Half", cell: choice }]),
      ],
      half.accounts,
    ),
  );
}

/**
 * @param {Row[]} halves
 * @param {Record<string, string>} values each half's name, and each account's half
 */
const seeds = (halves, values) =>
  halves
    .flatMap((half) => half.accounts)
    .map((user) => ({
      user_id: user.id,
      screen_name: user.screenName,
      side: values[values[`user ${user.id}`]] ?? "",
    }));

/** @param {Row} summary */
export const halves = (summary) =>
  laterCard("The network's own two halves", async () => {
    const { rows } = await query("network-split");
    if (rows.length === 0) return [empty("The retweets do not divide into two halves.")];
    const [{ twoSided, assortativity, shuffledAssortativity }] = rows;
    const contrast = `assortativity is ${number(assortativity)}, against ${number(shuffledAssortativity)} with the retweets shuffled`;
    const columns = el("div", { class: "columns" }, ...rows.map((half) => column(half, rows)));
    const command = `ripplegraph analyze --seeds seeds.csv${summary.scoredUsers ? "" : " --botness-model builtin"}`;
    return [
      twoSided
        ? el(
            "p",
            { class: "note" },
            `These halves retweet each other less than chance would have it: ${contrast}. They may be camps, or languages, or topics.`,
          )
        : el("p", { class: "banner" }, `These halves may be arbitrary: their ${contrast}.`),
      isReport
        ? columns
        : form("Download seeds.csv", (values) => saveCsv("seeds", seeds(rows, values)), columns),
      !isReport &&
        el(
          "p",
          { class: "note" },
          ...withCode(
            `Name the sides, correct any account that you know better, and download the file. Then run \`${command}\`, and the pages fill in.${summary.scoredUsers ? "" : " The last flag estimates botness from Twitter profiles, which the map needs too."}`,
          ),
        ),
    ];
  });
