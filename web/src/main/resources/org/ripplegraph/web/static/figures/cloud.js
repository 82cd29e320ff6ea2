import { add, chart, textWidth } from "../lib/chart.js";
import { clip, whole } from "../lib/format.js";
import { colourOf } from "../lib/palette.js";
import { byNetwork } from "../lib/sides.js";

/** @typedef {{x: number, y: number, width: number, height: number}} Box By its centre. */

/**
 * The first free place on a spiral from the centre.
 * @param {Box[]} placed
 * @param {{width: number, height: number}} word
 * @param {{width: number, height: number}} area
 * @returns {Box | undefined}
 */
function place(placed, word, area) {
  for (let turn = 0; turn < 260; turn += 0.13) {
    const x = (turn / 260) * area.width * 0.6 * Math.cos(turn);
    const y = (turn / 260) * area.height * 0.6 * Math.sin(turn);
    const inside = 2 * Math.abs(x) + word.width < area.width && 2 * Math.abs(y) + word.height < area.height;
    if (
      inside &&
      placed.every(
        (box) =>
          2 * Math.abs(box.x - x) > box.width + word.width ||
          2 * Math.abs(box.y - y) > box.height + word.height,
      )
    ) {
      return { ...word, x, y };
    }
  }
  return undefined;
}

/** @typedef {import("../lib/api.js").Row} Row */

/** @param {string} side */
const ofLexicon = (side) => ({
  title: `Hashtags of the ${side} side`,
  read: "Larger hashtags were used more, retweets included. The CSV has those that do not fit.",
  source: "top-hashtags?limit=100&of=sides",
  part: (/** @type {Row} */ row) => row.side === side,
  needs: /** @type {import("../lib/figure.js").Need[]} */ (["lexicon"]),
});

/** @param {string} side */
const ofUsers = (side) => ({
  title: `Hashtags typical of the ${side} side`,
  read: "Its users post or retweet these at twice the rate of those on other sides, or more. Larger ones were used more. The CSV has those that do not fit.",
  source: "typical-hashtags",
  anyHashtag: true,
  part: (/** @type {Row} */ row) => row.leaning === side,
});

/**
 * @param {string} side
 * @param {Row} summary
 * @returns {import("../lib/figure.js").Figure}
 */
export const cloud = (side, summary) => ({
  ...(byNetwork(summary) && !summary.hasLexicon ? ofUsers(side) : ofLexicon(side)),
  draw(rows, outerWidth) {
    const area = chart(outerWidth, 280, { left: 0, right: 0, top: 0, bottom: 0 });
    const words = rows.map((row) => `#${clip(row.hashtag, 30)}`);
    const largest = Math.min(46, (80 * area.width) / textWidth(words[0], "600 100px"));
    const size = d3.scaleSqrt([0, rows[0].uses], [9, largest]);
    const layer = add(area.plot, "g", {
      transform: `translate(${area.width / 2},${area.height / 2})`,
      fill: colourOf(side, summary),
      "font-weight": 600,
      "text-anchor": "middle",
    });
    /** @type {Box[]} */
    const placed = [];
    rows.forEach((row, i) => {
      const height = size(row.uses);
      const box = place(
        placed,
        { width: textWidth(words[i], `600 ${height}px`) + 8, height: height * 1.15 },
        area,
      );
      if (!box) return;
      placed.push(box);
      add(layer, "text", {
        x: box.x,
        y: box.y,
        dy: "0.34em",
        "font-size": height,
        "data-tip": `#${row.hashtag}\n${whole(row.uses)} uses`,
      }).text(words[i]);
    });
    return area.node;
  },
});
