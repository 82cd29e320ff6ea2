// A study's files: adding them, importing them, and taking them out again.
import { followsInWords } from "../figures/follows.js";
import { change, routes, send } from "../lib/api.js";
import { actions, card, el, item, note } from "../lib/dom.js";
import { action, choice, form, input } from "../lib/form.js";
import { bytes, counted } from "../lib/format.js";
import { preview } from "./columns.js";
import { allJobs, queueJob, runAndShow, showAnew } from "./jobs.js";
import { ask, remove } from "./removal.js";
import { linkForm, topicForm } from "./topic.js";
import { dropZone, keepChosen, SETTINGS, upload, uploadAddress } from "./upload.js";
/** @import { Row } from "../lib/api.js" */

/** What a removal must be told again, to find the same tweets in a file. */
const READING = [
  "columns",
  "mapping",
  "timeZone",
  "encoding",
  "dateOrder",
  "linkByText",
  "timeFromId",
  "missingVia",
];

/** @param {Row} file */
const size = (file) => `${file.folder ? `${counted(file.files, "file")}, ` : ""}${bytes(file.bytes)}`;

/**
 * Each file with the last job that imported it, unless its tweets were removed since.
 * @param {Row[]} files
 * @param {Row[]} jobs the newest first
 * @returns {Row[]}
 */
const withJobs = (files, jobs) =>
  files.map((file) => {
    const about = jobs.filter(
      ({ state, job }) => !/failed|cancelled/.test(state) && !job?.dryRun && job?.files?.includes(file.name),
    );
    const collections = jobs.filter(({ job }) => job?.folder === file.name);
    return {
      ...file,
      imported: about[0]?.kind === "import" ? about[0] : null,
      removed: about[0]?.kind === "remove",
      lastImport: about.find(({ kind }) => kind === "import")?.job,
      collected: collections.length > 0,
      collecting: collections.some((job) => /queued|running/.test(job.state)),
    };
  });

/** @param {Row} file */
function state({ name, imported, removed, collecting }) {
  if (name === SETTINGS) return "Sides, scores and follows that you gave";
  if (collecting) return "Being collected";
  if (imported) return imported.state === "done" ? "Imported" : "Being imported";
  return removed ? "Removed from the study" : "Not imported";
}

/** @param {Row[]} files that are not imported */
function toImport(files) {
  const boxes = files.map((file) => choice(`${file.name} (${size(file)})`, { checked: true }));
  const chosen = () =>
    files.filter((_, i) => boxes[i].querySelector("input")?.checked).map(({ name }) => name);
  const { parts, look } = preview(chosen);
  return card("Check, and import", el("div", { class: "controls", change: look }, ...boxes), ...parts);
}

/** @param {Row} file which a command may have imported, from another copy */
function removeTweets({ name, lastImport = {} }) {
  return remove({ ...Object.fromEntries(READING.map((key) => [key, lastImport[key]])), files: [name] });
}

/** @param {Row} file */
async function deleteFile({ name, imported }) {
  const stays = imported
    ? "Its tweets stay in the study, but can then no longer be removed as a whole. "
    : "";
  if (
    !(await ask(
      `Delete ${name}?`,
      "Delete",
      el("p", {}, `${stays}The history's commands cannot be repeated without it.`),
    ))
  )
    return;
  await change("DELETE", uploadAddress(name));
  showAnew();
}

/**
 * @param {Row} file
 * @param {Row} summary
 */
function buttons(file, summary) {
  /** @type {(label: string, work: () => unknown) => HTMLElement} */
  const about = (label, work) => action(label, work, { "aria-label": `${label}: ${file.name}` });
  const files = [file.name];
  const mayBeIn = summary.tweets > 0 && !file.removed && file.name !== SETTINGS;
  return [
    file.removed && about("Import again", () => runAndShow({ ...file.lastImport, kind: "import", files })),
    file.collected &&
      !file.collecting &&
      about("Check what was taken down", () =>
        queueJob({ kind: "collect", folder: file.name, recheck: true }),
      ),
    mayBeIn && file.collected && about("Apply deletions", () => remove({ deleted: files })),
    mayBeIn && about("Remove its tweets", () => removeTweets(file)),
    about("Delete the file", () => deleteFile(file)),
  ];
}

/**
 * @param {Row[]} files
 * @param {Row} summary
 */
const fileList = (files, summary) =>
  card(
    "Files",
    note("The study keeps its own copy of each, so that its history can be repeated."),
    ...files.map((file) => item(file.name, `${state(file)}. ${size(file)}.`, buttons(file, summary))),
  );

/** @param {Row} summary */
function follows(summary) {
  const field = input("A table: columns follower_id and followed_id", {
    type: "file",
    name: "follows",
    required: true,
  });
  return card(
    "Who follows whom",
    note(
      summary.follows > 0
        ? `${followsInWords(summary)} Another file replaces these.`
        : "If you have it, a retweeter is taken as likelier to have had a post from someone whom they follow. Only follows between this study's accounts are kept, so add them after the posts.",
    ),
    form(
      "Use the follows",
      async () => runAndShow({ kind: "analyze", follows: await keepChosen(field) }),
      field,
    ),
    (summary.follows > 0 || summary.unfinishedFollows) &&
      actions(action("Forget the follows", () => runAndShow({ kind: "analyze", forgetFollows: true }))),
  );
}

const removeAccount = () =>
  card(
    "Remove an account",
    note("It goes with all its tweets, and later imports leave it out. You first see what would go."),
    form(
      "See what would go",
      ({ account }) => remove({ userIds: [account.trim()] }),
      input("Its @name, or its id", { name: "account", required: true }),
    ),
  );

/** @type {import("../lib/page.js").Page} */
export const data = {
  title: "Data",
  lead: "Add posts to this study, or take some out.",
  withoutTweets: true,
  async cards(summary) {
    const files = withJobs(await send(`${routes()}/files`), await allJobs());
    const waiting = files.filter((file) => state(file) === "Not imported");
    return [
      waiting.length > 0 && toImport(waiting),
      card(
        "Add files",
        dropZone(async (picked, progress) => {
          await upload(picked, progress);
          showAnew();
        }),
      ),
      files.length > 0 && fileList(files, summary),
      card("Add a post on Bluesky", ...linkForm(queueJob)),
      card("Add a topic on Bluesky", ...topicForm(queueJob)),
      summary.users > 0 && summary.retweets > 0 && follows(summary),
      summary.users > 0 && removeAccount(),
    ];
  },
};
