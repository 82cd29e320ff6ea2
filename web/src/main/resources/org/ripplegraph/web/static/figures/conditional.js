import { add, chart, xAxis, yAxis } from "../lib/chart.js";
import { number, percent, whole } from "../lib/format.js";
import { GREY, INK, sideKeys } from "../lib/palette.js";
/** @import { Figure } from "../lib/figure.js" */

const VOLUMES = 56;
const FEW = 10;

/**
 * @param {string} measure
 * @returns {Figure["draw"]}
 */
const draw = (measure) => (rows, outerWidth, summary) => {
  const keys = sideKeys(summary);
  const area = chart(outerWidth, 185, { keys, top: VOLUMES + 18, left: 58 });
  const x = d3.scaleLinear([0, 1], [0, area.width]);
  const y = d3.scaleLinear([0, 1], [area.height, 0]);
  const volume = d3.scaleLinear([0, Math.max(...rows.map((row) => row.users))], [VOLUMES, 0]);
  const above = {
    ...area,
    plot: add(area.plot, "g", { transform: `translate(0,${-VOLUMES - 12})` }),
    height: VOLUMES,
  };
  yAxis(above, volume, { title: "Users", ticks: [volume.domain()[1]], format: whole, grid: false });
  yAxis(area, y, { title: "Share of users", ticks: [0, 0.25, 0.5, 0.75, 1], format: d3.format(".0%") });
  xAxis(area, x, { title: measure });
  for (const row of rows) {
    const bar = { x: x(row.from) + 0.5, width: x(row.to) - x(row.from) - 1 };
    const opacity = row.users < FEW ? 0.3 : 0.9;
    add(above.plot, "rect", {
      ...bar,
      y: volume(row.users),
      height: VOLUMES - volume(row.users),
      fill: GREY,
    });
    const tip = [`${measure} ${number(row.from)} to ${number(row.to)}`];
    keys.forEach(({ label, colour }, side) => {
      const share = row.bySide[side] / row.users;
      const top = d3.sum(row.bySide.slice(0, side)) / row.users;
      add(area.plot, "rect", {
        ...bar,
        y: area.height * top,
        height: area.height * share,
        fill: colour,
        opacity,
      });
      tip.push(`${label}: ${whole(row.bySide[side])} (${percent(share)})`);
    });
    add(above.plot, "rect", {
      ...bar,
      height: area.height + VOLUMES + 12,
      fill: "transparent",
      "data-tip": tip.join("\n"),
    });
  }
  if (keys.length === 2)
    add(area.plot, "path", { d: `M0,${y(0.5)}h${area.width}`, stroke: INK, "stroke-dasharray": "4 3" });
  return area.node;
};

const read = `How the users who lean to a side divide in each bin, with their number above. Pale bins have fewer than ${FEW}.`;

/** @type {Figure} */
export const leaningByBotness = {
  title: "Leaning, given botness",
  read,
  source: "leaning-conditional?on=botness",
  needs: ["sides", "scores"],
  draw: draw("Botness"),
};

/** @type {Figure} */
export const leaningByInfluence = {
  title: "Leaning, given influence",
  read,
  source: "leaning-conditional?bins=20&on=influencePercentile",
  needs: ["sides"],
  draw: draw("Influence percentile"),
};
