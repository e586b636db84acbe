// The call stack, innermost first.

/** @import {Context, Panel} from "./context.js" */
import { button, el, refill } from "../dom.js";
import { counted } from "../numbers.js";

// Laying out a deep stack at every step would be slow, so the rest comes on request.
const FRAMES_AT_FIRST = 8;
const RESULTS_LISTED = 3;

/**
 * @param {Context} context
 * @returns {Panel}
 */
export function createStack({ run, clock, select }) {
  let limit = FRAMES_AT_FIRST;
  const body = el("tbody");
  const { words } = run.scene;
  const titles = [words.level, run.nodes.label ? words.node : "v", "branch"];
  const head = el("tr", {}, ...titles.map((title) => el("th", {}, title)));
  const element = el("table", { class: "stack" }, el("thead", {}, head), body);

  const note = (/** @type {Node|string} */ text) =>
    el("tr", { class: "note" }, el("td", { colspan: "3", class: "muted" }, text));
  /**
   * @param {number} id
   * @param {number|undefined} running its child on the stack
   */
  const frame = (id, running) => {
    const cells = [
      String(run.depth(run.level[id])),
      button(run.label(id, 40), () => select({ id, as: "node" }), { class: "link" }),
      running === undefined ? "–" : run.edge(running).label,
    ];
    const finished = run.children(id, clock.tick).filter((child) => run.result(child, clock.tick));
    const returned = finished.slice(-RESULTS_LISTED).map((child) => {
      const who = run.edge(child).label || run.label(child, 40);
      return note(`${who} returned ${run.result(child, clock.tick, 40)}`);
    });
    const earlier = finished.length - returned.length;
    if (earlier) returned.unshift(note(`${counted(earlier, `earlier ${words.node}`)} returned`));
    return [el("tr", {}, ...cells.map((cell) => el("td", {}, cell))), ...returned];
  };

  const update = () => {
    const path = run.pathTo(run.nodeAt(clock.tick)).reverse();
    const rows = path.slice(0, limit).flatMap((id, i) => frame(id, path[i - 1]));
    const more = () => {
      limit *= 8;
      update();
    };
    if (path.length > limit) {
      rows.push(note(button(`Show more of the ${path.length} frames`, more, { class: "link" })));
    }
    refill(
      body,
      rows.length
        ? rows
        : [note(clock.tick ? `No ${words.node} is open.` : "The search has not started.")],
    );
  };
  return { element, update };
}
