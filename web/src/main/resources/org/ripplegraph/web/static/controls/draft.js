// The sides that the user is putting together. They are kept in the tab until they are applied.
import { query, study } from "../lib/api.js";
import { el } from "../lib/dom.js";
import { csv } from "../lib/download.js";
import { SIDES } from "../lib/palette.js";
import { runAndShow } from "./jobs.js";
import { keepSetting } from "./upload.js";
/** @import { Row } from "../lib/api.js" */

/** @typedef {{id?: string | null, screenName?: string | null, hashtag?: string | null}} Member An account or a hashtag. */
/**
 * @typedef {object} Draft
 * @property {string[]} names of the sides
 * @property {(Member & {side: number})[]} members
 * @property {string} from whether hashtags or the network decide; empty for the usual
 * @property {string} base what the study had when this was begun
 */

const KEY = `sides of ${study}`;

/**
 * @param {Row} summary
 * @returns {Promise<Draft>}
 */
export async function loadDraft(summary) {
  const { rows } = await query("sides-in-force");
  const names = summary.negativeSide ? [...summary.sides] : ["", ""];
  const base = JSON.stringify([names, rows]);
  const kept = JSON.parse(sessionStorage.getItem(KEY) ?? "null");
  if (kept?.base === base) return kept;
  const members = rows.map((row) => ({ ...row, side: names.indexOf(row.side) }));
  return { names, members, from: summary.negativeSide ? summary.settings.leaningFrom : "", base };
}

/** @param {Draft} draft */
export function saveDraft(draft) {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(draft));
  } catch {
    // It is too large for that, and lasts as long as the page.
  }
  document.dispatchEvent(new Event("draft"));
}

/**
 * Runs now, and after each change of the draft for as long as the element is in the page.
 * @param {HTMLElement} element
 * @param {() => void} update
 */
export function following(element, update) {
  const listener = () => (element.isConnected ? update() : document.removeEventListener("draft", listener));
  document.addEventListener("draft", listener);
  update();
  return element;
}

/**
 * A seeds file may know an account by its name alone.
 * @param {Member} a
 * @param {Member} b
 */
function same(a, b) {
  if (a.hashtag || b.hashtag) return a.hashtag === b.hashtag;
  return a.id && b.id ? a.id === b.id : a.screenName?.toLowerCase() === b.screenName?.toLowerCase();
}

/**
 * @param {Draft} draft
 * @param {number} side
 */
export const sideName = (draft, side) =>
  draft.names[side].trim() || (["First side", "Second side"][side] ?? `Side ${side + 1}`);

/**
 * Buttons that put an account or a hashtag on a side. The one that is pressed takes it off again.
 * @param {Draft} draft
 * @param {Member} member
 * @param {string} label
 */
export function sidePicker(draft, { id, screenName, hashtag }, label) {
  const member = { id, screenName, hashtag };
  const current = () => draft.members.find((other) => same(other, member))?.side;
  /** @param {number} side */
  function button(side) {
    const element = el("button", {
      type: "button",
      class: `side-${side}`,
      click() {
        const others = draft.members.filter((other) => !same(other, member));
        draft.members = current() === side ? others : [...others, { ...member, side }];
        saveDraft(draft);
      },
    });
    // Dark enough for white letters.
    const { a, b, l } = d3.lab(SIDES[side]);
    element.style.setProperty("--side", d3.lab(Math.min(l, 44), a, b).formatHex());
    return element;
  }
  const picker = el("span", { class: "picker", role: "group", "aria-label": `Side of ${label}` });
  return following(picker, () =>
    draft.names.forEach((_, side) => {
      const element = picker.children[side] ?? picker.appendChild(button(side));
      element.textContent = sideName(draft, side);
      element.ariaPressed = String(current() === side);
    }),
  );
}

/**
 * @param {Draft} draft
 * @param {Row} summary
 */
function check({ names, members }, summary) {
  const used = [...new Set(members.map(({ side }) => side))];
  const given = used.map((side) => names[side].trim().toLowerCase());
  if (members.length === 0) throw new Error("Put some accounts or hashtags on each side first.");
  if (given.includes("") || new Set(given).size < given.length)
    throw new Error("Give the sides different names.");
  if (given.some((name) => /,|^(neutral|none)$/.test(name)))
    throw new Error("A side cannot be named “neutral” or “none”, or have a comma in its name.");
  for (const [kind, some] of d3.group(members, (member) => (member.hashtag ? "hashtag" : "account")))
    if (new Set(some.map(({ side }) => side)).size < Math.max(2, used.length))
      throw new Error(
        `Each side needs at least one ${kind}, if another has any, and there must be two sides or more.`,
      );
  if (summary.hasLexicon && !members.some((member) => member.hashtag))
    throw new Error("Keep a hashtag on each side. To do without them, take the leanings from retweets.");
}

/**
 * Writes the draft as the files that `analyze` takes, so that the history can repeat it.
 * @param {Draft} draft
 * @param {Row} summary
 */
export async function applyDraft(draft, summary) {
  check(draft, summary);
  const sides = draft.names.map((name) => name.trim());
  const used = sides.filter((_, side) => draft.members.some((member) => member.side === side));
  const accounts = draft.members
    .filter(({ hashtag }) => !hashtag)
    .map(({ id, screenName, side }) => ({ user_id: id, screen_name: screenName, side: sides[side] }));
  const hashtags = draft.members
    .filter(({ hashtag }) => hashtag)
    .map(({ hashtag, side }) => ({ hashtag, side: sides[side] }));
  const done = await runAndShow({
    kind: "analyze",
    // Of two sides, the first is the negative one.
    sides: used.length === 2 ? used : null,
    seeds: accounts.length ? await keepSetting("seeds.csv", csv(accounts)) : null,
    forgetSeeds: accounts.length === 0,
    hashtags: hashtags.length ? await keepSetting("hashtags.csv", csv(hashtags)) : null,
    leaningFrom: (hashtags.length && draft.from) || null,
  });
  if (done) sessionStorage.removeItem(KEY);
}
