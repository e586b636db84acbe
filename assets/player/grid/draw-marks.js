// The rings and arrows of one step, and the overlays that stand on the cells.

/** @import {Frame} from "../stage/frame.js" */
/** @import {Box} from "../types.js" */
/** @import {Grid} from "./grid.js" */
/** @import {Mark} from "./marks.js" */
/** @import {Sheet} from "./sheets.js" */
import { clamp } from "../numbers.js";
import { drawCross } from "../stage/draw-nodes.js";
import { between, grown } from "../stage/geometry.js";
import { Labels } from "../stage/labels.js";
import { boxAt, boxOf } from "./sheets.js";
import { SMALL } from "./sizes.js";
import { BREAK } from "./window.js";

/** @type {Record<Mark["role"], string>} */
export const COLORS = {
  goal: "ink",
  asked: "path",
  read: "hit",
  hit: "hit",
  write: "path",
  pointer: "path",
  path: "solution",
  answer: "solution",
  blamed: "fault",
};

/**
 * @param {Frame} frame
 * @param {Grid} grid
 * @param {Sheet[]} sheets
 * @param {Mark[]} marks
 */
export function drawMarks(frame, grid, sheets, marks) {
  const { pen, selection, step } = frame;
  const placed = marks.flatMap((mark) => {
    const box = boxOf(sheets, mark.cell);
    return box ? [{ ...mark, box }] : [];
  });
  for (const { role, dashed, box } of placed) {
    const thin = role === "goal";
    const width = thin ? 1.2 : clamp(Math.min(box.width, box.height) / 10, 2, 3.5);
    const dash = thin ? [2, 2] : dashed || role === "asked" ? [5, 3] : [];
    if (box.width < 8 && !thin) pen.ring(box, "paper", { width: width + 4 });
    pen.ring(box, COLORS[role], { width, dash });
    if (role === "blamed") drawCross(frame, box.x + box.width, box.y);
    const foot = { x: box.x + box.width / 2, y: box.y + box.height + 3 };
    if (role === "pointer") pen.shape("M0 0L8 11H-8z", foot, { fill: "path" });
  }
  for (const { role, dashed, box, to } of placed) {
    const end = to === undefined ? null : boxOf(sheets, to);
    if (end) drawArrow(frame, box, end, COLORS[role], dashed, role === "read" ? frame.progress : 1);
  }
  const chosen = selection?.as === "cell" && boxOf(sheets, selection.id);
  if (chosen) pen.ring(grown(chosen, 3), "ink", { width: 1.5, dash: [3, 3] });

  const blamed = placed.find(({ role }) => role === "blamed");
  const expected = grid.blamedAt(step)?.expected;
  if (blamed && expected && step === Math.min(frame.run.fault, frame.run.steps)) {
    const { x, y, width, height } = blamed.box;
    const { body } = sheets.find(({ table }) => table.holds(blamed.cell)) ?? sheets[0];
    const lettering = { size: 14, bold: true, color: "paper" };
    const text = `should be ${expected}`;
    const wide = pen.measure(text, lettering) + 12;
    const left = clamp(
      x + width / 2 - wide / 2,
      body.x,
      Math.max(body.x, body.x + body.width - wide),
    );
    // An arrow from the same row bows under it.
    const isBowed = placed.some(({ to, box }) => to === blamed.cell && box.y === y);
    const below = y + height + (isBowed ? 26 : 5);
    const tag = {
      x: left,
      y: below + 21 < frame.size.height ? below : y - 28,
      width: wide,
      height: 20,
    };
    pen.fill(tag, "fault");
    pen.text(text, { x: left + wide / 2, y: tag.y + 11 }, lettering);
  }
}

/**
 * An arrow between two cells that keeps off their texts: through the space between two rows, or in
 * a bow under one.
 * @param {Frame} frame
 * @param {Box} from
 * @param {Box} to
 * @param {string} color
 * @param {boolean|undefined} dashed
 * @param {number} progress
 */
function drawArrow({ pen }, from, to, color, dashed, progress) {
  const [side, down] = [Math.sign(Math.round(to.x - from.x)), Math.sign(Math.round(to.y - from.y))];
  /** @type {(box: Box, across: number, vertical: number) => {x: number, y: number}} */
  const on = ({ x, y, width, height }, across, vertical) => ({
    x: x + (width * (1 + across)) / 2,
    y: y + (height * (1 + vertical)) / 2,
  });
  const start = down ? on(from, 0.7 * side, down) : on(from, 0, 1);
  const end = down ? on(to, -0.9 * side, -down) : on(to, -0.3 * side, 1);
  const length = Math.hypot(end.x - start.x, end.y - start.y);
  if (length < 6) return;
  const via = between(start, end, 0.5);
  if (!down) via.y += clamp(length / 4, 20, 44);
  // The first part of a bent line is a bent line too.
  const part = clamp(2 * progress, 0.2, 1);
  const bend = between(start, via, part);
  const tip = between(bend, between(via, end, part), part);
  const dash = dashed && length > 24 ? [5, 3] : [];
  pen.arrow(start, bend, tip, color, { dash, head: Math.min(11, length) });
}

/**
 * @param {Frame} frame
 * @param {Grid} grid
 * @param {Sheet} sheet
 */
export function drawOverlays({ pen, step, targets }, grid, { table, body, rows, columns }) {
  const shown = columns.filter(({ index }) => index !== BREAK);
  const labels = new Labels(pen, body);
  const byIndex = new Map(rows.map((row) => [row.index, row]));
  for (const { look, label, from, to, texts } of grid.overlays.filter((o) => o.step <= step)) {
    for (const [i, cell] of from.entries()) {
      const row = table.holds(cell) && byIndex.get(table.row(cell));
      if (!row) continue;
      const [least, most] = [table.column(cell), table.column(to[i])];
      const covered = shown.filter(({ index }) => least <= index && index <= most);
      const boxes = covered.map((column) => boxAt(row, column));
      if (look === "ring") for (const box of boxes) pen.ring(grown(box, -1), "hit", { width: 2.5 });
      if (look === "ring" || !boxes.length) continue;
      // A gap runs from the middle of one sum's cell to the middle of the next one's.
      const [first, last] = [boxes[0], boxes[boxes.length - 1]];
      const x = first.x + (covered[0].index === least && least < most ? first.width / 2 + 2 : 0);
      const ends = covered[covered.length - 1].index === most && least < most;
      const width = last.x + (ends ? last.width / 2 - 2 : last.width) - x;
      const height = clamp(first.height / 5, 4, 8);
      const bar = { x, y: first.y + first.height - height / 2, width, height };
      pen.fill(bar, "path");
      const text = texts?.[i] ?? "";
      targets.push({ ...bar, id: -1, as: "bar", title: () => `${label} ${text}` });
      const at = { x: x + width / 2, y: bar.y + height + 8 };
      const lettering = { size: SMALL, color: "path", bold: true };
      if (text && row.size - first.height >= 16) labels.add(text, at, lettering);
    }
  }
}
