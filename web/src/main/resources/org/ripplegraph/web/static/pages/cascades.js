import { bars } from "../figures/bars.js";
import { drawCascade } from "../figures/cascade.js";
import { held } from "../figures/coverage.js";
import { answeredPosts, answers, leadsWithSpread } from "../figures/spread.js";
import { drawTree } from "../figures/tree.js";
import { asWritten, topCascades } from "../figures/tables.js";
import { address, api, isReport, parameters, query } from "../lib/api.js";
import { card, counts, el, empty, failure, note } from "../lib/dom.js";
import { figure } from "../lib/figure.js";
import { form, input, select } from "../lib/form.js";
import { clip, handle, modelName, moment, number, whole } from "../lib/format.js";
import { colourOf } from "../lib/palette.js";
import { link, userLink } from "../lib/table.js";
/** @import { Row } from "../lib/api.js" */

/**
 * @param {Record<string, string>} given
 * @param {Row | undefined} cascade
 * @param {Row} summary
 */
function controls(given, cascade, summary) {
  const decay = input("Decay, per second", {
    name: "decay",
    type: "number",
    min: 0,
    step: "any",
    value: given.decay ?? "",
    placeholder: cascade?.settings.decay ?? null,
  });
  const model = select("Model", "model", [["", "The store's"], ["paper"], ["casin"], ["burst"]], given.model);
  const parents = select(
    "True parents",
    "knownParents",
    [
      ["", "As in the model"],
      ["true", "Use them"],
      ["false", "Guess anyway"],
    ],
    given.knownParents,
  );
  // Decay has no part in burst, and a field that is disabled is not sent.
  const offerDecay = () => {
    const chosen = model.querySelector("select")?.value || summary.settings.model;
    decay.querySelector("input")?.toggleAttribute("disabled", chosen === "burst");
  };
  model.addEventListener("change", offerDecay);
  offerDecay();
  return form(
    "Recompute",
    (values) => (location.hash = address("cascades", values)),
    input("Id of any of its tweets", { name: "id", value: given.id, size: 26 }),
    model,
    decay,
    cascade?.namedParents > 0 && parents,
  );
}

/** @param {Row} cascade */
function facts({
  original,
  size,
  structuralVirality,
  unknownFollowers,
  namedParents,
  following,
  settings,
  tweets,
}) {
  const notes = [
    `Posted ${moment(original.createdAt)} UTC.`,
    `Computed now with ${modelName(settings)}; nothing is written.`,
    !original.observed && "The original was not collected, and is rebuilt from its retweets.",
    held(
      {
        reportedRetweets: original.reportedRetweets,
        heldRetweets: Math.min(size - 1, original.reportedRetweets),
      },
      "it",
    ),
    unknownFollowers > 0 && `${whole(unknownFollowers)} tweets have no follower count, and take the median.`,
    following > 0 &&
      `${whole(following)} of its ${whole(size - 1)} retweeters follow an earlier participant.`,
    namedParents > 0 &&
      `The platform names the parent of ${whole(namedParents)} retweets${settings.knownParents ? "" : ", which this model does not use"}.`,
  ];
  return [
    original.text && el("blockquote", {}, asWritten(original)),
    counts(
      [
        ["Author", userLink(tweets[0])],

        ["Tweets", whole(size)],
        ["Spread", whole(original.spread)],
        ["Original's influence", number(tweets[0].influence)],
        ["Structural virality", number(structuralVirality)],
      ],
      "small",
    ),
    note(notes.filter(Boolean).join(" ")),
  ];
}

/**
 * The call that gives the same numbers, as text to read or paste.
 * @param {string} procedure
 * @param {string} id
 * @param {Row} config
 */
const call = (procedure, id, config) =>
  `CALL ${procedure}(${JSON.stringify(id)}, {${Object.entries(config)
    .map(([key, value]) => `${key}: ${JSON.stringify(value)}`)
    .join(", ")}})`;

/**
 * @param {Row} cascade
 * @returns {import("../lib/figure.js").Figure[]}
 */
