// A stop's words: what it teaches, its question, and a reply to every choice.

/** @import {Stop} from "./types.js" */
import { button, el, unbroken } from "../dom.js";

/**
 * Text with its starred terms in bold, and no bound, node or sum split over two lines.
 * @param {string} text
 */
export function styled(text) {
  return text
    .replace(/[[(][^ [\]()]+, [^ [\]()]+[\])]| [=+−<>] /g, (part) => part.replaceAll(" ", "\u00a0"))
    .split("*")
    .flatMap((part, i) => (i % 2 ? [el("b", {}, ...unbroken(part))] : unbroken(part)));
}

/** @param {Stop} stop */
export function stopText({ title, note, text }) {
  return [
    el("h2", {}, title),
    ...(note ? [el("p", { class: "note" }, note)] : []),
    ...text.map((paragraph) => el("p", {}, ...styled(paragraph))),
  ];
}

/**
 * @param {Stop} stop
 * @param {string} choice
 * @param {string} tone
 * @param {string} lead
 */
export function replyTo({ choices }, choice, tone, lead) {
  return el("p", { class: tone }, ...styled(`*${lead}* ${new Map(choices).get(choice)}`));
}

/**
 * @param {Stop} stop
 * @param {() => void} onReveal
 */
export function createCard(stop, onReveal) {
  const { title, ask, choices, answer } = stop;
  const said = el("div", { class: "said" });
  let revealed = false;

  /**
   * Show the answer. The other choices stay open, so that a class can hear why each is wrong.
   * @param {string|null} chosen
   */
  const reveal = (chosen) => {
    const isWrong = chosen !== null && chosen !== answer;
    said.replaceChildren(
      isWrong ? replyTo(stop, chosen, "wrong", "Not quite.") : "",
      chosen === answer
        ? replyTo(stop, answer, "right", "Right.")
        : replyTo(stop, answer, "told", `Answer: ${answer}.`),
    );
    for (const option of options) {
      const choice = option.textContent;
      option.className = choice === answer ? "right" : choice === chosen ? "wrong" : "";
    }
    if (!revealed) onReveal();
    revealed = true;
    element.scrollTop = element.scrollHeight;
  };

  const options = choices.map(([choice]) => button(choice, () => reveal(choice)));
  const element = el(
    "section",
    { class: "card", tabindex: "0", "aria-label": title },
    ...stopText(stop),
    el(
      "div",
      { class: "question" },
      el("p", {}, ...styled(ask)),
      el("div", { class: "choices", role: "group", "aria-label": ask }, ...options),
    ),
    said,
  );
  return { element, reveal: () => reveal(null), isRevealed: () => revealed };
}
