// Naming the sides: from the suggested groups, from accounts and hashtags, or from files.
import { communities } from "../figures/communities.js";
import { thresholdCost } from "../figures/tables.js";
import { actions, button, card, el, laterCard, note } from "../lib/dom.js";
import { figure } from "../lib/figure.js";
import { action, form, input, select } from "../lib/form.js";
import { counted } from "../lib/format.js";
import { SIDES } from "../lib/palette.js";
import { pairFields } from "../lib/sides.js";
import { applyDraft, following, loadDraft, saveDraft, sideName } from "./draft.js";
import { runAndShow } from "./jobs.js";
import { accountList, hashtagList, withPickers } from "./side-lists.js";
import { keepChosen } from "./upload.js";
/** @import { Row } from "../lib/api.js" */
/** @import { Draft } from "./draft.js" */

const SOURCES = [
  ["", "Hashtags, if any are chosen"],
  ["hashtags", "The hashtags that people use"],
  ["network", "Who retweets whom"],
];

/** @param {Draft} draft */
function tally(draft) {
  const line = el("span", { role: "status" });
  return following(line, () => {
    const sides = draft.names.map((_, side) => {
      const its = draft.members.filter((member) => member.side === side);
      const tags = its.filter((member) => member.hashtag).length;
      return `${sideName(draft, side)}: ${counted(its.length - tags, "account")}, ${counted(tags, "hashtag")}.`;
    });
    line.textContent = sides.join(" ");
  });
}

/**
 * @param {Draft} draft
 * @param {Row} summary
 */
export const applyBar = (draft, summary) =>
  actions(
    tally(draft),
    action("Apply the sides", () => applyDraft(draft, summary), { class: "primary" }),
  );

/** @param {Draft} draft */
export function nameFields(draft) {
  /** @param {{target: HTMLInputElement}} event */
  function edit({ target }) {
    if (target.name === "from") draft.from = target.value;
    else draft.names[Number(target.name)] = target.value;
    saveDraft(draft);
  }
  /** @param {number} side */
  const field = (side) =>
    input(["One side's name", "Another side's name"][side] ?? `The name of side ${side + 1}`, {
      name: side,
      value: draft.names[side],
    });
  const more = button("Add a side", () => {
    const added = field(draft.names.push("") - 1);
    more.before(added);
    more.hidden = draft.names.length === SIDES.length;
    added.querySelector("input")?.focus();
    saveDraft(draft);
  });
  more.hidden = draft.names.length === SIDES.length;
  return el(
    "div",
    { class: "controls", input: edit },
    ...draft.names.map((_, side) => field(side)),
    more,
    select("Take leanings from", "from", draft.from ? SOURCES.slice(1) : SOURCES, draft.from),
  );
}

/** @param {Draft} draft */
function chosen(draft) {
  const list = el("div", {});
  const details = el("details", {}, el("summary", {}, "The accounts and hashtags that have a side"), list);
  details.addEventListener("toggle", () =>
    list.replaceChildren(
      draft.members.length
        ? withPickers(
            draft,
            d3.sort(draft.members, (member) => member.side),
          )
        : note("None yet."),
    ),
  );
  return details;
}

/** @param {Row} summary */
function fromFiles(summary) {
  const fields = [
    input("A lexicon: columns hashtag and side", { type: "file", name: "hashtags" }),
    input("Seeds: columns user_id or screen_name, and side", { type: "file", name: "seeds" }),
  ];
  async function use() {
    const [hashtags, seeds] = await Promise.all(fields.map(keepChosen));
    if (!hashtags && !seeds) throw new Error("Choose a file first.");
    await runAndShow({ kind: "analyze", hashtags, seeds });
  }
  return card(
    "Sides from a file",
    note(
      `A table in CSV or Excel.${summary.negativeSide ? " It replaces the study's hashtags or accounts." : ""}`,
    ),
    form("Use the file", use, ...fields),
  );
}

/** @param {Row} summary */
const pair = (summary) =>
  card(
    "The pair",
    note(
      "Polarization is about two sides at a time, and so is the map in a report. Until you choose, they are the two largest.",
    ),
    form(
      "Use this pair",
      ({ negative, positive }) => runAndShow({ kind: "analyze", sides: [negative, positive] }),
      ...pairFields(summary),
    ),
  );

/**
 * Adds named groups to the sides that the study has, or begins with them.
 * @param {Draft} draft
 * @param {Row} summary
 * @param {Row[]} seeds
 */
function useGroups(draft, summary, seeds) {
  const kept = summary.negativeSide ? draft : { names: [], members: [] };
  const names = [...kept.names];
  const members = seeds.map(({ user_id: id, screen_name: screenName, side: name }) => {
    const known = names.findIndex((other) => other.trim().toLowerCase() === name.toLowerCase());
    return { id, screenName, side: known < 0 ? names.push(name) - 1 : known };
  });
  return applyDraft({ ...draft, names, members: [...kept.members, ...members] }, summary);
}

/** @type {import("../lib/page.js").Page} */
export const sides = {
  title: "Sides",
  lead: "Say who stands for each side, of up to twelve. Retweets or hashtags then place the other accounts.",
  async cards(summary) {
    const draft = await loadDraft(summary);

    const apply = Object.assign(card("", applyBar(draft, summary)), { id: "apply" });
    const suggests = !summary.negativeSide && summary.retweets > 0;
    return [
      (suggests || summary.setAside > 0) && communities(summary, (seeds) => useGroups(draft, summary, seeds)),
      card(suggests ? "Or choose your own" : "The sides", nameFields(draft), chosen(draft)),
      summary.retweets > 0 && card("Accounts", ...accountList(draft)),
      summary.hashtags > 0 && laterCard("Hashtags", () => hashtagList(draft, summary)),
      following(apply, () => (apply.hidden = draft.members.length === 0)),
      summary.sides.length > 2 && pair(summary),
      summary.negativeSide && figure({ ...thresholdCost, wide: true }, summary),
      fromFiles(summary),
    ];
  },
};
