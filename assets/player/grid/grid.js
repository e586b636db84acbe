// The part of a run that knows tables: what each cell holds at any step, and what touched it.

/** @import {Run} from "../run.js" */
/** @import {GridLayer} from "../types.js" */
import { unpacked } from "../ints.js";
import { firstIndex } from "../numbers.js";
import { Table } from "./table.js";
import { Track } from "./track.js";

export class Grid {
  /** @type {Float64Array} by write, where its value is kept */
  #slots;
  /** @type {Int32Array} the writes by slot, and then by step */
  #bySlot;
  /** @type {Map<number, number>} the cell that a node stores, or that answers it */
  #nodeCells = new Map();

  /**
   * @param {GridLayer} layer
   * @param {Run} run
   */
  constructor(layer, run) {
    /** @type {GridLayer} */
    this.layer = layer;
    /** @type {Run} */
    this.run = run;
    /** @type {Table[]} */
    this.tables = [];
    for (const data of layer.tables) {
      this.tables.push(new Table(data, this.tables.at(-1)?.end ?? 0));
    }
    this.lit = unpacked(layer.lit);
    this.tracks = layer.tracks.map((data) => new Track(data));
    this.overlays = (layer.overlays ?? []).map((overlay) => ({
      ...overlay,
      step: overlay.step ?? 0,
      from: unpacked(overlay.from),
      to: unpacked(overlay.to ?? overlay.from),
    }));

    /** All the writes, in the order made. */
    this.writes = merged(this.tracks.filter((track) => track.role === "write"));
    const slots = Float64Array.from(this.writes.cell, (cell) => this.tableOf(cell).slot(cell));
    this.#slots = slots;
    this.#bySlot = Int32Array.from(slots.keys()).sort((a, b) => slots[a] - slots[b] || a - b);

    for (const { role, step, cell } of run.count ? this.tracks : []) {
      if (role !== "write" && role !== "hit") continue;
      for (const [i, at] of step.entries()) {
        const id = run.nodeAt(at);
        if (run.nodes.closed[id] === at) this.#nodeCells.set(id, cell[i]);
      }
    }
    /** Whether calls store their results in it. */
    this.isMemo = this.#nodeCells.size > 0;
    /** The level of the tree that belongs to row 0, if each row has one; or else 0. */
    this.rowLevel = this.#findRowLevel();
  }

  /** @param {number} cell */
  tableOf(cell) {
    return this.tables.find((table) => table.holds(cell)) ?? this.tables[0];
  }

  /** @param {number} cell */
  name(cell) {
    return this.tableOf(cell).name(cell);
  }

  /** @param {number} id a node */
  cellOf(id) {
    return this.#nodeCells.get(id);
  }

  /**
   * The write whose value a cell holds after a step, or -1.
   * @param {number} cell
   * @param {number} step
   */
  writeAt(cell, step, table = this.tableOf(cell)) {
    const [slot, slots, order, { writes }] = [table.slot(cell), this.#slots, this.#bySlot, this];
    const after = firstIndex(order.length, (index) => {
      const write = order[index];
      if (slots[write] !== slot) return slots[write] > slot;
      return writes.step[write] > step || writes.cell[write] > cell;
    });
    return after && slots[order[after - 1]] === slot ? order[after - 1] : -1;
  }

  /**
   * What a cell holds after a step, as an index into the layer's values, or -1.
   * @param {number} cell
   * @param {number} step
   */
  valueAt(cell, step, table = this.tableOf(cell)) {
    return this.writes.value[this.writeAt(cell, step, table)] ?? table.data.blank ?? -1;
  }

  /**
   * @param {number} cell
   * @param {number} step
   */
  textAt(cell, step) {
    return this.layer.values[this.valueAt(cell, step)] ?? "";
  }

  /**
   * A cell with its value, as in "dp[2][5]: True".
   * @param {number} cell
   * @param {number} step
   */
  entry(cell, step) {
    const text = this.textAt(cell, step);
    return text ? `${this.name(cell)}: ${text}` : `${this.name(cell)}: empty`;
  }

  /**
   * The cells that a step touches, the one that it is about first.
   * @param {number} step
   */
  touched(step) {
    const others = this.tracks.flatMap((track) => (track.role === "write" ? [] : track.at(step)));
    return [...this.writes.at(step), ...others];
  }

  /**
   * The latest step up to this one that touches a cell, or 0.
   * @param {number} step
   */
  latestTouch(step) {
    return Math.max(0, ...this.tracks.map((track) => track.step[track.countAt(step) - 1] ?? 0));
  }

  /**
   * The cell of a table that was written last by a step, if any.
   * @param {Table} table
   * @param {number} step
   * @returns {number|undefined}
   */
  latestWrite(table, step) {
    const { cell } = this.writes;
    let write = step ? this.writes.countAt(step) - 1 : -1;
    while (write >= 0 && !table.holds(cell[write])) write--;
    return cell[write];
  }

  /**
   * Where a click on a cell leads: to the step that writes it, and from there to its next write.
   * @param {number} cell
   * @param {number} step
   * @returns {number|undefined}
   */
  stepFor(cell, step) {
    const steps = this.writes.stepsOn(cell);
    if (steps.includes(step)) return steps.find((at) => at > step) ?? steps[0];
    const copied = this.writes.step[this.writeAt(cell, Infinity)];
    return steps.findLast((at) => at < step) ?? steps[0] ?? copied;
  }

  /**
   * The blamed cell, once the run has gone wrong.
   * @param {number} step
   */
  blamedAt(step) {
    const { run } = this;
    return step >= Math.min(run.fault, run.steps) ? this.layer.blamed : undefined;
  }

  #findRowLevel() {
    const [table, ...others] = this.tables;
    if (others.length || table.data.begun) return 0;
    const offsets = new Set();
    for (const [id, cell] of this.#nodeCells) offsets.add(this.run.level[id] - table.row(cell));
    const [offset] = offsets;
    return offsets.size === 1 && offset > 0 ? offset : 0;
  }
}

/**
 * Several tracks of writes as one.
 * @param {Track[]} tracks
 */
function merged(tracks) {
  if (tracks.length === 1) return tracks[0];
  const all = (/** @type {"step"|"cell"|"value"} */ name) => tracks.flatMap((track) => track[name]);
  const steps = all("step");
  const order = [...steps.keys()].sort((a, b) => steps[a] - steps[b]);
  const [step, cell, value] = [steps, all("cell"), all("value")].map((column) =>
    order.map((index) => column[index]),
  );
  return new Track({ name: "", role: "write", step, cell, value });
}
