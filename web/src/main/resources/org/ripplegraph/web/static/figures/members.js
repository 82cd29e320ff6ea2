// Who is in a group, and whom they retweet.
import { el, note } from "../lib/dom.js";
import { whole } from "../lib/format.js";
import { numeric, table, tag, userLink } from "../lib/table.js";
import { botness } from "../pages/user-list.js";
/** @import { Row } from "../lib/api.js" */

/** @param {Row} group */
export const standIns = (group) =>
  group.members.length < group.size
    ? ` The ${group.members.length} most influential members stand for the group here.`
    : "";

/**
 * @param {Row} group
 * @param {Row} summary
 */
export function members(group, summary) {
  const side = { title: "Side", cell: (/** @type {Row} */ user) => tag(user.leaning, summary) };
  return el(
    "div",
    { class: "columns" },
    el(
      "div",
      {},
      el("h3", {}, "Members"),
      table(
        [
          { title: "Account", cell: userLink },
          side,
          { title: "Botness", kind: "number", cell: botness },
          numeric("Followers", "followers", whole),
        ],
        group.members,
      ),
    ),
    el(
      "div",
      {},
      el("h3", {}, "Whom they amplify"),
      group.amplified.length
        ? table(
            [
              { title: "Account", cell: userLink },
              side,
              numeric("Tweets", "originals", whole),
              numeric("Joint retweets", "retweets", whole),
            ],
            group.amplified,
          )
        : note("The authors of these tweets are not known."),
    ),
  );
}
