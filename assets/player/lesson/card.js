// A stop's words: what it teaches, its question, and a reply to every choice.

/** @import {Stop} from "./types.js" */
import { button, el } from "../dom.js";

/**
 * Text with its starred terms in bold, and no bound or sum split over two lines.
 * @param {string} text
 */
function styled(text) {
  return text
    .replace(/\[[^ [\]]+, [^ [\]]+\]| [=+−<>] /g, (part) => part.replaceAll(" ", "\u00a0"))
    .split("*")
    .map((part, i) => (i % 2 ? el("b", {}, part) : part));
}

/**
 * @param {Stop} stop
 * @param {() => void} onReveal
 */
export function createCard({ title, text, ask, choices, answer }, onReveal) {
  const replies = new Map(choices);
  const said = el("div", { class: "said" });
  let revealed = false;

  /**
   * Show the answer. The other choices stay open, so that a class can hear why each is wrong.
   * @param {string|null} chosen
   */
  const reveal = (chosen) => {
    /** @type {(tone: string, lead: string, choice: string) => HTMLElement} */
    const reply = (tone, lead, choice) =>
      el("p", { class: tone }, ...styled(`*${lead}* ${replies.get(choice)}`));
    const isWrong = chosen !== null && chosen !== answer;
    said.replaceChildren(
      isWrong ? reply("wrong", "Not quite.", chosen) : "",
      chosen === answer
        ? reply("right", "Right.", answer)
        : reply("told", `Answer: ${answer}.`, answer),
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
    el("h2", {}, title),
    ...text.map((paragraph) => el("p", {}, ...styled(paragraph))),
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
