// Stepping into, over and out of calls, or by cell and row, in both directions.

/** @import {Run} from "../run.js" */
/** @import {Context} from "./context.js" */
import { button, el, named } from "../dom.js";

/**
 * The call that is running after a step: its node, or the parent if the step closes the node.
 * @param {Run} run
 * @param {number} step
 */
function runningAt(run, step) {
  const id = run.nodeAt(step);
  return id >= 0 && run.nodes.closed[id] === step ? run.nodes.parent[id] : id;
}

/** @type {Record<string, [(run: Run, step: number) => number, (run: Run, step: number) => number]>} */
const MOVES = {
  into: [(_, step) => step - 1, (_, step) => step + 1],
  over: [
    (run, step) => {
      const id = run.nodeAt(step);
      return (id >= 0 && run.nodes.closed[id] === step ? run.nodes.opened[id] : step) - 1;
    },
    (run, step) => {
      const calls = step < run.steps && run.nodes.opened[run.nodeAt(step + 1)] === step + 1;
      return calls ? run.nodes.closed[run.nodeAt(step + 1)] || run.steps : step + 1;
    },
  ],
  out: [
    (run, step) => (run.nodes.opened[runningAt(run, step)] ?? 1) - 1,
    (run, step) => run.nodes.closed[runningAt(run, step)] || run.steps,
  ],
};

/** @param {Context} context */
export function createStepping({ run, clock }) {
  /** @type {(name: string, title: string, go: (direction: number) => void) => HTMLElement} */
  const pair = (name, title, go) =>
    el(
      "div",
      {},
      button("◂", () => go(-1), named(`${title}, backwards`)),
      button(`${name} ▸`, () => go(1), named(title)),
    );
  const pairs = run.hasTree
    ? Object.entries(MOVES).map(([name, [back, on]]) =>
        pair(name, `Step ${name}`, (way) => clock.seek((way < 0 ? back : on)(run, clock.tick))),
      )
    : [pair("step", "One step", (way) => clock.move(way, null))];
  const stops = run.grid?.layer.stops;
  if (stops?.length && !run.hasTree)
    pairs.push(pair("row", "One row", (way) => clock.move(way, stops)));
  return el("div", { class: "stepping", role: "group", "aria-label": "Stepping" }, ...pairs);
}
