import { add, chart, timeFormat, xAxis, yAxis } from "../lib/chart.js";
import { duration, moment, whole } from "../lib/format.js";
import { GREY, INK } from "../lib/palette.js";

/** @type {import("../lib/figure.js").Figure} */
export const activity = {
  title: "Activity over time",
  read: "Each bar is one span of time: collected originals below, and retweets on top.",
  source: "activity?period=main",
  wide: true,
  live: true,
  draw(rows, outerWidth) {
    const older = rows[0].olderOriginals;
    const area = chart(outerWidth, 200, {
      keys: [
        { label: older ? `Originals, without ${whole(older)} far older` : "Originals", colour: INK },
        { label: "Retweets", colour: GREY },
      ],
    });
    const span = rows[0].seconds * 1000;
    const x = d3.scaleUtc(
      [Date.parse(rows[0].from), Date.parse(rows[rows.length - 1].from) + span],
      [0, area.width],
    );
    const y = d3
      .scaleLinear([0, Math.max(...rows.map((row) => row.originals + row.retweets))], [area.height, 0])
      .nice();
    const [first, last] = x.domain();
    const format = timeFormat(Number(last) - Number(first));
    yAxis(area, y, {
      title: `Tweets per ${duration(rows[0].seconds)}`,
      ticks: y.ticks(4).filter(Number.isInteger),
    });
    xAxis(area, x, { title: `Time (UTC), from ${d3.utcFormat("%-d %b %Y")(first)}`, format });
    for (const row of rows) {
      const left = x(Date.parse(row.from));
      const width = x(Date.parse(row.from) + span) - left;
      const top = y(row.originals + row.retweets);
      add(area.plot, "rect", {
        x: left,
        width: width * 0.88,
        y: top,
        height: y(row.originals) - top,
        fill: GREY,
      });
      add(area.plot, "rect", {
        x: left,
        width: width * 0.88,
        y: y(row.originals),
        height: y(0) - y(row.originals),
        fill: INK,
      });
      const tip = `${moment(row.from)}\n${whole(row.originals)} originals, ${whole(row.retweets)} retweets`;
      add(area.plot, "rect", { x: left, width, height: area.height, fill: "transparent", "data-tip": tip });
    }
    return area.node;
  },
};
