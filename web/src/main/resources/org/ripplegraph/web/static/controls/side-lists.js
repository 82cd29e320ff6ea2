// The lists in which accounts and hashtags are put on a side.
import { asWritten } from "../figures/tables.js";
import { api, parameters, query } from "../lib/api.js";
import { el, fill, note } from "../lib/dom.js";
import { form, input } from "../lib/form.js";
import { clip, handle, whole } from "../lib/format.js";
import { numeric, table, userLink } from "../lib/table.js";
import { following, sideName, sidePicker } from "./draft.js";
/** @import { Row } from "../lib/api.js" */
/** @import { Column } from "../lib/table.js" */
/** @import { Draft } from "./draft.js" */

const LISTED = 15;
const SUGGESTED = 8;
const MOST_SEEDS = 100;

/**
 * @param {Draft} draft
 * @param {Row[]} rows accounts or hashtags
 * @param {Column[]} columns
 */
export function withPickers(draft, rows, ...columns) {
  const label = (/** @type {Row} */ row) => (row.hashtag ? `#${row.hashtag}` : handle(row));
  return table(
    [
      { title: "Name", cell: (row) => (row.hashtag ? clip(label(row), 40) : userLink(row)) },
      { title: "Side", cell: (row) => sidePicker(draft, row, label(row)) },
      ...columns,
    ],
    rows,
  );
}

/** @param {Draft} draft */
export function accountList(draft) {
  const list = el("div", {});
  /** @param {string} search */
  const show = (search) =>
    fill(list, async () => {
      const { rows } = await api(`users?${parameters({ search, sort: "totalInfluence", size: LISTED })}`);
      return [
        rows.length
          ? withPickers(draft, rows, numeric("Followers", "followers", whole))
          : note("No account matches."),
      ];
    });
  void show("");
  return [
    note("Three to ten well-known accounts on each side are enough. The most influential are listed first."),
    form("Search", ({ search }) => show(search), input("Name or id", { name: "search", type: "search" })),
    list,
  ];
}

/**
 * From the chosen hashtags if two sides have some, and else from the sides that the network gives.
 * @param {string[]} tags each side's, with commas between
 * @param {Row} summary
 * @returns {Promise<Row[]>}
 */
async function suggested(tags, summary) {
  if (tags.filter(Boolean).length > 1) {
    const lists = tags.map(async (positive, side) => {
      const negative = tags.filter((other, k) => other && k !== side).join();
      const answer =
        positive && (await query(`suggest-hashtags?${parameters({ negative, positive, limit: SUGGESTED })}`));
      return (answer ? answer.rows : [])
        .filter((row) => row.suggestedSide === "positive")
        .map(({ hashtag, sideUsers, otherUsers }) => ({
          hashtag,
          side,
          own: sideUsers,
          others: otherUsers,
          unit: "users",
        }));
    });
    return (await Promise.all(lists)).flat();
  }
  const { rows } = await query("typical-hashtags");
  return summary.sides.flatMap((/** @type {string} */ name, /** @type {number} */ side) =>
    rows
      .filter((row) => row.leaning === name)
      .slice(0, SUGGESTED)
      .map(({ hashtag, uses, otherUses }) => ({ hashtag, side, own: uses, others: otherUses, unit: "uses" })),
  );
}

/**
 * @param {Draft} draft
 * @param {Row} summary
 */
function suggestions(draft, summary) {
  const list = el("div", { id: "suggested" });
  const chosen = () =>
    draft.names.map((_, side) =>
      draft.members
        .filter((member) => member.hashtag && member.side === side)
        .slice(0, MOST_SEEDS)
        .map(({ hashtag }) => hashtag)
        .join(),
    );
  let last = "";
  const refresh = () =>
    fill(list, async () => {
      last = chosen().join(";");
      const rows = await suggested(chosen(), summary);
      if (rows.length === 0)
        return [
          note(
            "Nothing stands out yet. Put a hashtag on each side, and others that go with them appear here.",
          ),
        ];
      /** @type {Column} */
      const why = {
        title: "Why",
        kind: "prose",
        cell: ({ side, own, others, unit }) =>
          `Commoner on ${sideName(draft, side)}, for its size: ${whole(own)} ${unit} there, ${whole(others)} elsewhere`,
      };
      return [withPickers(draft, rows, why)];
    });
  // Not while the user is choosing from the list itself, whose rows would move under the pointer.
  following(list, () => {
    if (last !== chosen().join(";") && !list.contains(document.activeElement)) void refresh();
  });
  return [el("h3", {}, "Suggested"), list, form("Suggest more", refresh)];
}

/**
 * @param {Draft} draft
 * @param {Row} summary
 */
export async function hashtagList(draft, summary) {
  const { rows } = await query(`lexicon-template?limit=${LISTED}`);
  const typed = el("div", {});
  /** @type {Column} */
  const example = {
    title: "Its most retweeted post",
    kind: "prose",
    cell: (row) => clip(asWritten({ text: row.sample1 ?? "" }), 140),
  };
  return [
    note("Read some posts before you decide: people also use a hashtag to mock it."),
    el("h3", {}, "Most used"),
    withPickers(draft, rows, numeric("Uses", "uses", whole), example),
    form(
      "Show",
      ({ hashtag }) =>
        typed.replaceChildren(withPickers(draft, [{ hashtag: hashtag.replace(/^#/, "").toLowerCase() }])),
      input("Any other hashtag", { name: "hashtag", required: true, pattern: "#?[^#\\s,]+" }),
    ),
    typed,
    ...suggestions(draft, summary),
  ];
}
