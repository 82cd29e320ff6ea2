import { leaningByInfluence } from "../figures/conditional.js";
import { polarizationDensity } from "../figures/density.js";
import { drawMap, tieNote } from "../figures/map.js";
import { address, isReport, parameters, query, server } from "../lib/api.js";
import { card, el, empty, fill, note } from "../lib/dom.js";
import { figure, missing } from "../lib/figure.js";
import { form, input } from "../lib/form.js";
import { number } from "../lib/format.js";
import { byNetwork, pairFields, sidesAreArbitrary, sidesFailed, sidesSource } from "../lib/sides.js";
import { userList } from "./user-list.js";
/** @import { Row } from "../lib/api.js" */
/** @import { Region } from "../figures/map.js" */

/** The address and the form give a region in percent of each axis. */
const EDGES = /** @type {const} */ ([
  ["left", "Influence from, %"],
  ["right", "Influence to, %"],
  ["bottom", "Botness rank from, %"],
  ["top", "Botness rank to, %"],
]);

/**
 * @param {Record<string, string>} values
 * @param {number} grid
 * @returns {Region | null}
 */
function toRegion(values, grid) {
  const [left, right, bottom, top] = EDGES.map(([edge]) =>
    Math.round((Math.max(0, Math.min(100, parseFloat(values[edge]))) * grid) / 100),
  );
  return left < right && bottom < top ? { left, right, bottom, top } : null;
}

/**
 * @param {Region | null} region
 * @param {Row[]} cells
 * @param {Row} summary
 */
async function usersIn(region, cells, summary) {
  if (!region) return [empty("Drag over the map, or give a region above, to list its users.")];
  const grid = Math.sqrt(cells.length);
  const rows = d3
    .range(region.bottom, region.top)
    .map((row) => cells[row * grid])
    .filter((cell) => cell.botnessFrom !== null);
  if (rows.length === 0) return [empty("Nobody is in this region.")];
  const filter = {
    leaning: summary.negativeSide,
    orLeaning: summary.positiveSide,
    percentileFrom: region.left / grid,
    percentileBelow: region.right === grid ? 2 : region.right / grid,
    botnessFrom: rows[0].botnessFrom,
    botnessTo: rows[rows.length - 1].botnessTo,
  };
  const bounds = `Influence percentile ${number(filter.percentileFrom)} to ${number(region.right / grid)}, and botness ${number(filter.botnessFrom)} to ${number(filter.botnessTo)}.`;
  return [note(bounds), await userList({ ...filter, size: 10 }, summary, () => {})];
}

/**
 * @param {Row} summary with the pair that is shown
 */
const pairChoice = (summary) =>
  card(
    "",
    form(
      "Show this pair",
      (values) => {
        if (values.negative === values.positive) throw new Error("Choose two different sides.");
        location.hash = address("map", values);
      },
      ...pairFields(summary),
    ),
    note(
      `A map is about two sides at a time. Its outlines allow for there being ${(summary.sides.length * (summary.sides.length - 1)) / 2} pairs to look at.`,
    ),
  );

/** @type {import("../lib/page.js").Page} */
export const map = {
  title: "Polarization map",
  lead: "Which side holds which ground, from the ignored to the influential and from humans to bots.",
  async cards(study, given) {
    const pair = [given.negative, given.positive].every((side) => study.sides.includes(side))
      ? { negative: given.negative, positive: given.positive }
      : null;
    const summary = pair ? { ...study, negativeSide: pair.negative, positiveSide: pair.positive } : study;
    const answer = await query(pair ? `polarization-map?${parameters(pair)}` : "polarization-map");
    const choice = !isReport && summary.sides.length > 2 && summary.scoredUsers > 0 && pairChoice(summary);
    if (answer.rows.length === 0) {
      return [
        choice,
        card(
          "",
          missing(["sides", "scores"], summary) ??
            empty(
              `No user both leans to a side and has a bot score. Check the ${byNetwork(summary) ? "seeds on the Network" : "lexicon against the Hashtags"} page.`,
            ),
          !summary.negativeSide &&
            !isReport &&
            !server.mayChange &&
            el("p", { class: "next" }, el("a", { href: "#/network" }, "Start from the network's own groups")),
        ),
        // Without botness, the map's other axis can still be shown.
        ...(summary.negativeSide && !isReport
          ? [leaningByInfluence, polarizationDensity].map((spec) => figure(spec, study))
          : []),
      ];
    }

    const grid = Math.sqrt(answer.rows.length);
    const [tied] = (await query("least-influence")).rows;
    const list = el("div", { id: "region" });
    const fields = EDGES.map(([name, label], i) =>
      input(label, {
        name,
        type: "number",
        min: 0,
        max: 100,
        step: "any",
        value: given[name] ?? (i % 2) * 100,
      }),
    );
    const selection = {
      region: toRegion(given, grid),
      /** @param {Region | null} region */
      select(region) {
        selection.region = region;
        const percents = region ? EDGES.map(([edge]) => [edge, String((100 * region[edge]) / grid)]) : [];
        percents.forEach(([, value], i) => Object.assign(fields[i].control ?? {}, { value }));
        history.replaceState(null, "", address("map", { ...pair, ...Object.fromEntries(percents) }));
        void fill(list, () => usersIn(region, answer.rows, summary));
      },
    };
    // Chance is judged by shuffling sides, which says nothing if they are arbitrary to begin with.
    const arbitrary = sidesAreArbitrary(summary);
    const drawn = figure(
      {
        title: "Leaning by influence and botness",
        read: `Colour shows which side's users are denser, among those who lean to one of the two and have a score. ${sidesSource(summary)} Equal heights hold equal numbers of users. ${tieNote(tied, grid)}${arbitrary ? `The network ${sidesFailed(summary)}, so colours are faint and no area is outlined.` : "Trust only the outlined areas: the rest could be chance."}`,
        source: arbitrary
          ? { ...answer, rows: answer.rows.map((cell) => ({ ...cell, significant: false })) }
          : answer,
        wide: true,
        draw: (cells, width) => drawMap(cells, width, summary, tied, isReport ? null : selection),
      },
      summary,
    );
    if (isReport) return [drawn];
    void fill(list, () => usersIn(selection.region, answer.rows, summary));
    return [
      choice,
      drawn,
      card(
        "Users in a region",
        form("List users", (values) => (location.hash = address("map", { ...pair, ...values })), ...fields),
        list,
      ),
    ];
  },
};
