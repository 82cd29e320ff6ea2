// Accounts and their retweets. The layout has no randomness, so the same rows give the same picture.
import { address, isReport } from "../lib/api.js";
import { add, chart, textWidth } from "../lib/chart.js";
import { clip, handle, number } from "../lib/format.js";
import { colourOf, GREY, INK, POPULATIONS } from "../lib/palette.js";
/** @import { Row } from "../lib/api.js" */
/** @import { Layer } from "../lib/chart.js" */
/** @typedef {{user: Row, r: number, x: number, y: number}} Dot */
/** @typedef {{dots: Dot[], ties: {source: Dot, target: Dot, retweets: number}[]}} Layout */
/** @typedef {{colour: string, search: string, zoom?: (factor: number) => void}} View The figure sets `zoom`; a factor of 0 resets it. */

const TICKS = 250;
const LABELS = 12;

/** @type {WeakMap<Row[], Layout>} */
const layouts = new WeakMap();

/** @param {Row[]} rows */
function layOut(rows) {
  const radius = d3.scaleSqrt([0, rows[0].totalInfluence], [0, 22]);
  const dots = rows.map((user) => /** @type {Dot} */ ({ user, r: Math.max(3, radius(user.totalInfluence)) }));
  const byId = new Map(dots.map((dot) => [dot.user.id, dot]));
  const ties = dots.flatMap((source) =>
    source.user.retweeted.map((/** @type {Row} */ tie) => ({
      source,
      target: byId.get(tie.id),
      retweets: tie.retweets,
    })),
  );
  d3.forceSimulation(dots)
    .force("ties", d3.forceLink(ties).distance(30))
    .force("apart", d3.forceManyBody().strength(-32))
    .force(
      "room",
      d3.forceCollide((/** @type {Dot} */ dot) => dot.r + 1.5),
    )
    .force("x", d3.forceX().strength(0.06))
    .force("y", d3.forceY().strength(0.11))
    .stop()
    .tick(TICKS);
  return { dots, ties };
}

/**
 * @param {Row} user
 * @param {string} search
 */
export function matches(user, search) {
  const wanted = search.trim().toLowerCase();
  return wanted !== "" && (handle(user).toLowerCase().includes(wanted) || user.id.toLowerCase() === wanted);
}

/**
 * @param {Row[]} rows the most influential first
 * @param {number} outerWidth
 * @param {Row} summary
 * @param {View} view
 */
export function drawNetwork(rows, outerWidth, summary, view) {
  const layout = layouts.get(rows) ?? layOut(rows);
  layouts.set(rows, layout);
  const groups =
    view.colour === "leaning" ? [...summary.sides, "neutral or none"] : Object.keys(POPULATIONS).slice(1);
  const area = chart(outerWidth, Math.min(680, Math.max(380, outerWidth * 0.6)), {
    keys: groups.map((group) => ({ label: clip(group, 24), colour: colourOf(group, summary) })),
    left: 0,
    right: 0,
    top: 4,
    bottom: 0,
  });
  const frame = add(area.plot, "svg", { width: area.width, height: area.height });
  add(frame, "rect", { width: area.width, height: area.height, fill: "#fcfcfb" });
  const [left = 0, right = 0] = d3.extent(layout.dots, (dot) => dot.x);
  const [top = 0, bottom = 0] = d3.extent(layout.dots, (dot) => dot.y);
  // On a narrow screen the picture stands upright.
  const upright = area.height > area.width;
  const [along, across] = upright ? [area.height, area.width] : [area.width, area.height];
  const scale = Math.min(1.6, along / (right - left + 70), across / (bottom - top + 70));
  /** @type {(dot: Dot) => [number, number]} */
  const place = (dot) => {
    const [a, b] = [
      along / 2 + scale * (dot.x - (left + right) / 2),
      across / 2 + scale * (dot.y - (top + bottom) / 2),
    ];
    return upright ? [b, a] : [a, b];
  };
  const found = layout.dots.filter((dot) => matches(dot.user, view.search));
  const picture = add(frame, "g", { class: "picture" });
  const ties = add(picture, "g", { stroke: GREY, "stroke-opacity": 0.5 });
  for (const { source, target, retweets } of layout.ties) {
    const width = Math.min(3, 0.7 * Math.log2(1 + retweets));
    add(ties, "path", {
      d: `M${place(source)}L${place(target)}`,
      "stroke-width": width,
      "vector-effect": "non-scaling-stroke",
    });
  }
  for (const dot of layout.dots) {
    const { user } = dot;
    const [cx, cy] = place(dot);
    const chosen = found.includes(dot);
    add(
      isReport
        ? picture
        : add(picture, "a", {
            href: address("users", { id: user.id }),
            tabindex: -1,
            "aria-label": handle(user),
          }),
      "circle",
      {
        cx,
        cy,
        r: dot.r * scale,
        fill: colourOf(user[view.colour], summary),
        stroke: chosen ? INK : "#fff",
        "stroke-width": chosen ? 2 : 0.6,
        "vector-effect": "non-scaling-stroke",
        opacity: found.length && !chosen ? 0.25 : null,
        "data-tip": `${handle(user)}\nTotal influence ${number(user.totalInfluence)}\n${user.leaning ?? "No side"}, ${user.population}`,
      },
    );
  }
  const names = add(frame, "g", {
    "font-size": 11,
    "text-anchor": "middle",
    stroke: "#fff",
    "stroke-width": 3,
    "stroke-linejoin": "round",
    "paint-order": "stroke",
    "pointer-events": "none",
  });
  /** @param {d3.ZoomTransform} transform */
  const show = (transform) => {
    picture.attr("transform", String(transform));
    label(
      names,
      (found.length ? found : layout.dots).map((dot) => {
        const [x, y] = transform.apply(place(dot));
        return { text: clip(handle(dot.user), 22), x, y: y - dot.r * scale * transform.k - 4 };
      }),
      area,
      LABELS * transform.k,
    );
  };
  const zoom = d3
    .zoom()
    .extent([
      [0, 0],
      [area.width, area.height],
    ])
    .translateExtent([
      [0, 0],
      [area.width, area.height],
    ])
    .scaleExtent([1, 12])
    // A plain wheel or one finger still scrolls the page.
    .filter((event) =>
      event.type === "wheel"
        ? event.ctrlKey || event.metaKey
        : !event.touches || event.touches.length > 1 || d3.zoomTransform(frame.node()).k > 1,
    )
    .on("zoom", (event) => show(event.transform));
  frame.call(zoom);
  show(d3.zoomIdentity);
  view.zoom = (factor) => (factor ? zoom.scaleBy(frame, factor) : zoom.transform(frame, d3.zoomIdentity));
  return area.node;
}

/**
 * Writes the first names that are in view and do not overlap.
 * @param {Layer} layer
 * @param {{text: string, x: number, y: number}[]} names
 * @param {{width: number, height: number}} area
 * @param {number} most
 */
function label(layer, names, { width, height }, most) {
  layer.selectAll("text").remove();
  /** @type {{x: number, y: number, half: number}[]} */
  const taken = [];
  for (const name of names.filter(({ x, y }) => x > 0 && x < width && y > 0 && y < height)) {
    const half = textWidth(name.text, "11px") / 2 + 3;
    const [x, y] = [Math.max(half, Math.min(width - half, name.x)), Math.max(11, name.y)];
    if (taken.every((other) => Math.abs(other.x - x) > other.half + half || Math.abs(other.y - y) > 13)) {
      add(layer, "text", { x, y }).text(name.text);
      if (taken.push({ x, y, half }) >= most) return;
    }
  }
}
