// The polarization map, with its three densities beside it.
import { add, chart, colourBar, textWidth, xAxis, yAxis } from "../lib/chart.js";
import { clip, number, whole } from "../lib/format.js";
import { colourOf, diverging, GREY, INK, SOFT } from "../lib/palette.js";
import { sidesAreArbitrary } from "../lib/sides.js";
/** @import { Row } from "../lib/api.js" */
/** @import { Area, Layer } from "../lib/chart.js" */

/** @typedef {{left: number, right: number, bottom: number, top: number}} Region In cells; right and top are exclusive. */

/**
 * How many columns of cells are empty because the least influential users share one percentile.
 * @param {Row} tied
 * @param {number} grid
 */
const tiedColumns = (tied, grid) => Math.max(0, Math.floor(tied.nextPercentile * grid) - 1);

/** @param {Row} tied */
const tie = ({ users, influence }) =>
  `${whole(users)} accounts have ${influence === 0 ? "no" : "the same, least"} influence`;

/**
 * @param {Row} tied
 * @param {number} grid
 */
export const tieNote = (tied, grid) =>
  tiedColumns(tied, grid) > 1
    ? `${tie(tied)}. Those on the map share its first column, so nobody is in the grey band beside it. `
    : "";

/**
 * Covers the cells that nobody can be in, whose hatching would pass for a lack of data.
 * @param {Area} area
 * @param {number} left
 * @param {number} width
 * @param {Row} tied
 */
function band({ plot, height }, left, width, tied) {
  const tip = `Nobody is here\n${tie(tied)}, and all have the percentile 0`;
  add(plot, "rect", { x: left, width, height, fill: "#eceef0", "data-tip": tip });
  const lines = [tie(tied), "so this band is empty"];
  const upright = textWidth(lines[0]) + 16 < width;
  const label = add(plot, "g", {
    transform: `translate(${left + width / 2},${height / 2}) rotate(${upright ? 0 : -90})`,
    "text-anchor": "middle",
    fill: SOFT,
  });
  if (width > 36) lines.forEach((line, i) => add(label, "text", { y: 15 * i - 3 }).text(line));
}

/**
 * @param {Row[]} cells row by row, from the bottom left
 * @param {number} outerWidth
 * @param {Row} summary
 * @param {Row} tied the row of least-influence
 * @param {{region: Region | null, select: (region: Region | null) => void} | null} selection
 */
export function drawMap(cells, outerWidth, summary, tied, selection) {
  const grid = Math.sqrt(cells.length);
  const beside = outerWidth > 760;
  const height = beside ? Math.min(600, outerWidth * 0.56) : outerWidth - 50;
  const small = beside ? (height - 2 * 44) / 3 : (outerWidth - 30) / 3;
  const area = chart(outerWidth, height, {
    top: beside ? 62 : 84,
    left: 60,
    right: beside ? small * 1.25 + 60 : 12,
    bottom: beside ? 46 : small + 100,
  });
  area.node.dataset.stride = String(grid);
  const x = d3.scaleLinear([0, grid], [0, area.width]);
  const y = d3.scaleLinear([0, grid], [area.height, 0]);
  const hatch = add(add(area.plot, "defs", {}), "pattern", {
    id: "masked",
    width: 6,
    height: 6,
    patternUnits: "userSpaceOnUse",
    patternTransform: "rotate(45)",
  });
  add(hatch, "path", { d: "M3,0v6", stroke: "#c9cdd3", "stroke-width": 1.4 });
  const layer = add(area.plot, "g", {
    "shape-rendering": "crispEdges",
    opacity: sidesAreArbitrary(summary) ? 0.45 : null,
  });
  const shade = diverging(summary);
  cells.forEach((cell, i) => {
    const box = { x: x(i % grid), y: y(Math.floor(i / grid) + 1), width: x(1), height: y(0) - y(1) };
    add(layer, "rect", {
      ...box,
      fill: cell.masked ? "url(#masked)" : shade(cell.score),
      "data-tip": describe(cell, summary),
    });
  });
  add(area.plot, "path", {
    d: outline(cells, grid, x, y),
    fill: "none",
    stroke: INK,
    "stroke-width": 1.4,
    "stroke-linecap": "square",
  });
  const unused = tiedColumns(tied, grid);
  if (unused > 1) band(area, x(1), x(unused), tied);
  axes(area, cells, grid, summary);
  legend(
    add(area.plot, "g", { transform: `translate(${beside ? 0 : 4 - area.left},${beside ? -52 : -78})` }),
    beside ? 300 : outerWidth - 16,
    beside,
    summary,
  );
  [
    ["density", "Both sides", INK],
    ["negativeDensity", summary.negativeSide, colourOf(summary.negativeSide, summary)],
    ["positiveDensity", summary.positiveSide, colourOf(summary.positiveSide, summary)],
  ].forEach(([column, label, colour], i) => {
    const origin = beside
      ? [area.width + 52, i * (small + 44)]
      : [i * (small + 12) - area.left + 2, area.height + 72];
    const panel = {
      plot: add(area.plot, "g", { transform: `translate(${origin})` }),
      width: beside ? small * 1.25 : small,
      height: small,
      left: 0,
    };
    density(panel, cells, column, colour);
    add(panel.plot, "text", { y: -7, fill: colour, "font-weight": 600 }).text(
      beside ? `${clip(label, 20)}: density` : clip(label, 14),
    );
  });
  if (selection) brush(area, x, y, selection);
  return area.node;
}

