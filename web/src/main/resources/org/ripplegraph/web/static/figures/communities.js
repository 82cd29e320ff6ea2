// The network's own groups, offered as a start for its sides.
import { isReport, query } from "../lib/api.js";
import { el, empty, laterCard, note } from "../lib/dom.js";
import { saveCsv } from "../lib/download.js";
import { form, input } from "../lib/form.js";
import { handle, number, percent, whole } from "../lib/format.js";
import { numeric, table, userLink } from "../lib/table.js";
/** @import { Row } from "../lib/api.js" */

/**
 * @param {Row} group
 * @param {Row[]} groups
 */
function column(group, groups) {
  const choice = (/** @type {Row} */ user) =>
    el(
      "select",
      { name: `user ${user.id}`, "aria-label": `Group of ${handle(user)}` },
      ...groups.map((other) => el("option", { value: other.group, selected: other === group }, other.group)),
      el("option", { value: "" }, "leave out"),
    );
  const tags = group.hashtags.map((/** @type {string} */ tag) => `#${tag}`).join(" ");
  return el(
    "div",
    {},
    el("h3", {}, `Group ${group.group}: ${whole(group.users)} users`),
    note(
      `${percent(group.inside)} of its ties stay inside it. ${tags ? `Typical hashtags: ${tags}` : "No hashtag is typical of it."}`,
    ),
    !isReport && input("Name this side", { name: group.group, placeholder: `Group ${group.group}` }),
    table(
      [
        { title: "Account", cell: userLink },
        numeric("Retweeted", "retweeted", whole),
        ...(isReport ? [] : [{ title: "Group", cell: choice }]),
      ],
      group.accounts,
    ),
  );
}

/**
 * @param {Row[]} groups
 * @param {Record<string, string>} values each group's name, and each account's group
 */
function seeds(groups, values) {
  const all = groups
    .flatMap((group) => group.accounts)
    .map((user) => ({
      user_id: user.id,
      screen_name: user.screenName,
      side: values[values[`user ${user.id}`]]?.trim() ?? "",
    }));
  if (!all.some((seed) => seed.side)) throw new Error("Give the groups names first.");
  return all;
}

/**
 * All of them or, in a study that has sides, those that are left without one.
 * @param {Row} summary
 * @param {(seeds: Row[]) => unknown} [use] without it, the seeds can be downloaded
 */
export const communities = (summary, use) =>
  laterCard(summary.negativeSide ? "Groups without a side" : "The network's own groups", async () => {
    if (summary.retweets === 0) return [empty("There are no retweets, and so no network to divide.")];
    const rows = (await query("network-groups")).rows.filter((row) => row.unnamed || !summary.negativeSide);
    if (rows.length === 0) return [empty("The retweets do not divide into groups.")];
    const [{ clear, assortativity, shuffledAssortativity }] = rows;
    const contrast = `assortativity is ${number(assortativity)}, against ${number(shuffledAssortativity)} with the retweets shuffled`;
    const columns = el("div", { class: "columns" }, ...rows.map((group) => column(group, rows)));
    const naming = use
      ? form("Use these sides", (values) => use(seeds(rows, values).filter((seed) => seed.side)), columns)
      : form("Download seeds.csv", (values) => saveCsv("seeds", seeds(rows, values)), columns);
    return [
      clear
        ? note(
            `${summary.negativeSide ? "These accounts keep to themselves, and none of them is a seed." : `These groups retweet each other less than chance would have it: for the network's two halves, ${contrast}.`} They may be camps, or languages, or topics.`,
          )
        : el("p", { class: "banner" }, `These halves may be arbitrary: their ${contrast}.`),
      !isReport &&
        note(
          `Name the groups that are sides, and correct any account that you know better. Groups with the same name are one side. ${use ? "The retweets then place everyone else." : "The file can then be given to the study as its seeds."}`,
        ),
      isReport ? columns : naming,
    ];
  });
