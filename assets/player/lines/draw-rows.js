// V[k] as number lines: W_k's bars, what is stored between them, and the residual.

/** @import {Marks} from "../types.js" */
/** @import {Axes, Axis} from "./axes.js" */
/** @import {Frame} from "../stage/frame.js" */
/** @import {Lettering} from "../stage/pen.js" */
import { clamp } from "../numbers.js";
import { Labels } from "../stage/labels.js";
import { drawBars } from "./draw-bars.js";
import { drawEntries } from "./draw-entries.js";

/**
 * One row while it is being drawn.
 * @typedef {object} Row
 * @property {Frame} frame
 * @property {Axes} axes
 * @property {number} k
 * @property {Axis} axis
 * @property {number} top where markers start
 * @property {number} most characters in a number
 * @property {(text: string, x: number, style?: Lettering) => boolean} above
 * @property {(text: string, x: number, style?: Lettering) => boolean} below
 */

/**
 * @param {Frame} frame
 * @param {Axes} axes
 * @param {boolean} headingsOnly when the table lies over the lines
 */
export function drawRows(frame, axes, headingsOnly) {
  for (const { k, y, height } of frame.picture.levels.bands(headingsOnly ? 20 : 14)) {
    const active = frame.path.length === k;
    const at = { x: axes.pane.x + 6, y: axes.pane.y + y + (height < 40 ? 0.5 : 0.42) * height };
    const size = height < 30 || k > 99 ? 12 : 16;
    const color = active ? "path" : "ink";
    const name = frame.view.named === false ? "" : `V[${k}]`;
    frame.pen.text(name, at, { size, align: "left", bold: active, color });
    if (!headingsOnly) drawRow(frame, axes, k, axes.of(k, frame, height));
  }
}

/**
 * @param {Frame} frame
 * @param {Axes} axes
 * @param {number} k
 * @param {Axis} axis
 */
function drawRow(frame, axes, k, axis) {
  const { run, pen, path, view } = frame;
  const { quiz } = view;
  const { search } = axes;
  const { box, baseline, lettered, headed } = axis;
  const total = search.sums[k];
  const labels = new Labels(pen, { ...box, x: box.x - 14, width: box.width + 33 });
  const size = clamp(0.2 * box.height, 12, box.height > 160 ? 22 : 16);
  const writer =
    (/** @type {number} */ y, /** @type {boolean} */ hasRoom) =>
    /** @type {Row["above"]} */
    (text, x, style) =>
      hasRoom && labels.add(text, { x, y }, { color: "muted", halo: false, ...style, size });
  const upper = box.y + 0.6 * size + 2;
  const top = headed ? upper + 0.5 * size + 1 : box.y + 1;
  const most = Math.max(9, Math.floor(box.width / 13));
  const [above, below] = [
    writer(upper, headed),
    writer((baseline + box.y + box.height) / 2 + 1, lettered),
  ];
  const row = { frame, axes, k, axis, top, most, above, below };
  // In a tall row the markers stand clear above the bars.
  const tallest = baseline - top - (headed ? clamp(0.2 * (box.height - 110), 5, 44) : 2);

  pen.fill({ x: axis.x(0n), y: baseline, width: axis.x(total) - axis.x(0n), height: 1 }, "edge");
  const caveat = quiz ? "" : drawBars(frame, axes, k, axis, tallest);
  if (caveat) {
    // It goes at the end that the residual is not near.
    const v = search.v[path[k - 1]] ?? 0n;
    const x = headed && axis.x(v) > box.x + 0.6 * box.width ? -Infinity : Infinity;
    const at = { x, y: headed ? upper : box.y + 7 };
    const lettering = { size: 11, color: "muted" };
    if (!labels.add(caveat, at, lettering)) labels.add(caveat.split(":")[0], at, lettering);
  }
  if (view.marks?.[k]) drawMarks(row, view.marks[k], tallest);
  drawEntries(row);

  const centre = (axis.x(total / 2n) + axis.x((total + 1n) / 2n)) / 2;
  const showsBell = !quiz && view.centre !== false;
  const showsCentre = lettered && total > 0n && axis.shows(total / 2n) && showsBell;
  if (showsCentre)
    pen.line({ x: centre, y: top }, { x: centre, y: baseline }, "edge", { dash: [3, 3] });
  const choosing = run.kind(frame.step) === "choose" && path.length === k - 1;
  // With negative items the first row is shifted, and its residual is not the user's target.
  const isTargets = k === 1 && !search.raisedBy;
  if (choosing && !quiz) drawDistances(row, centre);
  else if (k <= path.length || k === 1) {
    const v = k === 1 ? search.target : search.v[path[k - 1]];
    const name = !isTargets ? "v" : showsCentre && 2n * v === total ? "E = S/2" : "E";
    drawMarker(row, `${name} =`, v, k === Math.max(1, path.length));
  }
  if (showsCentre && k === 1) below("S/2", centre);
  if (showsCentre && choosing) below(`centre ${search.halved(total, most)}`, centre);
  if (isTargets && showsBell) above("W(E)", box.x, { bold: true });
  if (!lettered) return;

  const ends = [axis.from, axis.shows(total) ? total : axis.to];
  const { sums } = search.layer.rows[k - 1].bars;
  const few = sums.length <= 16 && !quiz ? sums.map(BigInt) : [];
  for (const value of [...ends, ...few]) {
    if (axis.shows(value)) below(search.amount(value, most), axis.x(value));
  }
}

