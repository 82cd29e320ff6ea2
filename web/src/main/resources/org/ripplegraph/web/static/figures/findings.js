// The findings, each with what is left of it under other models. Those that hold come first.
import { query } from "../lib/api.js";
import { button, el, laterCard } from "../lib/dom.js";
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
    meaning: "The data is too thin to say what is left of this gap among accounts with as many followers.",
  },
  "depends on the model": {
    kind: "depends",
    meaning: "The models do not agree, so do not report it as a fact.",
  },
  "no clear difference": {
    kind: "plain",
    meaning: "No model finds one, which does not show that there is none.",
  },
  "cannot be compared": { kind: "plain", meaning: "" },
};

/** @param {Finding} finding */
const verdictOf = ({ check, sentence }) =>
  check?.[0].verdict ?? (sentence.includes("cannot be compared") ? "cannot be compared" : NO_MODEL);

/** @param {Row[]} check */
function meaning(check) {
  const [{ verdict, note }] = check;
  const turned = check.filter((row) =>
    row.ratio > 1 ? (row.equalAudienceHigh ?? 1) < 1 : row.equalAudienceLow > 1,
  ).length;
  const fate = turned === check.length ? "turns around" : turned ? "goes away or turns around" : "goes away";
  const meant =
    verdict === "followers explain it"
      ? `Among accounts with as many followers, this gap ${fate}.`
      : VERDICTS[verdict].meaning;
  return note ? `${meant} ${capital(note)}.` : meant;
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
  const [comparisons, bots, robustness] = await Promise.all(
    ["comparisons", "bot-leaning", "robustness"].map(query),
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
    ...bots.rows.map(botLeaning),
    ...robustness.rows
      .filter((row) => row.measure === "reach" && row.inForce && row.sizeA && row.sizeB)
      .map((row) => checked(row, reach)),
  ];
  const several =
    summary.sides.length > 2
      ? ` Each side is set against the others together, and its interval is widened so that this holds for all ${summary.sides.length} at once.`
      : "";
  const advice = missing(["sides", "scores"], summary);
  return [
    el(
      "p",
      { class: "note" },
      `Sentences are under the model ${modelName(summary.settings)}. ${sidesSource(summary)} Plots show the ratio under each model, with 95% intervals. Where there is no difference, each comparison still finds one up to 1 time in 20.${several} Errors in the sides or the scores come on top of that.`,
    ),
    el(
      "ul",
      { class: "findings" },
      ...d3.sort(all, (finding) => Object.keys(VERDICTS).indexOf(verdictOf(finding))).map(item),
    ),
    advice,
    all.length > 0 &&
      el(
        "div",
        { class: "tools" },
        button("CSV of the checks", () => saveCsv("Robustness", robustness.rows)),
      ),
  ];
}
