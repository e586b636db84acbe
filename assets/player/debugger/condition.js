// A condition on steps, and the form that sets one. Breakpoints and the event list share it.

/** @import {Run} from "../run.js" */
import { el } from "../dom.js";
import { KINDS } from "../run.js";

const RANGE = /^(-?\d+)?(\.\.+|…|to)?(-?\d+)?$/;

/**
 * Read "29", "10..30", "10.." or "..30". Returns null for anything else.
 * @param {string} text
 * @returns {((value: bigint) => boolean)|null}
 */
function readRange(text) {
  const parts = RANGE.exec(
    text
      .replaceAll("−", "-")
      .replace(/\s*(\.\.+|…|to)\s*/, "$1")
      .trim(),
  );
  if (!parts || (parts[3] && !parts[2])) return null;
  const [least, most] = [parts[1], parts[2] ? parts[3] : parts[1]].map((end) => end && BigInt(end));
  if (typeof least === "bigint" && typeof most === "bigint" && least > most) return null;
  return (value) =>
    (typeof least !== "bigint" || least <= value) && (typeof most !== "bigint" || value <= most);
}

/** @param {Run} run */
export function createCondition(run) {
  const kind = el("select", {}, new Option("any", ""), ...KINDS.map((name) => new Option(name)));
  const level = el("input", { type: "text", placeholder: "any" });
  const residual = el("input", { type: "text", placeholder: "29 or 10..30" });
  const error = el("p", { class: "error", role: "alert" });
  const element = el(
    "form",
    { class: "condition" },
    el("label", {}, "Event", kind),
    el("label", {}, "Level", level),
    el("label", {}, "Residual", residual),
    error,
  );
  element.addEventListener("submit", (event) => event.preventDefault());

  /** The steps that match and a name for them, or null after showing what is wrong. */
  const read = () => {
    const [atLevel, hasResidual] = [readRange(level.value), readRange(residual.value)];
    if (!atLevel || !hasResidual) {
      const [name, field] = atLevel ? ["Residual", residual] : ["Level", level];
      error.textContent = `${name} “${field.value}” is not a whole number or a range such as 10..30.`;
      return null;
    }
    error.textContent = "";
    const levels = Array.from({ length: run.levels + 1 }, (_, k) => atLevel(BigInt(k)));
    const wanted = kind.value;
    const steps = [];
    for (let step = 1; step <= run.steps; step++) {
      const id = run.nodeAt(step);
      if (wanted && run.kind(step) !== wanted) continue;
      if (id >= 0 && levels[run.level[id]] && hasResidual(run.v[id])) steps.push(step);
    }
    const parts = [
      wanted || "any event",
      level.value && `k ${level.value}`,
      residual.value && `v ${residual.value}`,
    ];
    return { steps, name: parts.filter(Boolean).join(", ") };
  };
  return { element, read };
}
