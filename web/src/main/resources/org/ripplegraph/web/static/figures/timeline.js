// When a group's members retweeted.
import { add, chart, textWidth, timeFormat, xAxis } from "../lib/chart.js";
import { clip, handle, moment } from "../lib/format.js";
import { GREY, GRID, INK, SOFT } from "../lib/palette.js";
/** @import { Row } from "../lib/api.js" */

const ROW = 17;

/**
 * One row for each retweet.
 * @param {Row} group
 * @returns {Row[]}
 */
export const retweetsOf = (group) =>
  group.timeline.flatMap((/** @type {Row} */ { cascadeId, shares }) =>
    shares.map((/** @type {Row} */ share) => ({ cascadeId, ...share })),
  );

/**
 * @param {Row} group
 * @param {number} outerWidth
 */
export function drawTimeline(group, outerWidth) {
  /** @type {string[]} */
  const names = group.members.map((/** @type {Row} */ user) =>
    clip(handle(user), outerWidth > 600 ? 22 : 12),
  );
  const area = chart(outerWidth, ROW * names.length + 6, {
    keys: [
      { label: "Retweeted together", colour: INK },
      { label: "Alone", colour: GREY },
    ],
    left: Math.max(...names.map((name) => textWidth(name, "11px"))) + 12,
    right: 24,
    top: 4,
  });
  const rowOf = new Map(
    group.members.map((/** @type {Row} */ user, /** @type {number} */ i) => [user.id, i]),
  );
  const all = retweetsOf(group);
  // Months of other activity would squeeze the joint retweets into one spot.
  const spanning = all.filter((retweet) => retweet.together || !all.some((other) => other.together));
  const [first = 0, last = 0] = d3.extent(spanning, (retweet) => Date.parse(retweet.at));
  const margin = Math.max(120000, (last - first) / 20);
  const x = d3.scaleUtc([first - margin, last + margin], [0, area.width]);
  const inView = all.filter(({ at }) => Date.parse(at) >= first - margin && Date.parse(at) <= last + margin);
  const retweets = d3.sort(
    inView,
    (retweet) => retweet.together,
    (retweet) => Date.parse(retweet.at),
  );
  /** @type {(retweet: Row) => [number, number]} */
  const place = (retweet) => [x(Date.parse(retweet.at)), ROW * (rowOf.get(retweet.userId) + 0.5)];
  names.forEach((name, i) => {
    add(area.plot, "path", { d: `M0,${ROW * (i + 0.5)}h${area.width}`, stroke: GRID });
    add(area.plot, "text", {
      x: -8,
      y: ROW * (i + 0.5) + 4,
      "text-anchor": "end",
      "font-size": 11,
      fill: SOFT,
    }).text(name);
  });
  xAxis(area, x, {
    title: `Time (UTC), from ${d3.utcFormat("%-d %b %Y")(new Date(first))}`,
    format: timeFormat(last - first),
  });
  for (const together of d3
    .group(
      retweets.filter((retweet) => retweet.together),
      (retweet) => retweet.cascadeId,
    )
    .values()) {
    add(area.plot, "path", {
      d: d3.line()(d3.sort(together.map(place), ([, y]) => y)),
      fill: "none",
      stroke: INK,
      "stroke-opacity": 0.35,
    });
  }
  for (const retweet of retweets) {
    const [cx, cy] = place(retweet);
    add(area.plot, "circle", {
      cx,
      cy,
      r: retweet.together ? 3.2 : 2.6,
      fill: retweet.together ? INK : GREY,
      "data-tip": `${names[rowOf.get(retweet.userId)]}\n${moment(retweet.at)}\nRetweeted ${clip(retweet.cascadeId, 40)}${retweet.together ? ", with another member" : ""}`,
    });
  }
  return area.node;
}
