import { clip } from "./format.js";

// The first six sides are from Okabe and Ito's palette and the populations from Paul Tol's: both suit colour-blind readers.
export const SIDES = [
  "#0072b2",
  "#d55e00",
  "#009e73",
  "#cc79a7",
  "#e69f00",
  "#56b4e9",
  "#5d3a9b",
  "#8c564b",
  "#8a9a00",
  "#004d5a",
  "#c0002f",
  "#9c8ade",
];
export const INK = "#1c2430";
export const SOFT = "#566070";
export const GREY = "#9aa1ab";
export const FOLLOWED = "#117733";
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
  if (summary.sides.includes(group)) return SIDES[summary.sides.indexOf(group)];
  return Object.hasOwn(POPULATIONS, group) ? POPULATIONS[group] : GREY;
}

/**
 * A legend's entries for the sides, and for some more groups.
 * @param {import("./api.js").Row} summary
 * @param {...string} more
 */
export const sideKeys = (summary, ...more) =>
  (summary.sides.length ? [...summary.sides, ...more] : []).map((side) => ({
    label: clip(side, 24),
    colour: colourOf(side, summary),
  }));

/**
 * From -1 to 1, between the sides of the pair.
 * @param {import("./api.js").Row} summary
 */
export const diverging = (summary) =>
  d3
    .scaleLinear(
      [-1, 0, 1],
      [colourOf(summary.negativeSide, summary), "#fbfbfb", colourOf(summary.positiveSide, summary)],
    )
    .interpolate(d3.interpolateLab);

/** From 0 to 1, for amounts that belong to no side. */
export const sequential = d3.interpolateLab("#eceef2", "#27304a");