/**
 * @param {Row} cell
 * @param {Row} summary
 */
function describe(cell, summary) {
  const verdict = cell.masked
    ? "Too few users to judge"
    : `Score ${d3.format("+.2f")(cell.score)}, towards ${cell.score < 0 ? summary.negativeSide : summary.positiveSide}`;
  const chance = cell.masked ? "" : cell.significant ? "\nMore than chance would give" : "\nCould be chance";
  return `${verdict}\nInfluence percentile ${number(cell.x)}, botness ${number(cell.botness)}\n${whole(cell.users)} users in this cell${chance}`;
}

/**
 * The borders between significant cells and the rest.
 * @param {Row[]} cells
 * @param {number} grid
 * @param {(column: number) => number} x
 * @param {(row: number) => number} y
 */
function outline(cells, grid, x, y) {
  /** @type {(column: number, row: number) => boolean} */
  const marked = (column, row) =>
    column >= 0 && column < grid && Boolean(cells[row * grid + column]?.significant);
  let path = "";
  for (const [column, row] of d3.cross(d3.range(grid + 1), d3.range(grid + 1))) {
    if (marked(column, row) !== marked(column - 1, row)) path += `M${x(column)},${y(row)}V${y(row + 1)}`;
    if (marked(column, row) !== marked(column, row - 1)) path += `M${x(column)},${y(row)}H${x(column + 1)}`;
  }
  return path;
}

/**
 * @param {Area} area
 * @param {Row[]} cells
 * @param {number} grid
 * @param {Row} summary
 */
function axes(area, cells, grid, summary) {
  const y = d3.scaleLinear([0, 1], [area.height, 0]);
  const rows = d3.range(0, 9).map((i) => cells[Math.round((i * (grid - 1)) / 8) * grid]);
  // With as many digits as tell the ticks apart. Where users tie, none do, and one tick stands for all.
  const distinct = new Set(rows.map((cell) => cell.botness)).size;
  const format =
    [".2f", ".3f"]
      .map(d3.format)
      .find((digits) => new Set(rows.map((cell) => digits(cell.botness))).size === distinct) ??
    d3.format(".3f");
  const botness = new Map(
    d3
      .groups(rows, (cell) => format(cell.botness))
      .map(([label, alike]) => [alike[alike.length >> 1].y, label]),
  );
  const title = `${summary.estimatedUsers ? "Botness, with estimates" : "Botness"} (spaced by rank)`;
  yAxis(area, y, {
    title,
    ticks: [...botness.keys()],
    format: (tick) => botness.get(tick) ?? "",
    grid: false,
  });
  xAxis(area, d3.scaleLinear([0, 1], [0, area.width]), { title: "Influence percentile" });
  add(area.plot, "rect", { width: area.width, height: area.height, fill: "none", stroke: GREY });
  const threshold = y(cells[0].botThresholdY);
  add(area.plot, "path", {
    d: `M0,${threshold}h${area.width}`,
    stroke: INK,
    "stroke-dasharray": "6 4",
    "stroke-width": 1.2,
  });
  add(area.plot, "text", {
    x: 8,
    y: threshold + (threshold < 22 ? 15 : -7),
    stroke: "#fff",
    "stroke-width": 3,
    "paint-order": "stroke",
    "stroke-linejoin": "round",
  }).text(`Bot threshold, ${summary.settings.botThreshold}`);
}

