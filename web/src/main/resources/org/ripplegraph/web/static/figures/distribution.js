// CCDFs and box plots, all from the distributions query.
import { query } from "../lib/api.js";
import { add, chart, logTicks, xAxis, yAxis } from "../lib/chart.js";
import { capital, clip, number, percent, whole } from "../lib/format.js";
import { colourOf, INK, POPULATIONS, SOFT } from "../lib/palette.js";
/** @import { Figure, Need } from "../lib/figure.js" */
/** @import { Row } from "../lib/api.js" */

/** @type {Record<string, string>} */
const MEASURES = {
  cascadesStarted: "cascades started",
  retweets: "retweets made",
  followers: "followers",
  favourites: "favourites given",
  engagement: "engagement",
  influence: "influence",
};
/** @type {Record<string, string>} */
const GROUPINGS = { population: "by population", side: "by side", botSide: "of each side's bots" };
/** Influence runs down to nearly nothing; a log axis that followed it would crush the rest. */
const DECADES = 7;
/** Fewer values have no quartiles worth the name. */
const FEWEST_FOR_A_BOX = 5;

/**
 * @param {string} measure
 * @param {string} by
 */
function base(measure, by) {
  /** @type {Need[]} */
  const needs = measure === "engagement" ? ["lexicon"] : by === "population" ? [] : ["sides"];
  if (by === "botSide") needs.push("scores");
  const part = (/** @type {Row} */ row) => row.measure === measure && row.by === by;
  return { needs, source: "distributions", part };
}

/**
 * What to compare users by. Without scores or statuses there are no populations, but there may be sides.
 * @param {Row} summary
 */
export async function grouping(summary) {
  if (summary.scoredUsers || !summary.negativeSide) return "population";
  const { rows } = await query("populations");
  // With no scores, the only bots are those that say so, and there are no humans to compare them with.
  return rows.some((row) => row.users > 0 && !["All", "Unclassified", "Bot"].includes(row.population))
    ? "population"
    : "side";
}

/**
 * The reference populations in their usual order, or the sides.
 * @param {Row[]} rows
 */
const groups = (rows) =>
  d3.sort(
    rows.filter((row) => row.group !== "Unclassified"),
    (row) => Object.keys(POPULATIONS).indexOf(row.group),
  );

/**
 * @param {string} measure
 * @param {string} [by]
 * @returns {Figure}
 */
export const ccdf = (measure, by = "population") => ({
  ...base(measure, by),
  title: `${capital(MEASURES[measure])} ${GROUPINGS[by]}`,
  read: `The share of ${measure === "engagement" ? "engaged " : ""}users with at least so much, on log axes: a curve further right has more. Means are in brackets.`,
  tidy: (rows) =>
    rows.flatMap((row) =>
      row.ccdfValues.map((/** @type {number} */ value, /** @type {number} */ i) => ({
        group: row.group,
        value,
        shareAtOrAbove: row.ccdfShares[i],
      })),
    ),
  draw(rows, outerWidth, summary) {
    const most = Math.max(...rows.map((row) => row.max));
    if (most <= 0) return `Every user's ${MEASURES[measure]} is 0.`;
    const curves = groups(rows).map((row) => ({
      row,
      points: /** @type {[number, number][]} */ (d3.zip(row.ccdfValues, row.ccdfShares)).filter(
        ([value]) => value >= most / 10 ** DECADES,
      ),
    }));
    const points = curves.flatMap((curve) => curve.points);
    const keys = curves.map(({ row }) => ({
      label: `${row.group} (${number(row.mean)})`,
      colour: colourOf(row.group, summary),
      dashed: row.group === "All",
    }));
    const area = chart(outerWidth, 240, { keys, left: 62 });
    const x = d3.scaleLog(
      [Math.min(most / 2, ...points.map(([value]) => value)), most * 1.15],
      [0, area.width],
    );
    const y = d3.scaleLog([Math.min(0.1, ...points.map(([, share]) => share)) * 0.8, 1], [area.height, 0]);
    yAxis(area, y, { title: "Users at or above", ticks: logTicks(y, 7), format: d3.format("~p") });
    xAxis(area, x, { title: capital(MEASURES[measure]), ticks: logTicks(x, area.width / 60), grid: true });
    const line = d3
      .line(
        ([value]) => x(value),
        ([, share]) => y(share),
      )
      .curve(d3.curveStepBefore);
    curves.forEach(({ row, points }, i) => {
      add(area.plot, "path", {
        d: line(points),
        fill: "none",
        stroke: keys[i].colour,
        "stroke-width": keys[i].dashed ? 1.3 : 2,
        "stroke-dasharray": keys[i].dashed ? "4 2" : null,
      });
      for (const [value, share] of points) {
        const tip = `${row.group}\n${percent(share)} (${whole(share * row.users)} users) have ${number(value)} or more`;
        add(area.plot, "circle", {
          cx: x(value),
          cy: y(share),
          r: points.length === 1 ? 3 : 6,
          fill: points.length === 1 ? keys[i].colour : "transparent",
          "data-tip": tip,
        });
      }
    });
    return area.node;
  },
});

