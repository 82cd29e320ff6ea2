// How a story grew.
import { add, chart, timeFormat, xAxis, yAxis } from "../lib/chart.js";
import { moment, whole } from "../lib/format.js";
import { KINDS } from "../lib/palette.js";

/** @import { Row } from "../lib/api.js" */

/** @type {Record<string, string>} */
const NAMES = { post: "Posts", reply: "Replies", quote: "Quotes", retweet: "Retweets" };

/** @param {Row} row */
const total = (row) => d3.sum(Object.keys(NAMES), (kind) => row[kind]);

/**
 * A few old posts that were taken up again would squeeze all the rest against the edge.
 * @param {Row[]} all
 */
function recent(all) {
  const last = all[all.length - 1];
  const start = all.findIndex((row) => total(row) > total(last) / 5);
  const span = (/** @type {Row} */ row) => Date.parse(last.at) - Date.parse(row.at);
  return all.slice(
    span(all[start]) > 0 && 5 * span(all[start]) < span(all[0])
      ? all.findIndex((row) => span(row) <= 1.25 * span(all[start]))
      : 0,
  );
}

/**
 * @param {Row[]} all the counts of each kind up to some moments
 * @param {number} outerWidth
 */
export function drawGrowth(all, outerWidth) {
  const rows = recent(all);
  if (rows.length < 2) return "All of it is from one moment.";
  const last = rows[rows.length - 1];
  const kinds = Object.keys(NAMES).filter((kind) => last[kind] > 0);
  const area = chart(outerWidth, 220, {
    keys: kinds.map((kind) => ({ label: NAMES[kind], colour: KINDS[kind] })),
  });
  const [from, to] = [Date.parse(rows[0].at), Date.parse(last.at)];
  // The last step needs some width to be seen.
  const end = to + (to - from) / 50;
  const x = d3.scaleUtc([from, end], [0, area.width]);
  const y = d3.scaleLinear([0, total(last)], [area.height, 0]).nice();
  const older = rows.length < all.length ? total(all[all.length - rows.length - 1]) : 0;
  yAxis(area, y, { title: "Tweets so far", ticks: y.ticks(4).filter(Number.isInteger) });
  xAxis(area, x, {
    title: `Time (UTC), from ${d3.utcFormat("%-d %b %Y")(new Date(from))}${older ? `; ${whole(older)} are older` : ""}`,
    ticks: x.ticks(Math.max(2, area.width / 150)),
    format: timeFormat(to - from),
  });
  const lefts = [...rows.map((row) => x(Date.parse(row.at))), x(end)];
  kinds.forEach((kind, k) => {
    const below = (/** @type {number} */ i) => d3.sum(kinds.slice(0, k), (other) => (rows[i] ?? last)[other]);
    const band = d3
      .area(
        (_, i) => lefts[i],
        (_, i) => y(below(i)),
        (_, i) => y(below(i) + (rows[i] ?? last)[kind]),
      )
      .curve(d3.curveStepAfter);
    add(area.plot, "path", { d: band(lefts.map(() => [0, 0])), fill: KINDS[kind] });
  });
  rows.forEach((row, i) =>
    add(area.plot, "rect", {
      x: lefts[i],
      width: lefts[i + 1] - lefts[i],
      height: area.height,
      fill: "transparent",
      "data-tip": [
        `By ${moment(row.at)}`,
        ...kinds.map((kind) => `${NAMES[kind]}: ${whole(row[kind])}`),
      ].join("\n"),
    }),
  );
  return area.node;
}
