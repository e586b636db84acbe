// A lecture as 16:9 pages to print: each question, and its answer on the page after.

/** @import {Lecture, Picture, Stop} from "./types.js" */
import { button, el } from "../dom.js";
import { replyTo, stopText, styled } from "./card.js";
import { mountStill } from "./still.js";

const SMALLER_TYPE = ["1.15em", "1em", "0.85em"];
// These have to be the document's own, where the player's styles may be a shadow root's.
const PAGE_RULES = `
@page { size: 16in 9in; margin: 0; }
@media print {
  html, body { height: auto !important; margin: 0; overflow: visible !important; }
  body { display: block !important; position: static !important; padding: 0 !important; }
  body > :not([data-testid=slides]) { display: none !important; }
}`;

/**
 * A stop's words and picture for each of its pages.
 * @param {Stop} stop
 * @returns {[HTMLElement[], Picture][]}
 */
function pagesOf(stop) {
  const { title, ask, choices, answer, pictures, after } = stop;
  const question = (/** @type {HTMLElement[]} */ ...more) =>
    el("div", { class: "question" }, el("p", {}, ...styled(ask)), ...more);
  const options = () => el("div", { class: "choices" }, ...choices.map(([c]) => el("span", {}, c)));
  const others = choices.filter(([choice]) => choice !== answer);
  const said = el(
    "div",
    { class: "said" },
    replyTo(stop, answer, "right", `Answer: ${answer}.`),
    ...others.map(([choice]) => replyTo(stop, choice, "other", `Not “${choice}”.`)),
  );
  const last = pictures[pictures.length - 1];
  /** @type {[HTMLElement[], Picture][]} */
  const asking = pictures.map((picture) => [
    [...stopText(stop), ...(picture === last ? [question(options())] : [])],
    picture,
  ]);
  return [...asking, [[el("h2", {}, title), question(), said], after ?? last]];
}

/**
 * Copies of the style sheets that apply where an element stands.
 * @param {Element} element
 */
function stylesAround(element) {
  const root = /** @type {Document|ShadowRoot} */ (element.getRootNode());
  return [...root.querySelectorAll("style")].map((sheet) => sheet.cloneNode(true));
}

/**
 * Lay the slides over the page.
 * @param {Element} origin an element of the lesson
 * @param {Lecture} lecture
 * @param {(() => void)|null} onClose without it, they cannot be closed
 * @returns {() => void} removes them
 */
export function showSlides(origin, { title, stops, shows }, onClose) {
  const deck = el("div", { class: "enumplus deck drawing", "data-theme": "light", tabindex: "-1" });
  const layer = el("div", { "data-testid": "slides" });
  Object.assign(deck, { role: "dialog", ariaLabel: "Slides", ariaModal: "true" });
  layer.attachShadow({ mode: "open" }).append(...stylesAround(origin), deck);
  layer.append(el("style", {}, PAGE_RULES));
  document.body.append(layer);

  const pages = stops.flatMap((stop) => pagesOf(stop).map((page) => ({ stop, page })));
  for (const [i, { stop, page }] of pages.entries()) {
    const [words, picture] = page;
    const foot = [title, stop.numbers, `${i + 1} of ${pages.length}`].filter(Boolean).join(" · ");
    const [shown, card] = [el("div"), el("div", { class: "card" }, ...words)];
    const caption = el("div", { class: "captions" }, el("p", {}, picture.caption));
    const slide = el(
      "div",
      { class: "lesson slide" },
      el("p", { class: "turner muted" }, foot),
      el("div", { class: "words" }, card),
      el("div", { class: "screen" }, caption, shown),
    );
    deck.append(slide);
    for (const size of SMALLER_TYPE) {
      if (card.scrollHeight > card.clientHeight) card.style.fontSize = size;
    }
    // A picture is drawn once, large, and then scales with its page.
    for (const [place, player] of mountStill(shown, shows, picture).entries()) {
      const host = shown.children[place];
      const drawn = [...host.children];
      player.destroy();
      host.append(...drawn);
    }
  }
  deck.classList.remove("drawing");

  const printer = button("Print, or save as PDF", () => print(), { class: "primary" });
  deck.prepend(el("div", { class: "bar" }, printer, onClose ? button("Close", onClose) : ""));
  deck.addEventListener("keydown", ({ key }) => key === "Escape" && onClose?.());
  deck.focus();
  return () => layer.remove();
}
