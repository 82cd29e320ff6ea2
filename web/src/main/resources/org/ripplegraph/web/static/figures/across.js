// Who answers and quotes whom, across the sides.
import { add, chart, textWidth, xAxis } from "../lib/chart.js";
import { capital, percent, whole } from "../lib/format.js";
import { colourOf, SOFT } from "../lib/palette.js";

/** @import { Row } from "../lib/api.js" */

const ROW = 34;

/**
 * @param {Row[]} rows
 * @param {number} outerWidth
 * @param {Row} summary
 */
function draw(rows, outerWidth, summary) {
  /** @type {string[]} */
  const sides = summary.sides;
  const targets = [...sides, "none"];
  const bars = d3
    .cross(sides, ["replies", "quotes"], (from, kind) => {
      const counts = targets.map(
        (to) => rows.find((row) => row.fromLeaning === from && row.toLeaning === to)?.[kind] ?? 0,
      );
      return { label: `${capital(kind)} by ${from}`, counts, total: d3.sum(counts) };
    })
    .filter((bar) => bar.total > 0);
  if (bars.length === 0) return "No account with a side has answered or quoted another.";
  const named = targets.map((to, k) => (k < sides.length ? to : "accounts without a side"));
  const area = chart(outerWidth, bars.length * ROW, {
    keys: named.map((name, k) => ({ label: `To ${name}`, colour: colourOf(targets[k], summary) })),
    left: Math.min(outerWidth / 2, Math.max(...bars.map((bar) => textWidth(bar.label))) + 12),
    right: 64,
  });
  const x = d3.scaleLinear([0, 1], [0, area.width]);
  xAxis(area, x, { title: "Share, with the number on the right", format: d3.format(".0%") });
  bars.forEach(({ label, counts, total }, i) => {
    const middle = (i + 0.5) * ROW;
    add(area.plot, "text", { x: -8, y: middle + 4, "text-anchor": "end" }).text(label);
    add(area.plot, "text", { x: area.width + 8, y: middle + 4, fill: SOFT }).text(whole(total));
    counts.forEach((count, k) =>
      add(area.plot, "rect", {
        x: x(d3.sum(counts.slice(0, k)) / total),
        width: x(count / total),
        y: middle - 11,
        height: 22,
        fill: colourOf(targets[k], summary),
        "data-tip": `${label}\n${whole(count)} of ${whole(total)} (${percent(count / total)}) to ${named[k]}`,
      }),
    );
  });
  return area.node;
}

/** @type {import("../lib/figure.js").Figure} */
export const across = {
  title: "Who answers and quotes whom",
  read: "Each side's replies and quotes, by the side of the account that they are aimed at. They have no part in placing anyone. A side that posts more is answered more by everyone, so compare the bars with one another.",
  source: "answers-across-sides",
  needs: ["sides"],
  wide: true,
  none: "The replies and quotes here do not name other accounts.",
  draw,
};
