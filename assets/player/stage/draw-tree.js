// The tree at one step: edges, nodes, and then whatever words there is room for.

/** @import {Frame} from "./frame.js" */
/** @import {Spot} from "./picture.js" */
/** @import {Point} from "../types.js" */
import { clamp, shortened } from "../numbers.js";
import { boxOf, drawGhost, drawNode } from "./draw-nodes.js";
import { between } from "./geometry.js";
import { Labels } from "./labels.js";
import { SMALLEST_TYPE } from "./metrics.js";
import { lookOf } from "./shapes.js";

// An edge that drops fewer pixels than this has no room for a word.
const LOWEST_LABELLED_EDGE = 40;
const LONGEST_EDGE_LABEL = 16;

/** @param {Frame} frame */
export function drawTree(frame) {
  const { run, step, current, picture, pen, pane } = frame;
  const { spots } = picture;
  if (!run.tally("node", step)) {
    const root = spots.get(0);
    const most = frame.metrics.characters;
    const label = run.count ? run.label(0, most) : run.search?.amount(run.search.target, most);
    if (root && label) drawGhost(frame, root, label);
    return;
  }
  const marked = run.endsAt(step) ? run.scene.answerNodes : [];
  /** @type {(id: number) => string|null} */
  const stressOf = (id) =>
    marked.some((end) => run.holds(id, end))
      ? run.answerColor
      : run.holds(id, current)
        ? "path"
        : null;
  const ids = [...spots.keys()];
  const stressed = ids.filter(stressOf);
  const others = ids.filter((id) => !stressOf(id));

  if (run.scene.alone) for (const id of ids) if (run.scene.alone[id]) drawShade(frame, id);
  drawEdges(frame, others, "edge");
  for (const color of ["path", run.answerColor]) {
    const alike = stressed.filter((id) => stressOf(id) === color);
    drawEdges(frame, alike, color);
  }
  const labels = new Labels(pen, pane);
  if (run.kind(step) === "choose") drawChoice(frame, labels);
  for (const id of [...others, ...stressed]) drawNode(frame, id, labels);

  // What the step is about gets the first claim on the room.
  const lettered = ids.filter((id) => (spots.get(id)?.type ?? 0) >= SMALLEST_TYPE);
  const rank = (/** @type {number} */ id) =>
    id === current ? 0 : run.nodes.parent[id] === current ? 1 : stressOf(id) ? 2 : 3;
  lettered.sort((a, b) => rank(a) - rank(b));
  pen.textLast(() => {
    for (const id of lettered) writeResult(frame, id, labels);
    for (const id of lettered) {
      const [from, to] = [spots.get(run.nodes.parent[id]), spots.get(id)];
      if (!from || !to || (to.opacity ?? 1) < 0.8) continue;
      writeOnEdge(from, to, run.edge(id).label, stressOf(id), labels);
    }
  });
}

/**
 * @param {Frame} frame
 * @param {number} id
 */
function drawShade({ run, pen, pane, picture }, id) {
  const { column, levels, spots } = picture;
  const [k, x] = [run.level[id], spots.get(id)?.x ?? 0];
  const [y, height] = [pane.y + levels.top(k), levels.height(k)];
  pen.fill({ x: x - column / 2, y, width: column, height }, "alone");
}

/**
 * The edges into some nodes. Those that look alike are one stroke, which is far quicker.
 * @param {Frame} frame
 * @param {number[]} ids
 * @param {string} color
 */
function drawEdges({ run, pen, pane, picture }, ids, color) {
  const { spots, column, levels } = picture;
  const plain = color === "edge";
  const dashes = !plain || column > 14;
  /** @type {[Point, Point][][]} */
  const [solid, dashed] = [[], []];
  for (const id of ids) {
    const to = /** @type {Spot} */ (spots.get(id));
    const from = spots.get(run.nodes.parent[id]) ?? { x: to.x, y: pane.y + levels.trail };
    if (!id || (to.opacity ?? 1) < 0.3) continue;
    const isDashed = dashes && run.edge(id).dashed && Math.abs(to.x - from.x) < 2000;
    (isDashed ? dashed : solid).push([from, to]);
  }
  const width = plain ? clamp(column / 24, 0.6, 1.6) : clamp(column / 20, 3, 4);
  pen.lines(solid, color, { width });
  pen.lines(dashed, color, { width, dash: column > 80 ? [7, 5] : [4, 3] });
}

