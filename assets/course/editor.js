// A plain editor for Python: numbered lines, indentation, and marks on lines.

import { el } from "../player/dom.js";
import { VERBATIM } from "./parts.js";

const INDENT = "    ";

/** @param {string} helpId of the text that tells keyboard users how to leave */
export function createEditor(helpId) {
  const labels = { "aria-label": "Your program", "aria-describedby": helpId };
  const area = el("textarea", { wrap: "off", autocorrect: "off", ...labels, ...VERBATIM });
  const gutter = el("div", { class: "gutter", "aria-hidden": "true" });
  let mayLeave = false;

  /** @param {number|null} [blamed] a line, from 1 */
  const number = (blamed) => {
    const lines = area.value.split("\n").map((_, i) => i + 1);
    gutter.replaceChildren(
      ...lines.map((line) => el(line === blamed ? "mark" : "span", {}, String(line))),
    );
    gutter.scrollTop = area.scrollTop;
  };

  /** @param {number} line the one that the replay has reached, or 0 */
  const follow = (line) => {
    gutter.querySelector(".reached")?.classList.remove("reached");
    const row = gutter.children[line - 1];
    if (!(row instanceof HTMLElement)) return;
    row.classList.add("reached");
    const top = row.offsetTop - area.scrollTop;
    if (top < 0 || top + row.offsetHeight > area.clientHeight)
      area.scrollTop = row.offsetTop - area.clientHeight / 2;
  };

  area.addEventListener("input", () => number());
  area.onscroll = () => {
    gutter.scrollTop = area.scrollTop;
  };
  area.onkeydown = (event) => {
    const isPlain = !(event.ctrlKey || event.metaKey || event.altKey || event.isComposing);
    if (isPlain && event.key === "Enter") breakLine(area);
    else if (isPlain && event.key === "Tab" && !mayLeave) indent(area, event.shiftKey);
    else {
      if (event.key !== "Shift") mayLeave = event.key === "Escape";
      return;
    }
    event.preventDefault();
  };
  // Someone who only passes through with Tab must not change the text.
  area.onfocus = () => {
    mayLeave = true;
  };
  area.onclick = () => {
    mayLeave = false;
  };
  return { element: el("div", { class: "editor" }, gutter, area), area, number, follow };
}

/**
 * Unlike setting the value, this can be undone.
 * @param {string} text
 */
function type(text) {
  document.execCommand("insertText", false, text);
}

/** @param {HTMLTextAreaElement} area */
function lineStart({ value, selectionStart }) {
  return value.slice(0, selectionStart).lastIndexOf("\n") + 1;
}

/** @param {HTMLTextAreaElement} area */
function breakLine(area) {
  const line = area.value.slice(lineStart(area), area.selectionStart);
  type(`\n${line.match(/^\s*/)}${line.trimEnd().endsWith(":") ? INDENT : ""}`);
}

/**
 * @param {HTMLTextAreaElement} area
 * @param {boolean} back
 */
function indent(area, back) {
  if (!back && area.selectionStart === area.selectionEnd) return type(INDENT);
  const [start, end] = [lineStart(area), area.selectionEnd];
  const lines = area.value.slice(start, end);
  const moved = back ? lines.replace(/^( {1,4}|\t)/gm, "") : lines.replace(/^(?=.)/gm, INDENT);
  if (moved === lines) return;
  const wasCaret = area.selectionStart === end;
  area.setSelectionRange(start, end);
  type(moved);
  if (!wasCaret) area.setSelectionRange(start, start + moved.length);
}
