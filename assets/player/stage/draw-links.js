// What ties the tree to V[k]: a bound on its way, and the arrows from a hit.

/** @import {Frame} from "./frame.js" */
/** @import {Point} from "../types.js" */
import { nodeSize, place } from "./draw-tree.js";
import { between } from "./pen.js";
import { lookOf, outline } from "./shapes.js";

/**
 * Where the current node is, if this step closes it and it is in view.
 * @param {Frame} frame
 */
function closingAt(frame) {
  const { run, step, current, camera } = frame;
  if (current < 0 || run.nodes.closed[current] !== step) return null;
  const at = place(frame, current);
  const { x, y, width, height } = camera.pane;
  return at.x < x || at.x > x + width || at.y < y || at.y > y + height ? null : at;
}

/**
 * A returned bound on its way up, and on into V[k].
 * @param {Frame} frame
 */
export function drawFlight(frame) {
  const { run, step, current, progress } = frame;
  const at = closingAt(frame);
  if (!at || progress >= 1 || !run.hasBound(current, step)) return;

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
 * Arrows from a node that a stored bound has stopped, to that bound and to the node that stored it.
 * @param {Frame} frame
 * @param {boolean} toRows whether the number lines are showing
 */
export function drawPointers(frame, toRows) {
  const { run, pen, camera, layout, axes } = frame;
  const [at, source] = [closingAt(frame), run.nodes.source[frame.current]];
  if (!at || source < 0) return;
  const color = lookOf(run.kind(frame.step));
  const [w, h] = nodeSize(frame);
  const node = place(frame, layout.standInFor(source));
  const side = Math.sign(node.x - at.x) || 1;
  const from = { x: at.x + 0.6 * side * w, y: at.y - h };
  const to = { x: node.x - 0.7 * side * w, y: node.y - 0.9 * h };
  const over = { x: (from.x + to.x) / 2, y: Math.min(from.y, to.y) - 0.3 * camera.row };
  pen.within(camera.pane, () => pen.arrow(from, over, to, color));
  if (!toRows) return;

  // Along the foot of the level, clear of its nodes, then up into the bound.
  const { baseline, box } = axes.of(run.level[source], frame.path);
  const span = { x: spanOf(frame, source).x, y: baseline + 1 };
  const foot = box.y + box.height + 2;
  const start = { x: at.x + w, y: at.y + 0.5 * h };
  const [down, along] = [at.x + w + 30, Math.max(at.x + w + 30, span.x - 14)];
  const style = { width: 2, dash: [6, 4] };
  if (axes.pane.y > camera.pane.y) {
    pen.arrow(start, { x: down + 40, y: span.y - 60 }, { x: span.x, y: baseline - 10 }, color);
    return;
  }
  pen.line(start, { x: down, y: foot }, color, { ...style, via: { x: start.x + 12, y: foot } });
  pen.line({ x: down, y: foot }, { x: along, y: foot }, color, style);
  pen.arrow({ x: along, y: foot }, { x: span.x, y: foot }, span, color);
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
