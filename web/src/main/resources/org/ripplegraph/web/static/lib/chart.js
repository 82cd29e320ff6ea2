// Figures are styled by attributes alone, so that a downloaded SVG looks the same.
import { short } from "./format.js";
import { GREY, GRID, INK, SOFT } from "./palette.js";

/** @typedef {d3.Selection<any, any, any, any>} Layer */
/** @typedef {d3.ScaleContinuousNumeric<number, number>} Scale */
/** @typedef {{label: string, colour: string, dashed?: boolean}} Key One entry of a legend. */
/** @typedef {{title: string, ticks?: d3.NumberValue[], format?: ((value: any) => string) | null, grid?: boolean}} Axis */

export const FONT = 'system-ui, "Segoe UI", Roboto, "Liberation Sans", Arial, sans-serif';
const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));

/**
 * @param {string} text
 * @param {string} [font] weight and size
 */
export function textWidth(text, font = "12px") {
  ruler.font = `${font} ${FONT}`;
  return ruler.measureText(text).width;
}

/**
 * Appends an element with attributes.
 * @param {Layer} parent
 * @param {string} tag
 * @param {Record<string, string | number | null>} attributes
 * @returns {Layer}
 */
export function add(parent, tag, attributes) {
  const element = parent.append(tag);
  for (const [name, value] of Object.entries(attributes)) element.attr(name, value);
  return element;
}

/**
 * An SVG with a legend above a plotting area of `width` by `height`.
 * @param {number} outerWidth
 * @param {number} height
 * @param {{keys?: Key[], left?: number, right?: number, top?: number, bottom?: number}} [options]
 */
export function chart(outerWidth, height, { keys = [], left = 54, right = 14, top = 10, bottom = 44 } = {}) {
  /** @type {Layer} */
  const svg = d3.create("svg").attr("font-family", FONT).attr("font-size", 12).attr("fill", INK);
  const above = top + legend(svg, keys, outerWidth);
  const outerHeight = above + height + bottom;
  svg
    .attr("width", outerWidth)
    .attr("height", outerHeight)
    .attr("viewBox", `0 0 ${outerWidth} ${outerHeight}`);
  const plot = add(svg, "g", { transform: `translate(${left},${above})` });
  return {
    node: /** @type {SVGSVGElement} */ (svg.node()),
    plot,
    width: outerWidth - left - right,
    height,
    left,
  };
}

/** @typedef {{plot: Layer, width: number, height: number, left: number}} Area */

/**
 * @param {Layer} svg
 * @param {Key[]} keys
 * @param {number} width
 * @returns {number} the height that it takes
 */
function legend(svg, keys, width) {
  let x = 0;
  let y = 9;
  for (const { label, colour, dashed } of keys) {
    const length = textWidth(label) + 36;
    if (x > 0 && x + length - 14 > width) [x, y] = [0, y + 18];
    add(svg, "path", {
      d: `M${x},${y}h16`,
      stroke: colour,
      "stroke-width": dashed ? 2 : 5,
      "stroke-dasharray": dashed ? "4 2" : null,
    });
    add(svg, "text", { x: x + 21, y: y + 4 }).text(label);
    x += length;
  }
  return keys.length ? y + 16 : 0;
}

/**
 * @param {Layer} plot
 * @param {d3.Axis<any>} axis
 * @param {number} y
 */
function draw(plot, axis, y) {
  const group = add(plot, "g", { transform: `translate(0,${y})`, color: SOFT }).call(
    axis.tickSizeOuter(0).tickSizeInner(4),
  );
  group.attr("font-family", null).attr("font-size", 11).selectAll("line, path").attr("stroke", GREY);
  return group;
}

/**
 * @param {Area} area
 * @param {any} scale
 * @param {Axis} axis
 */
export function xAxis(
  { plot, width, height },
  scale,
  { title, ticks = scale.ticks(Math.max(2, width / 90)), format = short, grid = false },
) {
  if (grid) for (const tick of ticks) add(plot, "path", { d: `M${scale(tick)},0v${height}`, stroke: GRID });
  const axis = d3.axisBottom(scale).tickValues(ticks);
  draw(plot, format ? axis.tickFormat(format) : axis, height);
  add(plot, "text", { x: width / 2, y: height + 37, "text-anchor": "middle", fill: SOFT }).text(title);
}

/**
 * @param {Area} area
 * @param {any} scale
 * @param {Axis} axis
 */
export function yAxis(
  { plot, width, height, left },
  scale,
  { title, ticks = scale.ticks(Math.max(2, height / 55)), format = short, grid = true },
) {
  if (grid) for (const tick of ticks) add(plot, "path", { d: `M0,${scale(tick)}h${width}`, stroke: GRID });
  draw(
    plot,
    d3
      .axisLeft(scale)
      .tickValues(ticks)
      .tickFormat(format ?? String),
    0,
  )
    .select(".domain")
    .remove();
  add(plot, "text", {
    transform: `translate(${12 - left},${height / 2}) rotate(-90)`,
    "text-anchor": "middle",
    fill: SOFT,
  }).text(title);
}

/** @param {number} span of an axis, in milliseconds */
export function timeFormat(span) {
  const days = span / 864e5;
  return d3.utcFormat(
    days > 700
      ? "%b %Y"
      : days > 6
        ? "%-d %b"
        : days > 1
          ? "%-d %b %H:%M"
          : days > 0.01
            ? "%H:%M"
            : "%H:%M:%S",
  );
}

/**
 * Powers of ten, or finer ticks where a log scale spans too few.
 * @param {Scale} scale
 * @param {number} most
 */
export function logTicks(scale, most) {
  const [low, high] = scale.domain();
  const powers = d3.range(Math.ceil(Math.log10(low) - 1e-9), Math.log10(high) + 1e-9).reverse();
  if (powers.length < 3 && high / low < 200)
    return scale.ticks().filter((tick) => /^[125]e/.test(tick.toExponential()));
  return powers.filter((_, i) => i % Math.ceil(powers.length / most) === 0).map((power) => 10 ** power);
}

/**
 * A bar of colours with labels below, at the origin of `parent`.
 * @param {Layer} parent
 * @param {number} width
 * @param {(share: number) => string} colour from 0 to 1
 * @param {string[]} labels spread from end to end
 */
export function colourBar(parent, width, colour, labels) {
  const steps = 40;
  for (let i = 0; i < steps; i++) {
    add(parent, "rect", {
      x: (i * width) / steps,
      width: width / steps + 0.6,
      height: 9,
      fill: colour(i / (steps - 1)),
    });
  }
  labels.forEach((label, i) => {
    const anchor = i === 0 ? "start" : i === labels.length - 1 ? "end" : "middle";
    add(parent, "text", {
      x: (i * width) / (labels.length - 1),
      y: 23,
      "text-anchor": anchor,
      "font-size": 11,
    }).text(label);
  });
}
