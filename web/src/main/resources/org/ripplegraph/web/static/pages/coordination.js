import { CAUTION, groupCard, headline } from "../figures/coordination.js";
import { address, isReport, parameters, query } from "../lib/api.js";
import { card, el, withCode } from "../lib/dom.js";
import { form, input } from "../lib/form.js";
import { modelName } from "../lib/format.js";

/** @type {import("../lib/page.js").Page} */
export const coordination = {
  title: "Coordination",
  lead: `Accounts that retweet the same tweets within moments of each other. ${CAUTION}`,
  async cards(summary, given) {
    const asked = parameters({ fdr: given.fdr, window: given.window });
    const answer = await query(`coordinated-groups${asked && `?${asked}`}`);
    const { rows } = answer;
    const { window = 60, fdr = 0.05 } = given;
    const more =
      rows.length < rows[0]?.allGroups
        ? ` The ${rows.length} largest are shown; \`CALL coordination.groups()\` lists all.`
        : "";
    return [
      card(
        "",
        el("p", { class: "headline" }, headline(rows)),
        el(
          "p",
          { class: "note" },
          `Together means within ${window} seconds, and up to ${d3.format("~%")(Number(fdr))} of the pairs may be chance. Reach is the expected number of retweets that descend from a member's tweet, under the model ${modelName(summary.settings)}.`,
          ...withCode(
            `${more} \`ripplegraph export coordination --out pairs.gexf\` gives the pairs as a network.`,
          ),
        ),
        !isReport &&
          form(
            "Search again",
            (values) => (location.hash = address("coordination", values)),
            input("Window, seconds", {
              name: "window",
              type: "number",
              min: 0,
              step: 1,
              value: window,
              required: "",
            }),
            input("Share of false pairs", {
              name: "fdr",
              type: "number",
              min: 0.001,
              max: 1,
              step: "any",
              value: fdr,
              required: "",
            }),
          ),
      ),
      ...rows.map((group) => groupCard(group, answer, summary)),
    ];
  },
};
