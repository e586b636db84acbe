// Going through one's own mistakes, once the set is finished.

/** @import {Act, Review, View} from "./types.js" */
import { button, el, named, unbroken } from "../dom.js";
import { message, ruleText } from "./notes.js";

/** @param {View} view */
export function hasReview({ complete, questions }) {
  return complete && questions.some(({ full }) => !full);
}

/**
 * @param {Act} act
 * @param {Record<string, string>} attributes
 */
export function reviewButton(act, attributes) {
  return button("Review my mistakes", () => act({ type: "review", entry: 0 }), attributes);
}

/**
 * @param {Review} review
 * @param {Act} act
 */
export function reviewList({ entries, chosen }, act) {
  const open = (/** @type {number} */ entry) => entries[entry] && act({ type: "review", entry });
  const options = entries.map((entry) => el("option", {}, entry.join(": ")));
  const menu = el("select", { "aria-label": "Mistake" }, ...options);
  menu.selectedIndex = chosen;
  menu.onchange = () => open(menu.selectedIndex);
  const [back, next] = [-1, 1].map((by) =>
    button(by < 0 ? "‹" : "›", () => open(chosen + by), {
      ...named(by < 0 ? "Previous mistake" : "Next mistake"),
      "aria-disabled": String(!entries[chosen + by]),
    }),
  );
  return [
    el("h2", {}, `Your mistakes: ${chosen + 1} of ${entries.length}`),
    el("div", { class: "ex-row ex-mistakes" }, back, menu, next),
    el("p", { class: "subject" }, `${entries[chosen][1]}.`),
  ];
}

/**
 * @param {Review} review
 * @param {string} page the lesson's
 */
export function reviewPanel({ text, prompt, given, feedback, answer, rule, lesson }, page) {
  const href = `${page}?${new URLSearchParams(lesson)}`;
  const link = el("a", { href, target: "_blank" }, "Open the stop that teaches this");
  const wrong = given ? [message({ tone: "error", text: `You gave ${given}. ${feedback}` })] : [];
  return [
    el("p", { class: "muted" }, text),
    el("p", { class: "ex-prompt" }, ...unbroken(prompt)),
    ...wrong,
    message({ tone: "right", text: answer }),
    el("p", {}, ...ruleText(rule)),
    link,
  ];
}
