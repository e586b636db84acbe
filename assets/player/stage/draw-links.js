// What ties the picture together: a result on its way, and the arrows from a hit.

/** @import {Frame} from "./frame.js" */
/** @import {DrawnRows} from "./rows.js" */
/** @import {Point} from "../types.js" */
import { between } from "./geometry.js";
import { spotFor } from "./picture.js";
import { lookOf, outline } from "./shapes.js";

/**
 * Where the current node is, if it is in view.
 * @param {Frame} frame
 */
function currentSpot({ current, picture, pane }) {
  const spot = picture.spots.get(current);
  return spot && spot.x >= pane.x && spot.x <= pane.x + pane.width ? spot : null;
}

/**
 * A result on its way up, and on into the rows.
 * @param {Frame} frame
 * @param {DrawnRows|null} rows
 */
export function drawFlight(frame, rows) {
  const { run, step, current, progress, picture } = frame;
  const at = currentSpot(frame);
  if (!at || progress >= 1 || run.nodes.closed[current] !== step) return;

  if (run.size[current] === 1) {
    const parent = picture.spots.get(run.nodes.parent[current]);
    if (parent) drawChip(frame, current, between(at, parent, 0.8 * progress));
  } else if (progress < 0.45) {
    for (const child of run.children(current)) {
      const spot = picture.spots.get(child);
      if (spot) drawChip(frame, child, between(spot, at, progress / 0.45));
    }
  } else {
    const landing = (run.kind(step) === "store" && rows?.entryOf(current)) || at;
    drawChip(frame, current, between(at, landing, (progress - 0.45) / 0.55));
  }
}

/**
 * Arrows from a node to the earlier one that answered it, and to that one's entry in the rows.
 * @param {Frame} frame
 * @param {DrawnRows|null} rows
 */
export function drawPointers(frame, rows) {
  const { run, step, current, pen, pane, picture, metrics } = frame;
  const [at, source] = [currentSpot(frame), run.nodes.source[current]];
  // Where answers are stored, the arrow would tell of the hit before the step that finds it.
  if (!at || source < 0 || ((run.search || run.grid) && run.nodes.closed[current] !== step)) return;
  const color = run.fate(current, step) === "solution" ? lookOf("solution") : "hit";
  const [w, h] = metrics.size(at.type);
  const { levels } = picture;
  const k = run.level[current];
  const node = spotFor(picture, run, source);
  if (node && (picture.spots.has(source) || node.fold !== undefined || node.stroke)) {
    const side = Math.sign(node.x - at.x) || 1;
    const [nodeW, nodeH] = metrics.size(node.type);
    const from = { x: at.x + 0.6 * side * w, y: at.y - h };
    const to = picture.spots.has(source)
      ? { x: node.x - 0.7 * side * nodeW, y: node.y - 0.9 * nodeH }
      : { x: node.x + (node.fold ?? 0) - 10 * side, y: node.y + nodeH + 16 };
    const over = { x: (from.x + to.x) / 2, y: Math.min(from.y, to.y) - 0.3 * levels.height(k) };
    pen.within(pane, () => pen.arrow(from, over, to, color));
  }
  const entry = rows?.entryOf(source);
  if (!entry) return;

  // Along the foot of the level, clear of its nodes, then up into the entry.
  const foot = pane.y + levels.top(k + 1) + 2;
  const start = { x: at.x + w, y: at.y + 0.5 * h };
  const [down, along] = [at.x + w + 30, Math.max(at.x + w + 30, entry.x - 14)];
  const style = { width: 2, dash: [6, 4] };
  if (entry.y > foot || entry.y < pane.y + levels.top(k)) {
    pen.arrow(start, { x: down + 40, y: entry.y - 54 }, { x: entry.x, y: entry.y - 4 }, color);
    return;
  }
  pen.line(start, { x: down, y: foot }, color, { ...style, via: { x: start.x + 12, y: foot } });
  pen.line({ x: down, y: foot }, { x: along, y: foot }, color, style);
  pen.arrow({ x: along, y: foot }, { x: entry.x, y: foot }, { x: entry.x, y: entry.y + 7 }, color);
}

/**
 * @param {Frame} frame
 * @param {number} id
 * @param {Point} at
 */
function drawChip({ run, step, pen }, id, at) {
  const text = run.result(id, step, 12);
  if (!text) return;
  const lettering = { size: 16, bold: true, color: "paper" };
  pen.shape(outline("done", pen.measure(text, lettering) / 2 + 10, 13), at, { fill: "done" });
  pen.text(text, at, lettering);
}
