// A post's whole tree: its replies and quotes, which are known, and its retweets, which are inferred.
import { add, chart, xAxis } from "../lib/chart.js";
import { capital, clip, handle, moment, number } from "../lib/format.js";
import { colourOf, KINDS, SOFT } from "../lib/palette.js";
import { address, isReport } from "../lib/api.js";
import { asWritten } from "./tables.js";

/** @import { Row } from "../lib/api.js" */

const curve = d3.linkHorizontal();
const ORDER = ["reply", "quote", "retweet"];
const LABELS = ["Reply", "Quote", "Retweet, from its likeliest parent"];

/** @param {Row} row */
const describe = (row) =>
  [
    handle(row),
    `${row.kind === "cited" ? "Not collected" : capital(row.kind)}${row.createdAt ? `, ${moment(row.createdAt)} UTC` : ""}`,
    row.kind !== "retweet" && row.text && clip(asWritten(row), 140),
    row.spread > 0 && `Spread ${number(row.spread)}`,
  ]
    .filter(Boolean)
    .join("\n");

/**
 * @param {Row[]} rows each but the post with its parent among them
 * @param {number} outerWidth
 * @param {Row} summary
 */
export function drawTree(rows, outerWidth, summary) {
  /** @type {d3.StratifyOperator<Row>} */
  const stratify = d3.stratify();
  const root = stratify(rows);
  // Each kind of child keeps together, so that the inferred part stands apart.
  root.sort(
    (a, b) =>
      ORDER.indexOf(a.data.kind) - ORDER.indexOf(b.data.kind) ||
      d3.ascending(a.data.createdAt, b.data.createdAt),
  );
  const leaves = root.leaves().length;
  const height = Math.max(120, Math.min(640, 16 * leaves));
  /** @type {string[]} */
  const sides = summary.sides;
  const area = chart(outerWidth, height, {
    keys: [
      ...ORDER.map((kind, k) => ({
        label: LABELS[k],
        colour: KINDS[kind],
        dashed: kind === "retweet",
      })).filter((_, k) => rows.some((row) => row.parentId && row.kind === ORDER[k])),
      ...sides.map((side) => ({ label: `Dot: ${side}`, colour: colourOf(side, summary) })),
    ],
    left: 16,
    right: 24,
  });
  /** @type {d3.ClusterLayout<Row>} */
  const cluster = d3.cluster();
  const nodes = cluster
    .size([height - 12, 1])
    .separation((a, b) => (a.data.kind === "retweet" && b.data.kind === "retweet" ? 1 : 5))(root)
    .descendants();
  const roomy = height / leaves >= 14 && rows.every((row) => row.kind !== "retweet") && area.width > 500;
  const x = d3.scaleLinear([0, root.height], [0, area.width - (roomy ? 130 : 0)]);
  xAxis(area, x, {
    title: "Steps from the post",
    ticks: x.ticks(Math.min(root.height, area.width / 80)).filter(Number.isInteger),
    grid: true,
  });
  /** @type {(node: d3.HierarchyPointNode<Row>) => [number, number]} */
  const place = (node) => [x(node.depth), node.x + 4];
  for (const node of [...nodes].reverse()) {
    if (!node.parent) continue;
    const inferred = node.data.kind === "retweet";
    add(area.plot, "path", {
      class: inferred ? "guessed" : "known",
      d: curve({ source: place(node.parent), target: place(node) }),
      fill: "none",
      stroke: KINDS[node.data.kind],
      "stroke-dasharray": inferred ? "4 3" : "none",
      "stroke-opacity": rows.length > 150 ? 0.55 : 0.85,
      "stroke-width": rows.length > 150 ? 0.8 : 1.4,
    });
  }
  const radius = d3.scaleSqrt(
    [0, Math.max(rows.length, d3.max(rows, (row) => row.spread) ?? 0)],
    [rows.length > 150 ? 2.2 : 4, 10],
  );
  for (const node of nodes) {
    const row = node.data;
    const opens = !isReport && node.parent && row.kind !== "retweet";
    const holder = opens
      ? add(area.plot, "a", {
          href: address("cascades", { id: row.id }),
          "aria-label": handle(row),
          tabindex: -1,
        })
      : area.plot;
    add(holder, "path", {
      d: d3.symbol(
        row.population === "Bot" ? d3.symbolSquare : d3.symbolCircle,
        Math.PI * (node.parent ? radius(row.spread ?? 0) : 10) ** 2,
      )(),
      transform: `translate(${place(node)})`,
      fill: row.kind === "cited" ? "#fff" : colourOf(row.leaning, summary),
      stroke: row.kind === "cited" ? SOFT : "#fff",
      "stroke-width": row.kind === "cited" ? 2 : 0.6,
      "data-tip": describe(row),
    });
    if (roomy && !node.children)
      add(area.plot, "text", { x: place(node)[0] + 9, y: place(node)[1] + 4, "font-size": 11 }).text(
        clip(handle(row), 20),
      );
  }
  return area.node;
}
