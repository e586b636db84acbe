// What ties the tree to V[k]: a bound on its way, and the arrows from a hit.

/** @import {Frame} from "./frame.js" */
/** @import {Point} from "../types.js" */
import { nodeSize, place } from "./draw-tree.js";
import { between } from "./pen.js";
import { lookOf, outline } from "./shapes.js";

/**
 * @param {Frame} frame
 * @param {boolean} toRows whether the number lines are showing
 */
export function drawLinks(frame, toRows) {
  const { run, step, current, progress, camera } = frame;
  if (current < 0 || run.nodes.closed[current] !== step) return;
  const at = place(frame, current);
  const { x, y, width, height } = camera.pane;
  if (at.x < x || at.x > x + width || at.y < y || at.y > y + height) return;
  const source = run.nodes.source[current];
  if (source >= 0) pointAtSource(frame, at, source, toRows);
  if (progress >= 1 || !run.hasBound(current, step)) return;

  if (run.size[current] === 1) {
    const parent = run.nodes.parent[current];
    if (parent >= 0) drawChip(frame, current, between(at, place(frame, parent), 0.8 * progress));
  } else if (progress < 0.45) {
    for (const child of run.children(current)) {
      drawChip(frame, child, between(place(frame, child), at, progress / 0.45));
    }
  } else {
    const landing = run.kind(step) === "store" ? spanOf(frame, current) : at;
    drawChip(frame, current, between(at, landing, (progress - 0.45) / 0.55));
  }
}

/**
 * The middle of a stored bound on its number line.
 * @param {Frame} frame
 * @param {number} id
 */
function spanOf({ run, axes, path }, id) {
  const axis = axes.of(run.level[id], path);
  const [from, to] = axis.span(run, id);
  return { x: (from + to) / 2, y: axis.baseline - 6 };
}

/**
 * @param {Frame} frame
 * @param {Point} at
 * @param {number} source
 * @param {boolean} toRows
 */
function pointAtSource(frame, at, source, toRows) {
  const { run, pen, camera, layout, axes } = frame;
  const color = lookOf(run.kind(frame.step));
  const [w, h] = nodeSize(frame);
  const node = place(frame, layout.standInFor(source));
  const side = Math.sign(node.x - at.x) || 1;
  const from = { x: at.x + 0.6 * side * w, y: at.y - h };
  const to = { x: node.x - 0.7 * side * w, y: node.y - 0.9 * h };
  const over = { x: (from.x + to.x) / 2, y: Math.min(from.y, to.y) - 0.3 * camera.row };
  pen.within(camera.pane, () => pen.arrow(from, over, to, color));
  if (!toRows) return;

  const { baseline } = axes.of(run.level[source], frame.path);
  const span = { x: spanOf(frame, source).x, y: baseline + 1 };
  if (axes.pane.y > camera.pane.y) {
    pen.arrow({ x: at.x, y: at.y + h }, { x: span.x - 80, y: span.y + 40 }, span, color);
  } else {
    const under = { x: span.x - 40, y: span.y + 0.55 * camera.row };
    pen.arrow({ x: at.x + w + 6, y: at.y + 0.4 * h }, under, span, color);
  }
}

/**
 * @param {Frame} frame
 * @param {number} id
 * @param {Point} at
 */
function drawChip({ run, pen }, id, at) {
  const text = run.bound(id, { most: 15 });
  const lettering = { size: 16, bold: true, color: "paper" };
  pen.shape(outline("done", pen.measure(text, lettering) / 2 + 10, 13), at, { fill: "done" });
  pen.text(text, at, lettering);
}
