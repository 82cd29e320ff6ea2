import { add, chart, xAxis, yAxis } from "../lib/chart.js";
import { number } from "../lib/format.js";
import { colourOf, GREY, INK, SOFT } from "../lib/palette.js";
/** @import { Figure } from "../lib/figure.js" */
/** @import { Row } from "../lib/api.js" */
/** @import { Key } from "../lib/chart.js" */

/**
 * @param {Row[]} rows
 * @param {number} outerWidth
 * @param {{column: string, title: string, from: number, curves: (Key & {column: string})[], marks: [number, string, string][]}} spec
 *   marks are the two thresholds, each with a label and its colour
 */
function densities(rows, outerWidth, { column, title, from, curves, marks }) {
  const area = chart(outerWidth, 230, { keys: curves.length > 1 ? curves : [], top: 22 });
  const x = d3.scaleLinear([from, 1], [0, area.width]);
  const y = d3
    .scaleLinear(
      [0, Math.max(...rows.flatMap((row) => curves.map((curve) => row[curve.column])))],
      [area.height, 0],
    )
    .nice();
  yAxis(area, y, { title: "Density" });
  xAxis(area, x, { title });
  for (const curve of curves) {
    /** @type {[number, number][]} */
    const points = rows.map((row) => [x(row[column]), y(row[curve.column])]);
    if (!curve.dashed)
      add(area.plot, "path", {
        d: d3
          .area()
          .y0(y(0))
          .y1(([, top]) => top)(points),
        fill: GREY,
        "fill-opacity": 0.22,
      });
    add(area.plot, "path", {
      d: d3.line()(points),
      fill: "none",
      stroke: curve.colour,
      "stroke-width": 2,
      "stroke-dasharray": curve.dashed ? "4 2" : null,
    });
  }
  marks.forEach(([value, label, colour], i) => {
    add(area.plot, "path", { d: `M${x(value)},-14V${area.height}`, stroke: SOFT, "stroke-dasharray": "2 3" });
    add(area.plot, "text", {
      x: x(value) + (i ? 5 : -5),
      y: -6,
      "text-anchor": i ? "start" : "end",
      fill: colour,
    }).text(label);
  });
  const step = area.width / rows.length;
  for (const row of rows) {
    const tip = [
      `At ${number(row[column])}`,
      ...curves.map((curve) => `${curve.label}: ${number(row[curve.column])}`),
    ].join("\n");
    add(area.plot, "rect", {
      x: x(row[column]) - step / 2,
      width: step,
      height: area.height,
      fill: "transparent",
      "data-tip": tip,
    });
  }
  return area.node;
}

/** @type {Figure} */
export const polarizationDensity = {
  title: "Polarization",
  read: "Where the users of two sides stand between them. At either end they use one side's hashtags only or, with sides from the network, have ties to one side only.",
  source: "polarization-density",
  needs: ["sides"],
  draw: (rows, width, summary) =>
    densities(rows, width, {
      column: "polarization",
      title: summary.settings.leaningFrom === "network" ? "Network polarization" : "Polarization",
      from: -1,
      curves: [{ column: "density", label: "Density", colour: INK }],
      marks: [
        [-summary.settings.leaningThreshold, summary.negativeSide, colourOf(summary.negativeSide, summary)],
        [summary.settings.leaningThreshold, summary.positiveSide, colourOf(summary.positiveSide, summary)],
      ],
    }),
};

/** @type {Figure} */
export const botnessDensity = {
  title: "Botness",
  read: "How bot scores are spread. The dotted lines bound the Human and Bot populations.",
  source: "botness-density",
  needs: ["scores"],
  draw: (rows, width, { settings, estimatedUsers }) =>
    densities(rows, width, {
      column: "botness",
      title: estimatedUsers ? "Botness (with estimates)" : "Botness",
      from: 0,
      curves: [
        { column: "everyone", label: "All scored users", colour: INK },
        { column: "polarized", label: "Those who lean to a side", colour: SOFT, dashed: true },
      ].filter((curve) => rows[0][curve.column] !== null),
      marks: [
        [settings.humanThreshold, "Human", SOFT],
        [settings.botThreshold, "Bot", SOFT],
      ],
    }),
};