/**
 * @param {Frame} frame
 * @param {number} id
 * @param {Labels} labels
 */
function writeResult({ run, step, picture, metrics, pane, current }, id, labels) {
  const spot = /** @type {Spot} */ (picture.spots.get(id));
  const k = run.level[id];
  const size = Math.max(SMALLEST_TYPE, Math.min(0.74 * spot.type, picture.column / 4.4));
  const y = spot.y + metrics.size(spot.type)[1] + 0.75 * size;
  if (y + 0.3 * size > pane.y + picture.levels.top(k + 1) || (spot.opacity ?? 1) < 0.8) return;
  const text = run.result(id, step, metrics.characters);
  if (!text || spot.x < pane.x || spot.x > pane.x + pane.width) return;
  const color = run.nodes.closed[id] === run.fault ? "fault" : lookOf(run.fate(id, step));
  const lettering = { size, color, bold: true };
  // A result that is much wider than its column could be taken for a neighbour's.
  const matters = id === current || run.nodes.parent[id] === current;
  const fits = (/** @type {string} */ line, room = 1.3 * picture.column) =>
    labels.pen.measure(line, lettering) < room;
  // A comparison can go on two lines, and leave its neighbours room for theirs.
  const parts = text.split(/ (?=[<>] )/);
  const hasRoom = y + 1.3 * size <= pane.y + picture.levels.top(k + 1) + 4;
  const lines = parts.length === 2 && hasRoom && !fits(text, picture.column - 5) ? parts : [text];
  if (!matters && !lines.every((line) => fits(line))) return;
  const at = (/** @type {number} */ line) => ({ x: spot.x, y: y + line * size });
  if (!lines.every((line, i) => labels.find(line, at(i), lettering))) return;
  for (const [i, line] of lines.entries()) labels.add(line, at(i), lettering);
}

/**
 * @param {Spot} from
 * @param {Spot} to
 * @param {string} label
 * @param {string|null} stress a colour
 * @param {Labels} labels
 */
function writeOnEdge(from, to, label, stress, labels) {
  if (!label || to.y - from.y < LOWEST_LABELLED_EDGE) return;
  const { x, y } = between(from, to, 0.56);
  const side = to.x < from.x ? -1 : 1;
  labels.add(
    shortened(label, LONGEST_EDGE_LABEL),
    { x: x + 7 * side, y: y - 0.2 * to.type },
    {
      size: Math.max(SMALLEST_TYPE, 0.74 * to.type),
      color: stress ?? "muted",
      bold: Boolean(stress),
      align: side > 0 ? "left" : "right",
    },
  );
}

/**
 * Both children of a node that is choosing, each with its distance from the centre.
 * @param {Frame} frame
 * @param {Labels} labels
 */
function drawChoice(frame, labels) {
  const { run, current, picture, metrics, pen, pane } = frame;
  const { levels, spots, ahead, column } = picture;
  const [from, k] = [spots.get(current), run.level[current] + 1];
  const type = Math.min(from?.type ?? 0, metrics.type(Infinity, levels.height(k)));
  if (!from || !run.search || type < SMALLEST_TYPE || column < metrics.column(SMALLEST_TYPE))
    return;
  for (const [side, { name, v, offset }] of run.search.branches(current).entries()) {
    const first = name === run.phrase(frame.step).first;
    const at = { x: from.x + ahead[side], y: pane.y + levels.y(k), type };
    pen.line(from, at, first ? "path" : "edge", { width: first ? 2.5 : 1, dash: [2, 4] });
    drawGhost(frame, at, run.search.amount(v, metrics.characters), first);
    labels.reserve(boxOf(frame, at));
    writeOnEdge(from, at, name, first ? "path" : null, labels);
    const size = Math.max(SMALLEST_TYPE, 0.74 * type);
    const lettering = { size, color: first ? "path" : "muted", bold: first };
    const distance = `${run.search.halved(offset, metrics.characters)} away`;
    const x = at.x + (side - 0.5) * Math.max(0, pen.measure(distance, lettering) + 8 - column);
    labels.add(distance, { x, y: at.y + metrics.size(type)[1] + 0.75 * size }, lettering);
  }
}
