// Asking for a story.
import { address } from "../lib/api.js";
import { form, input } from "../lib/form.js";

/** Each filter's label, and an example. */
const FILTERS = {
  search: ["Words", 'ballots "by mail"'],
  hashtag: ["Hashtag", ""],
  link: ["Link", ""],
  domain: ["Site", "example.org"],
  user: ["Account", "@name"],
  from: ["From (UTC)", "2024-08-15"],
  to: ["To (UTC)", "2024-08-15T21:30"],
};

/**
 * The filters among an address's parameters.
 * @param {Record<string, string>} given
 */
export const filterOf = (given) =>
  Object.fromEntries(
    Object.keys(FILTERS)
      .filter((key) => given[key]?.trim())
      .map((key) => [key, given[key].trim()]),
  );

/** @param {Record<string, string>} filter */
export const inWords = (filter) =>
  Object.entries(FILTERS)
    .filter(([key]) => filter[key])
    .map(([key, [label]]) => `${label}: ${filter[key]}`)
    .join(" · ");

/** @param {Record<string, string>} filter */
export const storyForm = (filter) =>
  form(
    "Search",
    (values) => (location.hash = address("story", filterOf(values))),
    ...Object.entries(FILTERS).map(([name, [label, placeholder]]) =>
      input(label, {
        name,
        type: "search",
        value: filter[name] ?? "",
        placeholder,
        size: name === "search" ? 32 : 15,
      }),
    ),
  );

/** @param {string} typed */
function guess(typed) {
  if (/^(https?:\/\/|www\.)\S+$/i.test(typed))
    return /^(https?:\/\/)?[^/?]+\/?$/i.test(typed) ? "domain" : "link";
  return /^#\S+$/.test(typed) ? "hashtag" : /^@\S+$/.test(typed) ? "user" : "search";
}

/** One field for whatever someone starts from. */
export const quickSearch = () =>
  form(
    "Follow it",
    ({ start }) =>
      (location.hash = address("story", { [guess(start.trim())]: start.trim().replace(/^#/, "") })),
    input("Start from words, a #hashtag, a link or an @account", { name: "start", type: "search", size: 36 }),
  );
