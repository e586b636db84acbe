// The lesson: short stops beside the player, and a presenter mode.

/** @import {Mounted} from "./player.js" */
/** @import {Show, View} from "./types.js" */
import { keepInAddress } from "./address.js";
import { button, el } from "./dom.js";
import { listenForKeys } from "./keys.js";
import { mountPlayer } from "./player.js";
import { createPresenter } from "./present.js";

/**
 * @typedef {object} Stop
 * @property {string} title
 * @property {string[]} text paragraphs
 * @property {number} step
 * @property {boolean} [whole] as in View
 * @property {{ask: string, choices: string[], answer: string, reveal: string, step: number}} [question]
 */

/**
 * @param {HTMLElement} host
 * @param {{stops: Stop[], shows: Show[]}} lesson
 * @param {View} view `step` is the stop, from 1
 * @returns {Mounted}
 */
export function mountLesson(host, { stops, shows }, view) {
  const life = new AbortController();
  const address = keepInAddress("stop", life.signal);
  const card = el("div", { class: "card", "aria-live": "polite", tabindex: "0" });
  const screen = el("div", { class: "screen" });
  const position = el("span", { class: "position" });
  let index = 0;
  let revealed = false;
  /** @type {Mounted|undefined} */
  let player;

  /** @param {number} step */
  const setPlayer = (step) => {
    player?.destroy();
    player = mountPlayer(screen, shows[index], {
      step,
      plain: true,
      whole: stops[index].whole,
      animate: revealed,
    });
  };

  /** @param {string|null} chosen */
  const reveal = (chosen) => {
    const { question } = stops[index];
    if (!question || revealed) return;
    revealed = true;
    for (const choice of card.querySelectorAll("button")) {
      choice.ariaDisabled = "true";
      if (choice.textContent === question.answer) choice.className = "right";
      else if (choice.textContent === chosen) choice.className = "wrong";
    }
    const lead = chosen === null ? "" : chosen === question.answer ? "Right. " : "Not quite. ";
    const answer = el("p", { class: "reveal" }, el("b", {}, lead), question.reveal);
    card.append(answer);
    card.scrollTop = card.scrollHeight;
    setPlayer(question.step);
  };

  /** @param {number} wanted */
  const go = (wanted) => {
    if (wanted < 0 || wanted >= stops.length) return;
    [index, revealed] = [wanted, false];
    const { title, text, question, step } = stops[index];
    card.replaceChildren(el("h2", {}, title), ...text.map((paragraph) => el("p", {}, paragraph)));
    if (question) {
      const choices = question.choices.map((choice) => button(choice, () => reveal(choice)));
      card.append(
        el("p", { class: "ask" }, question.ask),
        el("div", { class: "choices" }, ...choices),
      );
    }
    card.scrollTop = 0;
    position.textContent = `${index + 1} / ${stops.length}`;
    back.ariaDisabled = String(index === 0);
    next.ariaDisabled = String(index === stops.length - 1);
    root.dataset.stop = String(index + 1);
    address(index ? index + 1 : 0);
    setPlayer(step);
  };

  const back = button("Back", () => go(index - 1));
  const next = button("Next", () => go(index + 1), { class: "primary" });
  const buttons = el("div", { class: "turner" }, back, position, next);
  const root = el(
    "div",
    { class: "lesson", "data-testid": "lesson" },
    el("div", { class: "notes" }, buttons, card),
    screen,
  );
  const title = "Full screen; PageDown reveals, then moves on";
  buttons.append(createPresenter(root, title, () => player?.refresh(), life.signal));
  const keys = {
    PageDown: () => (stops[index].question && !revealed ? reveal(null) : go(index + 1)),
    PageUp: () => go(revealed ? index : index - 1),
  };
  listenForKeys(keys, life.signal);

  host.replaceChildren(root);
  go((view.step ?? 1) - 1);
  return {
    refresh: () => player?.refresh(),
    destroy() {
      life.abort();
      player?.destroy();
      root.remove();
    },
  };
}
