// The report and the exports. Each is a job, so a large one is still there after its tab was closed.
import { actions, card, el, fill, item, note } from "../lib/dom.js";
import { action, choice } from "../lib/form.js";
import { capital, moment } from "../lib/format.js";
import { table } from "../lib/table.js";
import { allJobs, fileAddress, runJob } from "./jobs.js";
/** @import { Row } from "../lib/api.js" */

const TABLES = ["csv", "json", "parquet"];
const NETWORKS = ["gexf", "graphml", ...TABLES];
const EXPORTS = [
  { what: "users", holds: "Each account, with its influence, side and score.", formats: TABLES },
  { what: "tweets", holds: "Each post, with its influence and likeliest source.", formats: TABLES },
  { what: "cascades", holds: "Each retweeted post, with its size and shape.", formats: TABLES },
  { what: "network", holds: "Who passed posts to whom. Gephi opens GEXF.", formats: NETWORKS },
  { what: "coordination", holds: "The pairs that retweet together.", formats: NETWORKS },
];

async function recent() {
  const jobs = (await allJobs()).filter((job) => job.file && job.kind !== "import");
  if (jobs.length === 0)
    return [note("The last five are kept here, until something is removed from the study.")];
  return [
    table(
      [
        { title: "File", cell: (job) => el("a", { href: fileAddress(job), download: true }, job.file) },
        { title: "Pseudonyms", cell: ({ job }) => (job.pseudonymize ? "Yes" : "No") },
        { title: "Made (UTC)", cell: (job) => moment(job.ended) },
      ],
      jobs,
    ),
  ];
}

/** @type {import("../lib/page.js").Page} */
export const downloads = {
  title: "Download",
  lead: "Keep the evidence with the story, or take the results into another tool.",
  async cards() {
    const disguise = choice(
      "Use pseudonyms",
      { name: "pseudonymize" },
      "Replaces ids, and leaves out names, texts and exact counts. Times and structure can still identify people.",
    );
    const list = el("div", {});
    /** @param {Row} asked */
    async function download(asked) {
      const job = await runJob({ ...asked, pseudonymize: disguise.querySelector("input")?.checked });
      if (job) el("a", { href: fileAddress(job), download: true }).click();
      await fill(list, recent);
    }
    /** @param {Row} row */
    const buttons = ({ what, formats }) =>
      formats.map((/** @type {string} */ format) =>
        action(format, () => download({ kind: "export", what, format }), {
          "aria-label": `${what} as ${format}`,
        }),
      );
    await fill(list, recent);
    return [
      card("", disguise),
      card(
        "The report",
        note(
          "One file with every figure and a paragraph on methods. It opens in any browser, without Ripplegraph.",
        ),
        actions(action("Download the report", () => download({ kind: "report" }), { class: "primary" })),
      ),
      card("Exports", ...EXPORTS.map((each) => item(capital(each.what), each.holds, buttons(each)))),
      card("Made earlier", list),
    ];
  },
};
