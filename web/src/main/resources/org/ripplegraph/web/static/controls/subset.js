// Makes a study of a story.
import { server } from "../lib/api.js";
import { el, goTo, note } from "../lib/dom.js";
import { form, input } from "../lib/form.js";
import { runJob } from "./jobs.js";

/**
 * By filter. The page may be drawn anew while the study is being made, and must still lead to it.
 * @type {Map<string, HTMLElement>}
 */
const outcomes = new Map();

/** @param {Record<string, string>} filter */
export function makeStudy(filter) {
  const key = JSON.stringify(filter);
  const outcome = outcomes.get(key) ?? el("div", { role: "status" });
  outcomes.set(key, outcome);
  /** @param {Record<string, string>} values */
  async function make({ name }) {
    // A search ignores hyphens, and a job may have no value that looks like a flag.
    const job = await runJob({ kind: "subset", name, ...filter, search: filter.search?.replace(/^-+/, "") });
    if (!job) return;
    outcome.replaceChildren(
      server.study === null
        ? goTo(`Open ${name}`, `/studies/${encodeURIComponent(name)}`)
        : note(
            `${job.messages.find((/** @type {string} */ line) => line.startsWith("Made the study"))} This server shows one study, so start another on that folder.`,
          ),
    );
  }
  const suggested = Object.values(filter)
    .join(" ")
    .replace(/^https?:\/\//, "")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
  return el(
    "div",
    {},
    note(
      "A study of this story gives every figure for it alone. It gets this study's sides, scores, settings and removals.",
    ),
    form(
      "Make a study of it",
      make,
      input("Name", { name: "name", value: [...suggested].slice(0, 40).join("").trim(), required: true }),
    ),
    outcome,
  );
}
