import { query } from "./lib/api.js";
import { beginPage, watchChanges } from "./lib/changes.js";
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
import { queries } from "./pages/queries.js";
import { users } from "./pages/users.js";

const PAGES = new Map(
  Object.entries({
    overview,
    map,
    network,
    coordination,
    populations,
    influence,
    hashtags,
    cascades,
    users,
    queries,
  }),
);
const main = /** @type {HTMLElement} */ (document.getElementById("page"));
const links = [...PAGES].map(([name, page]) => el("a", { href: `#/${name}` }, page.title));

async function show() {
  const [, name, search] = /^#?\/?([^?]*)\??(.*)$/s.exec(location.hash) ?? [];
  const page = PAGES.get(name || "overview");
  for (const link of links) link.ariaCurrent = link.textContent === page?.title ? "page" : null;
  document.title = `${page?.title ?? "No such page"} · Ripplegraph`;
  hideTooltip();
  await fill(main, async () => {
    if (!page) throw new Error("There is no such page.");
    await beginPage();
    const [summary] = (await query("summary")).rows;
    return [
      ...banners(summary),
      ...(await content(page, summary, Object.fromEntries(new URLSearchParams(search)))),
      settingsLine(summary),
    ];
  });
}

document.getElementById("nav")?.append(...links);
document.getElementById("skip")?.addEventListener("click", () => main.focus());
addEventListener("hashchange", async () => {
  await show();
  main.focus({ preventScroll: true });
  scrollTo(0, 0);
});
void show();
watchChanges(main, show);
