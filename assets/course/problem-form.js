// The row of fields and menus above the replay.

/** @import {Link} from "../player/exercises/types.js" */
/** @import {Content, Fields, Request} from "./types.js" */
import { button, el } from "../player/dom.js";
import { showOptions } from "./options.js";
import { labelled, VERBATIM } from "./parts.js";

/**
 * @param {Content} content
 * @param {(request: Request) => void} search
 */
export function createProblemForm({ examples, algorithms }, search) {
  const items = el("textarea", { rows: "1", placeholder: "52, 40, 30, 16", ...VERBATIM });
  const target = el("input", { type: "text", size: "8", ...VERBATIM });
  const names = Object.entries(algorithms).map(([value, label]) => new Option(label, value));
  const algorithm = el("select", { "aria-label": "Algorithm" }, ...names);
  const settings = el("div", { class: "settings" });
  /** @type {Omit<Fields, "items"|"target">} */
  let { hints, options, menus } = { hints: {}, options: {}, menus: [] };

  /** @returns {Fields} */
  const read = () => ({ items: items.value, target: target.value, hints, options, menus });
  let isEdited = false;
  let isLeftOver = true;
  /** @type {typeof search} */
  const send = (request) => {
    isEdited = false;
    isLeftOver ||= "link" in request || !target.value.trim();
    search({ ...request, isLeftOver });
  };
  const submit = () => send({ fields: read() });

  const gallery = examples.map(([name, title, shows]) => {
    const pick = () => {
      examplesMenu.open = false;
      examplesMenu.querySelector("summary")?.focus();
      send({ link: { example: name } });
    };
    return el("p", { class: "example" }, button(title, pick, { class: "link" }), shows);
  });
  const examplesMenu = menu("Examples", gallery);
  /** @type {(name: string, value: string) => void} */
  const change = (name, value) => {
    const fields = read();
    options = { ...options, [name]: value }; // in case another change comes before the answer
    send({ fields, change: [name, value] });
  };
  algorithm.onchange = () => change("algorithm", algorithm.value);
  const element = el(
    "form",
    { class: "problem-form", "aria-label": "The problem" },
    labelled("Items", items),
    labelled("Target", target),
    labelled("Algorithm", algorithm),
    el("button", { class: "primary" }, "Search"),
    examplesMenu,
    menu("Options", [settings]),
  );

  element.onsubmit = (event) => {
    event.preventDefault();
    submit();
  };
  items.oninput = target.oninput = (event) => {
    isEdited = true;
    if (event.target === items) hints = {};
    else isLeftOver = false;
  };
  items.onkeydown = (event) => {
    if (event.key !== "Enter" || event.shiftKey) return;
    event.preventDefault();
    submit();
  };
  return {
    element,
    /** The fields, if they have been typed in since the last search. */
    edited: () => (isEdited ? read() : null),
    /**
     * @param {Fields} fields
     * @param {boolean} [asEdited]
     */
    fill(fields, asEdited = false) {
      isEdited = asEdited;
      ({ hints, options, menus } = fields);
      [items.value, target.value] = [fields.items, fields.target];
      algorithm.value = options.algorithm;
      showOptions(settings, menus, options, change);
    },
    /** @param {Link} link an example, or a target for these items */
    follow(link) {
      if (link.example) return send({ link });
      target.value = link.target;
      isLeftOver = false;
      submit();
    },
    /** @param {string} [field] the one that could not be read */
    mark(field) {
      items.ariaInvalid = String(field === "Items");
      target.ariaInvalid = String(field === "Target");
    },
    /**
     * @param {string} hint
     * @param {string} value
     */
    submitWith(hint, value) {
      hints = { ...hints, [hint]: value };
      if (hint === "target") target.value = value;
      submit();
    },
  };
}

/**
 * @param {string} title
 * @param {HTMLElement[]} entries
 */
function menu(title, entries) {
  const summary = el("summary", {}, title);
  const panel = el("div", { tabindex: "-1" }, ...entries);
  const element = el("details", { class: "site-menu", name: "menu" }, summary, panel);
  element.addEventListener("focusout", ({ relatedTarget }) => {
    if (!(relatedTarget instanceof Node && element.contains(relatedTarget))) element.open = false;
  });
  element.onkeydown = ({ key }) => {
    if (key !== "Escape") return;
    element.open = false;
    summary.focus();
  };
  return element;
}
