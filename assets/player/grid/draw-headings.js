// A table's title, the labels of its rows and columns, and the breaks between its stretches.

import { clamp, shortened } from "../numbers.js";
/** @import {Frame} from "../stage/frame.js" */
/** @import {Box} from "../types.js" */
/** @import {Mark} from "./marks.js" */
/** @import {Sheet} from "./sheets.js" */
import { Labels } from "../stage/labels.js";
import { headingOf, LONGEST_TEXT, SMALL } from "./sizes.js";
import { labelOf } from "./table.js";
import { BREAK } from "./window.js";

/** @type {Partial<Record<Mark["role"], string>>} */
const STRESS = { read: "hit", hit: "hit", asked: "path", write: "path", pointer: "path" };

/**
 * The least of 1, 2, 5, 10, 20… that is not under a number.
 * @param {number} least
 */
export function roundStride(least) {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  return [1, 2, 5].map((factor) => factor * power).find((s) => s >= least) ?? 10 * power;
}

/**
 * @param {Frame} frame
 * @param {Sheet} sheet
 * @param {Box} pane
 */
export function drawTitle({ pen }, { sizes: { title }, left, top }, pane) {
  const { lines, size } = title;
  const lettering = /** @type {const} */ ({ size, bold: true, align: "left" });
  for (const [i, line] of lines.entries()) {
    const x = Math.min(left, pane.x + pane.width - 8 - pen.measure(line, lettering));
    pen.text(line, { x, y: top + 6 + (i + 0.5) * (size + 3) }, lettering);
  }
}

/**
 * @param {Frame} frame
 * @param {Sheet} sheet
 * @param {Mark[]} marks those on this table
 * @param {Box} pane
 */
export function drawRowLabels({ pen, step }, { table, sizes, left, body, rows }, marks, pane) {
  const { type, prefix, label } = headingOf(table, sizes, pane.width);
  const rowsOf = (/** @type {(mark: Mark) => boolean} */ test) =>
    marks.filter(test).map(({ cell }) => table.row(cell));
  const current = rowsOf(({ role }) => STRESS[role] === "path");
  // A traceback that leaves its column has used that row's item.
  const used = rowsOf(
    ({ role, cell, to = cell }) => role === "path" && table.column(to) !== table.column(cell),
  );
  const begun = table.rowsAt(step);
  let free = -Infinity;
  for (const { index, at, size: height } of rows) {
    const [y, size] = [at + height / 2 + 1, clamp(height - 5, SMALL, type)];
    if (y < free) continue;
    free = y + SMALL;
    if (index === BREAK) {
      pen.text("⋮", { x: left + label / 2, y }, { size, color: "muted" });
      continue;
    }
    const stress = used.includes(index) ? "solution" : current.includes(index) ? "path" : null;
    const text = prefix + shortened(labelOf(table.rows, index), LONGEST_TEXT);
    pen.write(text, { x: left, y }, { size, color: stress ?? "muted", align: "left" });
    const note = shortened(table.rows.notes?.[index] ?? "", sizes.noteLength);
    const color = stress ?? (index < begun ? "ink" : "muted");
    if (note) pen.write(note, { x: body.x - 7, y }, { size, color, bold: true, align: "right" });
  }
}

/**
 * The marked columns are labelled first, and then as many others as fit.
 * @param {Frame} frame
 * @param {Sheet} sheet
 * @param {Mark[]} marks those on this table
 * @param {Box} pane
 */
export function drawColumnLabels({ pen }, sheet, marks, pane) {
  const { table, sizes, top, left, body, rows, columns } = sheet;
  const { notes, name } = table.columns;
  const y = top + sizes.head - (notes ? 29 : 9);
  const labels = new Labels(pen, pane);
  const room = columns[0]?.size ?? 0;
  const size = Math.floor(clamp((SMALL * (room - 7)) / sizes.columnLabel, SMALL, 16));
  const stride = roundStride((sizes.columnLabel + 4) / (room || 1));
  /** @type {Map<number, string>} */
  const stressed = new Map();
  for (const { cell, role } of marks.length < 40 ? marks : []) {
    const color = role === "path" || role === "answer" ? "solution" : STRESS[role];
    if (color) stressed.set(table.column(cell), color);
  }
  const first = columns.filter(({ index }) => stressed.has(index)).reverse();
  for (const { index, at } of [...first, ...columns.filter((c) => !stressed.has(c.index))]) {
    const x = at + room / 2;
    if (index === BREAK) {
      const dots = { size: 14, color: "edge" };
      for (const row of rows) pen.write("⋯", { x, y: row.at + row.size / 2 }, dots);
      continue;
    }
    const color = stressed.get(index);
    if (!color && index % stride) continue;
    const lettering = { size, color: color ?? "muted", bold: Boolean(color), halo: false };
    const text = shortened(labelOf(table.columns, index), LONGEST_TEXT);
    if (stride > 1) labels.add(text, { x, y }, lettering);
    else pen.write(text, { x, y }, lettering);
    if (notes) labels.add(shortened(notes[index], LONGEST_TEXT), { x, y: y + 19 }, lettering);
  }
  const corner = /** @type {const} */ ({
    size: Math.min(size, 15),
    color: "muted",
    align: "right",
  });
  const fitting = [`${name} =`, name].find((text) => pen.measure(text, corner) < body.x - left - 6);
  if (name && fitting) pen.text(fitting, { x: body.x - 7, y }, corner);
}
