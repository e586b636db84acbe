// A table's cells at one step.

/** @import {Frame} from "../stage/frame.js" */
/** @import {Grid} from "./grid.js" */
/** @import {Sheet} from "./sheets.js" */
import { boxAt } from "./sheets.js";
import { SMALL } from "./sizes.js";
import { labelOf } from "./table.js";
import { BREAK } from "./window.js";

/**
 * The stretches of cells that pointers have left behind.
 * @param {Grid} grid
 * @param {number} step
 */
function passed(grid, step) {
  return grid.tracks
    .filter((track) => track.role === "pointer" && track.countAt(step))
    .map((track) => {
      const [start, [now]] = [track.cell[0], track.marked(step)];
      return start <= now ? [start, now - 1] : [now + 1, start];
    });
}

/**
 * @param {Frame} frame
 * @param {Grid} grid
 * @param {Sheet} sheet
 */
export function drawCells({ step, pen, targets }, grid, { table, sizes, rows, columns }) {
  const { writes, lit } = grid;
  const [begun, behind] = [table.rowsAt(step), passed(grid, step)];
  const blamed = grid.blamedAt(step)?.cell;
  for (const row of rows) {
    if (row.index === BREAK) continue;
    const { width, height } = boxAt(row, columns[0]);
    const size = Math.floor(Math.min(24, 0.5 * height + 4, (SMALL * (width - 6)) / sizes.value));
    const isHistory = Boolean(table.data.begun) && row.index < begun - 1;
    const length = table.length(row.index);
    if (length <= columns[0].index) {
      const at = { x: columns[0].at + 4, y: row.at + row.size / 2 + 1 };
      const style = /** @type {const} */ ({ size: SMALL, color: "muted", align: "left" });
      pen.write(`← this row ends at ${labelOf(table.columns, length - 1)}`, at, style);
    }
    for (const column of columns) {
      if (column.index === BREAK || column.index >= length) continue;
      const [cell, box] = [table.cell(row.index, column.index), boxAt(row, column)];
      const write = row.index < begun ? grid.writeAt(cell, step, table) : -1;
      const value = row.index < begun ? (writes.value[write] ?? table.data.blank ?? -1) : -1;
      const isOwn = writes.cell[write] === cell;
      const faded = behind.some(([from, to]) => from <= cell && cell <= to);
      // Green means true, so a memo's stored "false" lights in another colour.
      const isNo = grid.isMemo && /^f(alse)?$/i.test(sizes.texts[value]);
      const isLit = Boolean(lit[value]) && !faded && !isNo;
      const written = grid.isMemo ? "cell-stored" : "cell-false";
      const plain = isOwn && !faded && !isHistory ? written : "cell-empty";
      const bright = isOwn && !isHistory ? "cell-true" : "cell-kept";
      pen.fill(box, cell === blamed ? "fault-fill" : isLit ? bright : plain);
      const title = () => (row.index < begun ? grid.entry(cell, step) : table.name(cell));
      targets.push({ ...box, id: cell, as: "cell", title });
      if (value < 0 || height < SMALL) continue;
      const dull = (sizes.lights && !grid.isMemo) || faded || !isOwn ? "muted" : "ink";
      const color = cell === blamed ? "fault" : isLit ? "cell-ink" : dull;
      pen.write(
        sizes.texts[value],
        { x: box.x + width / 2, y: box.y + height / 2 + 1 },
        { size: Math.max(11, size), color, bold: isLit },
      );
    }
  }
}
