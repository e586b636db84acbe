// The exercise card: it shows a view, and sends what the student does to its host.

/** @import {Mounted} from "../player.js" */
/** @import {Action, Host, Link, Picture, Question, View} from "./types.js" */
import { el, unbroken } from "../dom.js";
import { answerPanel } from "./answering.js";
import { practiceBar, questionBar, resumedNote } from "./bars.js";
import { download, nameForm } from "./dialogs.js";
import { message, ruleText } from "./notes.js";
import { createFigure } from "./picture.js";
import { reviewList, reviewPanel } from "./review.js";

// The second half of a double click or of a double Enter lands on the next view's buttons.
const SETTLE_MS = 450;

/**
 * @param {HTMLElement} element an `.enumplus` element, as for the player
 * @param {Host} host
 * @param {Link} link
 * @param {View} [first] the link's view, if the host has it already
 * @returns {Mounted}
 */
export function mountCard(element, host, link, first) {
  const top = el("div", { class: "ex-top" });
  const notices = el("div", { class: "ex-notices" });
  const statement = el("div", { class: "ex-statement" });
  const panel = el("div", { class: "ex-panel" });
  const rules = el("details", { class: "ex-rules" });
  const spoken = el("p", { class: "unseen", role: "status" });
  const figure = createFigure();
  const body = el("div", { class: "ex-body" }, statement, figure.element, panel, rules);
  const root = el("div", { class: "exercises", "data-testid": "exercises" });
  root.append(top, notices, body, spoken);
  /** @type {View|undefined} */
  let view;
  let alive = true;

  /** @param {Action} action */
  const ask = (action) =>
    host.send({
      link: view?.link ?? link,
      practice: view?.practice,
      saved: view && host.load(view.key),
      room: host.room,
      action,
    });

  /** @param {() => Promise<View>} fetch */
  const show = async (fetch) => {
    if (root.ariaBusy === "true") return;
    root.ariaBusy = "true";
    try {
      const next = await fetch();
      if (!alive) return;
      host.save(next);
      draw(next);
      if (next.file) download(next.file);
    } catch (error) {
      const text = error instanceof Error ? error.message : String(error);
      notices.replaceChildren(message({ tone: "error", text }));
    } finally {
      root.ariaBusy = "false";
    }
  };

  /** @param {Action} action */
  const act = (action) => show(() => ask(action));

  /** @param {Picture|null} picture */
  const showPicture = (picture) => {
    body.classList.toggle("pictured", Boolean(picture));
    body.dataset.picture = Object.keys(picture ?? {})[0] ?? "";
    return figure.show(picture);
  };

  /** @param {View} next */
  const draw = (next) => {
    const before = view;
    view = next;
    const { question, review } = next;
    const hadFocus = root.matches(":focus-within");
    notices.replaceChildren(...next.notices.map(message));
    if (next.resumed && !host.named) notices.append(resumedNote(next, act));
    body.hidden = !question;
    rules.hidden = Boolean(review);
    body.classList.toggle("reviewing", Boolean(review));
    if (!question) {
      const why = "This set varies by student. Type your name to get your questions.";
      const form = nameForm("", false, "Start", (name) => act({ type: "name", name }));
      top.replaceChildren(el("p", {}, why), form);
      return;
    }
    top.replaceChildren(next.practice ? practiceBar(next, act) : questionBar(next, host, act));
    if (review) {
      statement.replaceChildren(...reviewList(review, act));
      panel.replaceChildren(...reviewPanel(review, host.lesson ?? "lesson"));
      showPicture(review.picture);
      spoken.textContent = review.entries[review.chosen].join(": ");
      if (hadFocus) statement.querySelector("select")?.focus({ preventScroll: true });
      return;
    }
    const notation = el("span", { class: "muted" }, ...unbroken(question.notation));
    const text = el("p", {}, el("span", {}, question.text), " ", notation);
    statement.replaceChildren(el("h2", {}, next.kinds[question.kind]), text);
    const samePart = isSame(before, next) && before?.question?.part === question.part;
    const board = showPicture(question.picture);
    panel.replaceChildren(...answerPanel(next, question, act, samePart ? panel : null, board));
    if (!isSame(before, next)) drawRules(rules, question);
    spoken.textContent = question.feedback.map((note) => note.text).join(" ");
    if (before?.question) {
      settle(panel);
      uncover(figure.element, panel);
    }
    /** @type {HTMLElement|null} */
    const resume = panel.querySelector("input, .ex-onward") ?? panel.querySelector(".ex-prompt");
    if (hadFocus && !root.querySelector("dialog")) resume?.focus({ preventScroll: true });
  };

  // The link alone tells which assignment this is, and so what to load.
  const open = async () => {
    const fresh = first ?? (await ask({ type: "open" }));
    const saved = host.load(fresh.key);
    if (!saved || saved === fresh.saved) return fresh;
    return host.send({ link, saved, room: host.room });
  };

  body.hidden = true;
  element.replaceChildren(root);
  show(open);
  return {
    refresh: figure.refresh,
    destroy() {
      alive = false;
      figure.show(null);
      root.remove();
    },
  };
}

/**
 * Whether two views are of one question.
 * @param {View|undefined} one
 * @param {View} other
 */
function isSame(one, other) {
  const name = (/** @type {View|undefined} */ view) =>
    [view?.index, view?.practice?.seed, view?.question?.text].join();
  return name(one) === name(other);
}

/**
 * Keep new buttons from being pressed for a moment.
 * @param {HTMLElement} panel
 */
function settle(panel) {
  for (const control of panel.querySelectorAll(
    "button[type=button]:not([aria-disabled], .ex-draw *)",
  )) {
    const life = new AbortController();
    const block = (/** @type {Event} */ event) => event.stopImmediatePropagation();
    control.addEventListener("click", block, { capture: true, signal: life.signal });
    control.ariaDisabled = "true";
    setTimeout(() => {
      life.abort();
      control.ariaDisabled = null;
    }, SETTLE_MS);
  }
}

/**
 * On a phone the panel sticks to the bottom of the screen. Scroll the picture out from under it.
 * @param {HTMLElement} picture
 * @param {HTMLElement} panel
 */
function uncover(picture, panel) {
  if (getComputedStyle(panel).position !== "sticky") return;
  const { top, height } = panel.getBoundingClientRect();
  if (picture.getBoundingClientRect().bottom <= top) return;
  picture.style.scrollMarginBottom = `calc(${height}px + 0.5em)`;
  picture.scrollIntoView({ block: "end" });
}

/**
 * @param {HTMLDetailsElement} element
 * @param {Question} question
 */
function drawRules(element, { rules, picture }) {
  const lines = rules.map((rule) => el("li", {}, ...ruleText(rule)));
  element.replaceChildren(el("summary", {}, "The rules"), el("ul", {}, ...lines));
  element.open = !picture || "scratch" in picture || "tree" in picture;
}
