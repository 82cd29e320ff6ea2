// Naming the sides: from the suggested groups, from accounts and hashtags, or from files.
import { halves } from "../figures/halves.js";
import { actions, card, el, laterCard, note } from "../lib/dom.js";
import { action, form, input, select } from "../lib/form.js";
import { counted } from "../lib/format.js";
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
    const sides = [0, 1].map((side) => {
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
  return el(
    "div",
    { class: "controls", input: edit },
    ...["One side's name", "The other side's name"].map((label, side) =>
      input(label, { name: side, value: draft.names[side] }),
    ),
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

/** @type {import("../lib/page.js").Page} */
export const sides = {
  title: "Sides",
  lead: "Say who stands for each of two sides. Retweets or hashtags then place the other accounts.",
  async cards(summary) {
    const draft = await loadDraft(summary);
    /** @type {(names: string[], seeds: Row[]) => unknown} */
    function useHalves(names, seeds) {
      const members = seeds.map((seed) => ({
        id: seed.user_id,
        screenName: seed.screen_name,
        side: names.indexOf(seed.side),
      }));
      return applyDraft({ ...draft, names, members }, summary);
    }
    const apply = Object.assign(card("", applyBar(draft, summary)), { id: "apply" });
    const suggests = !summary.negativeSide && summary.retweets > 0;
    return [
      suggests && halves(summary, useHalves),
      card(suggests ? "Or choose your own" : "The two sides", nameFields(draft), chosen(draft)),
      summary.retweets > 0 && card("Accounts", ...accountList(draft)),
      summary.hashtags > 0 && laterCard("Hashtags", () => hashtagList(draft, summary)),
      following(apply, () => (apply.hidden = draft.members.length === 0)),
      fromFiles(summary),
    ];
  },
};
