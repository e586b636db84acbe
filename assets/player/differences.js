// Shortcuts to where two runs part ways.

/** @import {Clock} from "./clock.js" */
/** @import {Run} from "./run.js" */
import { button, el } from "./dom.js";
import { counted } from "./numbers.js";

/**
 * What a show of two runs says about them. A side is 0 for A and 1 for B.
 * @typedef {object} Compared
 * @property {number[][]} [timeline]
 * @property {number|null} [firstDifference] a tick
 * @property {(number|null)[]} [faults] by side, the tick at which its first false step is told
 * @property {boolean[]} [partial] by side, whether its steps end before its search does
 * @property {{side: number, node: number, nodes: number, atLeast?: boolean}[]} [savings]
 */

/**
 * @param {Compared} show
 * @param {Run[]} runs
 * @param {Clock} clock
 */
export function createDifferences(show, runs, clock) {
  const { firstDifference, faults = [], partial = [], savings = [], timeline = [] } = show;
  const element = el("div", { class: "differences" });
  const say = (/** @type {string} */ text) => element.append(el("span", {}, text));
  const short = ["A", "B"].filter((_, side) => partial[side]);

  for (const [side, tick] of faults.entries()) {
    if (tick != null) element.append(button(`False step in ${"AB"[side]}`, () => clock.seek(tick)));
  }
  if (firstDifference == null) {
    const scope = short.length ? "as far as both are replayed" : "at every step";
    say(`The two runs make the same decisions ${scope}.`);
    return element;
  }
  element.append(button("First difference", () => clock.seek(firstDifference)));
  if (savings.length) say(`Hits that saved most${short.length ? " in these steps" : ""}:`);
  for (const { side, node, nodes, atLeast } of savings) {
    const tick = timeline[side].indexOf(runs[side].nodes.closed[node]);
    const saved = `${atLeast ? "at least " : ""}${counted(nodes, "node")}`;
    const label = `${"AB"[side]} ${runs[side].name(node)}: ${saved}`;
    element.append(button(label, () => clock.seek(tick), { class: "chip" }));
  }
  if (short.length) {
    const who = short.length > 1 ? "Both runs end" : `${short[0]} ends`;
    say(`${who} early here. A node is shaded only if the other run is known to pass it by.`);
  }
  return element;
}
