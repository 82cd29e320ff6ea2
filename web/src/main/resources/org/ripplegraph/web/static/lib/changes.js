// Notices when the store changes under an open page, and when a job is changing it.
import { api, query, shownRevisions } from "./api.js";
import { button, el } from "./dom.js";

import { moment } from "./format.js";
import { refresh } from "./live.js";

const EVERY = 500;
const WHILE_DRAWN = 2000;

/** @typedef {{ revision: string, asOf: string | null, job: { kind: string, step: string, shown?: string } | null }} Status */

/** @type {Record<string, string>} */
const JOBS = { import: "An import", load: "An import", analyze: "An analysis", remove: "A removal" };

/** The study when the page was drawn, if it was being fed. */
let drawn = { asOf: "", tweets: 0 };

const jobNotice = el("p", { class: "banner other-job", role: "status" });

/** @returns {Promise<Status>} whose revision is empty until the study has tweets */
async function status() {
  /** @type {Status} */
  const now = await api("status");
  if (now.job && now.job.kind in JOBS && !now.job.shown) {
    const step = now.job.step && ` (${now.job.step.toLowerCase()})`;
    const text = `${JOBS[now.job.kind]} is under way${step}. Until it ends, this page may show the store as it was, or only a part of the change. It is then drawn anew.`;
    if (jobNotice.textContent !== text) jobNotice.textContent = text;
    if (!jobNotice.isConnected) document.getElementById("notices")?.append(jobNotice);
  } else {
    jobNotice.remove();
  }
  return now;
}

/** @returns {Promise<number>} */
const tweets = async () => (await query("summary")).rows[0].tweets;

/** Comes before a page asks for anything, and says whether the study has tweets. */
export async function beginPage() {
  const { revision, asOf } = await status();
  drawn = { asOf: asOf ?? "", tweets: asOf ? await tweets() : 0 };
  shownRevisions.clear();
  shownRevisions.add(revision);
  return revision !== "";
}

/**
 * Whether drawing a page anew would lose what someone has entered, or been told of it.
 * @param {HTMLElement} page
 */
export const isInUse = (page) =>
  page.querySelector(
    "textarea, input:focus, select:focus, progress, dialog, [data-edited], form + .error, button + .error",
  ) !== null || [...page.querySelectorAll("input")].some((input) => input.files?.length);

/**
 * Marks a page as out of date at once, and shows it anew when the writes have stopped.
 * @param {HTMLElement} page
 * @param {() => Promise<void>} show
 */
export function watchChanges(page, show) {
  const words = el("span", {});
  const banner = el(
    "p",
    { class: "banner changed", role: "status" },
    words,
    button("Show it anew", () => void showInPlace()),
  );
  /** @param {string} text */
  function say(text) {
    if (words.textContent !== text) words.textContent = text;
    if (!banner.isConnected) page.prepend(banner);
  }
  async function showInPlace() {
    // Cards start empty, and a shorter page would lose the reader's place.
    page.style.minHeight = `${page.offsetHeight}px`;
    await show();
    setTimeout(() => page.style.removeProperty("min-height"), WHILE_DRAWN);
  }
  let last = "";
  async function look() {
    const seen = document.hidden ? null : await status().catch(() => null);
    const now = seen?.revision ?? "";
    if (seen?.asOf && drawn.asOf) {
      refresh(now);
      say(
        `This study is fed as posts arrive. Figures that give no time of their own are as of ${moment(drawn.asOf)} UTC. ` +
          "In a large study, influence can be off by a hundredth until the posts pause. ",
      );
      // A young study soon outgrows the choice of cards that it got.
      if (now !== last && !isInUse(page) && (await tweets().catch(() => 0)) > 4 * drawn.tweets)
        await showInPlace();
    } else if (seen && [...shownRevisions].some((shown) => shown !== now)) {
      const whole = seen.asOf || (now === last && (!seen.job || seen.job.shown));
      if (whole && !isInUse(page)) await showInPlace();
      else say("The store has changed since this page was drawn. ");
    }
    last = now;
    setTimeout(look, EVERY);
  }
  setTimeout(look, EVERY);
}
