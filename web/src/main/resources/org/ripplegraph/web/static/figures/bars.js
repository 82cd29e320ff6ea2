import { add, chart, textWidth, xAxis } from "../lib/chart.js";
import { clip } from "../lib/format.js";
import { INK, SOFT } from "../lib/palette.js";

/** @typedef {{label: string, value: number, colour: string, tip: string, low?: number, high?: number}} Bar */

const ROW = 24;

/**
 * Horizontal bars, with an interval on those that have one.
 * @param {Bar[]} rows
 * @param {number} outerWidth
 * @param {{across: string, down: string, keys?: import("../lib/chart.js").Key[]}} titles
 */
export function bars(rows, outerWidth, { across, down, keys }) {
  const labels = rows.map((row) => clip(row.label, Math.floor(outerWidth / 15)));
  const area = chart(outerWidth, rows.length * ROW, {
    keys,
    top: 22,
    left: Math.max(...[down, ...labels].map((label) => textWidth(label))) + 12,
  });
  const x = d3
    .scaleLinear([0, Math.max(...rows.flatMap((row) => [row.value, row.high ?? 0])) || 1], [0, area.width])
    .nice();
  xAxis(area, x, { title: across, grid: true });
  add(area.plot, "text", { x: -8, y: -6, "text-anchor": "end", fill: SOFT }).text(down);
  rows.forEach(({ value, colour, tip, low, high }, i) => {
    const middle = (i + 0.5) * ROW;
    add(area.plot, "text", { x: -8, y: middle + 4, "text-anchor": "end" }).text(labels[i]);
    add(area.plot, "rect", { y: middle - 8, height: 16, width: x(value), fill: colour, rx: 2 });
    if (low !== undefined && high !== undefined) {
      add(area.plot, "path", {
        d: `M${x(low)},${middle - 4}v8m0,-4H${x(high)}m0,-4v8`,
        stroke: INK,
        "stroke-width": 1.2,
        fill: "none",
      });
    }
    add(area.plot, "rect", {
      x: -area.left,
      y: i * ROW,
      height: ROW,
      width: outerWidth,
      fill: "transparent",
      "data-tip": tip,
    });
  });
  return area.node;
}