/**
 * @param {string} measure
 * @param {string} [by]
 * @returns {Figure}
 */
export const boxes = (measure, by = "population") => ({
  ...base(measure, by),
  title: `Typical ${MEASURES[measure]} ${GROUPINGS[by]}`,
  read: "Each box holds the middle half of its group; the bar is the median and the diamond the mean. Outliers are left out.",
  tidy: (rows) =>
    rows.map((row) => Object.fromEntries(Object.entries(row).filter(([key]) => !key.startsWith("ccdf")))),
  draw(all, outerWidth, summary) {
    const rows = groups(all).filter((row) => row.users >= FEWEST_FOR_A_BOX);
    const few = groups(all).filter((row) => !rows.includes(row));
    if (rows.length === 0) return `No group has the ${FEWEST_FOR_A_BOX} users that a box needs.`;
    const area = chart(outerWidth, 260, { left: 58, top: 10 + 15 * few.length });
    few.forEach((row, i) =>
      add(area.plot, "text", { x: -area.left, y: -12 - 15 * i, fill: SOFT }).text(
        `${clip(row.group, 18)}: no box for only ${row.users} ${row.users === 1 ? "user" : "users"}`,
      ),
    );
    const x = d3
      .scaleBand(
        rows.map((row) => row.group),
        [0, area.width],
      )
      .padding(0.2);
    const y = d3
      .scaleLinear(
        [0, Math.max(...rows.flatMap((row) => [row.highWhisker, row.mean])) || 1],
        [area.height, 0],
      )
      .nice();
    yAxis(area, y, { title: capital(MEASURES[measure]) });
    xAxis(area, x, {
      title: by === "population" ? "Population" : "Side",
      ticks: rows.map((row) => row.group),
      format: (name) => clip(name, 18),
    });
    // On a phone the names need two lines.
    if (x.step() < 72)
      area.plot
        .selectAll(".tick text")
        .filter((name) => rows.findIndex((row) => row.group === name) % 2 === 1)
        .attr("y", 17);
    const half = Math.min(34, x.bandwidth() / 2);
    for (const row of rows) {
      const colour = colourOf(row.group, summary);
      const box = add(area.plot, "g", {
        transform: `translate(${Number(x(row.group)) + x.bandwidth() / 2},0)`,
        stroke: colour,
        "stroke-width": 1.5,
      });
      add(box, "path", {
        d: `M-8,${y(row.lowWhisker)}h16m-8,0V${y(row.q1)}M0,${y(row.q3)}V${y(row.highWhisker)}m-8,0h16`,
        fill: "none",
      });
      add(box, "rect", {
        x: -half,
        width: 2 * half,
        y: y(row.q3),
        height: y(row.q1) - y(row.q3),
        fill: colour,
        "fill-opacity": 0.22,
      });
      add(box, "path", { d: `M${-half},${y(row.median)}h${2 * half}`, "stroke-width": 3 });
      add(box, "path", { d: `M0,${y(row.mean) - 5}l5,5l-5,5l-5,-5z`, fill: "#fff", stroke: INK });
      const tip = `${row.group}: ${whole(row.users)} users\nMean ${number(row.mean)}, median ${number(row.median)}\nMiddle half ${number(row.q1)} to ${number(row.q3)}\nGreatest ${number(row.max)}`;
      add(box, "rect", {
        x: -half,
        width: 2 * half,
        height: area.height,
        fill: "transparent",
        stroke: "none",
        "data-tip": tip,
      });
    }
    return area.node;
  },
});
