// The call stack, innermost first.

/** @import {Context, Panel} from "./context.js" */
import { button, el, refill } from "../dom.js";
import { signed } from "../numbers.js";

// Laying out a deep stack at every step would be slow, so the rest comes on request.
const FRAMES_AT_FIRST = 8;

/**
 * @param {Context} context
 * @returns {Panel}
 */
export function createStack({ run, clock, select }) {
  let limit = FRAMES_AT_FIRST;
  const body = el("tbody");
  const titles = ["k", "v", "branch"].map((title) => el("th", {}, title));
  const element = el("table", {}, el("thead", {}, el("tr", {}, ...titles)), body);

  const branch = (/** @type {number} */ id) => (run.nodes.take[id] ? "take" : "skip");
  const note = (/** @type {Node|string} */ text) =>
    el("tr", { class: "note" }, el("td", { colspan: "3", class: "muted" }, text));
  const frame = (/** @type {number} */ id) => {
    const cells = [
      String(run.level[id]),
      button(signed(run.v[id]), () => select({ id, as: "node" }), { class: "link" }),
      id ? branch(id) : "root",
    ];
    const returned = run
      .children(id)
      .filter((child) => run.hasBound(child, clock.tick))
      .map((child) => note(`${branch(child)} returned ${run.bound(child)}`));
    return [el("tr", {}, ...cells.map((cell) => el("td", {}, cell))), ...returned];
  };

  const update = () => {
    const path = run.pathTo(run.nodeAt(clock.tick)).reverse();
    const rows = path.slice(0, limit).flatMap(frame);
    const more = () => {
      limit *= 8;
      update();
    };
    if (path.length > limit) {
      rows.push(note(button(`Show more of the ${path.length} frames`, more, { class: "link" })));
    }
    refill(body, rows.length ? rows : [note("The search has not started.")]);
  };
  return { element, update };
}
