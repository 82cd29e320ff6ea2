// How the report's numbers came about, as a paragraph for a paper.
import { retweetCoverage } from "./coverage.js";
import { followsInWords, USUAL_BOOST } from "./follows.js";
import { api, query } from "../lib/api.js";
import { el, laterCard } from "../lib/dom.js";
import { listed, number, whole } from "../lib/format.js";
import { declaredBots, gaps } from "../lib/page.js";
import { byNetwork, sidesFailed } from "../lib/sides.js";
/** @import { Row } from "../lib/api.js" */

const MODEL_KEYS = [
  "decay",
  "power",
  "includeSelf",
  "followerExponent",
  "rootWeight",
  "burstExponent",
  "kernelWeights",
  "rootFollowerExponent",
  "rootAgeExponent",
  "rootRateExponent",
  "knownParents",
  ...Object.keys(USUAL_BOOST),
];

const SPREAD =
  "A post's spread is the number of retweets, quotes and replies below it, at any depth, and a retweet's is the expected number of retweets that came through it. An account's is the sum over its posts, without those that answer its own.";

const PAPER =
  "Rizoiu, M.-A., Graham, T., Zhang, R., Zhang, Y., Ackland, R. and Xie, L. (2018). #DebateNight: The Role and Influence of Socialbots on Twitter During the 1st 2016 U.S. Presidential Debate. Proceedings of ICWSM 2018.";

/**
 * @param {Row} summary
 * @param {Row} coverage
 */
const data = (summary, coverage) => [
  `The collection${coverage.formats.length ? ` (read as ${coverage.formats.join("; ")})` : ""} holds ${whole(summary.tweets)} posts by ${whole(summary.users)} accounts, of which ${whole(summary.retweets)} are retweets in ${whole(summary.cascades)} cascades.`,
  summary.synthetic && "These data are synthetic.",
  summary.unfinishedImports.length > 0 && "An import had not finished, so the collection is incomplete.",
  summary.gaps.length > 0 && `The collection has ${gaps(summary)}.`,
  ...summary.losses,
  summary.selfDeclaredBots > 0 && declaredBots(summary),
  summary.stale && "The results on accounts were out of date when this was written.",
  summary.roughCascades > 0 &&
    `Posts were still arriving, so influence and spread in ${whole(summary.roughCascades)} large cascades can be off by 1%, or by 0.01 where they are below 1.`,
  summary.subset &&
    "It is a part of a larger collection: the posts that matched a search, with their cascades, replies and quotes.",
  summary.retweets > 0 && retweetCoverage(coverage),
  summary.replies + summary.quotes > 0 &&
    `It has ${whole(summary.replies)} replies and ${whole(summary.quotes)} quotes, of which ${whole(summary.answersToCited)} are to posts that were not collected. ${SPREAD}`,
  summary.rebuiltOriginals
    ? `Of the originals, ${whole(summary.rebuiltOriginals)} had not been collected and were rebuilt from their retweets.`
    : "No original had to be rebuilt.",
  summary.unknownFollowers
    ? `For ${whole(summary.unknownFollowers)} posts in cascades the follower count was unknown, and the cascade's median was used.`
    : "Every post in a cascade had a follower count.",
];

/**
 * @param {Row} summary
 * @param {Row} coverage
 */
function model(summary, coverage) {
  const settings = { ...summary.settings };
  for (const [key, usual] of Object.entries(summary.follows > 0 ? USUAL_BOOST : {})) settings[key] ??= usual;
  const keys = MODEL_KEYS.filter((key) => (settings[key] ?? null) !== null).map(
    (key) => `${key} = ${[settings[key]].flat().join(", ")}`,
  );
  const source =
    settings.model === "burst"
      ? "Ripplegraph's burst model, whose preset was fitted to true retweet trees from Weibo"
      : `their model, starting from the preset ${settings.model}`;
  return [
    `Following Rizoiu et al. (2018), a post's influence was averaged over all retweet trees that its cascade could have had, under ${source} (${keys.join("; ")}).`,
    !coverage.parents
      ? "No true parents were known."
      : `The platform named the parent of ${whole(coverage.parents)} retweets; these were ${settings.knownParents ? "taken as certain where they were earlier posts of the cascade" : "not used"}.`,
    summary.follows > 0 && followsInWords(summary),
    "An account's influence is the mean over its posts.",
  ];
}

/**
 * @param {Row} summary
 * @param {Row} trust the row of network-trust, if there is one
 */
