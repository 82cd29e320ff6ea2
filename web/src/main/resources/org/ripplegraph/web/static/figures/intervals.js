// One comparison under each model, as it stands and at equal audience.
import { add, chart } from "../lib/chart.js";
import { GREY, GRID, INK, SOFT } from "../lib/palette.js";
import { withInterval } from "../lib/ratio.js";
/** @import { Row } from "../lib/api.js" */

const WIDTH = 330;
const LINE = 24;
const EQUAL = "#44aa99";
const KINDS = [
  { key: "ratio", label: "All users", colour: INK, shift: -4 },
  { key: "equalAudience", label: "At equal audience", colour: EQUAL, shift: 4 },
];

/** @param {Row} row */
const modelLabel = (row) => (row.model.includes(" ") ? "yours" : row.model);

/** @param {number} ratio */
function tickLabel(ratio) {
  if (ratio > 1) return `${d3.format("~r")(ratio)}×`;
  return ratio > 0.5 ? d3.format(".0%")(ratio) : `1/${d3.format("~r")(1 / ratio)}`;
}

/**
 * A log scale around 1 that holds every estimate, and bounds unless they are far out.
 * @param {Row[]} rows
 */
function extent(rows) {
  /** @param {string[]} ends */
  const logs = (ends) =>
    rows
      .flatMap((row) => KINDS.flatMap(({ key }) => ends.map((end) => row[key + end])))
      .filter((value) => value > 0)
      .map(Math.log);
  const [points, all] = [logs([""]), logs(["", "Low", "High"])];
  const low = Math.max(Math.min(0, ...all), Math.min(0, ...points) - 2);
  const high = Math.min(Math.max(0, ...all), Math.max(0, ...points) + 2);
  const margin = Math.max(0.12, 0.06 * (high - low));
  return [Math.exp(low - margin), Math.exp(high + margin)];
}

/** @param {Row[]} rows of the query robustness, one for each model */
export function intervals(rows) {
  const area = chart(WIDTH, LINE * rows.length, { keys: KINDS, left: 46, right: 16, top: 0, bottom: 18 });
  const [least, most] = extent(rows);
  const x = d3.scaleLog([least, most], [0, area.width]).clamp(true);
  const step =
    [1.1, 1.25, 1.5, 2, 5, 10, 100, 1e4].find((size) => x(1) - x(1 / size) > 44 || x(size) - x(1) > 44) ??
    1e8;
  const ticks = (
    step < 2 ? [1 / 2, 1 / step, 1, step, 2] : d3.range(-6, 7).map((power) => step ** power)
  ).filter((tick) => tick >= least && tick <= most);
  for (const tick of ticks) {
    add(area.plot, "path", { d: `M${x(tick)},0v${area.height}`, stroke: tick === 1 ? GREY : GRID });
    add(area.plot, "text", {
      x: x(tick),
      y: area.height + 13,
      "text-anchor": "middle",
      "font-size": 11,
      fill: SOFT,
    }).text(tick === 1 ? "equal" : tickLabel(tick));
  }
  rows.forEach((row, i) => {
    const middle = LINE * (i + 0.5);
    add(area.plot, "text", { x: -area.left, y: middle + 4, "font-weight": row.inForce ? 650 : null }).text(
      modelLabel(row),
    );
    const tip = [row.model];
    for (const { key, label, colour, shift } of KINDS) {
      const [ratio, low, high] = [row[key], row[`${key}Low`], row[`${key}High`]];
      tip.push(`${label}: ${ratio === null ? "no ratio" : withInterval(ratio, low, high)}`);
      if (ratio === null) continue;
      const y = middle + shift;
      add(area.plot, "path", {
        d: `M${x(low || least)},${y}H${x((high ?? most) || least)}`,
        stroke: colour,
        "stroke-width": 2,
      });
      add(area.plot, "circle", { cx: x(ratio || least), cy: y, r: 3.2, fill: colour });
    }
    add(area.plot, "rect", {
      x: -area.left,
      y: LINE * i,
      width: WIDTH,
      height: LINE,
      fill: "transparent",
      "data-tip": tip.join("\n"),
    });
  });
  d3.select(area.node)
    .attr("class", "intervals")
    .attr("tabindex", 0)
    .attr("role", "img")
    .attr("aria-label", "The ratio under each model. Arrow keys step through its values.");
  return area.node;
}
