// The findings, as sentences. One whose interval includes "no difference" says so.
import { capital, number, percent, pValue, whole } from "../lib/format.js";
import { timesAsMuch, withInterval } from "../lib/ratio.js";
/** @import { Row } from "../lib/api.js" */
/** @typedef {{sentence: string, evidence: string, check?: Row[]}} Finding `check` holds its rows of the query robustness. */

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
    evidence: `Ratio ${withInterval(row.ratio, row.ratioLow, row.ratioHigh)}. Mann-Whitney ${pValue(row.mannWhitneyP)}; ${sizes}.`,
  };
}

/**
 * Most bots are on the larger side even if they pick at random, so they are set against everyone else.
 * @param {Row} row of the query bot-leaning
 * @returns {Finding}
 */
export function botLeaning({ side, bots, others, botShare, otherShare, significant, pValue: p }) {
  const doubt = significant ? "" : ", which is no clear difference";
  return {
    sentence: `Of the bots that lean to a side, ${percent(botShare)} lean ${side}, against ${percent(otherShare)} of other accounts${doubt}.`,
    evidence: `Fisher's exact ${pValue(p)}; ${whole(bots)} bots and ${whole(others)} others.`,
  };
}

/**
 * @param {Row} row of the query robustness
 * @returns {Finding}
 */
export function reach(row) {
  const { groupA, groupB } = row;
  const totals = `All together, these ${whole(row.sizeA)} and ${whole(row.sizeB)} users reached ${number(row.valueA)} and ${number(row.valueB)} retweets.`;
  if (row.ratio === null || row.ratioLow === null) {
    return {
      sentence: `${capital(groupA)} and ${groupB} cannot be compared in reach.`,
      evidence: `${capital(row.note)}. ${totals}`,
    };
  }
  // Random scores give such a gap wherever one side is the busier.
  const caution = "They differ in their side too, so this need not be about bots.";
  return {
    sentence: isClear(row)
      ? `Account for account, ${groupA} have ${timesAsMuch(row.ratio)} the reach of ${groupB}: ${number(row.meanA)} retweets against ${number(row.meanB)}. ${caution}`
      : `Account for account, ${groupA} and ${groupB} show no clear difference in reach.`,
    evidence: `Ratio ${withInterval(row.ratio, row.ratioLow, row.ratioHigh)}. ${totals}`,
  };
}
