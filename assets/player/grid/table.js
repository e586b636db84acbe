// One table's shape and names. Its cells are numbered row by row, from `first`.

/** @import {Axis, Table as TableData} from "../types.js" */
import { amount, firstIndex } from "../numbers.js";

/**
 * @param {Axis} axis
 * @param {number} index
 */
export function labelOf({ labels, first = "0", stride = "1", places = 0 }, index) {
  return labels?.[index] ?? amount(BigInt(first) + BigInt(index) * BigInt(stride), places);
}

export class Table {
  /**
   * @param {TableData} data
   * @param {number} first
   */
  constructor(data, first) {
    this.data = data;
    this.first = first;
    this.rows = data.rows;
    this.columns = data.columns;
    this.end = first + data.rows.count * data.columns.count;
  }

  /**
   * @param {number} row
   * @param {number} column
   */
  cell(row, column) {
    return this.first + row * this.columns.count + column;
  }

  /** @param {number} cell */
  holds(cell) {
    return this.first <= cell && cell < this.end;
  }

  /** @param {number} cell */
  row(cell) {
    return Math.floor((cell - this.first) / this.columns.count);
  }

  /** @param {number} cell */
  column(cell) {
    return (cell - this.first) % this.columns.count;
  }

  /**
   * Where a cell's value is kept. The rows of a history are all one array.
   * @param {number} cell
   */
  slot(cell) {
    return this.data.begun ? this.first + this.column(cell) : cell;
  }

  /**
   * How many cells a row has.
   * @param {number} row
   */
  length(row) {
    return this.data.lengths?.[row] ?? this.columns.count;
  }

  /**
   * How many rows there are at a step. Only a history grows.
   * @param {number} step
   */
  rowsAt(step) {
    const { begun } = this.data;
    if (!begun) return this.rows.count;
    const started = firstIndex(begun.length, (row) => begun[row] > step);
    return Math.max(1, started);
  }

  /** @param {number} cell */
  name(cell) {
    const { name, cellName = "{name}[{row}][{column}]" } = this.data;
    /** @type {Record<string, string>} */
    const parts = {
      name,
      row: labelOf(this.rows, this.row(cell)),
      column: labelOf(this.columns, this.column(cell)),
    };
    return cellName.replace(/\{(name|row|column)\}/g, (_, part) => parts[part]);
  }
}
