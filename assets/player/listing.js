// The code beside the picture: our pseudo-code, or a user's program with a change that passes.

/** @import {Run} from "./run.js" */
/** @import {Verdict} from "./types.js" */
import { el, toggle } from "./dom.js";
import { coloured } from "./syntax.js";

const DEEPEST_INDENT = 16;

/**
 * Each line's indent, with no level wider than two columns: the listing is narrow, and a method in
 * a class starts three levels in.
 * @param {string[]} lines
 */
function indents(lines) {
  const depths = lines.map((line) => Math.max(0, line.search(/\S/)));
  const levels = [...new Set(depths)].sort((a, b) => a - b);
  return depths.map((depth) => Math.min(depth, 2 * levels.indexOf(depth), DEEPEST_INDENT));
}

/**
 * A student should first look for the bug, so the change is not on the page until it is asked for.
 * @param {NonNullable<Verdict["edit"]>} edit
 * @param {(on: boolean) => void} mark its line
 */
function createEdit({ line, before, after, message }, mark) {
  const change = el("div", { role: "status" });
  const title = "It passes every input that was tried, but may not be the only change needed";
  const opener = toggle("Show a change that passes", title, false, (on) => {
    const parts = [
      el("p", {}, message || `Line ${line}`),
      el("del", {}, before.trim()),
      el("ins", {}, after.trim() || "(no line)"),
    ];
    change.replaceChildren(...(on ? parts : []));
    mark(on);
  });
  return el("div", { class: "edit" }, opener, change);
}

/**
 * A list item for each line. Those of a known language are coloured, and wrap at their indent.
 * @param {string[]} code
 * @param {string} language
 */
export function codeLines(code, language) {
  const texts = language ? code.map((line) => line.trimStart()) : code;
  const lines = coloured(texts, language).map((pieces) => el("li", {}, ...pieces));
  for (const [i, indent] of language ? indents(code).entries() : []) {
    lines[i].style.setProperty("--indent", `${indent}ch`);
  }
  return lines;
}

/** @param {Run} run */
export function createCode(run) {
  const { code, codeTitle, codeLanguage = "", verdict } = run.scene;
  const lines = codeLines(code, codeLanguage);
  const list = el("ol", {}, ...lines);
  const element = el(
    "div",
    { class: "code", role: "region", "aria-label": codeTitle || "Pseudo-code" },
    list,
  );
  if (codeTitle) {
    element.classList.add("listing");
    element.prepend(el("p", { class: "subject" }, codeTitle));
    list.tabIndex = 0;
  }
  /** @type {HTMLElement|undefined} */
  let marked;
  /** @type {HTMLElement|undefined} */
  let wanted;
  let scrolls = false;
  const reveal = () => {
    if (!wanted || !scrolls) return;
    const top = wanted.offsetTop - list.scrollTop;
    if (top >= 0 && top + wanted.offsetHeight <= list.clientHeight) return;
    list.scrollTop = wanted.offsetTop - list.clientHeight / 2;
  };
  // Asking where a line is makes the browser lay the page out, which a short listing can spare it.
  new ResizeObserver(() => {
    scrolls = Boolean(codeTitle) && list.scrollHeight > list.clientHeight;
    reveal();
  }).observe(list);
  if (verdict?.edit) {
    const changed = lines[verdict.edit.line - 1];
    const mark = (/** @type {boolean} */ on) => {
      changed?.classList.toggle("changed", on);
      wanted = on ? changed : marked;
      reveal();
    };
    element.append(createEdit(verdict.edit, mark));
  }
  return {
    element,
    /** @param {number} step */
    update(step) {
      const line = lines[run.phrase(step).line - 1];
      if (marked && marked !== line) marked.ariaCurrent = null;
      if (line && marked !== line) line.ariaCurrent = "step";
      wanted = marked = line;
      lines[run.phrase(Math.min(run.fault, run.steps)).line - 1]?.classList.toggle(
        "false",
        step >= run.fault,
      );
      reveal();
    },
  };
}
