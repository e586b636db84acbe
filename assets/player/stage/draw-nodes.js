// One node, as large as its spot allows: lettered, a bare shape, or a dot.

/** @import {Frame} from "./frame.js" */
/** @import {Labels} from "./labels.js" */
/** @import {Spot} from "./picture.js" */
import { clamp, counted, grouped } from "../numbers.js";
import { SMALLEST_TYPE } from "./metrics.js";
import { lookOf, outline } from "./shapes.js";

const SMALLEST_SHAPE = 3.5;

/**
 * @param {Frame} frame
 * @param {Spot} spot
 */
export function boxOf({ metrics }, { x, y, type }) {
  const [w, h] = metrics.size(type);
  return { x: x - w, y: y - h, width: 2 * w, height: 2 * h };
}

/**
 * @param {Frame} frame
 * @param {number} id
 * @param {Labels} labels
 */
export function drawNode(frame, id, labels) {
  const { run, step, pen, picture } = frame;
  const spot = /** @type {Spot} */ (picture.spots.get(id));
  const hides = spot.fold !== undefined || spot.stroke;
  const isFalse = step >= run.fault && id === run.falseNode;
  const hidesFalse = step >= run.fault && hides && run.holds(id, run.falseNode);
  const title = () => {
    const result = run.result(id, step);
    return (
      run.name(id) + (result ? ` → ${result}` : "") + (isFalse ? ": the first false step" : "")
    );
  };

  pen.opacity = spot.opacity ?? 1;
  let box = boxOf(frame, spot);
  if (spot.stroke) {
    const { left, width, bottom } = spot.stroke;
    box = { x: spot.x + left, y: spot.y, width: Math.max(1, width), height: bottom - spot.y };
    pen.fill(box, "thicket");
    const alone = run.shareAlone(id);
    pen.opacity = (spot.opacity ?? 1) * alone;
    if (alone) pen.fill(box, "alone-ink");
    pen.opacity = spot.opacity ?? 1;
  } else if (spot.type < SMALLEST_SHAPE) {
    const half = id === frame.current ? 4 : clamp(picture.column / 2.5, 1, 2.5);
    box = { x: spot.x - half, y: spot.y - half, width: 2 * half, height: 2 * half };
    const color = run.scene.alone?.[id] ? "alone-ink" : lookOf(run.fate(id, step));
    pen.fill(box, id === frame.current ? "path" : color);
  } else {
    if (spot.fold !== undefined) drawFold(frame, id, spot, labels);
    if (spot.unseen) writeUnseen(frame, id, spot.unseen, labels);
    drawShape(frame, id, spot, isFalse);
    if (spot.type >= SMALLEST_TYPE) labels.reserve(box);
  }
  if (isFalse) drawCross(frame, box.x + box.width - 2, box.y + 1);
  else if (hidesFalse) drawCross(frame, spot.x + (spot.fold ?? 0) + 12, box.y + box.height + 12);
  pen.opacity = 1;
  frame.targets.push({ ...box, id, as: "node", title });
}

/**
 * @param {Frame} frame
 * @param {number} id
 * @param {Spot} spot
 * @param {boolean} isFalse
 */
function drawShape({ run, step, current, selection, pen, metrics }, id, spot, isFalse) {
  const look = lookOf(run.fate(id, step));
  const [w, h] = metrics.size(spot.type);
  const shape = outline(look, w, h);
  const answers = run.endsAt(step) && run.scene.answerNodes.some((end) => run.holds(id, end));
  const glow = answers ? `${run.answerColor}-glow` : id === current ? "glow" : null;
  const ring = isFalse ? "fault-glow" : glow;
  if (ring) pen.shape(shape, spot, { stroke: ring, width: Math.max(6, 0.6 * spot.type) });
  if (selection?.id === id && selection.as !== "cell") {
    pen.shape(outline("leaf", w + 6, h + 7), spot, { stroke: "ink", dash: [3, 3] });
  }
  const width = clamp(spot.type / 8, 1, 2.2);
  const color = isFalse ? "fault" : look;
  pen.shape(shape, spot, { fill: `${color}-fill`, stroke: color, width });
  if (spot.type < SMALLEST_TYPE) return;
  pen.text(run.label(id, metrics.characters), spot, { size: spot.type, bold: true });
}

/**
 * A triangle under a node, with the number of nodes in it.
 * @param {Frame} frame
 * @param {number} id
 * @param {Spot} spot
 * @param {Labels} labels
 */
function drawFold({ run, step, pen, picture, metrics, pane, targets }, id, spot, labels) {
  const { levels, column } = picture;
  const [k, count] = [run.level[id], run.sizeAt(id, step) - 1];
  // While the user looks elsewhere, a subtree that is still being searched can be folded too.
  const [color, fill] = run.fate(id, step) ? ["done", "fold-fill"] : ["open", "open-fill"];
  const lettering = { size: SMALLEST_TYPE, color };
  const text = count < 1e5 ? grouped(count) : `${Math.round(count / 1000)}k`;
  const w = Math.min(column / 2 - 1, pen.measure(text, lettering) / 2 + 13);
  const apex = metrics.size(spot.type)[1] - 3;
  const [dx, dy] = [spot.fold ?? 0, pane.y + levels.y(k + 1) + 9 - spot.y];
  const shape = `M0 ${apex}L${dx + w} ${dy - 4}V${dy}H${dx - w}V${dy - 4}z`;
  pen.shape(shape, spot, { fill, stroke: color, width: 1 });
  const box = { x: spot.x + dx - w, y: spot.y + dy - 14, width: 2 * w, height: 14 };
  if (k < levels.last) pen.text(text, { x: spot.x + dx, y: box.y + 7.5 }, lettering);
  labels.reserve(box);
  const below = counted(count, run.scene.words.node);
  const title = () => `${run.name(id)}: ${below} below. Click to unfold.`;
  targets.push({ ...box, y: spot.y, height: dy, id, as: "fold", title });
}

/**
 * How many of a node's children are left out, written in the place that is kept beside the others.
 * @param {Frame} frame
 * @param {number} id
 * @param {number} count
 * @param {Labels} labels
 */
function writeUnseen({ run, step, picture, targets }, id, count, labels) {
  const children = run.children(id, step);
  const first = children.findIndex((child) => picture.spots.has(child));
  const spot = picture.spots.get(children[first]);
  if (!spot) return;
  const at = { x: spot.x - picture.column, y: spot.y };
  labels.add(`${grouped(count)} more`, at, { size: SMALLEST_TYPE, color: "muted" });
  const box = { x: at.x - 25, y: at.y - 9, width: 50, height: 18 };
  const next = children.at(first - 1) ?? id;
  targets.push({ ...box, id: next, as: "fold", title: () => "Click to see the others." });
}

/**
 * The mark of the first false step.
 * @param {Frame} frame
 * @param {number} x
 * @param {number} y
 */
export function drawCross({ pen }, x, y) {
  pen.shape(outline("open", 7, 7), { x, y }, { fill: "fault" });
  pen.shape("M-3-3L3 3M3-3L-3 3", { x, y }, { stroke: "paper", width: 1.8 });
}

/**
 * A node that has not been entered yet.
 * @param {Frame} frame
 * @param {Spot} spot
 * @param {string} label
 */
export function drawGhost({ pen, metrics }, spot, label, stressed = true) {
  const [w, h] = metrics.size(spot.type);
  const color = stressed ? "path" : "muted";
  pen.shape(outline("open", w, h), spot, { fill: "paper", stroke: color, dash: [4, 3] });
  if (spot.type < SMALLEST_TYPE) return;
  pen.text(label, spot, { size: spot.type, color });
}
