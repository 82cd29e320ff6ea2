import { bars } from "../figures/bars.js";
import { drawCascade } from "../figures/cascade.js";
import { asWritten, topCascades } from "../figures/tables.js";
import { address, api, isReport, parameters, query } from "../lib/api.js";
import { card, counts, el, empty, failure, note } from "../lib/dom.js";
import { figure } from "../lib/figure.js";
import { form, input, select } from "../lib/form.js";
import { handle, modelName, moment, number, whole } from "../lib/format.js";
import { colourOf } from "../lib/palette.js";
import { userLink } from "../lib/table.js";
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
function facts({ original, size, structuralVirality, unknownFollowers, namedParents, settings, tweets }) {
  const notes = [
    `Posted ${moment(original.createdAt)} UTC.`,
    `Computed now with ${modelName(settings)}; nothing is written.`,
    !original.observed && "The original was not collected, and is rebuilt from its retweets.",
    unknownFollowers > 0 && `${whole(unknownFollowers)} tweets have no follower count, and take the median.`,
    namedParents > 0 &&
      `The platform names the parent of ${whole(namedParents)} retweets${settings.knownParents ? "" : ", which this model does not use"}.`,
  ];
  return [
    original.text && el("blockquote", {}, asWritten(original)),
    counts(
      [
        ["Author", userLink(tweets[0])],

        ["Tweets", whole(size)],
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

/** @type {import("../lib/page.js").Page} */
export const cascades = {
  title: "Cascade explorer",
  lead: "Platforms credit every retweet to the original. This is the model's best guess at how it travelled.",
  async cards(summary, given) {
    const id = given.id || (await query("top-cascades")).rows[0]?.id;
    if (!id) return [card("", empty("The store has no retweets, so no cascades."))];
    const cascade = await api(`cascade?${parameters({ ...given, id })}`).catch((error) => error);
    const found = !(cascade instanceof Error);
    return [
      card(
        "",
        !isReport && controls({ ...given, id }, found ? cascade : undefined, summary),
        ...(found ? facts(cascade) : [failure(cascade)]),
      ),
      ...[...(found ? figures(cascade) : []), topCascades].map((spec) => figure(spec, summary)),
    ];
  },
};
