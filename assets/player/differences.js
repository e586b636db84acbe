// Shortcuts to where two runs part ways.

/** @import {Clock} from "./clock.js" */
/** @import {Run} from "./run.js" */
import { button, el, toggle } from "./dom.js";
import { counted } from "./numbers.js";

/**
 * What a show of two runs says about them. A side is 0 for A and 1 for B.
 * @typedef {object} Compared
 * @property {number[][]} [timeline]
 * @property {string} [pace] for runs that are not matched node by node: how they keep in step
 * @property {(number|null)[]} [ends] with it, by side, the tick at which a run is over, unless it is cut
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
  const faults = (show.faults ?? []).flatMap((tick, side) =>
    tick == null ? [] : [button(`False step in ${"AB"[side]}`, () => clock.seek(tick))],
  );
  const more = toggle(
    "More",
    "Show the zoom and view buttons, and more places to go",
    false,
    (on) => more.closest(".compared")?.classList.toggle("detailed", on),
  );
  more.classList.add("more");
  const parts = show.pace ? paced(show, clock) : matched(show, runs, clock);
  return el("div", { class: "differences" }, ...faults, ...parts, more);
}

/**
 * @param {Compared} show
 * @param {Clock} clock
 */
function paced({ pace = "", ends = [] }, clock) {
  const first = Math.min(...ends.map((tick) => tick ?? Infinity));
  const early = `Go to ${"AB"[ends.indexOf(first)]}’s end`;
  const shortcuts = first < clock.last ? [button(early, () => clock.seek(first))] : [];
  return [...shortcuts, el("span", {}, pace)];
}

/**
 * @param {Compared} show
 * @param {Run[]} runs
 * @param {Clock} clock
 */
function matched({ firstDifference, partial = [], savings = [], timeline = [] }, runs, clock) {
  const short = ["A", "B"].filter((_, side) => partial[side]);
  if (firstDifference == null) {
    const scope = short.length ? "as far as both are replayed" : "at every step";
    return [el("span", {}, `The two runs make the same decisions ${scope}.`)];
  }
  /** @type {HTMLElement[]} */
  const parts = [button("First difference", () => clock.seek(firstDifference))];
  if (savings.length) {
    parts.push(el("span", {}, `Most saved by a hit${short.length ? " in these steps" : ""}:`));
  } else if (!short.length) {
    parts.push(el("span", {}, "A run waits while the other visits nodes of its own."));
  }
  for (const [rank, { side, node, nodes, atLeast }] of savings.entries()) {
    const tick = timeline[side].indexOf(runs[side].nodes.closed[node]);
    const saved = `${atLeast ? "at least " : ""}${counted(nodes, "node")}`;
    const label = `${"AB"[side]} ${runs[side].name(node)}: ${saved}`;
    parts.push(button(label, () => clock.seek(tick), { class: rank ? "chip detail" : "chip" }));
  }
  if (short.length) {
    const who = short.length > 1 ? "Both runs end" : `${short[0]} ends`;
    const shading = "A node is shaded only if the other run is known to pass it by.";
    parts.push(el("span", {}, `${who} early here. ${shading}`));
  }
  return parts;
}
