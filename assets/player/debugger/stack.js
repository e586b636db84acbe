// The call stack, innermost first.

/** @import {Context, Panel} from "./context.js" */
import { button, el, refill } from "../dom.js";
import { signed } from "../numbers.js";

const FRAMES_SHOWN = 200;

/**
 * @param {Context} context
 * @returns {Panel}
 */
export function createStack({ run, clock, select }) {
  const body = el("tbody");
  const titles = ["k", "v", "branch", "returned so far"].map((title) => el("th", {}, title));
  const element = el("table", {}, el("thead", {}, el("tr", {}, ...titles)), body);

  const frame = (/** @type {number} */ id) => {
    const returned = run
      .children(id)
      .filter((child) => run.hasBound(child, clock.tick))
      .map((child) =>
        el("div", {}, `${run.nodes.take[child] ? "take" : "skip"} ${run.bound(child)}`),
      );
    const cells = [
      [String(run.level[id])],
      [button(signed(run.v[id]), () => select({ id, as: "node" }), { class: "link" })],
      [id ? (run.nodes.take[id] ? "take" : "skip") : "root"],
      returned,
    ];
    return el("tr", {}, ...cells.map((cell) => el("td", {}, ...cell)));
  };
  const note = (/** @type {string} */ text) =>
    el("tr", {}, el("td", { colspan: "4", class: "muted" }, text));

  const update = () => {
    const path = run.pathTo(run.nodeAt(clock.tick)).reverse();
    const rows = path.slice(0, FRAMES_SHOWN).map(frame);
    if (path.length > FRAMES_SHOWN) rows.push(note(`${path.length - FRAMES_SHOWN} more frames`));
    refill(body, rows.length ? rows : [note("The search has not started.")]);
  };
  return { element, update };
}
