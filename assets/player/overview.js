// The whole search at a glance, behind the scrubber: time runs right, depth runs down.

/** @import {Run} from "./run.js" */
import { el } from "./dom.js";

const WIDTH = 800;
const HEIGHT = 64;

/** @param {Run} run */
export function createOverview(run) {
  const canvas = el("canvas", { class: "overview", width: `${WIDTH}`, height: `${HEIGHT}` });
  canvas.ariaHidden = "true";
  const shallowest = Array(WIDTH).fill(Infinity);
  const deepest = Array(WIDTH).fill(0);
  for (let step = 1; step <= run.steps; step++) {
    const level = run.level[run.nodeAt(step)] ?? 1;
    const from = Math.floor((WIDTH * (step - 1)) / run.steps);
    for (let x = from; x < (WIDTH * step) / run.steps; x++) {
      shallowest[x] = Math.min(shallowest[x], level);
      deepest[x] = Math.max(deepest[x], level);
    }
  }
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  const row = HEIGHT / Math.max(...deepest);
  // One grey serves both themes, so this is drawn only once.
  for (let x = 0; x < WIDTH; x++) {
    context.fillStyle = "#8793a140";
    context.fillRect(x, 0, 1, deepest[x] * row);
    context.fillStyle = "#8793a1a0";
    context.fillRect(x, (shallowest[x] - 1) * row, 1, (deepest[x] - shallowest[x] + 1) * row);
  }
  return canvas;
}
