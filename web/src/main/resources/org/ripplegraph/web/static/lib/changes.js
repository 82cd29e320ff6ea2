// Notices when the store changes under an open page, and when a job is changing it.
import { api, shownRevisions } from "./api.js";
import { button, el } from "./dom.js";

const EVERY = 2000;

/** @typedef {{ revision: string, job: { kind: string, step: string } | null }} Status */

/** @type {Record<string, string>} */
const JOBS = { import: "An import", analyze: "An analysis", remove: "A removal" };

const jobNotice = el("p", { class: "banner job", role: "status" });

/** @returns {Promise<Status>} */
async function status() {
  /** @type {Status} */
  const now = await api("status");
  if (now.job) {
    const step = now.job.step && ` (${now.job.step.toLowerCase()})`;
    const text = `${JOBS[now.job.kind] ?? "A job"} is under way${step}. Until it ends, this page may show the store as it was, or only a part of the change. It is then drawn anew.`;
    if (jobNotice.textContent !== text) jobNotice.textContent = text;
    if (!jobNotice.isConnected) document.getElementById("page")?.before(jobNotice);
  } else {
    jobNotice.remove();
  }
  return now;
}

/** Comes before a page asks for anything. */
export async function beginPage() {
  shownRevisions.clear();
  shownRevisions.add((await status()).revision);
}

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
      const typing = page.querySelector("textarea, input:focus, select:focus");
      if (now === last && !typing && !seen.job) void showInPlace();
      else if (!banner.isConnected) page.prepend(banner);
    }
    last = now;
    setTimeout(look, EVERY);
  }
  setTimeout(look, EVERY);
}
