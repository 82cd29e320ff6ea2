// The reach of the populations by leaning, and the flow between them.
import { add, chart, textWidth } from "../lib/chart.js";
import { clip, number, short, whole } from "../lib/format.js";
import { colourOf, INK, sequential, SOFT } from "../lib/palette.js";
import { bars } from "./bars.js";
/** @import { Figure } from "../lib/figure.js" */
/** @import { Row } from "../lib/api.js" */

/**
 * Names groups by population and leaning, or by leaning alone if they are all of one population.
 * @param {Row[]} rows
 * @returns {(population: string, leaning: string) => string}
 */
function namer(rows) {
  const one = rows.every((row) => row.fromPopulation === rows[0].fromPopulation);
  return (population, leaning) =>
    `${one ? "" : `${population}, `}${leaning === "none" ? "no leaning" : clip(leaning, one ? 24 : 14)}`;
}

/** @param {Row} row */
const own = (row) => row.fromPopulation === row.toPopulation && row.fromLeaning === row.toLeaning;

/** @type {Figure} */
export const reach = {
  title: "What whole groups reach",
  read: "The expected number of retweets that descend from any member's tweet, each counted once. A larger group reaches more for its size alone; the overview compares account for account. Lines are 95% intervals over cascades.",
  source: "group-flow",
  tidy: (rows) =>
    rows.filter(own).map(({ fromPopulation, fromLeaning, users, reach, reachError, outsideReach }) => ({
      population: fromPopulation,
      leaning: fromLeaning,
      users,
      reach,
      reachError,
      outsideReach,
    })),
  draw(rows, width, summary) {
    const name = namer(rows);
    return bars(
      d3
        .sort(rows.filter(own), (row) => -row.reach)
        .slice(0, 14)
        .map((row) => ({
          label: name(row.fromPopulation, row.fromLeaning),
          value: row.reach,
          low: Math.max(0, row.reach - 1.96 * row.reachError),
          high: row.reach + 1.96 * row.reachError,
          colour: colourOf(row.fromLeaning, summary),
          tip: `${name(row.fromPopulation, row.fromLeaning)}\n${whole(row.users)} users reach ${number(row.reach)} retweets, ${number(row.outsideReach)} of them outside the group`,
        })),
      width,
      { across: "Retweets reached", down: "Group" },
    );
  },
};

const MOST_GROUPS = 16;

/**
 * With each side's populations together.
 * @param {Row[]} rows
 * @returns {Row[]}
 */
const bySide = (rows) =>
  d3
    .flatRollup(
      rows,
      (some) => d3.sum(some, (row) => row.flow),
      (row) => row.fromLeaning,
      (row) => row.toLeaning,
    )
    .map(([fromLeaning, toLeaning, flow]) => ({
      fromPopulation: "All",
      toPopulation: "All",
      fromLeaning,
      toLeaning,
      flow,
    }));

/** @type {Figure} */
export const flow = {
  title: "Flow between groups",
  read: "The expected number of one group's retweets (columns) whose direct parent is another's tweet (rows), for the groups that lean to a side.",
  source: "group-flow",
  needs: ["sides"],
  draw(all, outerWidth, summary) {
    const { sides } = summary;
    const leaning = all.filter((row) => sides.includes(row.fromLeaning) && sides.includes(row.toLeaning));
    const rows = leaning.length > MOST_GROUPS ** 2 ? bySide(leaning) : leaning;
    if (rows.length === 0) return "No user leans to a side.";
    const groups = d3.sort(rows.filter(own), (row) => sides.indexOf(row.fromLeaning));
    const name = namer(rows);
    const names = groups.map((row) => name(row.fromPopulation, row.fromLeaning));
    const room = Math.max(...names.map((label) => textWidth(label, "11px"))) + 26;
    const side = Math.min(outerWidth - room - 2, 48 * names.length, 380);
    const area = chart(outerWidth, side, { left: room, top: 2, bottom: 0.75 * room + 16 });
    // By the whole name, since two long ones may be clipped to the same.
    const keys = groups.map((row) => row.fromPopulation + row.fromLeaning);
    const place = d3.scaleBand(keys, [0, side]).paddingInner(0.05);
    const size = place.bandwidth();
    const shade = d3.scaleSqrt([0, Math.max(...rows.map((row) => row.flow)) || 1], [0, 1]);
    for (const row of rows) {
      const [from, to] = [name(row.fromPopulation, row.fromLeaning), name(row.toPopulation, row.toLeaning)];
      const x = Number(place(row.toPopulation + row.toLeaning));
      const y = Number(place(row.fromPopulation + row.fromLeaning));
      add(area.plot, "rect", {
        x,
        y,
        width: size,
        height: size,
        rx: 2,
        fill: sequential(shade(row.flow)),
        "data-tip": `${number(row.flow)} retweets\nfrom ${from}\nto ${to}`,
      });
      if (size < 28) continue;
      add(area.plot, "text", {
        x: x + size / 2,
        y: y + size / 2 + 3.5,
        "font-size": 10,
        "text-anchor": "middle",
        fill: shade(row.flow) > 0.55 ? "#fff" : INK,
      }).text(short(Number(Math.round(row.flow).toPrecision(2))));
    }
    groups.forEach((row, i) => {
      const middle = Number(place(keys[i])) + size / 2;
      const label = { "text-anchor": "end", "font-size": 11, fill: colourOf(row.fromLeaning, summary) };
      add(area.plot, "text", { ...label, x: -6, y: middle + 4 }).text(names[i]);
      add(area.plot, "text", {
        ...label,
        transform: `translate(${middle + 4},${side + 10}) rotate(-50)`,
      }).text(names[i]);
    });
    add(area.plot, "text", {
      transform: `translate(${12 - room},${side / 2}) rotate(-90)`,
      "text-anchor": "middle",
      fill: SOFT,
    }).text("Retweeted group");
    add(area.plot, "text", {
      x: side / 2,
      y: side + 0.75 * room + 10,
      "text-anchor": "middle",
      fill: SOFT,
    }).text("Retweeting group");
    return area.node;
  },
};
