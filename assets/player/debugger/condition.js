// A condition on steps, and the form that sets one. Breakpoints and the event list share it.

/** @import {Grid} from "../grid/grid.js" */
/** @import {Run} from "../run.js" */
import { el } from "../dom.js";
import { labelOf } from "../grid/table.js";

const KINDS = ["enter", "expand", "choose", "leaf", "hit", "store", "return", "solution"];
const LABEL_PLACES = 30;
const CELL_KINDS = ["write", "read", "compare", "trace"];

/**
 * @typedef {object} Field
 * @property {string} name
 * @property {string} short for a breakpoint's name
 * @property {string} placeholder
 * @property {string} kind what may be typed into it
 * @property {(text: string) => ((step: number) => boolean)|null} read
 */

/**
 * A number in units of its last place, or null if it is none or has more places.
 * @param {string} text
 * @param {number} places
 */
function readNumber(text, places) {
  const [, whole, part = ""] = /^(-?\d+)(?:\.(\d+))?$/.exec(text) ?? [];
  return whole && part.length <= places ? BigInt(whole + part.padEnd(places, "0")) : null;
}

/**
 * Read "29", "10..30", "10.." or "..30". Returns null for anything else.
 * @param {string} text
 * @returns {((value: bigint) => boolean)|null}
 */
function readRange(text, places = 0) {
  const ends = text.replaceAll("−", "-").split(/\.{2,}|…|to/);
  const [least, most] = [ends[0], ends[1] ?? ends[0]].map((end) =>
    end.trim() ? readNumber(end.trim(), places) : undefined,
  );
  if (ends.length > 2 || least === null || most === null) return null;
  if (least !== undefined && most !== undefined && least > most) return null;
  return (value) => (least ?? value) <= value && value <= (most ?? value);
}

/**
 * A step's level, and its residual or else some text in its call.
 * @param {Run} run
 * @returns {Field[]}
 */
function nodeFields(run) {
  const search = run.nodes.label ? null : run.search;
  /** @type {(test: (id: number) => boolean) => (step: number) => boolean} */
  const ofNode = (test) => (step) => run.nodeAt(step) >= 0 && test(run.nodeAt(step));
  /** @type {Field} */
  const level = {
    ...{ name: "Level", short: run.scene.words.level, placeholder: "any", kind: "a whole number" },
    read(text) {
      const holds = readRange(text);
      if (!holds) return null;
      const levels = Array.from({ length: run.levels + 1 }, (_, k) => holds(BigInt(run.depth(k))));
      return ofNode((id) => levels[run.level[id]]);
    },
  };
  /** @type {Field["read"]} */
  const read = (text) => {
    if (!search) return ofNode((id) => run.name(id).includes(text.trim()));
    const holds = readRange(text, search.layer.places);
    return holds && ofNode((id) => holds(search.v[id]));
  };
  const kind = search?.layer.places
    ? `a number with up to ${search.layer.places} decimals`
    : "a whole number";
  const { node } = run.scene.words;
  const name = `${node.charAt(0).toUpperCase()}${node.slice(1)} has`;
  return [
    level,
    search
      ? { name: "Residual", short: "v", placeholder: "29 or 10..30", kind, read }
      : { name, short: "has", placeholder: "any text", kind, read },
  ];
}

/**
 * The row and the column of a step's cell, by their labels.
 * @param {Grid} grid
 * @returns {Field[]}
 */
function cellFields(grid) {
  /** @type {(name: string, side: "row"|"column", placeholder: string) => Field} */
  const field = (name, side, placeholder) => {
    const labelAt = (/** @type {number} */ step) => {
      const [cell] = grid.touched(step);
      if (cell === undefined) return "";
      const table = grid.tableOf(cell);
      return labelOf(table[`${side}s`], table[side](cell));
    };
    /** @type {Field["read"]} */
    const read = (text) => {
      const holds = readRange(text, LABEL_PLACES);
      const isLabel = grid.tables.some((table) => table[`${side}s`].labels?.includes(text.trim()));
      if (!holds) return isLabel ? (step) => labelAt(step) === text.trim() : null;
      return (step) => {
        const value = readNumber(labelAt(step).replace("−", "-"), LABEL_PLACES);
        return value !== null && holds(value);
      };
    };
    return { name, short: side, placeholder, kind: "a label", read };
  };
  return [field("Row", "row", "any"), field("Column", "column", "29 or 10..30")];
}

/** @param {Run} run */
export function createCondition(run) {
  const used = new Set(run.scene.phrases.map((phrase) => String(phrase.kind)));
  const isSearch = run.search && !run.nodes.label;
  const kinds = isSearch ? KINDS : [...KINDS, ...CELL_KINDS].filter((name) => used.has(name));
  const kind = el("select", {}, new Option("any", ""), ...kinds.map((name) => new Option(name)));
  const fields = run.grid && !run.hasTree ? cellFields(run.grid) : nodeFields(run);
  const inputs = fields.map(({ placeholder }) => el("input", { type: "text", placeholder }));
  const error = el("p", { class: "error", role: "alert" });
  const element = el(
    "form",
    { class: "condition" },
    el("label", {}, "Event", kind),
    ...fields.map(({ name }, i) => el("label", {}, name, inputs[i])),
    error,
  );
  element.addEventListener("submit", (event) => event.preventDefault());

  /** The steps that match and a name for them, or null after showing what is wrong. */
  const read = () => {
    const wanted = kind.value;
    const tests = [(/** @type {number} */ step) => !wanted || run.kind(step) === wanted];
    const parts = [wanted || "any event"];
    for (const [i, field] of fields.entries()) {
      const { value } = inputs[i];
      if (!value.trim()) continue;
      const test = field.read(value);
      if (!test) {
        error.textContent = `${field.name} “${value}” is not ${field.kind} or a range such as 10..30.`;
        return null;
      }
      tests.push(test);
      parts.push(`${field.short} ${value}`);
    }
    error.textContent = "";
    const steps = [];
    for (let step = 1; step <= run.steps; step++) {
      if (tests.every((test) => test(step))) steps.push(step);
    }
    return { steps, name: parts.join(", ") };
  };
  return { element, read };
}
