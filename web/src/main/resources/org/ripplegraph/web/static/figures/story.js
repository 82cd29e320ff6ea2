// The cards of a story's page.
import { api, parameters, query } from "../lib/api.js";
import { card, el, fill, laterCard, note } from "../lib/dom.js";
import { figure, missing } from "../lib/figure.js";
import { capital, clip, counted, handle, moment, number, whole } from "../lib/format.js";
import { sidesSource } from "../lib/sides.js";
import { numeric, table, tag, userLink } from "../lib/table.js";
import { held, percent } from "./coverage.js";
import { drawGrowth } from "./growth.js";
import { leaningColumn, postLink } from "./spread.js";

/** @import { Row } from "../lib/api.js" */
/** @import { Column } from "../lib/table.js" */

/** @type {Column[]} */
export const POST_COLUMNS = [
  { title: "Tweet", kind: "prose", cell: postLink },
  {
    title: "Author",
    cell: (row) => (row.kind === "cited" ? clip(handle(row), 32) : userLink({ userId: null, ...row })),
  },
  {
    title: "Kind",
    cell: (row) =>
      row.kind === "cited" ? "not collected" : row.observed ? row.kind : `${row.kind}, rebuilt`,
  },
  { title: "Posted (UTC)", cell: (row) => (row.createdAt ? moment(row.createdAt) : "–") },
];

/** At the story's own rate, this many of its tweets should have come before the first, had it been going. */
const ENOUGH_BEFORE = 5;

/**
 * Whatever is going round when a collection begins has a first tweet in it, and that tweet's author began nothing.
 * @param {Row} post the first
 * @param {Row} counts
 * @param {Row} summary
 */
function beginning(post, counts, summary) {
  const holder = el("div", {});
  void fill(holder, async () => {
    const { rows } = await query("activity?period=main");
    const before = d3.sum(rows, (row) =>
      Date.parse(row.from) + 1000 * row.seconds <= Date.parse(post.createdAt)
        ? row.originals + row.retweets
        : 0,
    );
    return [
      (before * counts.matching) / summary.tweets < ENOUGH_BEFORE &&
        el(
          "p",
          { class: "banner" },
          "The collection has too little from before then to show that this was new. Do not name that account as its source.",
        ),
    ];
  });
  return holder;
}

/**
 * @param {Row} story
 * @param {Row} summary
 */
function firstSeen({ first, answered, counts }, summary) {
  const [post, next] = first;
  const by = post.userId ? `from ${handle(post)}` : "from an author who is not known";
  return card(
    "First seen",
    el(
      "p",
      { class: "headline" },
      `In this collection it was first seen on ${moment(post.createdAt)} UTC, ${next?.createdAt === post.createdAt ? "in several tweets at once" : by}.`,
    ),
    beginning(post, counts, summary),
    note(
      "That need not be where it began: the collection may lack earlier posts, and any that put it in other words. ",
      !post.observed && "That post was not collected itself, and is known from its retweets. ",
      post.kind !== "post" && `That tweet is itself a ${post.kind}, so something came before it.`,
    ),
    table(POST_COLUMNS, first),
    answered[0]?.answers > 1 && el("h3", {}, "Posts outside the story that its tweets answer or quote most"),
    answered[0]?.answers > 1 &&
      table(
        [...POST_COLUMNS, numeric("Answers", "answers", whole)],
        answered.filter((/** @type {Row} */ row) => row.answers > 1),
      ),
  );
}

/**
 * @param {Row} row of one group
 * @param {Row} counts of the story
 */
const groupSentence = (row, counts) =>
  `${capital(counted(row.accounts, "account"))} of the story's ${whole(counts.accounts)} (${percent(row.accounts / counts.accounts)}) made ${whole(row.tweets)} of its tweets (${percent(row.tweets / counts.tweets)}). About ${whole(row.below)} by others (${percent(row.below / counts.tweets)}) lie below theirs.`;

/**
 * @param {Record<string, string>} filter
 * @param {Row} counts
 * @param {Row} summary
 */
const through = (filter, counts, summary) =>
  laterCard("Through likely bots or coordinated accounts", async () => {
    const [bots, together] = (await api(`story/through?${parameters(filter)}`)).rows;
    const users = Object.fromEntries(
      (await query("populations")).rows.map((row) => [row.population, row.users]),
    );
    const usual = `In the whole study, ${percent((users.Bot ?? 0) / users.All)} of the accounts are likely bots. Any large story takes in the most active accounts, bots or not.`;
    const scored = `${whole(bots.judged)} of its ${counted(counts.accounts, "account")} ${bots.judged === 1 ? "has" : "have"} a bot score${bots.judged < counts.accounts ? ", and nothing is known of the rest" : ""}. A score is no proof about one account.`;
    return [
      el("h3", {}, "Likely bots"),
      bots.judged > 0 &&
        el("p", {}, bots.accounts ? groupSentence(bots, counts) : "No account in it scores as a likely bot."),
      bots.judged > 0 ? note(`${usual} ${scored}`) : (missing(["scores"], summary) ?? note(scored)),
      el("h3", {}, "Accounts that retweet together"),
      summary.retweets > 0 &&
        el(
          "p",
          {},
          together.accounts
            ? groupSentence(together, counts)
            : "None of the groups found in this study took part.",
        ),
      note(
        summary.retweets > 0
          ? "The groups are those of the Coordination page, found in the whole study. That search misses most accounts of a real operation, and what it finds need not be automated."
          : "The search for them needs retweets, and this study has none. So nothing can be said either way.",
      ),
    ];
  });

