// The lesson: three lectures of short stops, each with a picture and a question.

/** @import {Place} from "./lesson/place.js" */
/** @import {Lesson} from "./lesson/types.js" */
/** @import {Mounted} from "./player.js" */
import { button, el, toggle } from "./dom.js";
import { listenForKeys } from "./keys.js";
import { createCard } from "./lesson/card.js";
import { createNumbersForm } from "./lesson/numbers-form.js";
import { addressedNumbers, addressedPlace, pushAddress } from "./lesson/place.js";
import { Screen } from "./lesson/screen.js";
import { showSlides } from "./lesson/slides.js";
import { createPresenter } from "./present.js";

/**
 * The address names the stop, and each stop is an entry in the browser's history.
 * @param {HTMLElement} host
 * @param {Lesson} lesson
 * @param {() => void} reload replaces it with the lesson on the numbers in the address
 * @returns {Mounted}
 */
export function mountLesson(host, lesson, reload) {
  const { lectures } = lesson;
  const life = new AbortController();
  const [page, numbers] = [location.pathname, addressedNumbers()];
  const screen = new Screen();
  const words = el("div", { class: "words", "aria-live": "polite" });
  const progress = el("progress", { "aria-label": "Progress" });
  const places = lectures.flatMap((lecture) =>
    lecture.stops.map((_, index) => ({ lecture, index })),
  );
  let { lecture, index } = places[0];
  /** @type {ReturnType<typeof createCard>} */
  let card;
  let removeSlides = () => {};

  /** @param {1|-1} by into the neighbouring lecture, at the end of this one */
  const beside = (by) =>
    places[places.findIndex((place) => place.lecture === lecture && place.index === index) + by];

  /** @param {Place} place */
  const open = (place) => {
    ({ lecture, index } = place);
    const { number, pictures, after } = lecture.stops[index];
    card = createCard(lecture.stops[index], () => {
      if (!card.element.isConnected) showPane(null);
      if (after) screen.show(pictures.with(-1, after), pictures.length - 1, true);
    });
    const hadFocus = words.matches(":focus-within");
    showPane(null);
    if (hadFocus) root.focus({ preventScroll: true });
    progress.max = lecture.stops.length;
    progress.value = index + 1;
    back.ariaDisabled = String(!beside(-1));
    next.ariaDisabled = String(!beside(1));
    for (const [i, tab] of tabs.entries()) tab.ariaPressed = String(lectures[i] === lecture);
    root.dataset.lecture = lecture.name;
    root.dataset.stop = String(number);
    screen.shows = lecture.shows;
    screen.show(pictures, 0);
  };

  /** @param {Place|undefined} place */
  const go = (place) => {
    if (!place) return;
    if (place.lecture !== lecture || place.index !== index) {
      const name = place.lecture === lectures.at(-1) ? "" : place.lecture.name;
      const stop = String(place.lecture.stops[place.index].number);
      pushAddress({ lecture: name, ...numbers, stop, rule: "" });
    }
    open(place);
  };

  const contents = () => {
    const entries = lecture.stops.map(({ title }, i) =>
      button(title, () => go({ lecture, index: i }), { "aria-current": String(i === index) }),
    );
    return el("nav", { "aria-label": "Stops" }, ...entries);
  };
  const form = createNumbersForm(lesson, (given) => {
    // The last lecture would show nothing of them.
    const start = { lecture: lectures[0].name, stop: "", rule: "" };
    pushAddress({ ...(lecture === lectures.at(-1) && start), ...given });
    reload();
  });

  /** @param {"stops"|"numbers"|null} pane what takes the place of the stop's words */
  const showPane = (pane) => {
    lister.ariaPressed = String(pane === "stops");
    numberer.ariaPressed = String(pane === "numbers");
    root.classList.toggle("choosing", pane !== null);
    words.replaceChildren(pane === "stops" ? contents() : pane ? form : card.element);
  };

  const back = button("Back", () => go(beside(-1)));
  const next = button("Next", () => go(beside(1)), { class: "primary" });
  const lister = toggle("Stops", "List the stops", false, (on) => showPane(on ? "stops" : null));
  const numberer = toggle("Your numbers", "Give your own items and target", false, (on) =>
    showPane(on ? "numbers" : null),
  );
  const tabs = lectures.map((other, i) =>
    button(`${i + 1}. ${other.title}`, () => go({ lecture: other, index: 0 })),
  );
  const slides = button("Slides", () => {
    removeSlides = showSlides(root, lecture, () => {
      removeSlides();
      slides.focus();
    });
  });
  const chooser = el("div", { role: "group", "aria-label": "Lectures" }, ...tabs);
  const unit = el("div", { class: "unit" }, chooser, el("div", {}, numberer, slides));
  const turner = el("div", { class: "turner" }, back, next, progress, lister);
  const root = el("div", { class: "lesson", "data-testid": "lesson" });
  root.append(unit, turner, words, screen.element);
  const title = "Full screen; PageDown reveals, then moves on";
  turner.append(createPresenter(root, title, () => screen.refresh(), life.signal));

  const forward = () => (card.isRevealed() ? go(beside(1)) : screen.turn(1) || card.reveal());
  const backward = () =>
    card.isRevealed() ? go({ lecture, index }) : screen.turn(-1) || go(beside(-1));
  listenForKeys({ PageDown: forward, PageUp: backward }, life.signal);
  // A still leaves the player's keys to the lesson, since some clickers send arrows.
  const borrowed = {
    " ": forward,
    ArrowRight: forward,
    ArrowLeft: backward,
    Home: () => go({ lecture, index: 0 }),
    End: () => go({ lecture, index: lecture.stops.length - 1 }),
  };
  listenForKeys(borrowed, life.signal, () => !screen.stepping);
  // After a click, Space should move on and not press that button again.
  root.addEventListener("click", (event) => {
    const keepsFocus = event.composedPath().some((part) => part === form || part === slides);
    if (event.detail && !keepsFocus) root.focus({ preventScroll: true });
  });
  const followHistory = () => {
    if (location.pathname !== page) return;
    removeSlides();
    if (JSON.stringify(addressedNumbers()) === JSON.stringify(numbers))
      open(addressedPlace(lectures));
    else reload();
  };
  window.addEventListener("popstate", followHistory, { signal: life.signal });

  host.replaceChildren(root);
  open(addressedPlace(lectures));
  if (lesson.trouble) showPane("numbers");
  return {
    refresh: () => screen.refresh(),
    destroy() {
      life.abort();
      removeSlides();
      screen.destroy();
      root.remove();
    },
  };
}
