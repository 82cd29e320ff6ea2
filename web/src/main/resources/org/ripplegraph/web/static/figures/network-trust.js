// How far to trust sides from the network.
import { query } from "../lib/api.js";
import { counts, el, laterCard, note } from "../lib/dom.js";
import { listed, number, percent, whole } from "../lib/format.js";
import { byNetwork, sidesFailed } from "../lib/sides.js";

const LISTED = 10;

/** @type {(part: number, all: number) => string} */
const share = (part, all) => (all ? `${percent(part / all)} of ${whole(all)}` : "–");

/** @param {import("../lib/api.js").Row} summary */
export const networkTrust = (summary) =>
  laterCard("Sides from the network", async () => {
    const [row] = (await query("network-trust")).rows;
    /** @type {string[]} */
    const sides = row.sides;
    const seeds = sides.map((side, k) => `${whole(row.seeds[k])}${k ? "" : " accounts"} for ${side}`);
    const start = `They spread from ${listed(seeds)}, ${row.from === "seeds" ? "which you named" : "which hashtags place"}.`;
    const holds =
      sides.length === 2 && row.setAside === 0
        ? "has two sides"
        : "divides along them better than chance would";
    const verdict = !row.placed
      ? "Nobody was placed, since that needs a user of each side to start from."
      : `The network ${row.twoSided ? holds : sidesFailed(summary)}: its assortativity is ${number(row.assortativity)}, against ${number(row.shuffledAssortativity)} with the retweets shuffled.`;
    const unmatched = row.unmatchedSeeds;
    return [
      note(`${start} ${verdict} `, !byNetwork(summary) && "The pages use sides from hashtags."),
      counts(
        [
          ["Users placed", share(row.placed, row.users)],
          ["In groups without a side", share(row.setAside, row.users)],
          ["Resting on one retweet", share(row.onOneRetweet, row.placed)],
          ["Seeds right when held out", share(row.heldOutRight, row.heldOut)],
          ["Agreeing with hashtags", share(row.agreeing, row.compared)],
        ],
        "small",
      ),
      unmatched.length > 0 &&
        el(
          "p",
          { class: "banner" },
          `Seeds that matched nobody: ${unmatched.slice(0, LISTED).join(", ")}${unmatched.length > LISTED ? `, and ${whole(unmatched.length - LISTED)} more` : ""}.`,
        ),
    ];
  });
