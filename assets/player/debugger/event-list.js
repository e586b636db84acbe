// The events that pass a filter, around the current step.

/** @import {Run} from "../run.js" */
/** @import {Context, Panel} from "./context.js" */
import { button, el, refill } from "../dom.js";
import { clamp, counted, firstIndex } from "../numbers.js";
import { createCondition } from "./condition.js";

const PAGE = 40;

/**
 * What a step is about, and what came of it.
 * @param {Run} run
 * @param {number} step
 */
function subject(run, step) {
  const { grid } = run;
  const id = run.hasTree ? run.nodeAt(step) : -1;
  const isNodes = id >= 0 && [run.nodes.opened[id], run.nodes.closed[id]].includes(step);
  const [cell] = grid && !isNodes ? grid.touched(step) : [];
  if (grid && cell !== undefined) return grid.entry(cell, step);
  if (id < 0) return "";
  const detail = run.nodes.closed[id] === step ? run.result(id, step) : run.phrase(step).first;
  return `${run.name(id)} ${detail ?? ""}`;
}

/**
 * @param {Context} context
 * @returns {Panel}
 */
export function createEventList({ run, clock }) {
  const filter = createCondition(run);
  const summary = el("p", { class: "muted" });
  const list = el("ol", { class: "events" });
  /** @type {number[]|undefined} */
  let steps;

  const entry = (/** @type {number} */ step) => {
    const text = `${step} ${run.kind(step) ?? "stray"} ${subject(run, step)}`;
    const link = button(text, () => clock.seek(step), { class: "link" });
    if (step === clock.tick) link.ariaCurrent = "step";
    return el("li", {}, link);
  };
  const update = () => {
    const matches = steps ?? filter.read()?.steps ?? [];
    steps = matches;
    const here = firstIndex(matches.length, (i) => matches[i] >= clock.tick);
    const from = clamp(here - 3, 0, matches.length > PAGE ? matches.length - 6 : 0);
    const part = matches.length > PAGE ? ", listed from the current step" : "";
    summary.textContent = `${counted(matches.length, "event")}${part}`;
    refill(list, matches.slice(from, from + PAGE).map(entry));
  };
  filter.element.addEventListener("input", () => {
    steps = filter.read()?.steps ?? steps;
    update();
  });
  return { element: el("div", {}, filter.element, summary, list), update };
}
