// The tree at one step. Only what is in view is visited.

/** @import {Frame} from "./frame.js" */
/** @import {Point} from "../types.js" */
import { branches } from "../narration.js";
import { clamp, clipped, counted, grouped } from "../numbers.js";
import { between } from "./pen.js";
import { lookOf, outline } from "./shapes.js";
import { isLarge } from "./toolbar.js";

const SMALLEST_LETTERED = 0.5;
// A subtree that is fewer pixels wide than this is drawn as one stroke.
const THINNEST_SUBTREE = 4;

/**
 * Where a node is drawn. A new node is on its way from its parent.
 * @param {Frame} frame
 * @param {number} id
 * @returns {Point}
 */
export function place(frame, id) {
  const { run, camera, layout } = frame;
  const point = { x: camera.x(layout.x[id]), y: camera.y(run.level[id]) };
  if (id === 0 || run.nodes.opened[id] !== frame.step) return point;
  return between(place(frame, run.nodes.parent[id]), point, Math.min(1, 1.6 * frame.progress));
}

/**
 * Half a node's width and height.
 * @param {Frame} frame
 */
export function nodeSize({ camera }) {
  return [(camera.nodeWidth / 2) * camera.scale, 17 * camera.scale];
}

/** @param {Frame} frame */
export function drawTree(frame) {
  const { run, step, camera, layout, pen } = frame;
  if (step === 0 || !run.count)
    return drawGhost(frame, { x: camera.x(0), y: camera.y(1) }, run.scene.target);
  const { pane } = camera;
  const [firstLevel, lastLevel] = camera.levels;
  const margin = camera.nodeWidth;
  const shown = [];
  const edges = [];
  for (const pending = [0]; pending.length; ) {
    const id = /** @type {number} */ (pending.pop());
    const k = run.level[id];
    const [left, right] = [camera.x(layout.left[id]), camera.x(layout.right[id])];
    if (run.nodes.opened[id] > step) continue;
    if (id && k >= firstLevel) edges.push(id);
    if (k > lastLevel || layout.bottom[id] < firstLevel - 1) continue;
    if (right < pane.x - margin || left > pane.x + pane.width + margin) continue;
    if (right > left && right - left < THINNEST_SUBTREE && !run.holds(id, frame.current)) {
      const [y, width] = [camera.y(k), Math.max(1, right - left)];
      pen.fill({ x: left, y, width, height: camera.y(layout.bottom[id]) - y }, "done");
      continue;
    }
    if (k >= firstLevel - 1) shown.push(id);
    if (layout.showsChildren(id)) pending.push(...run.children(id));
  }
  for (const id of shown) if (run.scene.alone?.[id]) drawShade(frame, id);
  for (const id of edges) drawEdge(frame, id);
  if (run.kind(step) === "choose") drawChoice(frame);
  for (const id of shown) if (id !== frame.current) drawNode(frame, id);
  drawNode(frame, frame.current);
}

/**
 * @param {Frame} frame
 * @param {number} id
 */
function drawShade(frame, id) {
  const { column, row } = frame.camera;
  const { x, y } = place(frame, id);
  frame.pen.fill({ x: x - column / 2, y: y - 0.42 * row, width: column, height: row }, "alone");
}

/**
 * @param {Frame} frame
 * @param {number} id the child
 */
function drawEdge(frame, id) {
  const { run, pen, camera } = frame;
  const [from, to] = [place(frame, run.nodes.parent[id]), place(frame, id)];
  const onPath = run.holds(id, frame.current);
  const take = run.nodes.take[id];
  const width = onPath ? 4 : 1.6;
  const dashed = !take && camera.scale > 0.3 && Math.abs(to.x - from.x) < 2000;
  pen.line(from, to, onPath ? "path" : "edge", {
    width: width * clamp(camera.scale, 0.5, 1),
    dash: dashed ? [7, 5] : [],
  });
  if (
    camera.scale < SMALLEST_LETTERED ||
    (run.nodes.opened[id] === frame.step && frame.progress < 0.6)
  )
    return;
  // In a crowded tree the legend's two kinds of line stand in for the words.
  if (!onPath && camera.scale < 0.85 && isLarge(run)) return;
  labelEdge(frame, from, to, take ? "take" : "skip", onPath);
}

/**
 * @param {Frame} frame
 * @param {Point} from
 * @param {Point} to
 * @param {string} name
 * @param {boolean} stressed
 */
function labelEdge({ pen, camera }, from, to, name, stressed) {
  const { x, y } = between(from, to, 0.56);
  const take = name === "take";
  pen.text(
    name,
    { x: x + (take ? 7 : -7), y: y - 5 },
    {
      size: Math.max(11, 14 * camera.scale),
      color: stressed ? "path" : "muted",
      bold: stressed,
      align: take ? "left" : "right",
      halo: true,
    },
  );
}

/**
 * @param {Frame} frame
 * @param {number} id
 */
