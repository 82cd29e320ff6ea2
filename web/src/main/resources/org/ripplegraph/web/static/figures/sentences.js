// The findings, as sentences. One whose interval includes "no difference" says so.
import { capital, number, percent, pValue, whole } from "../lib/format.js";
import { timesAsMuch, withInterval } from "../lib/ratio.js";
/** @import { Row } from "../lib/api.js" */
/** @typedef {{sentence: string, evidence: string, check?: Row[]}} Finding `check` holds its rows of the query robustness. */

const Z = 1.96;
const MIN_GROUP = 5;

/** @param {Row} row with ratio, ratioLow and ratioHigh */
const isClear = (row) => row.ratioLow > 1 || (row.ratioHigh ?? Infinity) < 1;

/**
 * @param {Row} row of the comparisons
 * @returns {Finding}
 */
export function comparison(row) {
  const { groupA, groupB, measure } = row;
  const sizes = `${whole(row.sizeA)} and ${whole(row.sizeB)} ${measure === "engagement" ? "engaged " : ""}users`;
  if (row.ratio === null || row.ratioLow === null) {
    return {
      sentence: `${capital(groupA)} and ${groupB} cannot be compared in ${measure}.`,
      evidence: `${capital(row.note)} (${sizes}).`,
    };
  }
  return {
    sentence: isClear(row)
      ? `${capital(groupA)} have ${timesAsMuch(row.ratio)} the mean ${measure} of ${groupB}.`
      : `${capital(groupA)} and ${groupB} show no clear difference in mean ${measure}.`,
    evidence: `Ratio ${withInterval(row.ratio, row.ratioLow, row.ratioHigh)}. Welch ${pValue(row.welchP)}, Mann-Whitney ${pValue(row.mannWhitneyP)}; ${sizes}.`,
  };
}

/**
 * @param {Row} bots their row of the populations table
 * @returns {Finding[]}
 */
export function botLeaning({ polarized: n, negative, positive, negativeSide, positiveSide }) {
  if (n < MIN_GROUP) return [];
  const share = Math.max(negative, positive) / n;
  // Wilson's interval, which holds for small groups too.
  const centre = (share + Z ** 2 / (2 * n)) / (1 + Z ** 2 / n);
  const half = (Z * Math.sqrt((share * (1 - share)) / n + Z ** 2 / (4 * n * n))) / (1 + Z ** 2 / n);
  const doubt = centre - half <= 0.5 ? ", which is not clearly a majority" : "";
  return [
    {
      sentence: `Of the bots that lean to a side, ${percent(share)} lean ${positive > negative ? positiveSide : negativeSide}${doubt}.`,
      evidence: `95% interval ${percent(centre - half)} to ${percent(centre + half)}; ${whole(n)} bots.`,
    },
  ];
}

/**
 * @param {Row} row of the query robustness
 * @returns {Finding}
 */
export function reach(row) {
  const { groupA, groupB } = row;
  const counts = `${number(row.valueA)} against ${number(row.valueB)}`;
  const sizes = `${whole(row.sizeA)} and ${whole(row.sizeB)} users`;
  if (row.ratio === null || row.ratioLow === null) {
    return {
      sentence: `All together, ${groupA} and ${groupB} reached ${counts.replace("against", "and")} retweets.`,
      evidence: `${capital(row.note)} (${sizes}).`,
    };
  }
  const than = !isClear(row) ? "not clearly more or fewer" : row.ratio > 1 ? "more" : "fewer";
  return {
    sentence: `All together, ${groupA} reached ${than} retweets than ${groupB}: ${counts}.`,
    evidence: `Ratio ${withInterval(row.ratio, row.ratioLow, row.ratioHigh)}, over cascades; ${sizes}.`,
  };
}
