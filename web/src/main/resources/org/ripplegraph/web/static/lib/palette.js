// The sides are from Okabe and Ito's palette and the populations from Paul Tol's: both suit colour-blind readers.
export const NEGATIVE = "#0072b2";
export const POSITIVE = "#d55e00";
export const INK = "#1c2430";
export const SOFT = "#566070";
export const GREY = "#9aa1ab";
export const GRID = "#e9ebee";

/** @type {Record<string, string>} In the order that figures list them. */
export const POPULATIONS = {
  All: INK,
  Protected: "#332288",
  Human: "#44aa99",
  Suspended: "#ddaa33",
  Bot: "#aa3377",
  Unclassified: GREY,
};

/** @type {Record<string, string>} How a tweet hangs from the one above it. None is a side's colour. */
export const KINDS = { post: INK, reply: "#117733", quote: "#882255", retweet: GREY };

/**
 * The colour of a population or a leaning.
 * @param {string | null} group
 * @param {import("./api.js").Row} summary
 */
export function colourOf(group, summary) {
  if (!group) return GREY;
  if (group === summary.negativeSide) return NEGATIVE;
  if (group === summary.positiveSide) return POSITIVE;
  return Object.hasOwn(POPULATIONS, group) ? POPULATIONS[group] : GREY;
}

/** From -1 to 1. */
export const diverging = d3
  .scaleLinear([-1, 0, 1], [NEGATIVE, "#fbfbfb", POSITIVE])
  .interpolate(d3.interpolateLab);

/** From 0 to 1, for amounts that belong to no side. */
export const sequential = d3.interpolateLab("#eceef2", "#27304a");
