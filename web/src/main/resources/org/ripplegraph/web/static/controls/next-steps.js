// What the overview and an account's page gain when the study can be changed.
import { api, parameters } from "../lib/api.js";
import { actions, card, el, goTo, note } from "../lib/dom.js";
import { action } from "../lib/form.js";
import { counted, handle, whole } from "../lib/format.js";
import { loadDraft, sidePicker } from "./draft.js";
import { allJobs, isPreview, jobName, runAndShow } from "./jobs.js";
import { remove } from "./removal.js";
import { applyBar, nameFields } from "./sides.js";
import { inPageWords } from "./words.js";
/** @import { Row } from "../lib/api.js" */
/** @import { Page } from "../lib/page.js" */

const SHOWN_WARNINGS = 3;
/** A banner says this already. */
const ON_EVERY_PAGE =
  /^(the network (shows no two|does not bear out these) sides|a side that is much smaller|the collect(ion|or) (has|lacks|leaves|dropped)|the AppView refused)/i;

/** @param {Row} job */
function outcome(job) {
  const { rejected, read } = job.facts;
  // What a file that has just been taken out lacked is of no interest now.
  const gone = job.kind === "remove" ? (job.job?.files ?? []) : [];
  const warnings = job.warnings.filter(
    (/** @type {string} */ text) =>
      !ON_EVERY_PAGE.test(text) && !gone.some((/** @type {string} */ name) => text.startsWith(name)),
  );
  if (!rejected && warnings.length === 0) return null;
  const lines = [
    ...(rejected ? [`${whole(rejected)} of ${counted(read, "record")} could not be read.`] : []),
    ...warnings.slice(0, SHOWN_WARNINGS).map(inPageWords),
  ];
  return el(
    "p",
    { class: "banner wide" },
    el("strong", {}, `From the last ${jobName(job).toLowerCase()}: `),
    `${lines.join(" ")} `,
    el("a", { href: "#/history" }, "Read it all in the history"),
  );
}

/**
 * @param {Row} summary
 * @param {Row[]} jobs that are done, the newest first
 */
function steps(summary, jobs) {
  const imported = jobs.find((job) => job.kind === "import");
  const { deletionNotices, trueParents } = imported?.facts ?? {};
  const offers = [
    summary.stale && action("Bring the results up to date", () => runAndShow({ kind: "analyze" })),
    summary.unfinishedRemoval && action("Finish the removal", () => remove({ finish: true })),
    summary.unfinishedImports.length > 0 && goTo("Finish the import", "#/history"),
    deletionNotices > 0 &&
      action(`Apply ${counted(deletionNotices, "deletion notice")}`, () =>
        remove({ deleted: imported?.job.files }),
      ),
    trueParents > 0 &&
      !summary.settings.knownParents &&
      action("Use the paths that the platform names", () => runAndShow({ kind: "analyze", model: "burst" })),
    !summary.negativeSide &&
      summary.users > 0 &&
      summary.retweets + summary.hashtags > 0 &&
      goTo("Name the sides", "#/sides"),
    summary.setAside > 0 && goTo("Name the groups without a side", "#/sides"),
    !summary.scoredUsers && summary.users > 0 && goTo("Add bot scores", "#/bots"),
    goTo("Download the report", "#/download"),
  ].filter(Boolean);
  offers[0].classList.add("primary");
  return card("", actions(el("strong", {}, "Next"), ...offers));
}

/**
 * @param {Page} overview
 * @returns {Page}
 */
export const withNextSteps = (overview) => ({
  ...overview,
  async cards(summary, given) {
    const [[counts, first, ...rest], jobs] = await Promise.all([overview.cards(summary, given), allJobs()]);
    const done = jobs.filter(
      (job) => job.state === "done" && /import|analyze|remove/.test(job.kind) && !isPreview(job),
    );
    const latest = new Set([done.find((job) => job.kind === "import"), done[0]]);
    return [...[...latest].map((job) => job && outcome(job)), counts, first, steps(summary, done), ...rest];
  },
});

/**
 * @param {Page} users
 * @returns {Page}
 */
export const withAccountControls = (users) => ({
  ...users,
  async cards(summary, given) {
    const cards = await users.cards(summary, given);
    if (!given.id) return cards;
    const [draft, { user }] = await Promise.all([
      loadDraft(summary),
      api(`user?${parameters({ id: given.id })}`),
    ]);
    const controls = card(
      "What you know of this account",
      note("If you know its side, say so. Those who retweet it are then placed by it."),
      !summary.negativeSide && nameFields(draft),
      actions(
        sidePicker(draft, user, handle(user)),
        action("Remove this account", () => remove({ userIds: [user.id] })),
      ),
      applyBar(draft, summary),
    );
    return [...cards.slice(0, -1), controls, ...cards.slice(-1)];
  },
});
