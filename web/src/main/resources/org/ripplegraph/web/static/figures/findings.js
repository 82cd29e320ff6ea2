// The findings, each with what is left of it under other models. Those that hold come first.
import { query } from "../lib/api.js";
import { button, el, empty, laterCard } from "../lib/dom.js";
import { saveCsv } from "../lib/download.js";
import { missing } from "../lib/figure.js";
import { capital, modelName } from "../lib/format.js";
import { sidesSource } from "../lib/sides.js";
import { intervals } from "./intervals.js";
import { botLeaning, comparison, reach } from "./sentences.js";
/** @import { Row } from "../lib/api.js" */
/** @import { Finding } from "./sentences.js" */

const NO_MODEL = "needs no model";

/** @type {Record<string, {kind: string, meaning: string}>} In the order that findings are listed. */
const VERDICTS = {
  "holds under every model": {
    kind: "holds",
    meaning: "The gap is also there among accounts with as many followers.",
  },
  [NO_MODEL]: { kind: "plain", meaning: "" },
  "followers explain it": {
    kind: "followers",
    meaning: "",
  },
  "followers may explain it": {
    kind: "followers",
    meaning: "Too few accounts have as many followers as each other to tell.",
  },
  "depends on the model": {
    kind: "depends",
    meaning: "The models do not agree, so do not report it as a fact.",
  },
  "no clear difference": { kind: "plain", meaning: "No model finds one." },
  "cannot be compared": { kind: "plain", meaning: "" },
};

/** @param {Finding} finding */
const verdictOf = ({ check, sentence }) =>
  check?.[0].verdict ?? (sentence.includes("cannot be compared") ? "cannot be compared" : NO_MODEL);

/** @param {Row[]} check */
function meaning(check) {
  const [{ verdict, measure, note }] = check;
  if (note) return `${capital(note)}.`;
  if (verdict !== "followers explain it") return VERDICTS[verdict].meaning;
  const turns = check.every((row) =>
    row.ratio > 1 ? (row.equalAudienceHigh ?? 1) < 1 : row.equalAudienceLow > 1,
  );
  const among =
    measure === "reach"
      ? "With equally many accounts, of as many followers"
      : "Among accounts with as many followers";
  return `${among}, this gap ${turns ? "turns around" : "goes away"}.`;
}

/** @param {Finding} finding */
function item(finding) {
  const { sentence, evidence, check } = finding;
  const verdict = verdictOf(finding);
  const checked = check && verdict !== "cannot be compared";
  return el(
    "li",
    {},
    el(
      "div",
      {},
      el("p", {}, sentence),
      checked &&
        el(
          "div",
          { class: "verdict" },
          el("strong", { class: VERDICTS[verdict].kind }, capital(verdict)),
          ` ${meaning(check)}`,
        ),
      el("small", {}, evidence),
    ),
    checked && intervals(check),
  );
}

/** @param {Row} summary */
export const findings = (summary) => laterCard("Findings", () => list(summary));

/** @param {Row} summary */
async function list(summary) {
  const [comparisons, populations, robustness] = await Promise.all(
    ["comparisons", "populations", "robustness"].map(query),
  );
  const { negativeSide, scoredUsers } = summary;
  /** @param {Row} row */
  const possible = (row) =>
    (summary.hasLexicon || row.measure !== "engagement") &&
    (negativeSide || (row.groupA === "bots" && row.measure === "influence")) &&
    (scoredUsers || !row.groupA.endsWith("bots"));
  /** @type {(row: Row, word: (row: Row) => Finding) => Finding} */
  const checked = (row, word) => {
    const check = robustness.rows.filter(
      (other) => other.measure === row.measure && other.groupA === row.groupA,
    );
    return check.length ? { ...word(row), check } : word(row);
  };
  const all = [
    ...comparisons.rows.filter(possible).map((row) => checked(row, comparison)),
    ...populations.rows.filter((row) => row.population === "Bot").flatMap(botLeaning),
    ...robustness.rows
      .filter((row) => row.measure === "reach" && row.inForce && row.sizeA && row.sizeB)
      .map((row) => checked(row, reach)),
  ];
  const advice = missing(["sides", "scores"], summary);
  return [
    el(
      "p",
      { class: "note" },
      `Sentences are under the model ${modelName(summary.settings)}. ${sidesSource(summary)} Plots show the ratio under each model, with 95% intervals. Those cover sampling alone: not errors in the sides or the scores.`,
    ),
    el(
      "ul",
      { class: "findings" },
      ...d3.sort(all, (finding) => Object.keys(VERDICTS).indexOf(verdictOf(finding))).map(item),
    ),
    advice && empty(advice),
    all.length > 0 &&
      el(
        "div",
        { class: "tools" },
        button("CSV of the checks", () => saveCsv("Robustness", robustness.rows)),
      ),
  ];
}
