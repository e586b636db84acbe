// Breakpoints: conditions at which playing pauses.

/** @import {Context, Panel} from "./context.js" */
import { button, el, named, refill } from "../dom.js";
import { counted } from "../numbers.js";
import { createCondition } from "./condition.js";

/**
 * @param {Context} context
 * @returns {Panel}
 */
export function createBreakpoints({ run, clock }) {
  /** @type {Set<{steps: number[], name: string}>} */
  const breakpoints = new Set();
  const list = el("ul", { class: "entries" });
  const condition = createCondition(run);

  const changed = () => {
    const steps = new Set([...breakpoints].flatMap((breakpoint) => breakpoint.steps));
    clock.breaks = [...steps].sort((a, b) => a - b);
    const entries = [...breakpoints].map((breakpoint) => {
      const remove = () => {
        breakpoints.delete(breakpoint);
        changed();
      };
      const text = `${breakpoint.name}: ${counted(breakpoint.steps.length, "step")}`;
      return el("li", {}, text, button("×", remove, named(`Remove ${breakpoint.name}`)));
    });
    refill(list, entries);
    clock.refresh();
  };
  condition.element.append(el("button", { type: "submit" }, "Add breakpoint"));
  condition.element.addEventListener("submit", () => {
    const breakpoint = condition.read();
    if (breakpoint) breakpoints.add(breakpoint);
    changed();
  });

  const before = () => clock.breaks.findLast((step) => step < clock.tick);
  const after = () => clock.breaks.find((step) => step > clock.tick);
  const back = button("◂ Previous match", () => clock.seek(before() ?? clock.tick));
  const on = button("Next match ▸", () => clock.seek(after() ?? clock.tick));
  return {
    element: el("div", {}, condition.element, el("div", { class: "pair" }, back, on), list),
    update() {
      back.ariaDisabled = String(before() === undefined);
      on.ariaDisabled = String(after() === undefined);
    },
  };
}
