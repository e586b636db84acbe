// The fields of the Options menu: a group of boxes for each option that the algorithm has.

/** @import {Menu} from "./types.js" */
import { el } from "../player/dom.js";

/**
 * The boxes stay, and so does the focus, for as long as the options are the same ones.
 * @param {HTMLElement} host
 * @param {Menu[]} menus
 * @param {Record<string, string>} values
 * @param {(name: string, value: string) => void} change
 */
export function showOptions(host, menus, values, change) {
  const names = menus.map(({ name }) => name).join();
  if (host.dataset.names !== names) host.replaceChildren(...menus.map((m) => group(m, change)));
  host.dataset.names = names;
  for (const box of host.querySelectorAll("input")) {
    box.checked = values[box.name].split(",").includes(box.value);
  }
}

/**
 * @param {Menu} menu
 * @param {(name: string, value: string) => void} change
 */
function group({ name, title, labels, several }, change) {
  const rows = Object.entries(labels).map(([value, [label, caption]]) => {
    const box = el("input", { type: several ? "checkbox" : "radio", name, value });
    return el("label", {}, box, label, caption && el("small", { class: "muted" }, caption));
  });
  const element = el("fieldset", {}, el("legend", {}, title), ...rows);
  element.onchange = () => {
    const ticked = [...element.querySelectorAll("input")].filter((box) => box.checked);
    change(name, ticked.map((box) => box.value).join() || "none");
  };
  return element;
}
