// A whole table, too small for its cells' texts: as a strip under a part of it, or on its own.

/** @import {Frame} from "../stage/frame.js" */
/** @import {Box} from "../types.js" */
/** @import {Density} from "./density.js" */
/** @import {Mark} from "./marks.js" */
/** @import {Line, Sheet} from "./sheets.js" */
import { clamp, shortened, stretches } from "../numbers.js";
import { Labels } from "../stage/labels.js";
import { roundStride } from "./draw-headings.js";
import { COLORS } from "./draw-marks.js";
import { bandOf } from "./sheets.js";
import { LONGEST_TEXT, SMALL } from "./sizes.js";
import { labelOf } from "./table.js";
import { BREAK } from "./window.js";

// More dots than this would hide the table.
const MOST_DOTS = 64;

/**
 * @param {Frame} frame
 * @param {Sheet} sheet
 * @param {Density} density
 * @param {Box} box
 * @param {Mark[]} marks those on this table
 */
export function drawStrip(frame, sheet, density, box, marks) {
  const { pen, step } = frame;
  const { table } = sheet;
  const [width, height] = [box.width / table.columns.count, box.height / table.rows.count];
  pen.fill(box, "cell-empty");
  pen.image(density.at(step, pen), box);
  drawOverlays(frame, sheet, density, box, (index) => ({
    at: box.y + index * height,
    size: height,
  }));
  drawScale(frame, sheet, box, box.y + box.height + 10);
  pen.text(
    "all",
    { x: box.x - 7, y: box.y + box.height / 2 },
    { size: SMALL, color: "muted", align: "right" },
  );
  for (const [top, rows] of unbroken(sheet.rows)) {
    for (const [left, columns] of unbroken(sheet.columns)) {
      const [x, y] = [box.x + left * width - 1, box.y + top * height - 1];
      const part = { x, y, width: columns * width + 2, height: rows * height + 2 };
      pen.ring(part, "ink", { width: 1.2 });
    }
  }
  for (const { cell, role } of marks.length > MOST_DOTS ? marks.slice(-1) : marks) {
    const x = box.x + (table.column(cell) + 0.5) * width;
    const y = box.y + (table.row(cell) + 0.5) * height;
    if (role !== "goal") pen.fill({ x: x - 2.5, y: y - 2.5, width: 5, height: 5 }, COLORS[role]);
  }
}

/**
 * @param {Frame} frame
 * @param {Sheet} sheet
 * @param {Density} density
 */
export function drawWhole(frame, sheet, density) {
  const { pen, step } = frame;
  const { table, body, rows, top, sizes } = sheet;
  const image = density.at(step, pen);
  const lines = image.height / table.rows.count;
  /** @type {Map<number, Line>} */
  const bands = new Map();
  for (const row of rows) {
    const [{ index }, band] = [row, { ...body, ...bandOf(row) }];
    pen.fill(band, "cell-empty");
    pen.image(image, band, Math.floor(index * lines));
    bands.set(index, { index, at: band.y, size: band.height });
  }
  drawOverlays(frame, sheet, density, body, (index) => bands.get(index));
  drawScale(frame, sheet, body, top + sizes.head - 9);
}

/**
 * Each unbroken stretch of rows or columns: its first index, and its length.
 * @param {Line[]} lines
 */
function unbroken(lines) {
  const found = stretches(lines.length, (i) => lines[i].index !== BREAK);
  return found.map(([first, length]) => [lines[first].index, length]);
}

/**
 * @param {Frame} frame
 * @param {Sheet} sheet
 * @param {Box} box
 * @param {number} y
 */
function drawScale({ pen }, { table: { columns }, sizes }, box, y) {
  const labels = new Labels(pen, box);
  const width = box.width / columns.count;
  const write = (/** @type {number} */ index) =>
    labels.add(
      shortened(labelOf(columns, index), LONGEST_TEXT),
      { x: box.x + (index + 0.5) * width, y },
      { size: SMALL, color: "muted", halo: false },
    );
  write(columns.count - 1);
  const stride = roundStride((sizes.columnLabel + 60) / width);
  for (let index = 0; index < columns.count - 1; index += stride) write(index);
}

/**
 * A ring becomes a tick in the upper part of its row, and a gap a bar in the lower part.
 * @param {Frame} frame
 * @param {Sheet} sheet
 * @param {Density} density
 * @param {Box} box
 * @param {(row: number) => {at: number, size: number}|undefined} placeOf
 */
function drawOverlays({ pen, step }, { table }, { grid }, box, placeOf) {
  const width = box.width / table.columns.count;
  for (const { look, from, to } of grid.overlays.filter((overlay) => overlay.step <= step)) {
    for (const [i, cell] of from.entries()) {
      const band = table.holds(cell) && placeOf(table.row(cell));
      if (!band) continue;
      const [x, length] = [box.x + (table.column(cell) + 0.5) * width, (to[i] - cell) * width];
      const height = clamp(0.4 * band.size, 2, 16);
      if (look === "ring") pen.fill({ x: x - 1, y: band.at, width: length + 2, height }, "hit");
      else {
        const y = band.at + band.size - height;
        pen.fill({ x: x + 0.5, y, width: Math.max(1.5, length - 1), height }, "path");
      }
    }
  }
}