function sides(summary, trust) {
  const { settings, negativeSide, engagedUsers } = summary;
  if (!negativeSide) return ["No sides were assigned."];
  const named = `Sides (${listed(summary.sides)})`;
  const leaning = `An account leans to its strongest side if that leads the next by ${settings.leaningThreshold} of the two together, which left ${whole(summary.neutralUsers)} of ${whole(summary.placedUsers)} neutral.`;
  if (!byNetwork(summary) || !trust) {
    return [
      `${named} came from a lexicon of hashtags, which ${whole(engagedUsers)} accounts used, ${settings.countRetweets ? "counting" : "not counting"} retweets.`,
      leaning,
    ];
  }
  return [
    `${named} were spread over the retweet network from ${whole(d3.sum(trust.seeds))} ${trust.from === "seeds" ? "seed accounts" : "accounts placed by a lexicon of hashtags"}, by personalized PageRank and likelihood-weighted votes by neighbours, from several starts of which the one with most weight inside sides was kept.`,
    `That placed ${whole(trust.placed)} accounts, ${whole(trust.onOneRetweet)} of them by a single retweet.`,
    trust.setAside > 0 &&
      `Another ${whole(trust.setAside)} were left without a side, in groups that held no seed and kept to themselves.`,
    trust.heldOut > 0 &&
      `Of ${whole(trust.heldOut)} seeds held out, ${whole(trust.heldOutRight)} came out on their own side.`,
    `Assortativity by side was ${number(trust.assortativity)}, against ${number(trust.shuffledAssortativity)} in degree-preserving shuffles${trust.twoSided ? "" : `, so the network ${sidesFailed(summary)}`}.`,
    leaning,
  ];
}

const COORDINATION =
  "Accounts were paired if they retweeted the same posts within 60 seconds in more sittings of 600 seconds than chance and their usual delays explain (a Poisson-binomial test, cut at a false discovery rate of 0.05 by shuffling times within cascades), and pairs were joined into groups. As leads, and with no test, accounts were also grouped if they had retweeted at least 5 of the same posts, with a Jaccard index of 0.5 or more. Both searches miss most accounts of a real operation.";

/** @param {Row} summary */
function groups({ settings, sides: names, negativeSide, scoredUsers, estimatedUsers, users }) {
  return [
    scoredUsers
      ? `Bot scores were available for ${whole(scoredUsers)} of ${whole(users)} accounts${estimatedUsers ? `, ${whole(estimatedUsers)} of them estimated from profiles` : ""}; accounts count as human up to ${settings.humanThreshold} and as bots from ${settings.botThreshold}.`
      : "No bot scores were available.",
    (negativeSide || scoredUsers) &&
      `Groups were compared by ratios of mean influence and of reach per account, with 95% intervals that span both a percentile bootstrap and an inverted permutation test over accounts, and their sides by Fisher's exact test. ${names.length > 2 ? `Each side was compared with the others together, with Bonferroni's correction for the ${names.length} sides, though not for the several measures.` : "These are not corrected for multiple comparisons."} Each ratio was repeated under the presets paper, casin and burst, and within strata of known follower counts that span a factor of √2, pooled with Mantel-Haenszel weights.`,
  ];
}

/** @param {Row} summary */
export const methods = (summary) =>
  laterCard("", async () => {
    const [
      version,
      {
        rows: [coverage],
      },
      trust,
    ] = await Promise.all([api("version"), query("coverage"), query("network-trust")]);
    const sentences = [
      `We analysed the data with Ripplegraph ${version}.`,
      ...data(summary, coverage),
      ...model(summary, coverage),
      ...sides(summary, trust.rows[0]),
      ...groups(summary),
      COORDINATION,
    ];
    return [
      el("p", { class: "methods" }, sentences.filter(Boolean).join(" ")),
      el("h2", {}, "What to cite"),
      el(
        "ul",
        {},
        el("li", {}, PAPER),
        el("li", {}, `Ripplegraph, version ${version} [software].`),
        summary.scoredUsers > summary.estimatedUsers &&
          el("li", {}, "The source of the bot scores that you imported."),
      ),
    ];
  });

/** @param {Row} summary */
export const storyMethods = (summary) =>
  laterCard("", async () => [
    el(
      "p",
      { class: "methods" },
      `We searched a collection of ${whole(summary.tweets)} posts by ${whole(summary.users)} accounts with Ripplegraph ${await api("version")}. The story is the matching posts and all retweets, quotes and replies below them. Words match whole, whatever their case and accents. ${SPREAD} Who passed a retweet to whom is averaged over all possible trees, following Rizoiu et al. (2018).`,
    ),
    el("h2", {}, "What to cite"),
    el("p", {}, PAPER),
  ]);
