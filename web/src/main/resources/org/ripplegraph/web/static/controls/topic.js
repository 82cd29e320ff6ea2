// The forms that start a collection on Bluesky.
import { note } from "../lib/dom.js";
import { form, input, select } from "../lib/form.js";
/** @import { Row } from "../lib/api.js" */

/** @param {string} text */
const listed = (text) =>
  text
    .split(/,|\s+(?=[#@])/)
    .map((part) => part.trim())
    .filter(Boolean);

/** @typedef {(job: Row, name: string) => unknown} Start takes the job, and a name for its study */

/**
 * @param {string} text links to posts, or else one account
 * @param {Start} start
 */
function fetchPast(text, start) {
  const parts = text.trim().split(/[\s,]+/);
  const account = /^(?:@|(?:https?:\/\/)?[\w.-]+\/profile\/)([^/?#]+)\/?$/.exec(parts[0])?.[1];
  if (account && parts.length === 1)
    return start({ kind: "collect", authors: [account], back: "30d" }, account);
  const author = /\/profile\/([^/]+)/.exec(parts[0])?.[1];
  return start({ kind: "collect", posts: parts }, author ? `post by ${author}` : "post");
}

/** @param {Start} start */
export const linkForm = (start) => [
  note(
    "Paste a link to a post on Bluesky. Ripplegraph fetches its reposts, quotes and replies, and shows who passed it on. A link to an account fetches its last 30 days.",
  ),
  form(
    "Show who spread it",
    ({ link }) => fetchPast(link, start),
    input("Link", {
      name: "link",
      required: true,
      size: 60,
      placeholder: "https://bsky.app/profile/…/post/…",
    }),
  ),
];

/** @param {Start} start */
export const topicForm = (start) => [
  note(
    "Collects the public posts that match, with their reposts. The study shows them as they come, and drops what is deleted. It goes on when you close this page, for as long as Ripplegraph runs.",
  ),
  form(
    "Collect",
    ({ topic, since, length }) => {
      const terms = listed(topic);
      const job = {
        kind: "collect",
        match: terms.filter((term) => !term.startsWith("@")),
        authors: terms.filter((term) => term.startsWith("@")),
        since: since || null,
        for: length || null,
      };
      return start(job, terms.join(" "));
    },
    input("Words, #hashtags or @accounts, with commas between", { name: "topic", required: true, size: 44 }),
    select(
      "From",
      "since",
      [
        ["", "now"],
        ["1h", "an hour ago"],
        ["6h", "6 hours ago"],
        ["24h", "a day ago"],
      ],
      "1h",
    ),
    select(
      "Run for",
      "length",
      [
        ["10m", "10 minutes"],
        ["1h", "an hour"],
        ["6h", "6 hours"],
        ["24h", "a day"],
        ["", "until I stop it"],
      ],
      "10m",
    ),
  ),
];
