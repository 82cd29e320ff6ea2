// Which formats the store was filled from, and what its tweets have.
import { query } from "../lib/api.js";
import { counts, laterCard, note } from "../lib/dom.js";

const SHARES = {
  author: "With an author",
  time: "With a time",
  text: "With text",
  followers: "With a follower count",
};

/**
 * Only all is 100%, and only none 0%.
 * @param {number | null} share
 */
function percent(share) {
  if (share === null) return "–";
  const whole = Math.round(100 * share);
  if (whole === 100 && share < 1) return "over 99%";
  return whole === 0 && share > 0 ? "under 1%" : `${whole}%`;
}

export const coverage = () =>
  laterCard("What the tweets have", async () => {
    const [row] = (await query("coverage")).rows;
    return [
      row.formats.length > 0 && note(`Read as: ${row.formats.join("; ")}.`),
      counts(
        Object.entries(SHARES).map(([key, label]) => [label, percent(row[key])]),
        "small",
      ),
    ];
  });
