// The row above a question: the list and Hand in, or the choices of free practice.

/** @import {Act, Host, Question, View} from "./types.js" */
import { button, el, named } from "../dom.js";
import { confirmFirst, handIn } from "./dialogs.js";
import { standing } from "./notes.js";

const STATES = { new: "not started", started: "started", finished: "finished" };
const LEVELS = ["1", "2", "3"];
const SEEDS = 1e9;

/**
 * Ask for a new unmarked question.
 * @param {Pick<Question, "kind"|"level">} like
 * @param {Act} act
 */
export function practise({ kind, level }, act) {
  act({ type: "practise", kind, level, seed: Math.floor(Math.random() * SEEDS) });
}

/**
 * @param {View} view
 * @param {Host} host
 * @param {Act} act
 */
export function questionBar(view, host, act) {
  const list = view.questions.map(({ title, state, full }, index) => {
    const label = named(`Question ${index + 1}, ${title}: ${STATES[state]}`);
    const look = `ex-${state}${full ? " ex-full" : ""}`;
    const current = { class: look, "aria-current": String(index === view.index && !view.review) };
    return button(String(index + 1), () => act({ type: "go", index }), { ...label, ...current });
  });
  const keep = view.report ? "Save a copy" : "Hand in";
  const hand = button(keep, () => handIn(bar, keep, view, Boolean(host.named), act));
  hand.classList.toggle("primary", view.complete && !view.report);
  const hint = { class: "link", title: "Not you? Start afresh" };
  const owner = button(view.name, () => startAfresh(bar, view, act), hint);
  const bar = el(
    "div",
    { class: "ex-bar" },
    el("div", { class: "ex-list", role: "group", "aria-label": "Questions" }, ...list),
    el("p", { class: "muted" }, standing(view)),
    button("Free practice", () => view.question && practise(view.question, act)),
    hand,
    view.name && !host.named && !view.report ? owner : "",
  );
  return bar;
}

/**
 * @param {View} view
 * @param {Act} act
 */
export function practiceBar({ kinds, question, index }, act) {
  /**
   * @param {string} label
   * @param {string[][]} options values and their titles
   * @param {unknown} chosen
   */
  const menu = (label, options, chosen) => {
    const entries = options.map(([value, title]) => el("option", { value }, title));
    const select = el("select", { "aria-label": label }, ...entries);
    select.value = String(chosen);
    select.onchange = () => practise({ kind: kind.value, level: Number(level.value) }, act);
    return select;
  };
  const kind = menu("Kind", Object.entries(kinds), question?.kind);
  const levels = LEVELS.map((value) => [value, `Level ${value}`]);
  const level = menu("Level", levels, question?.level);
  return el(
    "div",
    { class: "ex-bar" },
    kind,
    level,
    el("p", { class: "muted" }, "Practice: no marks"),
    button("Back to the assignment", () => act({ type: "go", index })),
  );
}

/**
 * Devices are shared, so whoever finds another's work must be able to clear it.
 * @param {View} view
 * @param {Act} act
 */
export function resumedNote(view, act) {
  const note = el(
    "div",
    { class: "message" },
    `Resumed where ${view.name || "you"} left off on this device. `,
    button("Not you?", () => startAfresh(note, view, act), { class: "link" }),
  );
  return note;
}

/**
 * @param {HTMLElement} opener
 * @param {View} view
 * @param {Act} act
 */
function startAfresh(opener, { name }, act) {
  const warning = `This deletes the ${name ? "name and the " : ""}answers kept on this device.`;
  confirmFirst(opener, ["Start afresh?", warning, "Delete them", "Keep them"], () =>
    act({ type: "restart" }),
  );
}
