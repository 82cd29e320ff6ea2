// The start of the offline report: every page of figures, one below the other, or one story.
import { methods, storyMethods } from "./figures/methods.js";
import { query, reportedStory } from "./lib/api.js";
import { el, fill } from "./lib/dom.js";
import { banners, content, settingsLine } from "./lib/page.js";
import { hideTooltip } from "./lib/tooltip.js";
import { cascades } from "./pages/cascades.js";
import { coordination } from "./pages/coordination.js";
import { hashtags } from "./pages/hashtags.js";
import { influence } from "./pages/influence.js";
import { map } from "./pages/map.js";
import { network } from "./pages/network.js";
import { overview } from "./pages/overview.js";
import { populations } from "./pages/populations.js";
import { storyPage } from "./pages/story.js";

addEventListener("beforeprint", hideTooltip);
void fill(/** @type {HTMLElement} */ (document.getElementById("page")), async () => {
  const [summary] = (await query("summary")).rows;
  if (reportedStory) {
    return [
      ...banners(summary),
      ...(await content(storyPage(), summary, reportedStory)),
      el(
        "section",
        { class: "chapter" },
        el("h1", {}, "Methods"),
        storyMethods(summary),
        settingsLine(summary),
      ),
    ];
  }
  const chapters = await Promise.all(
    [overview, map, network, coordination, populations, influence, hashtags, cascades].map((page) =>
      content(page, summary, {}),
    ),
  );
  return [
    el("h1", {}, "Ripplegraph report"),
    settingsLine(summary),
    ...banners(summary),
    ...chapters.map((parts) => el("section", { class: "chapter" }, ...parts)),
    el("section", { class: "chapter" }, el("h1", {}, "Methods"), methods(summary)),
  ];
});
