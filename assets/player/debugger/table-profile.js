// Where a run's work on its tables went, row by row.

/** @import {Grid} from "../grid/grid.js" */
/** @import {Table} from "../grid/table.js" */
/** @import {Clock} from "../clock.js" */
import { el } from "../dom.js";
import { labelOf } from "../grid/table.js";
import { counted, grouped } from "../numbers.js";

const ROWS_LISTED = 60;

/**
 * One line of a profile, shaded by its share of the work. A click anywhere on it goes there.
 * @param {string[]} texts
 * @param {number} share from 0 to 1
 * @param {string} title
 * @param {() => void} go
 */
export function profileLine([first, ...others], share, title, go) {
  const link = el("button", { type: "button", class: "link", title }, first);
  const cells = [link, ...others].map((content) => el("td", {}, content));
  const line = el("tr", { style: `--share: ${100 * share}%` }, ...cells);
  line.addEventListener("click", go);
  return line;
}

/**
 * @param {string[]} titles
 * @param {HTMLElement[]} lines
 */
export function profileTable(titles, lines) {
  const head = el("tr", {}, ...titles.map((title) => el("th", {}, title)));
  return el("table", {}, el("thead", {}, head), el("tbody", {}, ...lines));
}

/**
 * @param {Grid} grid
 * @param {Table} table
 * @param {Clock} clock
 */
export function tableProfile({ writes, tracks, run }, table, clock) {
  /** @type {Map<number, {row: number, first: number, writes: number, reads: number}>} */
  const rows = new Map();
  const reading = tracks.filter(({ role }) => role !== "write" && role !== "path");
  for (const track of [writes, ...reading]) {
    for (const [i, cell] of track.cell.entries()) {
      if (!table.holds(cell)) continue;
      const row = table.row(cell);
      const work = rows.get(row) ?? { row, first: track.step[i], writes: 0, reads: 0 };
      work[track === writes ? "writes" : "reads"]++;
      rows.set(row, work);
    }
  }
  const all = [...rows.values()].sort((a, b) => b.writes - a.writes);
  const lines = all
    .slice(0, ROWS_LISTED)
    .sort((a, b) => a.row - b.row)
    .map(({ row, first, writes: written, reads }) => {
      const texts = [labelOf(table.rows, row), grouped(written), grouped(reads)];
      const share = written / (all[0].writes || 1);
      return profileLine(texts, share, "Go to this row", () => clock.seek(first));
    });
  const cells = table.data.lengths?.reduce((a, b) => a + b) ?? table.end - table.first;
  const touched = new Set(writes.cell.filter((cell) => table.holds(cell))).size;
  const part = run.scene.cut ? "the part that is replayed" : "the run";
  const summary = `${table.data.name} has ${counted(cells, "cell")}, and ${part} writes ${grouped(touched)}.`;
  const note = all.length > ROWS_LISTED ? ` These are the ${ROWS_LISTED} busiest rows.` : "";
  const titles = [table.rows.name || "row", "writes", "reads"];
  return [el("p", {}, summary + note), profileTable(titles, lines)];
}