/**
 * @param {Layer} layer
 * @param {number} width
 * @param {boolean} inOneLine
 * @param {Row} summary
 */
function legend(layer, width, inOneLine, summary) {
  colourBar(layer, width, (share) => diverging(summary)(2 * share - 1), [
    `−1 ${clip(summary.negativeSide, 14)}`,
    "equal",
    `${clip(summary.positiveSide, 14)} +1`,
  ]);
  const keys = add(layer, "g", {
    transform: inOneLine ? `translate(${width + 32},0)` : "translate(0,42)",
    "font-size": 11,
  });
  add(keys, "rect", { width: 14, height: 14, fill: "none", stroke: INK, "stroke-width": 1.4 });
  add(keys, "text", { x: 20, y: 11 }).text("More than chance");
  add(keys, "rect", { x: 140, width: 14, height: 14, fill: "url(#masked)", stroke: GREY });
  add(keys, "text", { x: 160, y: 11 }).text("Too few users");
}

/**
 * Contours of one density. All three share their levels, so that they can be compared.
 * @param {Area} panel
 * @param {Row[]} cells
 * @param {string} column
 * @param {string} colour
 */
function density({ plot, width, height }, cells, column, colour) {
  const grid = Math.sqrt(cells.length);
  // Levels by rank, so that a few crowded cells do not leave the rest blank.
  const all = cells
    .filter((cell) => !cell.masked)
    .flatMap((cell) => [cell.negativeDensity, cell.positiveDensity]);
  const levels = [0.03, 0.12, 0.3, 0.5, 0.7, 0.85, 0.95, 0.99].map(
    (share) => d3.quantile(all, share) ?? Infinity,
  );
  const layer = add(plot, "g", {
    transform: `translate(0,${height}) scale(${width / grid},${-height / grid})`,
  });
  for (const contour of d3.contours().size([grid, grid]).thresholds(levels)(
    cells.map((cell) => cell[column]),
  )) {
    add(layer, "path", { d: d3.geoPath()(contour), fill: colour, "fill-opacity": 0.11 });
  }
  add(plot, "rect", {
    width,
    height,
    fill: "transparent",
    stroke: GREY,
    "data-tip": "Where these users are\nDarker is denser, on the map's own axes",
  });
  add(plot, "text", { x: width, y: height + 13, "text-anchor": "end", "font-size": 10, fill: SOFT }).text(
    "influence →",
  );
  add(plot, "text", { y: height + 13, "font-size": 10, fill: SOFT }).text(width > 125 ? "↑ botness" : "");
}

/**
 * @param {Area} area
 * @param {d3.ScaleLinear<number, number>} x
 * @param {d3.ScaleLinear<number, number>} y
 * @param {{region: Region | null, select: (region: Region | null) => void}} selection
 */
function brush(area, x, y, selection) {
  const layer = add(area.plot, "g", { class: "brush" });
  const behaviour = d3.brush().extent([
    [0, 0],
    [area.width, area.height],
  ]);
  /** @param {Region | null} region */
  const show = (region) =>
    behaviour.move(
      layer,
      region && [
        [x(region.left), y(region.top)],
        [x(region.right), y(region.bottom)],
      ],
    );
  behaviour.on("end", (event) => {
    if (!event.sourceEvent) return;
    const corners = event.selection;
    // Snaps outwards to whole cells; the slack keeps an edge that is already on one in place.
    const region = corners && {
      left: Math.floor(x.invert(corners[0][0]) + 0.01),
      right: Math.ceil(x.invert(corners[1][0]) - 0.01),
      bottom: Math.floor(y.invert(corners[1][1]) + 0.01),
      top: Math.ceil(y.invert(corners[0][1]) - 0.01),
    };
    show(region);
    selection.select(region);
  });
  layer
    .call(behaviour)
    .select(".selection")
    .attr("fill-opacity", 0.12)
    .attr("stroke", INK)
    .attr("stroke-dasharray", "3 2");
  show(selection.region);
}
