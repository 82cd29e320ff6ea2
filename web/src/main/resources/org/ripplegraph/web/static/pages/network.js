import { across } from "../figures/across.js";
import { answers } from "../figures/spread.js";
import { communities } from "../figures/communities.js";
import { networkTrust } from "../figures/network-trust.js";
import { drawNetwork, matches } from "../figures/network.js";
import { address, isReport, server } from "../lib/api.js";
import { actions, button, card, el, goTo } from "../lib/dom.js";
import { figure, missing } from "../lib/figure.js";
import { input, select } from "../lib/form.js";
import { whole } from "../lib/format.js";
import { sidesSource } from "../lib/sides.js";
import { userLink } from "../lib/table.js";
/** @import { Row } from "../lib/api.js" */
/** @import { View } from "../figures/network.js" */

const LISTED = 8;

/**
 * @param {Row[]} rows
 * @param {Row} summary
 */
function leftOut(rows, { users, retweets }) {
  const top = rows.filter((row) => row.influential).length;
  const drawn = d3.sum(rows, (row) => d3.sum(row.retweeted, (/** @type {Row} */ tie) => tie.retweets));
  return `Drawn: the ${whole(top)} accounts with the most total influence, ${whole(rows.length - top)} who retweeted them most, and the four strongest ties from each. Left out: ${whole(users - rows.length)} of ${whole(users)} accounts, and ${whole(retweets - drawn)} of ${whole(retweets)} retweets.`;
}

/**
 * @param {Row[]} rows
 * @param {string} search
 */
function results(rows, search) {
  const found = rows.filter((user) => matches(user, search));
  if (!search.trim()) return [];
  if (found.length === 0)
    return [
      "No account in the picture matches. ",
      el("a", { href: address("users", { search }) }, "Search all users"),
    ];
  return [
    `${whole(found.length)} found: `,
    ...found.slice(0, LISTED).flatMap((user, i) => [i ? ", " : "", userLink(user)]),
    found.length > LISTED ? ", …" : "",
  ];
}

/**
 * @param {Row} summary
 * @param {Record<string, string>} given
 */
function picture(summary, given) {
  /** @type {View} */
  const view = {
    colour: summary.negativeSide && given.colour !== "population" ? "leaning" : "population",
    search: given.search ?? "",
  };
  const status = el("p", { class: "note", role: "status" });
  const limits = el("p", { class: "note" });
  let redraw = () => {};
  const drawing = figure(
    {
      title: "The most influential accounts",
      read: `A line is a retweet as the platform reports it, and a dot's area is total influence. Closeness is only a hint, and directions mean nothing. ${sidesSource(summary)}`,
      source: "top-network",
      wide: true,
      draw: function draw(rows, width) {
        const drawn = drawNetwork(rows, width, summary, view);
        limits.textContent = leftOut(rows, summary);
        status.replaceChildren(...results(rows, view.search));
        redraw = () => {
          const next = draw(rows, width);
          // The figure's own element keeps its place in the order of focus.
          drawing.querySelector(".plot > svg")?.replaceChildren(...next.childNodes);
        };
        return drawn;
      },
    },
    summary,
  );
  drawing.append(limits);
  if (isReport) return drawing;
  /** @param {{target: HTMLInputElement}} event */
  const change = ({ target }) => {
    // A field tells of one edit twice, the second time in the middle of a click on a result.
    if (view[target.name === "colour" ? "colour" : "search"] === target.value) return;
    Object.assign(view, { [target.name]: target.value });
    history.replaceState(null, "", address("network", { colour: view.colour, search: view.search }));
    redraw();
  };
  drawing.querySelector(".plot")?.before(
    el(
      "div",
      { class: "controls", input: change, change },
      input("Find an account", { name: "search", type: "search", value: view.search }),
      select(
        "Colour by",
        "colour",
        [...(summary.negativeSide ? [["leaning", "Side"]] : []), ["population", "Population"]],
        view.colour,
      ),
      button("Zoom in", () => view.zoom?.(1.6)),
      button("Zoom out", () => view.zoom?.(1 / 1.6)),
      button("Whole", () => view.zoom?.(0)),
    ),
    status,
  );
  return drawing;
}

/** @type {import("../lib/page.js").Page} */
export const network = {
  title: "Network",
  lead: "Who retweets whom, and the sides that this shows.",
  cards: async (summary, given) => [
    !summary.negativeSide &&
      (server.mayChange
        ? card("", missing(["sides"], summary, "Colours for the sides"))
        : communities(summary)),
    summary.networkFrom && networkTrust(summary),
    summary.setAside > 0 &&
      (server.mayChange
        ? card("", actions(goTo("Name the groups without a side", "#/sides")))
        : communities(summary)),
    picture(summary, given),
    answers(summary) > 0 && figure(across, summary),
  ],
};
