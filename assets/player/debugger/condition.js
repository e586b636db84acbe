// A condition on steps, and the form that sets one. Breakpoints and the event list share it.

/** @import {Run} from "../run.js" */
import { el } from "../dom.js";

const KINDS = ["enter", "expand", "choose", "leaf", "hit", "store", "return", "solution"];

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
 * The third field: a search's residual, or else some text in a call.
 * @param {Run} run
 */
function nodeField(run) {
  const search = run.nodes.label ? null : run.search;
  /** @type {(text: string) => ((id: number) => boolean)|null} */
  const read = (text) => {
    if (!search) return (id) => run.name(id).includes(text.trim());
    const holds = readRange(text, search.layer.places);
    return holds && ((id) => holds(search.v[id]));
  };
  const kind = search?.layer.places
    ? `a number with up to ${search.layer.places} decimals`
    : "a whole number";
  return search
    ? { name: "Residual", short: "v", placeholder: "29 or 10..30", kind, read }
    : { name: "Call has", short: "has", placeholder: "any text", kind, read };
}

/** @param {Run} run */
export function createCondition(run) {
  const used = new Set(run.scene.phrases.map((phrase) => String(phrase.kind)));
  const kinds = run.nodes.label ? KINDS.filter((name) => used.has(name)) : KINDS;
  const kind = el("select", {}, new Option("any", ""), ...kinds.map((name) => new Option(name)));
  const level = el("input", { type: "text", placeholder: "any" });
  const field = nodeField(run);
  const node = el("input", { type: "text", placeholder: field.placeholder });
  const error = el("p", { class: "error", role: "alert" });
  const element = el(
    "form",
    { class: "condition" },
    el("label", {}, "Event", kind),
    el("label", {}, "Level", level),
    el("label", {}, field.name, node),
    error,
  );
  element.addEventListener("submit", (event) => event.preventDefault());

  /** The steps that match and a name for them, or null after showing what is wrong. */
  const read = () => {
    const [atLevel, matches] = [readRange(level.value), field.read(node.value)];
    if (!atLevel || !matches) {
      const [name, input, wanted] = atLevel
        ? [field.name, node, field.kind]
        : ["Level", level, "a whole number"];
      error.textContent = `${name} “${input.value}” is not ${wanted} or a range such as 10..30.`;
      return null;
    }
    error.textContent = "";
    const levels = Array.from({ length: run.levels + 1 }, (_, k) => atLevel(BigInt(k)));
    const wanted = kind.value;
    const steps = [];
    for (let step = 1; step <= run.steps; step++) {
      const id = run.nodeAt(step);
      if (wanted && run.kind(step) !== wanted) continue;
      if (id >= 0 && levels[run.level[id]] && matches(id)) steps.push(step);
    }
    const parts = [
      wanted || "any event",
      level.value && `${run.scene.words.level} ${level.value}`,
      node.value && `${field.short} ${node.value}`,
    ];
    return { steps, name: parts.filter(Boolean).join(", ") };
  };
  return { element, read };
}