/** @param {Row} story */
function completeness({ completeness: known, counts }) {
  const { originals, counted: withCount, rebuilt, withoutAuthor } = known;
  const sentences = [
    held(known, "its posts") ||
      (withCount
        ? "The platform's counts of retweets are all 0 here, which they also are for posts collected as they appear."
        : "The files give no counts of retweets for its posts, so nothing shows how many are missing."),
    withCount > 0 &&
      withCount < originals &&
      `${whole(originals - withCount)} of its ${whole(originals)} posts have no such count.`,
    rebuilt > 0 &&
      `${whole(rebuilt)} of its ${counted(originals, "post")} ${rebuilt === 1 ? "was" : "were"} not collected, and ${rebuilt === 1 ? "is" : "are"} rebuilt from retweets.`,
    withoutAuthor > 0 &&
      `The author of ${whole(withoutAuthor)} of its ${counted(counts.tweets, "tweet")} is not known.`,
    "Replies and quotes are here only if they were collected. A collection by keyword lacks those without the keyword.",
  ];
  return card(
    "How complete the data is",
    ...sentences.filter(Boolean).map((sentence) => el("p", {}, sentence)),
  );
}

/**
 * @param {Row} story
 * @param {Record<string, string>} filter
 * @param {Row} summary
 */
export function storyCards(story, filter, summary) {
  /** @type {(procedure: string, rows: Row[]) => {rows: Row[], cypher: string}} */
  const source = (procedure, rows) => ({
    rows,
    cypher: `CALL ${procedure}({${Object.entries(filter)
      .map(([key, value]) => `${key}: ${JSON.stringify(value)}`)
      .join(", ")}})`,
  });
  const thin = story.completeness.heldRetweets < story.completeness.reportedRetweets / 2;
  /** @type {import("../lib/figure.js").Figure[]} */
  const specs = [
    {
      title: "How it grew",
      read: "All its tweets up to each moment. A flat stretch may also be one in which nothing was collected.",
      source: source("ripplegraph.outline", story.growth),
      draw: drawGrowth,
    },
    {
      title: "Who carried it",
      read: `Spread counts the retweets, quotes and replies below an account's tweets in this story. A retweet's is the model's estimate. To carry a story is not to agree with it: a correction has the same words.${thin ? " Most of the story's retweets were not collected, so this order may be far from the true one." : ""}`,
      source: source("influence.story", story.carriers),
      none: "None of its tweets has a retweet, a quote or a reply in the collection, so nothing shows who carried it further than the others.",
      draw: (rows) =>
        table(
          [
            { title: "Account", cell: userLink },
            numeric("Spread", "spread", number),
            numeric("Tweets", "tweets", whole),
            numeric("Of those, retweets", "retweets", whole),
            { title: "First (UTC)", cell: (row) => moment(row.firstAt) },
            ...leaningColumn(summary),
          ],
          rows,
        ),
    },
    ...(thin
      ? [
          {
            title: "Most retweeted, by the platform's count",
            read: "The platform counted these when each post was collected. It does not say who retweeted.",
            source: source("ripplegraph.outline", story.mostRetweeted),
            draw: (/** @type {Row[]} */ rows) =>
              table(
                [
                  ...POST_COLUMNS,
                  numeric("Counted", "reportedRetweets", whole),
                  numeric("Collected", "retweets", whole),
                ],
                rows,
              ),
          },
        ]
      : []),
    {
      title: "On which sides",
      read: `Answers are replies and quotes that do not match the search themselves. They often come from those who oppose it. ${sidesSource(summary)}`,
      source: source("ripplegraph.outline", story.sides),
      needs: ["sides"],
      draw: (rows) =>
        table(
          [
            { title: "Leaning", cell: (row) => tag(row.leaning, summary) },
            numeric("Accounts", "accounts", whole),
            numeric("Matching posts", "posts", whole),
            numeric("Retweets", "retweets", whole),
            numeric("Answers", "answers", whole),
          ],
          rows,
        ),
    },
  ];
  return [
    firstSeen(story, summary),
    ...specs.map((spec) => figure({ ...spec, wide: true }, summary)),
    story.counts.accounts > 0 && through(filter, story.counts, summary),
    completeness(story),
  ];
}
