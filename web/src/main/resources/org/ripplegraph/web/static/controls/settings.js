// The model, the thresholds, and the study's own name and life.
import { USUAL_BOOST } from "../figures/follows.js";
import { change, routes, send, server, study } from "../lib/api.js";
import { actions, card, el, note } from "../lib/dom.js";
import { action, choice, form, input, select } from "../lib/form.js";
import { runAndShow } from "./jobs.js";
import { ask } from "./removal.js";
import { studyAddress } from "./start.js";
/** @import { Row } from "../lib/api.js" */

const MODELS = {
  paper: "The model of the #DebateNight paper. Use it to compare with published work.",
  burst:
    "Fitted to cascades whose true paths are known, and uses any path that the platform names. Use it for the best estimate, and for Bluesky.",
  casin: "What the code of the paper's authors computes. Use it to reproduce their numbers.",
};

/** Each key with its label, and what it does. */
const THRESHOLDS = [
  ["botThreshold", "Bot from", "An account counts as a bot from this score on, between 0 and 1."],
  [
    "humanThreshold",
    "Human up to",
    "An account counts as human up to this score. Those between the two count as neither.",
  ],
  [
    "leaningThreshold",
    "Leans from",
    "How far an account's strongest side must lead its next, from 0 (level) to 1 (one side only). Below this it is neutral. The Sides page shows how many that is.",
  ],
  [
    "neither",
    "Groups may have no side",
    "Whether a group that keeps to itself, and in which you have named nobody, is left without a side.",
  ],
  ["countRetweets", "Retweets use hashtags", "Whether retweeting a post counts as using its hashtags."],
];
const MODEL_KEYS = [
  ["decay", "Decay", "How fast attention to a post fades, per second. At 0.00068 it halves in 17 minutes."],
  [
    "followerExponent",
    "Follower exponent",
    "How much an audience counts: in proportion at 1, and not at all at 0.",
  ],
  [
    "rootWeight",
    "Weight of the original",
    "How many times likelier the original is as a source than a retweet with the same audience and age.",
  ],
  [
    "power",
    "Power",
    "At 1, influence is the expected number of retweets that follow from a post. At 2, uncertain paths count for less.",
  ],
  ["includeSelf", "A post counts itself", "Whether each post adds 1 to its own influence."],
  [
    "knownParents",
    "Use known paths",
    "Whether to believe the platform where it says whom a retweet came from.",
  ],
  [
    "followBoost",
    "Weight of a follow",
    "How many times likelier a source is for being followed, if it has one follower. At 0, follows have no effect.",
  ],
  [
    "followBoostExponent",
    "Its exponent",
    "How that weight falls with the source's followers. Following a celebrity says little.",
  ],
];

/**
 * @param {string[]} key with its label and meaning
 * @param {Row} settings
 */
function field([key, label, meaning], settings) {
  const value = settings[key];
  const control =
    typeof value === "boolean"
      ? select(
          label,
          key,
          [
            ["true", "Yes"],
            ["false", "No"],
          ],
          String(value),
        )
      : input(label, {
          name: key,
          type: "number",
          min: key.endsWith("Exponent") ? null : 0,
          step: "any",
          value,
          required: true,
        });
  control.lastElementChild?.setAttribute("aria-describedby", `about-${key}`);
  return el("div", { class: "explained" }, control, el("p", { class: "note", id: `about-${key}` }, meaning));
}

/** @param {Row} summary */
function analysis(summary) {
  const settings = { ...summary.settings };
  for (const [key, usual] of Object.entries(USUAL_BOOST))
    settings[key] = summary.follows > 0 ? (settings[key] ?? usual) : null;
  const keys = el(
    "fieldset",
    {},
    el("legend", {}, `Adjust the model ${settings.model}`),
    ...MODEL_KEYS.filter(
      ([key]) => settings[key] !== null && !(key === "decay" && settings.model === "burst"),
    ).map((key) => field(key, settings)),
  );
  const models = el(
    "fieldset",
    // Another model comes with its own values.
    { change: ({ target }) => (keys.disabled = keys.hidden = target.value !== settings.model) },
    el("legend", {}, "The model that estimates who passed a post to whom"),
    ...Object.entries(MODELS).map(([name, meaning]) =>
      choice(name, { type: "radio", name: "model", value: name, checked: name === settings.model }, meaning),
    ),
  );
  /** @param {Record<string, string>} values */
  function apply(values) {
    const changed = Object.entries(values).filter(([key, value]) => value !== String(settings[key]));
    return runAndShow({ kind: "analyze", ...Object.fromEntries(changed) });
  }
  const thresholds = el(
    "fieldset",
    {},
    el("legend", {}, "Thresholds"),
    ...THRESHOLDS.map((key) => field(key, settings)),
  );
  return card("Analysis", form("Apply", apply, thresholds, models, keys));
}

async function deleteStudy() {
  const loses = el(
    "p",
    {},
    "Its whole folder goes: tweets, results, uploaded files and history. That cannot be undone.",
  );
  if (!(await ask(`Delete the study ${study}?`, "Delete the study", loses))) return;
  await change("DELETE", routes());
  location.assign("/");
}

/** @param {Record<string, string>} values */
async function rename({ name }) {
  location.assign(studyAddress((await change("PATCH", routes(), { name: name.trim() })).name, "settings"));
}

/** @type {import("../lib/page.js").Page} */
export const settings = {
  title: "Settings",
  lead: "A finding worth reporting survives other reasonable settings.",
  withoutTweets: true,
  async cards(summary) {
    const { folder } = await send(routes());
    const inWorkspace = server.study === null;
    return [
      summary.settings && analysis(summary),
      card(
        "This study",
        note("It is the folder ", el("code", {}, folder), "."),
        inWorkspace && form("Rename", rename, input("Name", { name: "name", value: study, required: true })),
        inWorkspace && actions(action("Delete this study", deleteStudy)),
      ),
    ];
  },
};