/**
 * @param {Row} row
 * @param {Marks} marks
 * @param {number} height
 */
function drawMarks(row, { note, filled, sums = [] }, height) {
  const { frame, axes, axis } = row;
  const y = axis.baseline - height;
  row.above(note, axis.box.x + axis.box.width, { color: "ink", bold: true, align: "right" });
  if (filled) {
    const [x, end] = [axis.x(0n), axis.x(BigInt(filled))];
    frame.pen.fill({ x, y, width: end - x, height }, "glow");
  }
  for (const sum of sums.map(BigInt)) {
    frame.pen.fill({ x: axis.x(sum) - 1.5, y, width: 3, height }, "bar");
    row.below(axes.search.amount(sum, row.most), axis.x(sum));
  }
}

/**
 * A pointer with a dotted line, which cannot be taken for a bar. Off the line, it points outwards.
 * @param {Row} row
 * @param {string} name
 * @param {bigint} v
 * @param {boolean} stressed
 */
function drawMarker({ frame: { pen }, axes, axis, top, most, above }, name, v, stressed) {
  const [x, color] = [axis.x(v), stressed ? "path" : "muted"];
  const beyond = axis.beyond(v);
  if (beyond) pen.shape(`M0-5V5L${8 * beyond} 0z`, { x, y: top + 4 }, { fill: color });
  else {
    const line = { width: stressed ? 2 : 1, dash: [2, 3] };
    pen.line({ x, y: top }, { x, y: axis.baseline }, color, line);
    pen.shape(axis.headed ? "M-6 0H6L0 8z" : "M-4 0H4L0 6z", { x, y: top }, { fill: color });
  }
  const style = { color, bold: stressed };
  const text = (/** @type {number} */ room) =>
    `${name} ${axes.search.amount(v, room)}`.replace("= ≈", "≈ ");
  if (!above(text(most), x, style)) above(text(9), x, style);
}

/**
 * Both residuals of a choice, each with a rule to the centre.
 * @param {Row} row
 * @param {number} centre
 */
function drawDistances(row, centre) {
  const { frame, axes, axis } = row;
  const { first } = frame.run.phrase(frame.step);
  const both = axes.search.branches(frame.current);
  for (const [i, { name, v }] of (first === "skip" ? both : both.toReversed()).entries()) {
    const y = Math.min(row.top + 11, axis.baseline - 7) + 5 * i;
    frame.pen.line({ x: axis.x(v), y }, { x: centre, y }, i ? "muted" : "path", { width: 2.5 });
    drawMarker({ ...row, most: 12 }, name, v, i === 0);
  }
}
