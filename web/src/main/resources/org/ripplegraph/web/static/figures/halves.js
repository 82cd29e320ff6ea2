// The network's own two halves, offered as a start for its sides.
import { isReport, query } from "../lib/api.js";
import { el, empty, laterCard, note } from "../lib/dom.js";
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
    note(tags ? `Typical hashtags: ${tags}` : "No hashtag is typical of it."),
    !isReport &&
      input("Name this side", { name: half.half, placeholder: `Half ${half.half}`, required: true }),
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

/**
 * @param {Row} summary
 * @param {(names: string[], seeds: Row[]) => unknown} [use] without it, the seeds can be downloaded
 */
export const halves = (summary, use) =>
  laterCard("The network's own two halves", async () => {
    if (summary.retweets === 0) return [empty("There are no retweets, and so no network to divide.")];
    const { rows } = await query("network-split");
    if (rows.length === 0) return [empty("The retweets do not divide into two halves.")];
    const [{ twoSided, assortativity, shuffledAssortativity }] = rows;
    const contrast = `assortativity is ${number(assortativity)}, against ${number(shuffledAssortativity)} with the retweets shuffled`;
    const columns = el("div", { class: "columns" }, ...rows.map((half) => column(half, rows)));
    const naming = use
      ? form(
          "Use these sides",
          (values) =>
            use(
              rows.map((half) => values[half.half]),
              seeds(rows, values).filter((seed) => seed.side),
            ),
          columns,
        )
      : form("Download seeds.csv", (values) => saveCsv("seeds", seeds(rows, values)), columns);
    return [
      twoSided
        ? note(
            `These halves retweet each other less than chance would have it: ${contrast}. They may be camps, or languages, or topics.`,
          )
        : el("p", { class: "banner" }, `These halves may be arbitrary: their ${contrast}.`),
      !isReport &&
        note(
          `Name the sides, and correct any account that you know better. ${use ? "The retweets then place everyone else." : "The file can then be given to the study as its seeds."}`,
        ),
      isReport ? columns : naming,
    ];
  });
