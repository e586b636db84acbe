// A run's tables as text: the cells around this step's, in tables that a screen reader can walk.

/** @import {Grid} from "../grid/grid.js" */
/** @import {Mark} from "../grid/marks.js" */
/** @import {Table} from "../grid/table.js" */
/** @import {Context, Panel} from "./context.js" */
import { button, el, named, refill } from "../dom.js";
import { fociAt, marksAt } from "../grid/marks.js";
import { labelOf } from "../grid/table.js";
import { BREAK, windowOf } from "../grid/window.js";
import { clamp, grouped } from "../numbers.js";

const ROWS_LISTED = 9;
const COLUMNS_LISTED = 7;
const MARKS_LISTED = 20;

/**
 * @param {Grid} grid
 * @param {Context} context
 * @returns {Panel}
 */
export function createTableText(grid, { clock, select }) {
  const element = el("div", { class: "table-text" });
  /** @type {Map<Table, {row: number, column: number}>} the middle of what the user has turned to */
  const turned = new Map();
  let shown = -1;

  /** @type {(text: string, cell: number, attributes?: Record<string, string>) => HTMLElement} */
  const link = (text, cell, attributes) =>
    button(text, () => select({ id: cell, as: "cell" }), { class: "link", ...attributes });

  /**
   * @param {Table} table
   * @param {number[]} cells those to keep in view
   * @param {Mark[]} marks
   */
  const part = (table, cells, marks) => {
    const { rows, columns, data } = table;
    const held = turned.get(table);
    const own = cells.filter((cell) => table.holds(cell));
    const [down, along] = [own.map((c) => table.row(c)), own.map((c) => table.column(c))];
    const begun = table.rowsAt(clock.tick);
    const rowIndices = windowOf(begun, ROWS_LISTED, held ? [held.row] : down, Boolean(held));
    const indices = windowOf(columns.count, COLUMNS_LISTED, held ? [held.column] : along, !!held);

    const cellAt = (/** @type {number} */ row, /** @type {number} */ column) => {
      if (row === BREAK || column === BREAK || column >= table.length(row)) return el("td");
      const cell = table.cell(row, column);
      const label = { "aria-label": grid.entry(cell, clock.tick) };
      const item = el("td", {}, link(grid.textAt(cell, clock.tick) || "·", cell, label));
      if (marks.some((mark) => mark.cell === cell && mark.role !== "goal"))
        item.ariaCurrent = "step";
      return item;
    };
    /** @type {(axis: Table["rows"], index: number, scope: string) => HTMLElement} */
    const heading = (axis, index, scope) => {
      if (index === BREAK) return el("th", { scope }, "…");
      const note = axis.notes?.[index];
      return el("th", { scope }, labelOf(axis, index) + (note ? ` (${note})` : ""));
    };
    const head = el("tr", {}, el("td"), ...indices.map((c) => heading(columns, c, "col")));
    const body = rowIndices.map((r) =>
      el("tr", {}, heading(rows, r, "row"), ...indices.map((c) => cellAt(r, c))),
    );
    const size = `${grouped(rows.count)}\u00a0×\u00a0${grouped(columns.count)}`;
    const caption = el("caption", {}, `${data.title || data.name} (${size})`);

    const middle = (/** @type {number[]} */ all) =>
      Math.max(...all.slice(0, (all.length >> 1) + 1));
    /** @type {(sign: string, name: string, dy: number, dx: number) => HTMLElement} */
    const turn = (sign, name, dy, dx) => {
      const go = () => {
        const row = clamp(middle(rowIndices) + dy * ROWS_LISTED, 0, begun - 1);
        const column = clamp(middle(indices) + dx * COLUMNS_LISTED, 0, columns.count - 1);
        turned.set(table, { row, column });
        update();
      };
      return button(sign, go, named(`${name} of ${data.name}`));
    };
    const turns = [
      ...(columns.count > COLUMNS_LISTED
        ? [turn("←", "Earlier columns", 0, -1), turn("→", "Later columns", 0, 1)]
        : []),
      ...(begun > ROWS_LISTED
        ? [turn("↑", "Earlier rows", -1, 0), turn("↓", "Later rows", 1, 0)]
        : []),
    ];
    return [
      el("table", {}, caption, el("thead", {}, head), el("tbody", {}, ...body)),
      el("div", { class: "pair" }, ...turns),
    ];
  };

  const update = () => {
    const step = clock.tick;
    if (step !== shown) turned.clear();
    shown = step;
    const marks = marksAt(grid, step);
    const entries = marks
      .filter(({ role }) => role !== "goal")
      .slice(-MARKS_LISTED)
      .map(({ cell, role, label }) => {
        const text = grid.entry(cell, role === "read" ? step - 1 : step);
        return el("li", {}, `${label}: `, link(text, cell));
      });
    for (const { label, from, texts = [], step: since } of grid.overlays) {
      const some =
        texts.slice(0, MARKS_LISTED).join(" ") + (texts.length > MARKS_LISTED ? " …" : "");
      if (since <= step) entries.push(el("li", {}, `${label}: ${grouped(from.length)} ${some}`));
    }
    const cells = fociAt(grid, step, marks);
    refill(element, [
      el("ul", { class: "outline", "aria-label": "Marked cells" }, ...entries),
      ...grid.tables.flatMap((table) => part(table, cells, marks)),
    ]);
  };
  return { element, update };
}
