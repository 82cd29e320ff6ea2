// Bot scores: from a file, or estimated from profiles.
import { actions, card, el, note } from "../lib/dom.js";
import { action, form, input, select } from "../lib/form.js";
import { whole } from "../lib/format.js";
import { runAndShow, runJob, showAnew } from "./jobs.js";
import { ask } from "./removal.js";
import { keepChosen } from "./upload.js";
import { LABELS } from "./words.js";

function fromFile() {
  const file = input("Botometer's output, or columns user_id and botness", {
    type: "file",
    name: "scores",
    required: true,
  });
  return card(
    "Scores from a file",
    note("An account that the file does not name keeps the score that it has."),
    form(
      "Use the scores",
      async ({ scale, column }) =>
        runAndShow({
          kind: "analyze",
          botness: await keepChosen(file),
          botnessScale: scale || null,
          botnessColumn: column || null,
        }),
      file,
      select(LABELS["botness-scale"], "scale", [["", "Find out"], ["1"], ["5"]], ""),
      input(LABELS["botness-column"], { name: "column", placeholder: "Find out" }),
    ),
  );
}

async function estimate() {
  const job = await runJob({ kind: "analyze", botnessModel: "builtin" });
  const none = job?.messages.find((/** @type {string} */ text) =>
    text.startsWith("No botness was estimated"),
  );
  if (none) throw new Error(none);
  if (job && location.hash === "#/bots") showAnew("#/overview");
}

async function forget() {
  if (
    await ask(
      "Remove every bot score?",
      "Remove",
      el("p", {}, "Estimates and accounts' statuses go too. You can add them again."),
    )
  )
    await runAndShow({ kind: "analyze", forgetBotness: true });
}

/** @type {import("../lib/page.js").Page} */
export const bots = {
  title: "Bot scores",
  lead: "A score from 0 to 1 says how much an account looks like a bot. It is no proof about any one account.",
  cards: async ({ scoredUsers, estimatedUsers, users }) => [
    scoredUsers > 0 &&
      card(
        "",
        actions(
          `${whole(scoredUsers)} of ${whole(users)} accounts have a score, and ${whole(estimatedUsers)} of those are estimates.`,
          action("Remove all scores", forget),
        ),
      ),
    card(
      "Estimate them",
      note(
        "A small model judges each profile that has no score, by its counts of followers and posts, its age and its name. It learnt from Twitter's accounts, and gives Bluesky's and Mastodon's no score. On collections that it had not seen, it ranged from no better than chance to good.",
      ),
      actions(
        action("Estimate the scores", estimate, {
          class: "primary",
        }),
      ),
    ),
    fromFile(),
  ],
};
