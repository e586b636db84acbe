// What the marks on a table mean.

/** @import {Grid} from "./grid.js" */
import { el, icon } from "../dom.js";

const SQUARE = "M4 4h16v16H4z";
/** @type {Record<string, string>} */
const SHAPES = { "cell-gap": "M2 12h20", "cell-pointer": "M12 7l7 11H5z" };

/** @param {Grid} grid */
export function gridLegend({ run, tracks, overlays, layer }) {
  /** @type {Map<string, string>} each name's classes */
  const entries = new Map();
  for (const { role, label, dashed, step } of tracks) {
    // Beside a tree, a hit has its entry already, and writes at the start are never marked.
    const isKnown = role === "hit" && run.hasTree && run.scene.words.looks.hit;
    if (step.at(-1) && !isKnown) entries.set(label, `cell-${role}${dashed ? " broken" : ""}`);
  }
  // A plain read looks like any other that has a name.
  if ([...entries.values()].filter((style) => style === "cell-read").length > 1)
    entries.delete("read");
  for (const { look, label } of overlays) entries.set(label, `cell-${look}`);
  if (layer.goal !== undefined) entries.set("answer’s cell", "cell-goal");
  if (layer.blamed) entries.set("wrong", "cell-blamed");
  return [...entries].map(([name, style]) =>
    el("li", { class: style }, icon(SHAPES[style] ?? SQUARE), name),
  );
}
