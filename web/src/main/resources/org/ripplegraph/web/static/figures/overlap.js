// Accounts that retweeted the same tweets. No test stands behind this, so it is worded as a lead.
import { card, el, note } from "../lib/dom.js";
import { whole } from "../lib/format.js";
import { link, numeric, table } from "../lib/table.js";
import { accountsInGroups } from "./coordination.js";
import { members, standIns } from "./members.js";
import { tweetText } from "./tables.js";
/** @import { Row } from "../lib/api.js" */

/** @param {Row[]} groups */
export const leads = ([first]) =>
  first
    ? `${accountsInGroups(first)} retweeted mostly the same tweets. That is a lead to look into, and not a finding.`
    : "No two accounts retweeted mostly the same tweets.";

/**
 * @param {Row} group
 * @param {Row} summary
 */
export const leadCard = (group, summary) =>
  card(
    `Lead ${group.group}: ${whole(group.size)} accounts`,
    note(
      `Each has mostly the same retweets as at least one other. Tweets that two or more of them retweeted: ${whole(group.cascades)}.${standIns(group)}`,
    ),
    members(group, summary),
    el("h3", {}, "What most of them retweeted"),
    table(
      [
        {
          title: "Tweet",
          kind: "prose",
          cell: (row) => link(tweetText(row), "cascades", row.cascadeId),
        },
        numeric("By members", "accounts", whole),
        numeric("All retweets", "retweets", whole),
      ],
      group.shared,
    ),
  );
