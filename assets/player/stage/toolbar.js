// The legend, and the buttons that change the view.

/** @import {Stage} from "./stage.js" */
/** @import {Look} from "./shapes.js" */
import { button, el, icon, named, toggle } from "../dom.js";
import { outline } from "./shapes.js";

/** @type {[Look, string][]} */
const LEGEND = [
  ["open", "open"],
  ["done", "bound found"],
  ["leaf", "leaf"],
  ["hit", "hit"],
  ["solution", "solution"],
];

/** @param {import("../run.js").Run} run */
export function isLarge(run) {
  return run.count > 20;
}

/**
 * @param {boolean} large whether the tree can fold, and may be too crowded for words on its edges
 * @param {boolean} compared
 */
export function createLegend(large, compared) {
  const entry = (/** @type {Look} */ look, /** @type {string} */ name, style = String(look)) => {
    const shape = icon(outline(look, 10, 8));
    shape.setAttribute("viewBox", "-15 -13 30 26");
    return el("li", { class: style }, shape, name);
  };
  const entries = LEGEND.map(([look, name]) => entry(look, name));
  if (large) {
    const line = (/** @type {string} */ name) => el("li", { class: name }, icon("M2 12h20"), name);
    entries.push(entry("folded", "folded", "done"), line("skip"), line("take"));
  }
  if (compared) entries.push(entry("leaf", "only in this run", "alone"));
  return el("ul", { class: "legend", "aria-label": "Legend" }, ...entries);
}

/** @param {Stage} stage */
export function createViewButtons(stage) {
  const follow = toggle("Follow", "Keep the current node in view", true, (on) =>
    stage.setFollowing(on),
  );
  const tree = el(
    "div",
    { role: "group", "aria-label": "Tree view" },
    el("span", { class: "muted" }, "Tree"),
    button("−", () => stage.zoom(1 / 1.5), named("Zoom out")),
    button("+", () => stage.zoom(1.5), named("Zoom in")),
    button("Fit", () => stage.fit(), { title: "Show the whole tree" }),
    follow,
  );
  if (isLarge(stage.run)) {
    const title = "Fold finished subtrees into triangles";
    tree.append(toggle("Fold", title, stage.layout.folding, (on) => stage.setFolding(on)));
  }
  const rows = el(
    "div",
    { role: "group", "aria-label": "V[k] view" },
    el("span", { class: "muted" }, "V[k]"),
  );
  if (stage.run.sums[1] > 200n) {
    rows.append(
      button("−", () => stage.zoomRows(-2), named("Zoom the number lines out")),
      button("+", () => stage.zoomRows(2), named("Zoom the number lines in")),
      button("Gap", () => stage.zoomToGap(), { title: "Zoom to the latest bound, or back out" }),
    );
  }
  rows.append(toggle("Table", "Show the bounds as a table", false, (on) => stage.showTable(on)));
  return { element: el("div", { class: "view-buttons" }, tree, rows), follow };
}
