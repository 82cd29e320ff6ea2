import { storyLink } from "../figures/spread.js";
import { tweetText } from "../figures/tables.js";
import { address, api, parameters } from "../lib/api.js";
import { card, counts, note } from "../lib/dom.js";
import { form, input, select } from "../lib/form.js";
import { handle, moment, number, whole } from "../lib/format.js";
import { POPULATIONS } from "../lib/palette.js";
import { link, numeric, table, tag } from "../lib/table.js";
import { botness, userList } from "./user-list.js";
/** @import { Row } from "../lib/api.js" */

/**
 * @param {string} id
 * @param {Row} summary
 */
async function profile(id, summary) {
  const { user, tweets } = await api(`user?${parameters({ id })}`);
  const about = [
    user.name,
    `id ${user.id}`,
    user.accountCreatedAt && `joined ${moment(user.accountCreatedAt).split(",")[0]}`,
  ];
  return [
    card(
      handle(user),
      note(about.filter(Boolean).join(" · ")),
      counts(
        [
          ["Followers", whole(user.followers)],
          ["Following", whole(user.following)],
          ["Statuses", whole(user.statuses)],
          ["Favourites", whole(user.favourites)],
          ["Cascades started", whole(user.cascadesStarted)],
          ["Retweets made", whole(user.retweets)],
        ],
        "small",
      ),
    ),
    card(
      "Measures",
      note("These come from a model, hashtags or seeds, and a score. They are no proof about one account."),
      counts(
        [
          ["Influence", number(user.influence)],
          ["Influence percentile", user.influencePercentile?.toFixed(4) ?? "–"],
          ["Spread", number(user.spread)],
          ["Polarization", number(user.polarization)],
          ["Network polarization", number(user.networkPolarization)],
          ["Engagement", whole(user.engagement)],
          ["Leaning", tag(user.leaning, summary)],
          ["Botness", botness(user)],
          ["Population", tag(user.population, summary)],
        ],
        "small",
      ),
    ),
    card(
      "Tweets and their cascades",
      note(
        `${tweets.length < user.tweets ? `${tweets.length} of ${whole(user.tweets)}, the` : "The"} most influential first. Each opens its cascade. `,
        storyLink("See all that lies below them", { user: user.id }),
      ),
      table(
        [
          { title: "Tweet", kind: "prose", cell: (row) => link(tweetText(row), "cascades", row.cascadeId) },
          { title: "Kind", cell: (row) => (row.retweet ? "retweet" : "original") },
          { title: "Posted (UTC)", cell: (row) => moment(row.createdAt) },
          numeric("Influence", "influence", number),
          numeric("Spread", "spread", number),
          numeric("Cascade size", "cascadeSize", whole),
        ],
        tweets,
      ),
    ),
  ];
}

/** @type {import("../lib/page.js").Page} */
export const users = {
  title: "Users",
  lead: "Every account in the collection, with its measures.",
  async cards(summary, given) {
    if (given.id) return profile(given.id, summary);
    const sides = summary.negativeSide ? [...summary.sides, "neutral"].map((side) => [side]) : [];
    const search = form(
      "Search",
      (values) => (location.hash = address("users", { sort: given.sort, order: given.order, ...values })),
      input("Name or id", { name: "search", type: "search", value: given.search ?? "" }),
      select(
        "Population",
        "population",
        [
          ["", "Any"],
          ...Object.keys(POPULATIONS)
            .slice(1)
            .map((name) => [name]),
        ],
        given.population,
      ),
      select("Leaning", "leaning", [["", "Any"], ...sides, ["none"]], given.leaning),
    );
    return [
      card(
        "",
        search,
        await userList(given, summary, (request) =>
          history.replaceState(null, "", address("users", request)),
        ),
      ),
    ];
  },
};
