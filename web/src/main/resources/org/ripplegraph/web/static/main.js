import { bots } from "./controls/bots.js";
import { data } from "./controls/data.js";
import { downloads } from "./controls/downloads.js";
import { history } from "./controls/history.js";
import { showAnew, turnToResult, watchJobs } from "./controls/jobs.js";
import { withAccountControls, withNextSteps } from "./controls/next-steps.js";
import { settings } from "./controls/settings.js";
import { sides } from "./controls/sides.js";
import { start } from "./controls/start.js";
import { makeStudy } from "./controls/subset.js";
import { query, server, study } from "./lib/api.js";
import { beginPage, isInUse, watchChanges } from "./lib/changes.js";
import { el, empty, fill } from "./lib/dom.js";
import { banners, content, settingsLine } from "./lib/page.js";
import { hideTooltip } from "./lib/tooltip.js";
import { cascades } from "./pages/cascades.js";
import { coordination } from "./pages/coordination.js";
import { hashtags } from "./pages/hashtags.js";
import { influence } from "./pages/influence.js";
import { map } from "./pages/map.js";
import { network } from "./pages/network.js";
import { now } from "./pages/now.js";
import { overview } from "./pages/overview.js";
import { populations } from "./pages/populations.js";
import { queries } from "./pages/queries.js";
import { storyPage } from "./pages/story.js";
import { users } from "./pages/users.js";
/** @import { Page } from "./lib/page.js" */

const FIGURES = {
  overview: server.mayChange ? withNextSteps(overview) : overview,
  now,
  story: storyPage(server.mayChange ? makeStudy : undefined),
  map,
  network,
  coordination,
  populations,
  influence,
  hashtags,
  cascades,
  users: server.mayChange ? withAccountControls(users) : users,
  queries,
};
/** @type {Record<string, Page>} */
const CONTROLS = server.mayChange ? { data, sides, bots, settings, download: downloads, history } : {};
const PAGES = new Map(Object.entries({ ...FIGURES, ...CONTROLS }));

const main = /** @type {HTMLElement} */ (document.getElementById("page"));
const locked =
  !server.readOnly &&
  !server.mayChange &&
  el("span", { class: "soft" }, "To make changes, open the address with a token that Ripplegraph printed.");

/** @param {Record<string, Page>} pages */
const links = (pages) =>
  Object.entries(pages).map(([name, page]) => el("a", { href: `#/${name}` }, page.title));

/** @param {Page | undefined} page */
function mark(page) {
  for (const link of document.querySelectorAll("nav a[href^='#']"))
    link.ariaCurrent = link.textContent === page?.title ? "page" : null;
  document.title = `${page?.title ?? "No such page"} · Ripplegraph`;
}

async function show() {
  const [, name, search] = /^#?\/?([^?]*)\??(.*)$/s.exec(location.hash) ?? [];
  const page = PAGES.get(name || "overview");
  mark(page);
  hideTooltip();
  await fill(main, async () => {
    if (!page) throw new Error("There is no such page.");
    if (!(await beginPage())) {
      if (!server.mayChange) return [el("h1", {}, page.title), empty("This study has no tweets yet.")];
      const first = page.withoutTweets ? page : data;
      mark(first);
      return content(first, {}, {});
    }
    const [summary] = (await query("summary")).rows;
    const parts = await content(page, summary, Object.fromEntries(new URLSearchParams(search)));
    return name in CONTROLS ? parts : [...banners(summary), ...parts, settingsLine(summary)];
  });
}

/** @param {import("./lib/api.js").Row} job that ended without this page having waited for it */
function afterJob(job) {
  if (isInUse(main)) return;
  if (job.kind === "import" && job.state === "done" && location.hash === "#/data") showAnew("#/overview");
  else void show();
}

/** @param {string} name */
function showStudy(name) {
  document.getElementById("nav")?.append(...links(FIGURES));
  const bar = /** @type {HTMLElement} */ (document.getElementById("study"));
  if (server.study === null) bar.append(el("a", { href: "/" }, "All studies"));
  bar.append(el("strong", {}, name), ...links(CONTROLS), locked || "");
  bar.hidden = server.readOnly && server.study !== null;
  addEventListener("hashchange", async () => {
    await show();
    main.focus({ preventScroll: true });
    scrollTo(0, 0);
  });
  void show();
  watchChanges(main, () => {
    turnToResult();
    return show();
  });
  if (server.mayChange) watchJobs(afterJob);
}

document.getElementById("skip")?.addEventListener("click", () => main.focus());
if (study === null) {
  mark(start);
  void fill(main, async () => [...(await content(start, {}, {})), locked && el("p", {}, locked)]);
} else {
  showStudy(study);
}
