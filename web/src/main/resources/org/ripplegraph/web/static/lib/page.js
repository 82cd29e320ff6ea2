import { el } from "./dom.js";
import { modelName, moment, whole } from "./format.js";
import { sidesSource, sideWarnings } from "./sides.js";
/** @import { Row } from "./api.js" */

/**
 * @typedef {object} Page
 * @property {string} title
 * @property {string} lead
 * @property {boolean} [withoutTweets] whether it works before the first import, when its summary is empty
 * @property {(summary: Row, given: Record<string, string>) => Promise<import("./dom.js").Child[]>} cards
 */

/** @param {Row} summary of a store with gaps */
export function gaps(summary) {
  const spans = summary.gaps.map(
    (/** @type {string} */ gap) => `from ${gap.split("/").map(moment).join(" to ")} UTC`,
  );
  return `${spans.length === 1 ? "a gap" : `${spans.length} gaps:`} ${spans.join("; ")}`;
}

/** @param {Row} summary of a store in which some accounts call themselves bots */
export const declaredBots = ({ selfDeclaredBots }) =>
  `Accounts that label themselves bots on Bluesky (${whole(selfDeclaredBots)}) have a botness of 1. An account without the label is not known to be human.`;

/**
 * What a reader must know before any figure.
 * @param {Row} summary
 */
export function banners(summary) {
  const sentences = [
    summary.synthetic &&
      "Synthetic demo: these tweets, accounts and scores are made up, and the effects in them were planted.",
    ...summary.unfinishedImports.map(
      (/** @type {string} */ what) =>
        `The import of ${what} did not finish, so only a part of it is here. Run it again.`,
    ),
    summary.unfinishedRemoval && "A removal did not finish. Run it again.",
    summary.lostOriginals.length > 0 &&
      `${whole(summary.lostOriginals.length)} originals were deleted by hand, so their retweets count as originals. Import their files again.`,
    summary.gaps.length > 0 &&
      `The collection has ${gaps(summary)}. Posts and reposts from then are missing.`,
    summary.losses.join(" "),
    summary.unfinishedFollows
      ? "Only a part of the follows was written. Give their file again, or forget them."
      : summary.followsOutgrown &&
        "Accounts have been added since the follows were given, and have none. Give their file again.",
    summary.subset &&
      `This study is a part of another${summary.subsetOf ? `, chosen by: ${summary.subsetOf}` : ""}. Its figures say nothing of the rest.`,
    summary.fromEarlierRelease &&
      "This study was made by an earlier release. Importing its files again would add links, mentions, the platform's counts of retweets, and the authors and texts of quoted and answered posts that were not collected.",
    summary.pseudonymized &&
      "Accounts and tweets go by pseudonyms here, and names and texts are left out. Times and structure can still identify people.",
    summary.stale &&
      "Results on users are stale: the graph has changed since they were computed. They need a new analysis.",
    ...sideWarnings(summary),
    summary.estimatedUsers > 0 &&
      `The botness of ${whole(summary.estimatedUsers)} users is an estimate from their profiles. Estimates are often wrong for one account.`,
    summary.selfDeclaredBots > 0 && declaredBots(summary),
  ];
  return sentences.filter(Boolean).map((sentence) => el("p", { class: "banner" }, sentence));
}

/** @param {Row} summary */
export function settingsLine(summary) {
  const { settings } = summary;
  const edges = `MAY_RETWEET keeps ${settings.maxParents || "all"} parents of probability ${settings.minProbability} or more`;
  const users = `Users lean to a side that is ${settings.leaningThreshold} ahead of their next, ${settings.countRetweets ? "with" : "without"} retweets. Human: botness up to ${settings.humanThreshold}. Bot: from ${settings.botThreshold}.`;
  return el(
    "p",
    { class: "settings" },
    `Model: ${modelName(settings)}${summary.follows > 0 ? ", with follows" : ""}. ${sidesSource(summary)} ${users} ${edges}.`,
  );
}

/**
 * @param {Page} page
 * @param {Row} summary
 * @param {Record<string, string>} given the address's parameters
 */
export async function content(page, summary, given) {
  return [
    el("h1", {}, page.title),
    el("p", { class: "lead" }, page.lead),
    el("div", { class: "grid" }, ...(await page.cards(summary, given))),
  ];
}