function figures({ original, size, tweets, settings, samples, level }) {
  const leftOut =
    tweets.length < size
      ? ` Drawn: ${whole(tweets.length)} of ${whole(size)} tweets, namely those with the most descendants and an even sample of the rest. The numbers use all.`
      : "";
  const spreaders = d3
    .sort(/** @type {Row[]} */ (tweets.slice(1)), (tweet) => -tweet.expectedDescendants)
    .slice(0, 12);
  return [
    {
      title: "Who passed it to whom",
      read: `${tweets.some((/** @type {Row} */ tweet) => tweet.parentKnown) ? "Solid edges are known, and dashed ones are guesses. " : ""}Heavier edges are likelier, larger marks have more expected descendants, and squares are bots. Point at a retweet to see its candidate parents.${leftOut}`,
      source: { rows: tweets, cypher: call("influence.cascade.stream", original.id, settings) },
      settings,
      wide: true,
      draw: drawCascade,
    },
    {
      title: "Retweets that carried it furthest",
      read: `Bars are exact expectations. Lines hold ${100 * level}% of ${samples} trees drawn from the model: they show how little one cascade reveals.`,
      source: {
        rows: spreaders,
        cypher: call("influence.sample", original.id, { ...settings, samples, level }),
      },
      settings,
      wide: true,
      draw: (rows, width, summary) =>
        bars(
          rows.map((tweet) => ({
            label: handle(tweet),
            value: tweet.expectedDescendants,
            low: tweet.descendantsLow,
            high: tweet.descendantsHigh,
            colour: colourOf(tweet.leaning, summary),
            tip: `${handle(tweet)}\n${number(tweet.expectedDescendants)} descendants (${whole(tweet.descendantsLow)} to ${whole(tweet.descendantsHigh)})`,
          })),
          width,
          { across: "Descendants", down: "Retweeter" },
        ),
    },
  ];
}

/**
 * For a post that has no cascade here.
 * @param {Row} post
 */
const postFacts = (post) => [
  post.text && el("blockquote", {}, asWritten(post)),
  counts(
    [
      ["Author", post.kind === "cited" ? clip(handle(post), 32) : userLink(post)],
      ["Spread", whole(d3.sum(Object.values(post.below)))],
    ],
    "small",
  ),
  note(
    post.createdAt && `Posted ${moment(post.createdAt)} UTC. `,
    post.kind === "cited" &&
      "This post was not collected. It is known only from the replies and quotes that name it. ",
    held({ reportedRetweets: post.reportedRetweets, heldRetweets: 0 }, "it"),
  ),
];

/**
 * @param {Row[]} rows
 * @returns {import("../lib/figure.js").Figure}
 */
function wholeTree(rows) {
  const { id, below, screenName, userId } = rows.find((row) => row.below) ?? {};
  const size = 1 + below.reply + below.quote + below.retweet;
  return {
    title: isReport
      ? `The whole tree of a post by ${handle({ screenName, userId })}`
      : "The post's whole tree",
    read: `Below it are ${whole(below.reply)} replies, ${whole(below.quote)} quotes and ${whole(below.retweet)} retweets. Solid lines are known, and dashed ones are inferred. Larger marks have more spread, and squares are bots.${rows.length < size ? ` Drawn: ${whole(rows.length)} of ${whole(size)}, namely those with the most spread and an even sample of the rest.` : ""}`,
    source: { rows, cypher: `CALL ripplegraph.tree(${JSON.stringify(id)}, 400)` },
    wide: true,
    draw: drawTree,
  };
}

/** @param {Row} summary */
const firstPost = async (summary) =>
  (await query(leadsWithSpread(summary) && !isReport ? "top-answered-posts" : "top-cascades")).rows[0]?.id;

/** @type {import("../lib/page.js").Page} */
export const cascades = {
  title: "Cascade explorer",
  lead: "Platforms credit every retweet to the original. This is the model's best guess at how it travelled.",
  async cards(summary, given) {
    const id = given.id || (await firstPost(summary));
    if (!id && answers(summary) === 0) return [card("", empty("The store has no retweets, so no cascades."))];
    const tree = answers(summary) > 0 ? await api(`tree?${parameters({ id })}`).catch(() => null) : null;
    const post = tree?.rows.find((/** @type {Row} */ row) => row.below);
    // A report's tree and its cascade may be of different posts.
    const hasCascade = !post || (isReport ? id : post.retweets > 0);
    const cascade =
      hasCascade && (await api(`cascade?${parameters({ ...given, id })}`).catch((error) => error));
    const found = hasCascade && !(cascade instanceof Error);
    const specs = [
      ...(found ? figures(cascade) : []),
      post && post.below.reply + post.below.quote > 0 && wholeTree(tree.rows),
      summary.retweets > 0 && topCascades,
      answers(summary) > 0 && !isReport && answeredPosts,
    ];
    return [
      card(
        "",
        !isReport && controls({ ...given, id }, found ? cascade : undefined, summary),
        ...(found ? facts(cascade) : hasCascade ? [failure(cascade)] : postFacts(post)),
        !isReport &&
          post?.answeredId &&
          note(
            link(
              `See the post that this ${post.kind === "reply" ? "replies to" : "quotes"}`,
              "cascades",
              post.answeredId,
            ),
          ),
      ),
      ...specs.filter(Boolean).map((spec) => figure(spec, summary)),
    ];
  },
};
