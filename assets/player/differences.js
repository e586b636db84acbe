// Shortcuts to where two runs part ways.

/** @import {Clock} from "./clock.js" */
/** @import {Run} from "./run.js" */
/** @import {Show} from "./types.js" */
import { button, el } from "./dom.js";
import { counted } from "./numbers.js";

/**
 * @param {Show} show
 * @param {Run[]} runs
 * @param {Clock} clock
 */
export function createDifferences({ firstDifference, savings = [], timeline = [] }, runs, clock) {
  const element = el("div", { class: "differences" });
  if (firstDifference == null) {
    element.append("The two runs make the same decisions at every step.");
    return element;
  }
  element.append(button("First difference", () => clock.seek(firstDifference)));
  if (savings.length) element.append(el("span", {}, "Hits that saved most:"));
  for (const { side, node, nodes } of savings) {
    const tick = timeline[side].indexOf(runs[side].nodes.closed[node]);
    const label = `${"AB"[side]} ${runs[side].name(node)}: ${counted(nodes, "node")}`;
    element.append(button(label, () => clock.seek(tick), { class: "chip" }));
  }
  return element;
}
