// The stripes that join each level of the tree to its row, and the level's number and item.

/** @import {Frame} from "./frame.js" */
/** @import {Box} from "../types.js" */
import { clipped } from "../numbers.js";

const LONGEST_ITEM = 9;

/**
 * The width that the labels need.
 * @param {import("../run.js").Run} run
 */
export function gutterWidth(run) {
  const longest = run.scene.items.reduce((most, item) => Math.max(most, item.length), 3);
  return 40 + 8 * Math.min(longest, LONGEST_ITEM);
}

/**
 * @param {Frame} frame
 * @param {Box} pane
 */
export function drawStripes({ camera, pen, path }, pane) {
  const [first, last] = camera.levels;
  if (camera.row < 4) return;
  for (let k = first; k <= last; k++) {
    const stripe = { ...pane, y: pane.y + camera.depth(k), height: camera.row };
    if (k === path.length || k % 2)
      pen.fill(stripe, k === path.length ? "stripe-current" : "stripe");
  }
}

/** @param {Frame} frame */
export function drawLevelLabels({ run, camera, pen }) {
  const [first, last] = camera.levels;
  const roomy = camera.row >= 40;
  for (let k = first; k <= last; k += Math.ceil(16 / camera.row)) {
    const y = Math.max(camera.y(k), camera.top ? -Infinity : 8);
    const size = roomy ? 15 : 12;
    pen.text(`k = ${k}`, { x: 8, y: roomy ? y - 9 : y }, { size, color: "muted", align: "left" });
    if (!roomy) continue;
    const item = k > run.items.length ? "no item" : `a = ${clipped(run.item(k), LONGEST_ITEM)}`;
    pen.text(item, { x: 8, y: y + 10 }, { size, bold: true, align: "left" });
  }
}
