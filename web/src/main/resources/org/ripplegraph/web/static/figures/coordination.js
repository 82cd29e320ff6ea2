// Groups that retweet together. The wording gives evidence, and accuses nobody.
import { isReport, query } from "../lib/api.js";
import { counts, el, laterCard } from "../lib/dom.js";
import { figure } from "../lib/figure.js";
import { number, whole } from "../lib/format.js";
import { numeric, table, tag, userLink } from "../lib/table.js";
import { botness } from "../pages/user-list.js";
import { drawTimeline, retweetsOf } from "./timeline.js";
/** @import { Answer, Row } from "../lib/api.js" */

export const CAUTION =
  "Acting together is not proof of automation or of intent: people who share a time zone or a notification do it too.";

/** @param {Row[]} groups */
export function headline(groups) {
  if (groups.length === 0) return "No accounts retweet together more often than chance explains.";
  const [{ allGroups, allAccounts }] = groups;
  return `${whole(allAccounts)} accounts, in ${allGroups === 1 ? "one group" : `${whole(allGroups)} groups`}, retweet together more often than chance explains.`;
}

export const coordinationFinding = () =>
  laterCard("Coordination", async () => {
    const { rows } = await query("coordinated-groups");
    const [largest] = rows;
    const evidence = largest
      ? `${rows.length > 1 ? `The largest has ${whole(largest.size)}. They` : "They"} retweeted within a minute of each other in ${whole(largest.cascades)} cascades, and reached about ${whole(largest.outsideReach)} retweets by others. ${CAUTION} `
      : "This looks only at retweets of the same tweet within a minute, so it rules out no other kind of coordination. ";
    return [
      el(
        "ul",
        { class: "findings" },
        el(
          "li",
          {},
          el(
            "div",
            {},
            el("p", {}, headline(rows)),
            el(
              "small",
              {},
              evidence,
              largest && !isReport && el("a", { href: "#/coordination" }, "See the evidence"),
            ),
          ),
        ),
      ),
    ];
  });

/**
 * @param {Row} group
 * @param {Answer} answer
 * @param {Row} summary
 */
export function groupCard(group, answer, summary) {
  const part =
    group.members.length < group.size
      ? ` The ${group.members.length} most influential members stand for the group here.`
      : "";
  const card = figure(
    {
      title: `Group ${group.group}: ${whole(group.size)} accounts`,
      read: `${group.pairs === 1 ? "The two" : `Its ${whole(group.pairs)} pairs`} retweeted together ${whole(group.together)} times, where chance gives ${number(group.expected)} (${group.pairs === 1 ? "" : "smallest "}p ${group.pValue > 0 ? `= ${number(group.pValue)}` : "< 1e-300"}). Each dot is a retweet in that span of time, in up to 40 cascades, and a line joins those of one tweet.${part}`,
      source: { rows: [group], cypher: answer.cypher },
      wide: true,
      draw: (_, width) => drawTimeline(group, width),
      tidy: () => retweetsOf(group),
    },
    summary,
  );
  const side = { title: "Side", cell: (/** @type {Row} */ user) => tag(user.leaning, summary) };
  card.querySelector(".plot")?.before(
    counts(
      [
        ["Cascades together", whole(group.cascades)],
        ["Retweets reached", number(group.reach)],
        ["Of those, by others", number(group.outsideReach)],
      ],
      "small",
    ),
  );
  card.append(
    el(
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
          : el("p", { class: "note" }, "The authors of these tweets are not known."),
      ),
    ),
  );
  return card;
}
