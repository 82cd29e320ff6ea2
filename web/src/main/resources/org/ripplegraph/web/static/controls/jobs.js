// Starts jobs, and shows those that are under way, whichever tab asked for them.
import { change, routes, send } from "../lib/api.js";
import { button, el } from "../lib/dom.js";
import { action } from "../lib/form.js";
import { bytes, whole } from "../lib/format.js";
import { inPageWords } from "./words.js";
/** @import { Row } from "../lib/api.js" */

const BUSY = 400;
const IDLE = 2000;

/** @type {Record<string, string>} */
const NAMES = {
  import: "Import",
  load: "Import",
  demo: "Demo",
  analyze: "Analysis",
  remove: "Removal",
  collect: "Collection",
  report: "Report",
  export: "Export",
  subset: "New study",
};

/** @param {Row} job */
export const isPreview = (job) => job.command?.includes(" --dry-run");

/** @param {Row} job */
export const jobName = (job) => (isPreview(job) ? "Preview of a removal" : NAMES[job.kind]);

/** @type {Map<string, {row: HTMLElement, show: (job: Row) => void}>} */
const shown = new Map();
/** @type {Map<string, (job: Row) => void>} the jobs that this page waits for */
const awaited = new Map();
let lookNow = () => {};
/** @type {string | null} the page that is to give way to the overview after its job */
let leaving = null;

/** @returns {Promise<Row[]>} every job of the study, the newest first */
export const allJobs = async () => (await send(`${routes()}/jobs`)).reverse();

/** @param {Row} job */
export const fileAddress = (job) => `${routes()}/jobs/${job.id}/file`;

/**
 * @param {Row} job
 * @returns {Promise<Row>}
 */
const endOf = (job) => new Promise((resolve) => awaited.set(job.id, resolve));

/** @param {Row} job */
const cancel = (job) => change("DELETE", `${routes()}/jobs/${job.id}`);

/** @param {Row} asked */
export async function queueJob(asked) {
  for (const old of document.querySelectorAll("#notices .error")) old.remove();
  const job = await change("POST", `${routes()}/jobs`, asked).catch((error) => {
    throw new Error(inPageWords(error.message));
  });
  add(job);
  lookNow();
  return job;
}

/**
 * Queues a job and waits for it. If it fails, a notice says why.
 * @param {Row} asked
 * @returns {Promise<Row | null>} the job, if it is done
 */
export async function runJob(asked) {
  const job = await queueJob(asked);
  const ended = await endOf(job);
  return ended.state === "done" ? ended : null;
}

/**
 * Shows the overview once a job is done, unless the user has gone to another page meanwhile.
 * @param {Row} asked
 */
export async function runAndShow(asked) {
  leaving = location.hash;
  try {
    const done = await runJob(asked);
    if (done && leaving === location.hash) showAnew("#/overview");
    return done;
  } finally {
    leaving = null;
  }
}

/** Pages may have a job's result before it ends. The page that asked for it may then be about an account that is gone. */
export function turnToResult() {
  if (leaving === location.hash) history.pushState(null, "", "#/overview");
  leaving = null;
}

/** @param {string} [hash] */
export function showAnew(hash = location.hash) {
  if (hash === location.hash) dispatchEvent(new Event("hashchange"));
  else location.hash = hash;
}

/** @param {Row} job a collection */
async function importCollected(job) {
  const { hasTweets } = await send(routes());
  return runAndShow({ kind: "import", files: [job.job.folder], model: hasTweets ? null : "burst" });
}

/** @param {Row} job */
function buttons(job) {
  if (job.kind !== "collect" || job.job.recheck) return [action("Cancel", () => cancel(job))];
  const stop = async () => {
    const stopped = endOf(job);
    await cancel(job);
    await stopped;
  };
  // The server imports what is left of a topic.
  if (!job.job.posts && !job.job.back) return [action("Stop and import", stop)];
  return [
    action("Import what has arrived", () => importCollected(job)),
    action("Stop and import", () => stop().then(() => importCollected(job))),
  ];
}

/** @param {Row} step */
function amount({ done, total, unit }) {
  if (!total) return "";
  return unit === "bytes" ? `${bytes(done)} of ${bytes(total)}` : `${whole(done)} of ${whole(total)} ${unit}`;
}

/** @param {Row} job */
function add(job) {
  if (shown.has(job.id)) return;
  // A collection's line changes every second, which is too much to be read aloud.
  const step = el("span", { role: job.kind === "collect" ? null : "status" });
  const count = el("span", { class: "soft" });
  const bar = el("progress", { "aria-label": jobName(job) });
  const row = el("div", { class: "job" }, el("strong", {}, jobName(job)), step, count, bar, ...buttons(job));
  /** @param {Row} now */
  function show(now) {
    const label = now.state === "queued" ? "Waiting for its turn" : now.step?.label || "Starting";
    if (step.textContent !== label) step.textContent = label;
    count.textContent = now.step ? amount(now.step) : "";
    if (now.step?.total) bar.value = now.step.done / now.step.total;
    else bar.removeAttribute("value");
  }
  show(job);
  shown.set(job.id, { row, show });
  document.getElementById("notices")?.append(row);
}

/** @param {Row} job that failed */
function failureNotice(job) {
  const notice = el(
    "div",
    { class: "job error", role: "alert" },
    el("span", {}, el("strong", {}, `${jobName(job)} failed. `), inPageWords(job.error ?? "")),
    el("a", { href: "#/history" }, "Details"),
    button("Dismiss", () => notice.remove()),
  );
  return notice;
}

/** @param {(job: Row) => void} onEnd is told of a job that nothing on this page waits for */
export function watchJobs(onEnd) {
  async function look() {
    const before = [...shown.keys()];
    /** @type {Row[]} */
    const underWay = await send(`${routes()}/jobs?underWay=true`);
    for (const job of underWay) {
      add(job);
      shown.get(job.id)?.show(job);
    }
    for (const id of before.filter((old) => !underWay.some((job) => job.id === old))) {
      const job = await send(`${routes()}/jobs/${id}`);
      shown.get(id)?.row.replaceWith(...(job.state === "failed" ? [failureNotice(job)] : []));
      shown.delete(id);
      (awaited.get(id) ?? onEnd)(job);
      awaited.delete(id);
    }
  }
  async function keepLooking() {
    for (;;) {
      // The next look tries again, and any figure says that the server is gone.
      if (!document.hidden || shown.size > 0) await look().catch(() => {});
      await new Promise((resolve) => {
        lookNow = () => resolve(true);
        setTimeout(resolve, shown.size > 0 ? BUSY : IDLE);
      });
    }
  }
  void keepLooking();
}
