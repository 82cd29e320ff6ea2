// Every job of the study, with what it said and the command that repeats it.
import { routes, send } from "../lib/api.js";
import { actions, card, el, note } from "../lib/dom.js";
import { save } from "../lib/download.js";
import { action } from "../lib/form.js";
import { moment } from "../lib/format.js";
import { allJobs, fileAddress, jobName, queueJob, showAnew } from "./jobs.js";
import { inPageWords } from "./words.js";
/** @import { Row } from "../lib/api.js" */

/**
 * @param {string} name
 * @param {string[]} lines
 * @param {string} label
 */
function saveText(name, lines, label) {
  return action(label, () => save(name, "txt", new Blob(lines.map((line) => `${line}\n`))));
}

/** @param {Row} job */
function entry(job) {
  const { state, asked, command, error, warnings, messages, file } = job;
  const said = [
    error,
    ...warnings.map((/** @type {string} */ text) => `Warning: ${text}`),
    ...messages,
  ].filter(Boolean);
  return card(
    `${jobName(job)}: ${state}`,
    note(`${moment(asked)} UTC`),
    error && el("p", { class: "error" }, inPageWords(error)),
    ...warnings.map((/** @type {string} */ text) => el("p", { class: "banner" }, inPageWords(text))),
    messages.length > 0 &&
      el(
        "ul",
        { class: "messages" },
        ...messages.map((/** @type {string} */ text) => el("li", {}, inPageWords(text))),
      ),
    command && el("pre", { class: "command" }, command),
    actions(
      file &&
        el(
          "a",
          { class: "button", href: fileAddress(job), download: true },
          job.kind === "import" ? "Download the rejected rows" : `Download ${file}`,
        ),
      (error || warnings.length > 0) && saveText("messages", said, "Download the messages"),
      job.job &&
        /failed|cancelled/.test(state) &&
        action("Run it again", () => queueJob(job.job).then(() => showAnew())),
    ),
  );
}

/** @type {import("../lib/page.js").Page} */
export const history = {
  title: "History",
  lead: "Every step of this study, the newest first, with the command that repeats it.",
  withoutTweets: true,
  async cards() {
    const [jobs, { folder }] = await Promise.all([allJobs(), send(routes())]);
    if (jobs.length === 0) return [card("", note("Nothing has been done yet."))];
    const steps = jobs
      .filter((job) => job.state === "done" && job.command && job.kind !== "collect" && job.kind !== "subset")
      .map((job) => job.command);
    return [
      card(
        "",
        note(
          "To reproduce the study, copy the folder ",
          el("code", {}, `${folder}/files`),
          " into an empty one, and run the commands there from the oldest on. Leave out collections, whose posts are among the files. The id of an account that was removed is not kept, so fill it in for the dots.",
        ),
        actions(saveText("commands", steps.reverse(), "Download the commands")),
      ),
      ...jobs.map(entry),
    ];
  },
};
