// Groups that retweet together. The wording gives evidence, and accuses nobody.
import { isReport, query } from "../lib/api.js";
import { counts, el, laterCard } from "../lib/dom.js";
import { figure } from "../lib/figure.js";
import { number, whole } from "../lib/format.js";
import { members, standIns } from "./members.js";
import { drawTimeline, retweetsOf } from "./timeline.js";
/** @import { Answer, Row } from "../lib/api.js" */

export const CAUTION =
  "Acting together is not proof of automation or of intent: people who share a time zone or a notification do it too.";

export const LIMITS =
  "Finding nothing clears nobody. Of 323 accounts in one real state operation, the search by timing found 11%, and with the search for the same tweets 22%.";

/** @param {Row} group any row of a query for groups */
export const accountsInGroups = ({ allGroups, allAccounts }) =>
  `${whole(allAccounts)} accounts, in ${allGroups === 1 ? "one group" : `${whole(allGroups)} groups`},`;

/** @param {Row[]} groups */
export const headline = ([first]) =>
  `${first ? accountsInGroups(first) : "No accounts"} retweet together more often than chance explains.`;

export const coordinationFinding = () =>
  laterCard("Coordination", async () => {
    const { rows } = await query("coordinated-groups");
    const [largest] = rows;
    const evidence = largest
      ? `${rows.length > 1 ? `The largest has ${whole(largest.size)}. They` : "They"} retweeted within a minute of each other in ${whole(largest.cascades)} cascades, and reached about ${whole(largest.outsideReach)} retweets by others. ${CAUTION} `
      : "That clears nobody: this looks only at retweets of the same tweet within a minute, and misses most accounts of a real operation. ";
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
  const card = figure(
    {
      title: `Group ${group.group}: ${whole(group.size)} accounts`,
      read: `${group.pairs === 1 ? "The two" : `Its ${whole(group.pairs)} pairs`} retweeted together ${whole(group.together)} times, where chance gives ${number(group.expected)} (${group.pairs === 1 ? "" : "smallest "}p ${group.pValue > 0 ? `= ${number(group.pValue)}` : "< 1e-300"}). Each dot is a retweet in that span of time, in up to 40 cascades, and a line joins those of one tweet.${standIns(group)}`,
      source: { rows: [group], cypher: answer.cypher },
      wide: true,
      draw: (_, width) => drawTimeline(group, width),
      tidy: () => retweetsOf(group),
    },
    summary,
  );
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
  card.append(members(group, summary));
  return card;
}
