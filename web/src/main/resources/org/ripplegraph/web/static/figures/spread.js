// Spread through replies and quotes, and the links that were shared.
import { address, isReport } from "../lib/api.js";
import { el, note } from "../lib/dom.js";
import { clip, counted, handle, number, whole } from "../lib/format.js";
import { link, numeric, table, tag, userLink } from "../lib/table.js";
import { percent } from "./coverage.js";
import { tweetText } from "./tables.js";

/** @import { Row } from "../lib/api.js" */
/** @import { Figure } from "../lib/figure.js" */

/** Below this many, the top of a list is chance. */
const FEW = 10;

/** @param {Row} summary */
export const answers = (summary) => summary.replies + summary.quotes;

/** @param {Row} summary */
export const leadsWithSpread = (summary) => answers(summary) > summary.retweets;

/** @param {Row} summary */
export const leaningColumn = (summary) =>
  summary.negativeSide
    ? [{ title: "Leaning", cell: (/** @type {Row} */ row) => tag(row.leaning, summary) }]
    : [];

/**
 * A post's words, which open its tree.
 * @param {Row} row
 */
export const postLink = (row) =>
  link(row.text ? tweetText(row) : "A post whose text is not known", "cascades", row.id);

/**
 * @param {string} text
 * @param {Record<string, string>} filter
 */
export const storyLink = (text, filter) =>
  isReport ? text : el("a", { href: address("story", filter) }, text);

/** @param {Row} row */
const isThread = (row) => row.ownAnswers > row.spread / 2;

/**
 * @param {Row[]} rows
 * @param {Row} summary
 */
function verdict([first, second], summary) {
  const partial = leadsWithSpread(summary) && summary.answersToCited > answers(summary) / 2;
  if (partial || first.spread - first.ownAnswers < FEW) {
    const why = partial
      ? `${percent(summary.answersToCited / answers(summary))} of the replies and quotes are to posts that were not collected, and count for nobody here. Whom people answer, below, has those too.`
      : "No account here has drawn more than a few tweets from others.";
    return el("p", { class: "banner" }, `Do not take this list for the whole debate. ${why}`);
  }
  const leads = !isThread(first) && first.others >= FEW && first.spread !== second?.spread;
  return (
    leads &&
    el(
      "p",
      { class: "headline" },
      `${first.screenName ? "" : "The account "}${handle(first)} has the most spread in this collection.`,
    )
  );
}

/**
 * @param {Row} summary
 * @returns {Figure}
 */
export const topSpread = (summary) => ({
  title: leadsWithSpread(summary) ? "Who spread most" : "Who spread most, with replies and quotes",
  read: `${leadsWithSpread(summary) ? `This study has ${summary.retweets ? `only ${counted(summary.retweets, "retweet")}` : "no retweets"}, but ${whole(answers(summary))} replies and quotes. Influence needs retweets, so these accounts are ranked by spread. ` : ""}Spread counts the collected retweets, quotes and replies below an account's posts. It shows attention and not agreement.`,
  source: "top-spread",
  wide: true,
  none: "None of the posts that were answered or quoted is in the collection, so no account has any spread.",
  draw: (rows) =>
    el(
      "div",
      {},
      verdict(rows, summary),
      table(
        [
          { title: "Account", cell: (row) => el("span", {}, userLink(row), isThread(row) && " *") },
          numeric("Spread", "spread", number),
          numeric("Accounts below its own posts", "others", whole),
          numeric("Tweets", "tweets", whole),
          numeric("Followers", "followers", whole),
          ...leaningColumn(summary),
        ],
        rows,
      ),
      rows.some(isThread) && note("* Mostly from answering itself, as in a thread."),
    ),
});

/** @type {Figure} */
export const mostAnswered = {
  title: "Whom people answer and quote",
  read: "A reply or a quote names the account that it is aimed at, even if that account's post was not collected. People answer those whom they oppose, too.",
  source: "most-answered",
  wide: true,
  none: "The replies and quotes here do not name other accounts.",
  draw: (rows, _, summary) =>
    table(
      [
        { title: "Account", cell: (row) => (row.isUser ? userLink(row) : clip(handle(row), 32)) },
        numeric("Replies", "replies", whole),
        ...(summary.quotes ? [numeric("Quotes", "quotes", whole)] : []),
        numeric("From accounts", "accounts", whole),
        ...leaningColumn(summary),
      ],
      rows,
    ),
};

/** @type {Figure} */
export const answeredPosts = {
  title: "Posts with the widest conversations",
  read: "Each opens its tree. Of a post that was not collected, only what its replies and quotes say is known.",
  source: "top-answered-posts",
  wide: true,
  draw: (rows) =>
    table(
      [
        { title: "Post", kind: "prose", cell: postLink },
        { title: "Author", cell: (row) => (row.collected ? userLink(row) : clip(handle(row), 32)) },
        { title: "Collected", cell: (row) => (row.collected ? "Yes" : "No") },
        numeric("Spread", "spread", whole),
        numeric("Replies", "replies", whole),
        numeric("Quotes", "quotes", whole),
        numeric("Retweets", "retweets", whole),
      ],
      rows,
    ),
};

/** @type {Figure} */
export const topLinks = {
  title: "Most shared links",
  read: "Each opens its story. Shortened links stay as they are, since nothing is fetched.",
  source: "top-links",
  wide: true,
  none: "There are only links to other posts, or the links are left out here.",
  draw: (rows, _, summary) =>
    el(
      "div",
      { class: "columns" },
      ...[...d3.group(rows, (row) => String(row.by))].map(([by, list]) =>
        el(
          "div",
          {},
          table(
            [
              {
                title: by === "link" ? "Link" : "Site",
                kind: "prose",
                cell: (row) =>
                  storyLink(clip(row.address.replace(/^https?:\/\/(www\.)?/, ""), 60), { [by]: row.address }),
              },
              numeric("Posts", "posts", whole),
              ...(summary.retweets ? [numeric("Retweets", "retweets", whole)] : []),
              numeric("Accounts", "accounts", whole),
            ],
            list,
          ),
        ),
      ),
    ),
};
