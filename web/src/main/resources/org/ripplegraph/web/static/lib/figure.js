import { query, server } from "./api.js";
import { button, card, el, empty, fill, goTo, note } from "./dom.js";
import { saveCsv, saveSvg } from "./download.js";
import { asOf, keepFresh } from "./live.js";
import { modelName, moment } from "./format.js";
import { sidesAreArbitrary } from "./sides.js";
/** @import { Row } from "./api.js" */

/** @typedef {"lexicon" | "sides" | "scores"} Need */
/**
 * @typedef {object} Figure
 * @property {string} title
 * @property {string} read a line on how to read it
 * @property {string | {rows: Row[], cypher: string}} source a named query with its parameters, or an answer
 * @property {(rows: Row[], width: number, summary: Row) => Element | string} draw a sentence where there is nothing to draw
 * @property {(row: Row) => boolean} [part] which rows are this figure's, where several share a source
 * @property {(rows: Row[]) => Row[]} [tidy] the rows for its CSV
 * @property {Need[]} [needs]
 * @property {boolean} [wide]
 * @property {boolean} [live] whether it is quick enough to be drawn anew as a study is fed
 * @property {boolean} [anyHashtag] whether it lists hashtags beyond the lexicon's, which pseudonyms leave out
 * @property {string} [none] what to say where there are no rows
 * @property {Row} [settings] where they are not the store's
 */

/** For each need: what says that it is met, what it is called, and the button and page that meet it. */
const NEEDS = {
  lexicon: ["hasLexicon", "hashtags for each side", "Choose hashtags", "#/sides"],
  sides: ["negativeSide", "sides", "Name the sides", "#/sides"],
  scores: ["scoredUsers", "bot scores", "Add bot scores", "#/bots"],
};

/**
 * @param {Need[]} needs
 * @param {Row} summary
 */
const unmet = (needs, summary) => needs.map((need) => NEEDS[need]).filter(([met]) => !summary[met]);

/**
 * Says what the study lacks, with buttons that add it. Null if it lacks nothing.
 * @param {Need[]} needs
 * @param {Row} summary
 * @param {string} [about] what cannot be shown
 */
export function missing(needs, summary, about = "") {
  const lacks = unmet(needs, summary);
  if (lacks.length === 0) return null;
  return empty(
    about && el("strong", {}, about),
    `This needs ${lacks.map(([, name]) => name).join(" and ")}.`,
    server.mayChange &&
      el("span", { class: "actions" }, ...lacks.map(([, , label, page]) => goTo(label, page))),
  );
}

/**
 * A page's cards: the figures that can be drawn, and then one that says what the others need.
 * @param {Figure[]} specs
 * @param {Row} summary
 */
export function figures(specs, summary) {
  const byLack = d3.group(specs, (spec) => unmet(spec.needs ?? [], summary).join());
  const lacking = [...byLack]
    .filter(([lack]) => lack)
    .map(([, some]) => missing(some[0].needs ?? [], summary, some.map((spec) => spec.title).join("; ")));
  return [
    ...(byLack.get("") ?? []).map((spec) => figure(spec, summary)),
    lacking.length > 0 && card("Not shown", ...lacking),
  ];
}

/**
 * A card with a figure, its downloads and its query.
 * @param {Figure} spec
 * @param {Row} summary
 */
export function figure(spec, summary) {
  const plot = el("div", { class: "plot" });
  const caption = el("figcaption", {}, el("h2", {}, spec.title), note(spec.read));
  const footer = el("div", { class: "footer" });
  const card = el("figure", { class: spec.wide ? "card wide" : "card" }, caption, plot, footer);
  let redraw = () => {};
  new ResizeObserver(() => redraw()).observe(plot);
  async function load() {
    const advice = missing(spec.needs ?? [], summary);
    if (advice) return [advice];
    /** @type {{rows: Row[], cypher: string, asOf?: string}} */
    const answer = typeof spec.source === "string" ? await query(spec.source) : spec.source;
    const rows = spec.part ? answer.rows.filter(spec.part) : answer.rows;
    // The card is in the page by the next frame, and has its width.
    await new Promise((resolve) => setTimeout(resolve));
    let width = plot.clientWidth || 600;
    const first = render(spec, rows, width, summary);
    redraw = () => {
      if (plot.clientWidth === width || plot.clientWidth === 0 || !(first instanceof SVGSVGElement)) return;
      width = plot.clientWidth;
      requestAnimationFrame(() => plot.replaceChildren(render(spec, rows, width, summary)));
    };
    footer.replaceChildren(
      asOf(answer.asOf) || "",
      ...(first.matches(".empty")
        ? []
        : tools(spec, rows, answer, first instanceof SVGSVGElement ? plot : null, summary)),
    );
    return [first];
  }
  void fill(plot, load);
  if (spec.live)
    keepFresh(card, async () => {
      // Not under someone who is reading its query.
      if (!footer.querySelector("pre:not([hidden])")) plot.replaceChildren(...(await load()));
    });
  return card;
}

/**
 * @param {Figure} spec
 * @param {Row[]} rows
 * @param {number} width
 * @param {Row} summary
 */
function render(spec, rows, width, summary) {
  const nothing =
    spec.anyHashtag && summary.pseudonymized
      ? "Only a lexicon's hashtags are shared, since any other may be a name."
      : (spec.none ?? "The store has nothing to show here.");
  const drawn = rows.length ? spec.draw(rows, width, summary) : nothing;
  if (typeof drawn === "string") return empty(drawn);
  if (drawn instanceof SVGSVGElement) {
    d3.select(drawn)
      .attr("tabindex", 0)
      .attr("role", drawn.querySelector("a") ? "group" : "img")
      .attr("aria-label", `${spec.title}. Arrow keys step through its values.`);
  }
  return drawn;
}

/**
 * @param {Figure} spec
 * @param {Row[]} rows
 * @param {{cypher: string, asOf?: string}} answer
 * @param {HTMLElement | null} plot null for a table
 * @param {Row} summary
 */
function tools(spec, rows, { cypher, asOf: time }, plot, summary) {
  const source = el("pre", { hidden: true, tabindex: 0 }, cypher);
  const toggle = button("Query", () => {
    source.hidden = !source.hidden;
    toggle.ariaExpanded = String(!source.hidden);
  });
  toggle.ariaExpanded = "false";
  const caption = `${time ? `As of ${moment(time)} UTC. ` : ""}${summary.synthetic ? "Synthetic data. " : ""}${summary.stale ? "Stale results. " : ""}${sidesAreArbitrary(summary) ? "Sides may be arbitrary. " : ""}Model: ${modelName(spec.settings ?? summary.settings)}${summary.follows > 0 ? ", with follows" : ""}`;
  const svg =
    plot && button("SVG", () => saveSvg(spec.title, /** @type {SVGSVGElement} */ (plot.firstChild), caption));
  const csv = button("CSV", () => saveCsv(spec.title, spec.tidy ? spec.tidy(rows) : rows));
  return [
    el(
      "div",
      { class: "tools", role: "group", "aria-label": `Downloads and query of ${spec.title}` },
      svg,
      csv,
      toggle,
    ),
    source,
  ];
}
