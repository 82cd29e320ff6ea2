import { activity } from "../figures/activity.js";
import { coordinationFinding } from "../figures/coordination.js";
import {
  answeredPosts,
  answers,
  leadsWithSpread,
  mostAnswered,
  topLinks,
  topSpread,
} from "../figures/spread.js";
import { coverage, retweetCoverage } from "../figures/coverage.js";
import { findings } from "../figures/findings.js";
import { followsInWords } from "../figures/follows.js";
import { spreaders } from "../figures/spreaders.js";
import { populationTable, topCascades } from "../figures/tables.js";
import { quickSearch } from "./story-form.js";
import { isReport, query } from "../lib/api.js";
import { card, counts, el, fill, note } from "../lib/dom.js";
import { figure } from "../lib/figure.js";
import { asOf, keepFresh } from "../lib/live.js";
import { whole } from "../lib/format.js";

const COUNTS = {
  tweets: "Tweets",
  retweets: "Retweets",
  replies: "Replies",
  quotes: "Quotes",
  cascades: "Cascades",
  largestCascade: "Largest cascade",
  users: "Users",
  rebuiltOriginals: "Rebuilt originals",
};

const SHOWN_CASCADES = 5;

/**
 * Where nothing was retweeted, there may be no list at all.
 * @param {import("../lib/api.js").Row} summary
 */
async function whoSpread(summary) {
  if (summary.users === 0)
    return card(
      "Who spread most",
      note("These posts name no authors, so only their cascades can be studied."),
    );
  if (summary.retweets === 0 && !(await query("spreaders")).rows.some((row) => row.by === "followers"))
    return card(
      "Who spread most",
      note("These posts include no retweets, so nothing shows who spread them."),
    );
  return figure(spreaders(summary), summary);
}

/** @param {import("../lib/api.js").Row} summary */
function sizes(summary) {
  /** @param {import("../lib/api.js").Row} now */
  const draw = (now) =>
    counts(
      Object.entries(COUNTS)
        .filter(([key]) => now[key] > 0 || key === "retweets")
        .map(([key, label]) => [label, whole(now[key])]),
    );
  const holder = el("div", {}, draw(summary));
  keepFresh(holder, async () => {
    const answer = await query("summary");
    holder.replaceChildren(draw(answer.rows[0]), asOf(answer.asOf) || "");
  });
  return holder;
}

function completeness() {
  const holder = el("div", { class: "note" });
  void fill(holder, async () => [retweetCoverage((await query("coverage")).rows[0])]);
  return holder;
}

/** @type {import("../lib/page.js").Page} */
export const overview = {
  title: "Overview",
  lead: "Who really spread it, on which side, and were they bots?",
  async cards(summary) {
    if (summary.tweets === 0) return [card("", note("No tweets are left in this study."))];
    const spread = summary.retweets > 0;
    const grouped = summary.negativeSide || summary.scoredUsers > 0 || summary.selfDeclaredBots > 0;

    /** @type {typeof topCascades} */
    const largest = {
      ...topCascades,
      draw: (rows, ...rest) => topCascades.draw(rows.slice(0, SHOWN_CASCADES), ...rest),
    };
    const talk =
      answers(summary) > 0
        ? [topSpread(summary), mostAnswered, answeredPosts].map((spec) => figure(spec, summary))
        : [];
    const leads = leadsWithSpread(summary);
    return [
      card(
        "",
        sizes(summary),
        completeness(),
        summary.follows > 0 && note(followsInWords(summary)),
        !isReport && quickSearch(),
      ),
      ...(leads ? talk : []),
      (spread || !leads) && (await whoSpread(summary)),
      grouped && findings(summary),
      spread && figure(largest, summary),
      ...(leads ? [] : talk),
      summary.links > 0 && figure(topLinks, summary),
      figure(activity, summary),
      spread && summary.users > 0 && coordinationFinding(),
      grouped && figure(populationTable, summary),
      coverage(),
    ];
  },
};
