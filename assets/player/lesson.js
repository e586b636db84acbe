// The lesson: short stops, each with a picture and a question, and a presenter mode.

/** @import {Lesson} from "./lesson/types.js" */
/** @import {Mounted} from "./player.js" */
/** @import {View} from "./types.js" */
import { button, el, toggle } from "./dom.js";
import { listenForKeys } from "./keys.js";
import { createCard } from "./lesson/card.js";
import { Screen } from "./lesson/screen.js";
import { createPresenter } from "./present.js";

/**
 * The address names the stop, and each stop is an entry in the browser's history.
 * @param {HTMLElement} host
 * @param {Lesson} lesson
 * @param {View} view `step` is the number of the stop to open if the address names none
 * @returns {Mounted}
 */
export function mountLesson(host, { stops, shows }, view) {
  const life = new AbortController();
  const page = location.pathname;
  const screen = new Screen(shows);
  const words = el("div", { class: "words", "aria-live": "polite" });
  const progress = el("progress", { max: String(stops.length), "aria-label": "Progress" });
  let index = 0;
  /** @type {ReturnType<typeof createCard>} */
  let card;

  /** @param {number} wanted */
  const open = (wanted) => {
    index = wanted;
    const { number, pictures, after } = stops[index];
    card = createCard(stops[index], () => {
      if (!card.element.isConnected) showContents(false);
      if (after) screen.show(pictures.with(-1, after), pictures.length - 1, true);
    });
    const hadFocus = words.matches(":focus-within");
    showContents(false);
    if (hadFocus) root.focus({ preventScroll: true });
    progress.value = index + 1;
    back.ariaDisabled = String(index === 0);
    next.ariaDisabled = String(index === stops.length - 1);
    root.dataset.stop = String(number);
    screen.show(pictures, 0);
  };

  /** @param {number} wanted */
  const go = (wanted) => {
    if (!stops[wanted]) return;
    const address = new URL(location.href);
    address.searchParams.set("stop", String(stops[wanted].number));
    if (wanted !== index) history.pushState(history.state, "", address);
    open(wanted);
  };

  const addressed = (fallback = 1) => {
    const wanted = Number(new URLSearchParams(location.search).get("stop") ?? fallback);
    const place = stops.findIndex(({ number }) => number === wanted);
    return Math.max(0, place);
  };

  /** @param {boolean} on */
  const showContents = (on) => {
    const entries = stops.map(({ title }, i) =>
      button(title, () => go(i), { "aria-current": String(i === index) }),
    );
    lister.ariaPressed = String(on);
    words.replaceChildren(on ? el("nav", { "aria-label": "Stops" }, ...entries) : card.element);
  };

  const back = button("Back", () => go(index - 1));
  const next = button("Next", () => go(index + 1), { class: "primary" });
  const lister = toggle("Stops", "List the stops", false, showContents);
  const turner = el("div", { class: "turner" }, back, next, progress, lister);
  const root = el("div", { class: "lesson", "data-testid": "lesson" });
  root.append(turner, words, screen.element);
  const title = "Full screen; PageDown reveals, then moves on";
  turner.append(createPresenter(root, title, () => screen.refresh(), life.signal));

  const forward = () => (card.isRevealed() ? go(index + 1) : screen.turn(1) || card.reveal());
  const backward = () => (card.isRevealed() ? go(index) : screen.turn(-1) || go(index - 1));
  listenForKeys({ PageDown: forward, PageUp: backward }, life.signal);
  // A still leaves the player's keys to the lesson, since some clickers send arrows.
  const borrowed = {
    " ": forward,
    ArrowRight: forward,
    ArrowLeft: backward,
    Home: () => go(0),
    End: () => go(stops.length - 1),
  };
  listenForKeys(borrowed, life.signal, () => !screen.stepping);
  // After a click, Space should move on and not press that button again.
  root.addEventListener("click", ({ detail }) => detail && root.focus({ preventScroll: true }));
  const followHistory = () => location.pathname === page && open(addressed());
  window.addEventListener("popstate", followHistory, { signal: life.signal });

  host.replaceChildren(root);
  open(addressed(view.step));
  return {
    refresh: () => screen.refresh(),
    destroy() {
      life.abort();
      screen.destroy();
      root.remove();
    },
  };
}