function drawNode(frame, id) {
  const { run, step, pen, camera, layout } = frame;
  const at = place(frame, id);
  const fate = run.fate(id, step);
  const look = lookOf(fate);
  if (camera.scale < 0.2) {
    const half = id === frame.current ? 4 : 1.5;
    const dot = { x: at.x - half, y: at.y - half, width: 2 * half, height: 2 * half };
    pen.fill(dot, id === frame.current ? "path" : look);
    frame.targets.push({ ...dot, id, as: "node", title: () => run.name(id) });
    return;
  }
  if (run.size[id] > 1 && !layout.showsChildren(id)) return drawFold(frame, id, at);

  const [w, h] = nodeSize(frame);
  const isFalse = run.scene.verdict?.status === "fault" && run.scene.verdict.step === step;
  const ringed = id === frame.current ? (isFalse ? "fault-glow" : "glow") : null;
  const shape = outline(look, w, h);
  if (ringed) pen.shape(shape, at, { stroke: ringed, width: 14 * camera.scale });
  if (frame.selection?.id === id) {
    pen.shape(outline("leaf", w + 9, h + 9), at, { stroke: "ink", dash: [3, 3] });
  }
  pen.shape(shape, at, {
    fill: `${look}-fill`,
    stroke: look,
    width: 2.2 * Math.min(1, camera.scale),
  });
  const title = () => run.name(id) + (run.hasBound(id, step) ? ` → ${run.bound(id)}` : "");
  frame.targets.push({
    x: at.x - w,
    y: at.y - h,
    width: 2 * w,
    height: 2 * h,
    id,
    as: "node",
    title,
  });
  if (camera.scale < SMALLEST_LETTERED) return;
  pen.text(clipped(run.v[id], camera.characters), at, { size: 19 * camera.scale, bold: true });
  if (!run.hasBound(id, step)) return;

  const lettering = { size: Math.max(11, 14 * camera.scale), color: look, bold: true, halo: true };
  const bound = run.bound(id);
  if (pen.measure(bound, lettering) > camera.column - 4) return;
  pen.text(bound, { x: at.x, y: at.y + h + 0.75 * lettering.size }, lettering);
}

/**
 * @param {Frame} frame
 * @param {number} id
 * @param {Point} at
 */
function drawFold(frame, id, at) {
  const { run, pen, camera } = frame;
  const [w, h] = [Math.min(0.46 * camera.column, 58 * camera.scale), 24 * camera.scale];
  const centre = { x: at.x, y: at.y + 0.3 * h };
  pen.shape(outline("folded", w, h), centre, { fill: "done-fill", stroke: "done" });
  if (camera.scale >= SMALLEST_LETTERED) {
    const size = 15 * camera.scale;
    const lettering = { size, bold: true };
    pen.text(grouped(run.size[id]), { x: at.x, y: centre.y + h - 0.65 * size }, lettering);
  }
  const title = () => `${run.name(id)}: ${counted(run.size[id], "node")}. Click to unfold.`;
  frame.targets.push({
    x: at.x - w,
    y: centre.y - h,
    width: 2 * w,
    height: 2 * h,
    id,
    as: "fold",
    title,
  });
}

/**
 * Both children of a node that is choosing, each with its distance from the centre.
 * @param {Frame} frame
 */
function drawChoice(frame) {
  const { run, current, camera, layout, pen } = frame;
  if (camera.scale < SMALLEST_LETTERED) return;
  const from = place(frame, current);
  const children = [run.skipChild[current], run.takeChild[current]];
  const known = Math.max(...children);
  const spread = known < 0 ? 0.5 : Math.abs(layout.x[known] - layout.x[current]);
  for (const [side, { name, v, distance }] of branches(run, current).entries()) {
    const first = name === run.phrase(frame.step).first;
    const at = {
      x: camera.x(layout.x[current] + (side ? spread : -spread)),
      y: camera.y(run.level[current] + 1),
    };
    pen.line(from, at, first ? "path" : "edge", { width: first ? 2.5 : 1, dash: [2, 4] });
    labelEdge(frame, from, at, name, first);
    drawGhost(frame, at, v, first);
    const lettering = {
      size: 14 * camera.scale,
      color: first ? "path" : "muted",
      bold: first,
      halo: true,
    };
    const label = `${distance} away`;
    if (pen.measure(label, lettering) > 2 * spread * camera.column) continue;
    pen.text(label, { x: at.x, y: at.y + 28 * camera.scale }, lettering);
  }
}

/**
 * A node that has not been entered yet.
 * @param {Frame} frame
 * @param {Point} at
 * @param {bigint|string} v
 */
function drawGhost(frame, at, v, stressed = true) {
  const { pen, camera } = frame;
  const [w, h] = nodeSize(frame);
  const color = stressed ? "path" : "muted";
  pen.shape(outline("open", w, h), at, { fill: "paper", stroke: color, dash: [4, 3] });
  pen.text(clipped(v, camera.characters), at, { size: 19 * camera.scale, color });
}
