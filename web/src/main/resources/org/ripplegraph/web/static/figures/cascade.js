// The star that the platform reports, beside the likeliest tree.
import { add, chart, xAxis } from "../lib/chart.js";
import { clip, duration, handle, number, percent, whole } from "../lib/format.js";
import { colourOf, FOLLOWED, GREY, INK, sideKeys, SOFT } from "../lib/palette.js";
/** @import { Row } from "../lib/api.js" */
/** @import { Area, Layer } from "../lib/chart.js" */

/** @typedef {Map<number, [number, number]>} Places By position in the cascade. */

const ROUND_TIMES = [0, 1, 10, 60, 600, 3600, 21600, 86400, 864000, 8640000, 86400000];
const curve = d3.linkHorizontal();

/**
 * From 0 to 1, with the original in the middle. In order of time, siblings would line up and hide each other.
 * @param {Row} tweet
 */
const scatter = (tweet) => (0.5 + tweet.position * 0.6180339887) % 1;

/**
 * @param {Row[]} tweets in order, each with its likeliest parent among them
 * @param {number} outerWidth
 * @param {Row} summary
 */
export function drawCascade(tweets, outerWidth, summary) {
  const beside = outerWidth > 760;
  const height = Math.max(200, Math.min(beside ? 520 : 340, tweets.length * 12));
  const anyKnown = tweets.some((tweet) => tweet.parentKnown);
  const sides = sideKeys(summary, "No side");
  const kinds = [
    { label: "Known parent", colour: INK },
    { label: "Likeliest parent", colour: SOFT, dashed: true },
  ];
  const anyFollowed = tweets.some((tweet) => tweet.parents[0]?.followed);
  const keys = [
    ...sides,
    ...(anyKnown ? kinds : []),
    ...(anyFollowed ? [{ label: "Parent is followed", colour: FOLLOWED }] : []),
  ];
  const both = chart(outerWidth, beside ? height : 2 * height + 84, { keys, left: 14, top: 34 });
  const starWidth = beside ? both.width * 0.34 : both.width;
  const star = { ...both, plot: add(both.plot, "g", {}), width: starWidth, height };
  const origin = beside ? [starWidth + 44, 0] : [0, height + 84];
  const tree = {
    ...both,
    plot: add(both.plot, "g", { transform: `translate(${origin})` }),
    width: both.width - origin[0],
    height,
  };
  const around = new Map(tweets.map((tweet) => [tweet.position, 6 + (height - 20) * scatter(tweet)]));
  const starPlaces = panel(star, "As reported: all from the original", tweets, around);
  const treePlaces = panel(
    tree,
    anyKnown ? "As known or inferred: each from its parent" : "As inferred: each from its likeliest parent",
    tweets,
    layout(tweets, height),
  );
  for (const { position, parents, parentKnown } of tweets.slice(1)) {
    const [{ position: parent, probability, followed }] = parents;
    add(star.plot, "path", {
      d: `M${starPlaces.get(0)}L${starPlaces.get(position)}`,
      stroke: GREY,
      "stroke-opacity": tweets.length > 100 ? 0.25 : 0.6,
      "stroke-width": 0.7,
    });
    edge(tree.plot, treePlaces, parent, position, {
      class: `${parentKnown ? "known" : "guessed"}${followed ? " followed" : ""}`,
      stroke: followed ? FOLLOWED : parentKnown ? INK : SOFT,
      "stroke-dasharray": anyKnown && !parentKnown ? "4 3" : "none",
      "stroke-opacity": parentKnown ? 0.55 : 0.3 + 0.5 * probability,
      "stroke-width": 0.4 + (tweets.length > 200 ? 1.2 : 2.4) * (parentKnown ? 0.4 : probability),
    });
  }
  const least = tweets.length > 200 ? 2 : 3.2;
  const radius = d3
    .scaleSqrt(
      [0, Math.max(1, tweets.length / 20, ...tweets.slice(1).map((tweet) => tweet.expectedDescendants))],
      [least, 10],
    )
    .clamp(true);
  const [marks, hover] = [
    add(tree.plot, "g", {}),
    add(tree.plot, "g", { "pointer-events": "none", class: "candidates" }),
  ];
  const byPosition = d3.index(tweets, (tweet) => tweet.position);
  for (const tweet of tweets) {
    mark(star.plot, starPlaces, tweet, tweet.position ? least : 10, summary);
    mark(marks, treePlaces, tweet, radius(tweet.expectedDescendants), summary)
      .attr("data-tip", describe(tweet, byPosition))
      .on("enter", () => candidates(hover, treePlaces, tweet))
      .on("leave", () => hover.selectAll("*").remove());
  }
  return both.node;
}

/**
 * Leaves are spread evenly, and a parent stands at the mean of its children.
 * @param {Row[]} tweets
 * @param {number} height
 */
