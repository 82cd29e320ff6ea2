// A workspace's first page: its studies, and the ways to begin one.
import { change, routes, send, server } from "../lib/api.js";
import { actions, card, el, note } from "../lib/dom.js";
import { action } from "../lib/form.js";
import { counted, moment } from "../lib/format.js";
import { table } from "../lib/table.js";
import { linkForm, topicForm } from "./topic.js";
import { dropZone, topOf, unused, upload } from "./upload.js";
/** @import { Row } from "../lib/api.js" */

const LONGEST_NAME = 48;

/**
 * @param {string} name
 * @param {string} [page]
 */
export const studyAddress = (name, page = "overview") => `/studies/${encodeURIComponent(name)}/#/${page}`;

/**
 * Makes a study, gives it its first files or job, and goes there.
 * @param {string} about what to name it after
 * @param {(name: string) => Promise<unknown>} begin
 */
async function create(about, begin) {
  const words = [...about.replace(/[^\p{L}\p{M}\p{N}_-]+/gu, " ")].slice(0, LONGEST_NAME).join("");
  const taken = (await send("/api/studies")).map((/** @type {Row} */ study) => study.name);
  const wanted = unused(words.replace(/^[ -]+| +$/g, "") || "study", taken);
  const { name } = await change("POST", "/api/studies", { name: wanted });
  try {
    await begin(name);
  } catch (error) {
    await change("DELETE", routes(name));
    throw error;
  }
  location.assign(studyAddress(name));
}

/**
 * @param {string} about
 * @param {Row} job
 */
const createWith = (about, job) => create(about, (name) => change("POST", `${routes(name)}/jobs`, job));

/** @param {Row[]} studies */
const list = (studies) =>
  table(
    [
      { title: "Study", kind: "prose", cell: ({ name }) => el("a", { href: studyAddress(name) }, name) },
      {
        title: "State",
        cell: ({ jobs, hasTweets }) =>
          jobs ? `${counted(jobs, "job")} under way` : hasTweets ? "Ready" : "No tweets yet",
      },
      { title: "Last changed (UTC)", cell: ({ changed }) => moment(changed) },
    ],
    d3.sort(studies, (study) => -Date.parse(study.changed)),
  );

const beginnings = () => [
  card("Start from a link", ...linkForm((job, about) => createWith(about, job))),
  card(
    "Start from files",
    dropZone((files, progress) =>
      create(topOf(files[0]).split(".")[0], (name) => upload(files, progress, name)),
    ),
  ),
  card("Start from a topic on Bluesky", ...topicForm((job, about) => createWith(about, job))),
  card(
    "Try the demo",
    note("A made-up town argues about a bridge. It has 50,000 tweets, two sides and some bots."),
    actions(action("Make the demo", () => createWith("demo", { kind: "demo" }))),
  ),
];

/** @type {import("../lib/page.js").Page} */
export const start = {
  title: "Studies",
  lead: "Who really spread it, on which side, and were they bots?",
  async cards() {
    const studies = await send("/api/studies");
    return [
      studies.length > 0
        ? card("", list(studies))
        : !server.mayChange && card("", note("There are no studies yet.")),
      ...(server.mayChange ? beginnings() : []),
    ];
  },
};
