// Notices when the store changes under an open page, and when a job is changing it.
import { api, shownRevisions } from "./api.js";
import { button, el } from "./dom.js";

const EVERY = 2000;

/** @typedef {{ revision: string, job: { kind: string, step: string } | null }} Status */

/** @type {Record<string, string>} */
const JOBS = { import: "An import", load: "An import", analyze: "An analysis", remove: "A removal" };

const jobNotice = el("p", { class: "banner other-job", role: "status" });

/** @returns {Promise<Status>} whose revision is empty until the study has tweets */
async function status() {
  /** @type {Status} */
  const now = await api("status");
  if (now.job && now.job.kind in JOBS) {
    const step = now.job.step && ` (${now.job.step.toLowerCase()})`;
    const text = `${JOBS[now.job.kind]} is under way${step}. Until it ends, this page may show the store as it was, or only a part of the change. It is then drawn anew.`;
    if (jobNotice.textContent !== text) jobNotice.textContent = text;
    if (!jobNotice.isConnected) document.getElementById("notices")?.append(jobNotice);
  } else {
    jobNotice.remove();
  }
  return now;
}

/** Comes before a page asks for anything, and says whether the study has tweets. */
export async function beginPage() {
  const { revision } = await status();
  shownRevisions.clear();
  shownRevisions.add(revision);
  return revision !== "";
}

/**
 * Whether drawing a page anew would lose what someone has entered.
 * @param {HTMLElement} page
 */
export const isInUse = (page) =>
  page.querySelector("textarea, input:focus, select:focus, progress, dialog, [data-edited]") !== null;

/**
 * Marks a page as out of date at once, and shows it anew when the writes have stopped.
 * @param {HTMLElement} page
 * @param {() => Promise<void>} show
 */
export function watchChanges(page, show) {
  const banner = el(
    "p",
    { class: "banner changed", role: "status" },
    "The store has changed since this page was drawn. ",
    button("Show it anew", () => void showInPlace()),
  );
  async function showInPlace() {
    // Cards start empty, and a shorter page would lose the reader's place.
    page.style.minHeight = `${page.offsetHeight}px`;
    await show();
    setTimeout(() => page.style.removeProperty("min-height"), EVERY);
  }
  let last = "";
  async function look() {
    const seen = document.hidden ? null : await status().catch(() => null);
    const now = seen?.revision ?? "";
    if (seen && [...shownRevisions].some((shown) => shown !== now)) {
      if (now === last && !isInUse(page) && !seen.job) void showInPlace();
      else if (!banner.isConnected) page.prepend(banner);
    }
    last = now;
    setTimeout(look, EVERY);
  }
  setTimeout(look, EVERY);
}
