// V[k] as number lines: W_k's bars, the bounds stored in their gaps, and the residual.

/** @import {Axis} from "./axes.js" */
/** @import {Frame} from "./frame.js" */
/** @import {Lettering} from "./pen.js" */
import { branches } from "../narration.js";
import { clamp, clipped, counted, halved } from "../numbers.js";
import { lookOf } from "./shapes.js";

const LOWEST_LETTERED_ROW = 40;

/** Writes along one line of a row, leaving out a label that would run into an earlier one. */
class Labels {
  /** @type {[number, number][]} */
  #taken = [];

  /**
   * @param {Frame} frame
   * @param {Axis} axis
   * @param {number} y
   */
  constructor(frame, axis, y) {
    this.frame = frame;
    this.box = axis.box;
    this.y = y;
    this.size = clamp(0.2 * axis.box.height, 12, 16);
  }

  /**
   * @param {string} text
   * @param {number} x
   * @param {Lettering} [style]
   */
  add(text, x, style = {}) {
    const { pen } = this.frame;
    if (this.box.height < LOWEST_LETTERED_ROW || this.#taken.length > 24) return;
    const lettering = { size: this.size, color: "muted", halo: true, ...style };
    const width = this.width(text, style);
    const left = clamp(x - width / 2, this.box.x - 14, this.box.x + this.box.width + 20 - width);
    if (this.#taken.some(([from, to]) => left < to + 5 && from - 5 < left + width)) return;
    this.#taken.push([left, left + width]);
    pen.text(text, { x: left, y: this.y }, { ...lettering, align: "left" });
  }

  /**
   * @param {string} text
   * @param {Lettering} style
   */
  width(text, style) {
    return this.frame.pen.measure(text, { size: this.size, ...style });
  }
}

/**
 * @param {Frame} frame
 * @param {boolean} headingsOnly when the table lies over the lines
 */
export function drawRows(frame, headingsOnly) {
  const { run, camera, axes, pen } = frame;
  const [first, last] = camera.levels;
  const every = Math.ceil(16 / camera.row);
  for (let k = first; k <= last; k += every) {
    const axis = axes.of(k, frame.path);
    const active = frame.path.length === k;
    const at = { x: axes.pane.x + 6, y: axis.box.y + 0.42 * camera.row };
    const size = Math.min(k > 99 ? 13 : 16, 0.8 * every * camera.row);
    pen.text(`V[${k}]`, at, { size, align: "left", bold: active, color: active ? "path" : "ink" });
    if (headingsOnly) continue;
    const { kind } = run.scene.rows[k - 1].bars;
    if (kind !== "exact" && camera.row >= LOWEST_LETTERED_ROW && !frame.quiz) {
      pen.text(kind, { x: at.x, y: at.y + 15 }, { size: 11, align: "left", color: "muted" });
    }
    drawRow(frame, k, axis);
  }
}

/**
 * @param {Frame} frame
 * @param {number} k
 * @param {Axis} axis
 */
function drawRow(frame, k, axis) {
  const { run, pen } = frame;
  const { box, baseline } = axis;
  const total = run.sums[k];
  const above = new Labels(frame, axis, box.y + clamp(0.14 * box.height, 9, 14));
  const below = new Labels(frame, axis, (baseline + box.y + box.height) / 2 + 2);
  const tallest = box.height < LOWEST_LETTERED_ROW ? 0.7 * box.height : baseline - above.y - 16;
  const inView = (/** @type {bigint} */ value) => axis.from <= value && value <= axis.to;

  pen.line({ x: axis.x(0n), y: baseline }, { x: axis.x(total), y: baseline }, "edge");
  if (!frame.quiz) drawBars(frame, k, axis, tallest);
  drawBounds(frame, k, axis, below);

  const centre = (axis.x(total / 2n) + axis.x((total + 1n) / 2n)) / 2;
  const showsCentre = total > 0n && inView(total / 2n) && !frame.quiz;
  if (showsCentre) {
    pen.line({ x: centre, y: baseline - tallest - 6 }, { x: centre, y: baseline }, "muted", {
      dash: [3, 3],
    });
  }
  const choosing = run.kind(frame.step) === "choose" && frame.path.length === k - 1;
  if (choosing && !frame.quiz) drawDistances(frame, axis, centre, above);
  else if (k <= frame.path.length || k === 1) {
    const v = k === 1 ? BigInt(run.scene.target) : run.v[frame.path[k - 1]];
    const current = k === Math.max(1, frame.path.length);
    const name = k > 1 ? "v" : showsCentre && 2n * v === total ? "E = S/2" : "E";
    drawMarker(frame, axis, above, `${name} = ${clipped(v, 33)}`, v, current);
  }
  if (showsCentre && k === 1) below.add("S/2", centre);
  if (showsCentre && choosing) below.add(`centre ${clipped(halved(total), 33)}`, centre);
  if (k === 1 && !frame.quiz) above.add("W(E)", box.x, { bold: true });

  const ends = [axis.from, inView(total) ? total : axis.to];
  const { sums } = run.scene.rows[k - 1].bars;
  const few = sums.length <= 16 && !frame.quiz ? sums.map(BigInt) : [];
  for (const value of [...ends, ...few].filter(inView))
    below.add(clipped(value, 33), axis.x(value));
}

/**
 * @param {Frame} frame
 * @param {number} k
 * @param {Axis} axis
 * @param {number} tallest
 */
function drawBars({ run, pen, targets }, k, axis, tallest) {
  const { kind, sums, counts, heights, width: binWidth } = run.scene.rows[k - 1].bars;
  const bin = BigInt(binWidth);
  const thickness = clamp(axis.box.width / (3 * heights.length), 1, 3);
  for (const [i, share] of heights.entries()) {
    const start = kind === "exact" ? BigInt(sums[i]) : BigInt(i) * bin;
    if (!share || start > axis.to || start + bin <= axis.from) continue;
    const [x, height] = [axis.x(start), Math.max(2, (tallest * share) / 100)];
    const y = axis.baseline - height;
    if (kind !== "exact") {
      pen.fill({ x, y, width: Math.max(1, axis.x(start + bin) - x - 1), height }, "bin");
      continue;
    }
    pen.fill({ x: x - thickness / 2, y, width: thickness, height }, "bar");
    const title = () => `${counted(BigInt(counts[i]), "subset")} with the sum ${sums[i]}`;
    targets.push({ x: x - 3, y, width: 6, height, id: -1, as: "bar", title });
  }
}

/**
 * @param {Frame} frame
 * @param {number} k
 * @param {Axis} axis
 * @param {Labels} labels
 */
function drawBounds(frame, k, axis, labels) {
  const { run, step, current, pen } = frame;
  const { closed, source } = run.nodes;
  const inFlight = run.kind(step) === "store" && frame.progress < 1 ? current : -1;
  const isStored = (/** @type {number} */ id) => closed[id] <= step && id !== inFlight;
  const height = clamp(0.14 * axis.box.height, 2, 13);
  const y = axis.baseline - height;

  /** @type {(id: number, from: number, to: number, color: string) => void} */
  const draw = (id, from, to, color) => {
    const inset = to - from > 10 ? 2 : 0;
    const [x, width] = [from + inset, Math.max(2, to - from - 2 * inset)];
    pen.fill({ x, y, width, height }, color);
    const title = () => run.bound(id);
    frame.targets.push({ x, y: y - 6, width, height: height + 18, id, as: "bound", title });
  };
  const label = (/** @type {number} */ id, /** @type {string} */ color) => {
    const [from, to] = axis.span(run, id);
    const [low, high] = run.bound(id, { most: 33 }).slice(1, -1).split(", ");
    const style = { color, bold: true };
    if (to - from < labels.width(`${low}${high}`, style) / 2 + 6) {
      labels.add(`[${low}, ${high}]`, (from + to) / 2, style);
    } else {
      labels.add(low, from, style);
      labels.add(high, to, style);
    }
  };

  const { ids, froms, tos } = frame.axes.boundsOn(k, axis);
  const drawn = [];
  let covered = -Infinity;
  for (let i = 0; i < ids.length; i++) {
    // Thousands of bounds can share a pixel, and the first of them is enough.
    if ((ids.length > 50 && tos[i] <= covered) || !isStored(ids[i])) continue;
    draw(ids[i], froms[i], tos[i], "done");
    drawn.push(ids[i]);
    covered = Math.max(tos[i], froms[i] + 2) + 1;
  }

  const stopper = closed[current] === step ? source[current] : -1;
  /** @type {[number, string][]} */
  const stressed = [
    [stopper, lookOf(run.kind(step))],
    [frame.selection?.as === "bound" ? frame.selection.id : -1, "path"],
    [run.kind(step) === "store" ? current : -1, "done"],
  ];
  for (const [id, color] of stressed) {
    if (run.level[id] !== k || !isStored(id)) continue;
    const [from, to] = axis.span(run, id);
    if (to < axis.box.x || from > axis.box.x + axis.box.width) continue;
    draw(id, from, to, color);
    label(id, color);
  }
  if (drawn.length <= 8) for (const id of drawn) label(id, "done");
}

/**
 * @param {Frame} frame
 * @param {Axis} axis
 * @param {Labels} labels
 * @param {string} text
 * @param {bigint} v
 * @param {boolean} stressed
 */
function drawMarker({ pen }, axis, labels, text, v, stressed) {
  const [x, color] = [axis.x(v), stressed ? "path" : "muted"];
  const top = axis.box.height < LOWEST_LETTERED_ROW ? axis.box.y : labels.y + 9;
  pen.line({ x, y: top }, { x, y: axis.baseline }, color, { width: stressed ? 2 : 1 });
  pen.shape("M-6 0H6L0 8z", { x, y: top }, { fill: color });
  labels.add(text, x, { color, bold: stressed });
}

/**
 * Both residuals of a choice, each with a rule to the centre.
 * @param {Frame} frame
 * @param {Axis} axis
 * @param {number} centre
 * @param {Labels} labels
 */
function drawDistances(frame, axis, centre, labels) {
  const { first } = frame.run.phrase(frame.step);
  const both = branches(frame.run, frame.current);
  for (const [i, { name, v }] of (first === "skip" ? both : both.toReversed()).entries()) {
    const y = labels.y + 21 + 6 * i;
    frame.pen.line({ x: axis.x(v), y }, { x: centre, y }, i ? "muted" : "path", { width: 2.5 });
    drawMarker(frame, axis, labels, `${name} ${clipped(v, 15)}`, v, i === 0);
  }
}
