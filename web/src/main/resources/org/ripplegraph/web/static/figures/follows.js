// What a study's follows do.
import { percent, whole } from "../lib/format.js";

/** Those that a study's settings leave out while they are unchanged. */
export const USUAL_BOOST = { followBoost: 27000, followBoostExponent: -0.56 };

/** @param {import("../lib/api.js").Row} summary of a study with follows */
export const followsInWords = ({ follows, followingRetweets, retweets }) =>
  `The study has ${whole(follows)} follows between its accounts. In ${whole(followingRetweets)} of ${whole(retweets)} retweets (${percent(followingRetweets / Math.max(1, retweets))}), the retweeter follows an earlier participant, who then counts as a likelier source. That weighting has not been scored against true paths.`;
