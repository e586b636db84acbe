// What is marked on the cells at one step. The picture and the Text view both show these.

/** @import {Grid} from "./grid.js" */

// More cells than this, touched at once, cannot all be kept in view.
const MOST_FOLLOWED = 16;

/**
 * @typedef {object} Mark
 * @property {number} cell
 * @property {import("../types.js").Track["role"]|"goal"|"asked"|"answer"|"blamed"} role
 * @property {string} label
 * @property {boolean} [dashed]
 * @property {number} [to] the cell that an arrow leads to
 */

/**
 * In the order in which they are drawn.
 * @param {Grid} grid
 * @param {number} step
 * @returns {Mark[]}
 */
export function marksAt(grid, step) {
  const { run, layer } = grid;
  const [written] = step ? grid.writes.at(step) : [];
  /** @type {(...roles: string[]) => Mark[]} */
  const tracked = (...roles) =>
    grid.tracks
      .filter((track) => roles.includes(track.role))
      .flatMap((track) => {
        const { role, label, dashed } = track;
        return track.marked(step).map((cell, i, cells) => {
          const to = role === "read" ? written : role === "path" ? cells[i + 1] : undefined;
          return { cell, role, label, dashed, to: to === cell ? undefined : to };
        });
      });
  /** @type {(role: Mark["role"], label: string, cells: (number|undefined)[]) => Mark[]} */
  const marked = (role, label, cells) =>
    cells.flatMap((cell) => (cell === undefined ? [] : [{ cell, role, label }]));

  const id = run.nodeAt(step);
  const asked = run.fate(id, step) ? undefined : grid.cellOf(id);
  return [
    ...marked("goal", "the answer’s cell", [layer.goal]),
    ...marked("asked", "asked for", [asked]),
    ...tracked("read", "hit"),
    ...tracked("write", "pointer", "path"),
    ...marked("answer", "answer", run.endsAt(step) ? (layer.answerCells ?? []) : []),
    ...marked("blamed", "wrong", [grid.blamedAt(step)?.cell]),
  ];
}

/**
 * The cells to keep in view, the one that matters most first.
 * @param {Grid} grid
 * @param {number} step
 * @param {Mark[]} marks
 */
export function fociAt(grid, step, marks) {
  const { run } = grid;
  const cells = (/** @type {string[]} */ ...roles) =>
    marks.filter((mark) => roles.includes(mark.role)).map((mark) => mark.cell);
  const few = (/** @type {number[]} */ all) => all.slice(0, all.length > MOST_FOLLOWED ? 1 : 99);
  const now = [
    ...(step === Math.min(run.fault, run.steps) ? cells("blamed") : []),
    ...few(cells("write")),
    ...few(cells("read")),
    ...cells("path").reverse().slice(0, MOST_FOLLOWED),
    ...cells("hit", "asked", "pointer", "answer"),
  ];
  const latest = grid.latestTouch(step);
  return now.length || !latest ? now : few(grid.touched(latest));
}
