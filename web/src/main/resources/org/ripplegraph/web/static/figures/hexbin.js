import { add, chart, colourBar, xAxis, yAxis } from "../lib/chart.js";
import { capital, number, whole } from "../lib/format.js";
import { GREY, sequential } from "../lib/palette.js";
/** @import { Row } from "../lib/api.js" */

const MARGIN = 34;
/** Room for the hexagons that stand on the edge. */
const DOMAIN = [-0.03, 1.03];

/**
 * @param {string} measure
 * @param {string} name
 * @returns {import("../lib/figure.js").Figure}
 */
export const hexbin = (measure, name) => ({
  title: `Influence against ${name}`,
  read: "Both as percentiles, with ties at the lower place. Darker hexagons hold more users; grey bars count each axis alone.",
  source: `influence-against?measure=${measure}`,
  tidy: ([row]) => row.hexagons,
  draw([row], outerWidth) {
    if (row.users === 0) return `No user has a known number for ${name}.`;
    const area = chart(outerWidth, Math.min(380, outerWidth - 54 - MARGIN - 6), {
      top: MARGIN + 28,
      right: MARGIN + 6,
      bottom: 82,
    });
    const x = d3.scaleLinear(DOMAIN, [0, area.width]);
    const y = d3.scaleLinear(DOMAIN, [area.height, 0]);
    yAxis(area, y, { title: `${capital(name)} percentile`, grid: false });
    xAxis(area, x, { title: "Influence percentile" });
    const most = Math.max(2, ...row.hexagons.map((/** @type {Row} */ hexagon) => hexagon.count));
    for (const hexagon of row.hexagons) {
      const corners = d3
        .range(6)
        .map((i) => [
          x(hexagon.x + row.radius * Math.sin((i * Math.PI) / 3)),
          y(hexagon.y + row.radius * Math.cos((i * Math.PI) / 3)),
        ]);
      const tip = `${whole(hexagon.count)} users\nInfluence percentile ${number(hexagon.x)}\n${capital(name)} percentile ${number(hexagon.y)}`;
      add(area.plot, "path", {
        d: `M${corners.join("L")}z`,
        fill: sequential(Math.log(hexagon.count) / Math.log(most)),
        stroke: "#fff",
        "stroke-width": 0.4,
        "data-tip": tip,
      });
    }
    const bins = row.xMargin.length;
    const length = d3.scaleLinear([0, Math.max(...row.xMargin, ...row.yMargin)], [0, MARGIN]);
    for (let i = 0; i < bins; i++) {
      const [across, up] = [row.xMargin[i], row.yMargin[i]];
      add(area.plot, "rect", {
        x: x(i / bins),
        width: x(1 / bins) - x(0) - 1,
        y: -2 - length(across),
        height: length(across),
        fill: GREY,
        "data-tip": `${whole(across)} users`,
      });
      add(area.plot, "rect", {
        y: y((i + 1) / bins),
        height: y(0) - y(1 / bins) - 1,
        x: area.width + 2,
        width: length(up),
        fill: GREY,
        "data-tip": `${whole(up)} users`,
      });
    }
    add(area.plot, "text", { x: -area.left, y: -MARGIN - 14 }).text(
      `Pearson ${number(row.pearson)}, Spearman ${number(row.spearman)}, over ${whole(row.users)} users`,
    );
    colourBar(
      add(area.plot, "g", { transform: `translate(${area.width / 2 - 90},${area.height + 52})` }),
      180,
      sequential,
      ["1 user", "log scale", whole(most)],
    );
    return area.node;
  },
});