function layout(tweets, height) {
  /** @type {d3.StratifyOperator<Row>} */
  const stratify = d3.stratify();
  const root = stratify
    .id((tweet) => String(tweet.position))
    .parentId((tweet) => tweet.parents[0]?.position.toString())(tweets);
  root.sort((a, b) => a.height - b.height || scatter(a.data) - scatter(b.data));
  /** @type {d3.ClusterLayout<Row>} */
  const cluster = d3.cluster();
  return new Map(
    cluster
      .size([height - 20, 1])
      .separation(() => 1)(root)
      .descendants()
      .map((node) => [node.data.position, node.x + 6]),
  );
}

/**
 * Draws a panel's title and axis.
 * @param {Area} area
 * @param {string} title
 * @param {Row[]} tweets
 * @param {Map<number, number>} heights
 * @returns {Places}
 */
function panel(area, title, tweets, heights) {
  const [first, end] = [tweets[1]?.seconds ?? 0, tweets[tweets.length - 1].seconds];
  // An old post that is taken up again would have all its retweets on one line, so the wait is cut.
  const wait = end > first && first > 2 * (end - first) ? first : 0;
  const range = [wait ? area.width / 5 : 0, area.width];
  const last = end - wait || 1;
  const typical = tweets[Math.floor(tweets.length / 2)].seconds - wait;
  // Most retweets come early, and on a plain axis a long tail would squeeze them against the edge.
  const log = typical < last / 6;
  const x = log
    ? d3.scaleSymlog([0, last], range).constant(Math.max(1, typical / 10))
    : d3.scaleLinear([0, last], range);
  const unit = last > 172800 ? 86400 : last > 7200 ? 3600 : last > 120 ? 60 : 1;
  const even = d3.ticks(0, last / unit, Math.max(2, area.width / 110)).map((tick) => tick * unit);
  const ticks = log
    ? ROUND_TIMES.filter((tick) => tick <= last && (tick === 0 || x(tick) - x(0) > 36))
    : even;
  xAxis(area, x, {
    title: `Time ${wait ? `from ${duration(wait)} after` : "since"} the original${log ? " (log scale)" : ""}`,
    ticks,
    format: duration,
    grid: true,
  });
  add(area.plot, "text", { x: -12, y: -14, "font-weight": 600, "font-size": 13 }).text(title);
  return new Map(
    tweets.map((tweet) => [
      tweet.position,
      [tweet.position ? x(tweet.seconds - wait) : 0, Number(heights.get(tweet.position))],
    ]),
  );
}

/**
 * @param {Layer} layer
 * @param {Places} places
 * @param {number} from
 * @param {number} to
 * @param {Record<string, string | number>} style
 */
function edge(layer, places, from, to, style) {
  const [source, target] = [places.get(from), places.get(to)];
  if (source && target) add(layer, "path", { d: curve({ source, target }), fill: "none", ...style });
}

/**
 * @param {Layer} layer
 * @param {Places} places
 * @param {Row} tweet
 * @param {number} radius
 * @param {Row} summary
 */
function mark(layer, places, tweet, radius, summary) {
  const shape = d3.symbol(
    tweet.population === "Bot" ? d3.symbolSquare : d3.symbolCircle,
    Math.PI * radius ** 2,
  );
  return add(layer, "path", {
    d: shape(),
    transform: `translate(${places.get(tweet.position)})`,
    fill: colourOf(tweet.leaning, summary),
    stroke: "#fff",
    "stroke-width": 0.6,
  });
}

/**
 * @param {Layer} layer
 * @param {Places} places
 * @param {Row} tweet
 */
function candidates(layer, places, tweet) {
  for (const { position, probability } of [{ position: tweet.position, probability: 0 }, ...tweet.parents]) {
    const place = places.get(position);
    if (!place) continue;
    add(layer, "circle", {
      cx: place[0],
      cy: place[1],
      r: 7,
      fill: "none",
      stroke: INK,
      "stroke-width": 1.5,
    });
    if (position === tweet.position) continue;
    edge(layer, places, position, tweet.position, { stroke: INK, "stroke-width": 1 + 5 * probability });
    add(layer, "text", {
      x: place[0],
      y: place[1] - 11,
      "text-anchor": "middle",
      "font-weight": 600,
      stroke: "#fff",
      "stroke-width": 3,
      "paint-order": "stroke",
    }).text(percent(probability));
  }
}

/**
 * @param {Row} tweet
 * @param {Map<number, Row>} byPosition
 */
function describe(tweet, byPosition) {
  const parents = tweet.parents.map((/** @type {Row} */ { position, probability, followed }) => {
    const parent = byPosition.get(position);
    return `${tweet.parentKnown ? "Known to be" : percent(probability)} from ${parent ? clip(handle(parent), 30) : "a tweet that is not drawn"}${followed ? ", whom they follow" : ""}`;
  });
  return [
    `${handle(tweet)}${tweet.population === "Bot" ? " (Bot)" : ""}`,
    `${tweet.position ? `After ${duration(tweet.seconds)}` : "The original"}, with ${whole(tweet.followers)} followers`,
    `Influence ${number(tweet.influence)}`,
    `Descendants ${number(tweet.expectedDescendants)} (${whole(tweet.descendantsLow)} to ${whole(tweet.descendantsHigh)})`,
    ...parents,
  ].join("\n");
}
