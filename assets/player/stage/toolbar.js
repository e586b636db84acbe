// The legend, and the buttons that change the view.

/** @import {Run} from "../run.js" */
/** @import {Look} from "../types.js" */
/** @import {Stage} from "./stage.js" */
import { assign, button, el, icon, named, toggle } from "../dom.js";
import { gridLegend } from "../grid/legend.js";
import { outline } from "./shapes.js";

/**
 * Whether the tree may be folded, or too crowded for words on its edges.
 * @param {Run} run
 */
function isLarge(run) {
  return run.count > 13;
}

/** @param {Run[]} runs */
export function createLegend(runs) {
  /** @type {(look: Look|"folded", name: string, style?: string) => HTMLElement} */
  const entry = (look, name, style = look) => {
    const shape = icon(outline(look, 10, 8));
    shape.setAttribute("viewBox", "-15 -13 30 26");
    return el("li", { class: style }, shape, name);
  };
  const legend = el("ul", { class: "legend", "aria-label": "Legend" });
  if (!runs.length) return legend;
  const { edges, fixedPlaces } = runs[0].scene;
  const own = runs.map((run) => (run.hasTree ? run.scene.words.looks : {}));
  const looks = /** @type {[Look, string][]} */ (Object.entries(Object.assign({}, ...own, own[0])));
  const entries = looks.map(([look, name]) => entry(look, name));
  if (runs.some((run) => run.search?.layer.memo)) {
    entries.push(el("li", { class: "memo" }, icon("M12 5l6 7-6 7-6-7z"), "memo entry"));
  }
  const grid = runs.find((run) => run.grid)?.grid;
  if (grid) entries.push(...gridLegend(grid));
  if (runs.length === 1 && isLarge(runs[0]) && runs[0].scene.answerNodes.length) {
    const [{ answerColor }] = runs;
    const name = answerColor === "solution" ? "answer" : "nearest sums";
    entries.push(el("li", { class: `marked ${answerColor}` }, icon("M2 12h20"), name));
  }
  if (runs.some(isLarge)) {
    entries.push(entry("folded", "folded", "done"));
    for (const { label, dashed } of fixedPlaces && runs.length === 1 ? edges : []) {
      entries.push(el("li", { class: dashed ? "dashed" : "solid" }, icon("M2 12h20"), label));
    }
  }
  if (runs.length > 1) entries.push(entry("leaf", "only in this run", "alone"));
  legend.append(...entries);
  return legend;
}

/**
 * @param {string} name
 * @param {HTMLElement[]} buttons
 */
function group(name, buttons) {
  return el("div", { role: "group", "aria-label": `${name} view` }, ...buttons);
}

/** @param {Stage} stage */
export function createViewButtons(stage) {
  const { run, viewpoint, rows } = stage;
  /** @type {(label: string, attributes: Record<string, string>, change: () => void) => HTMLElement} */
  const action = (label, attributes, change) =>
    button(label, () => stage.adjust(change), attributes);
  /** @type {(label: string, title: string, change: (on: boolean) => void) => HTMLElement} */
  const switched = (label, title, change) =>
    toggle(label, title, false, (on) => stage.adjust(() => change(on)));

  const follow = switched("Follow", "Keep the path to the current node in view", (on) => {
    viewpoint.following = on;
  });
  const fold = switched("Fold", "Fold the finished subtrees that do not fit", (on) => {
    viewpoint.folding = on;
  });
  const element = el("div", { class: "view-buttons" });
  if (stage.hasTree) {
    const buttons = [
      el("span", { class: "muted" }, "Tree"),
      action("−", named("Zoom out"), () => viewpoint.zoom(1 / 1.5)),
      action("+", named("Zoom in"), () => viewpoint.zoom(1.5)),
      action("Fit", { title: "Show the whole tree" }, () => viewpoint.fit()),
      follow,
    ];
    element.append(group("Tree", isLarge(run) ? [...buttons, fold] : buttons));
  }
  if (rows) element.append(group(rows.name, rows.buttons(stage)));
  const update = () => {
    assign(follow, "ariaPressed", String(viewpoint.following));
    assign(fold, "ariaPressed", String(viewpoint.folding));
  };
  return { element, update };
}
