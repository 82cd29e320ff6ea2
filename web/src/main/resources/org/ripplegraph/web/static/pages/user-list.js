import { leadsWithSpread } from "../figures/spread.js";
import { api, parameters } from "../lib/api.js";
import { button, el, empty, fill } from "../lib/dom.js";
import { number, whole } from "../lib/format.js";
import { table, tag, userLink } from "../lib/table.js";
/** @import { Row } from "../lib/api.js" */
/** @import { Column } from "../lib/table.js" */

const MEASURES = {
  influence: "Influence",
  totalInfluence: "Total influence",
  spread: "Spread",
  tweets: "Tweets",
  followers: "Followers",
  engagement: "Engagement",
  polarization: "Polarization",
  networkPolarization: "By network",
  botness: "Botness",
};

/** @type {Record<string, string>} */
const SOURCES = { estimated: " (estimate)", "self-declared": " (self-declared)" };

/** @param {Row} user */
export const botness = (user) => `${number(user.botness)}${SOURCES[user.botnessSource] ?? ""}`;

/**
 * A table of users that sorts and pages itself.
 * @param {Row} start the parameters of /api/users
 * @param {Row} summary
 * @param {(request: Row) => void} onChange
 */
export async function userList(start, summary, onChange) {
  const holder = el("div", {});
  /** @param {Row} request */
  async function show(request) {
    const { total, page, size, rows } = await api(`users?${parameters(request)}`);
    if (total === 0) return [empty("No user matches.")];
    const { sort, order = "desc" } = request;
    /** @type {(label: string, change: Row) => HTMLButtonElement} */
    const control = (label, change) =>
      button(label, async () => {
        onChange({ ...request, ...change });
        await fill(holder, () => show({ ...request, ...change }));
        // The button that had the focus has just been replaced.
        [...holder.querySelectorAll("button")].find((other) => other.textContent === label)?.focus();
      });
    /** @type {Column[]} */
    const measures = Object.entries(MEASURES)
      .filter(([key]) =>
        key === "networkPolarization"
          ? summary.networkFrom
          : summary.hasLexicon || !["engagement", "polarization"].includes(key),
      )
      .map(([key, label]) => ({
        title: control(label, {
          sort: key,
          order: key === sort && order === "desc" ? "asc" : "desc",
          page: 1,
        }),
        kind: "number",
        sorted: key !== sort ? null : order === "desc" ? "descending" : "ascending",
        cell: (user) =>
          key === "botness"
            ? botness(user)
            : number(key === "totalInfluence" ? user.influence * user.tweets : user[key]),
      }));
    const previous = Object.assign(control("Previous", { page: page - 1 }), { disabled: page === 1 });
    const next = Object.assign(control("Next", { page: page + 1 }), { disabled: page * size >= total });
    const range = `${whole(Math.min(total, (page - 1) * size + 1))} to ${whole(Math.min(total, page * size))} of ${whole(total)} users`;
    return [
      table(
        [
          { title: "User", cell: userLink },
          ...measures,
          { title: "Leaning", cell: (user) => tag(user.leaning, summary) },
          { title: "Population", cell: (user) => tag(user.population, summary) },
        ],
        rows,
      ),
      el("div", { class: "pager" }, previous, el("span", { role: "status" }, range), next),
    ];
  }
  await fill(holder, () =>
    show({ ...start, sort: start.sort || (leadsWithSpread(summary) ? "spread" : "influence") }),
  );
  return holder;
}
