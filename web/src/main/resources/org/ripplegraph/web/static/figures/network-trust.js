// How far to trust sides from the network.
import { query } from "../lib/api.js";
import { counts, el, laterCard, note } from "../lib/dom.js";
import { number, percent, whole } from "../lib/format.js";
import { byNetwork } from "../lib/sides.js";

const LISTED = 10;

/** @type {(part: number, all: number) => string} */
const share = (part, all) => (all ? `${percent(part / all)} of ${whole(all)}` : "–");

/** @param {import("../lib/api.js").Row} summary */
export const networkTrust = (summary) =>
  laterCard("Sides from the network", async () => {
    const [row] = (await query("network-trust")).rows;
    const start = `They spread from ${whole(row.negativeSeeds)} accounts for ${row.negativeSide} and ${whole(row.positiveSeeds)} for ${row.positiveSide}, ${row.from === "seeds" ? "which you named" : "which hashtags place"}.`;
    const verdict = !row.placed
      ? "Nobody was placed, since that needs a user of each side to start from."
      : `The network ${row.twoSided ? "has two sides" : "shows no two sides"}: its assortativity is ${number(row.assortativity)}, against ${number(row.shuffledAssortativity)} with the retweets shuffled.`;
    const unmatched = row.unmatchedSeeds;
    return [
      note(`${start} ${verdict} `, !byNetwork(summary) && "The pages use sides from hashtags."),
      counts(
        [
          ["Users placed", share(row.placed, row.users)],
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
