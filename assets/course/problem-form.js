// The row of fields and menus above the replay.

/** @import {Link} from "../player/exercises/types.js" */
/** @import {Content, Fields} from "./types.js" */
import { button, el } from "../player/dom.js";
import { labelled, VERBATIM } from "./parts.js";

/**
 * @param {Content} content
 * @param {(request: {link: Link}|{fields: Fields}) => void} search
 */
export function createProblemForm({ examples, choices }, search) {
  const items = el("textarea", { rows: "1", placeholder: "52, 40, 30, 16", ...VERBATIM });
  const target = el("input", { type: "text", size: "8", ...VERBATIM });
  const selects = Object.entries(choices).map(([name, values]) =>
    el("select", { name }, ...values.map((value) => el("option", {}, value))),
  );
  /** @type {Pick<Fields, "hints"|"options">} */
  let { hints, options } = { hints: {}, options: {} };

  /** @returns {Fields} */
  const read = () => ({ items: items.value, target: target.value, hints, options });
  let isEdited = false;
  /** @type {typeof search} */
  const send = (request) => {
    isEdited = false;
    search(request);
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
  const settings = selects.map((select) => {
    select.onchange = () => {
      // A preset brings its own order.
      const { order, ...others } = options;
      options = { ...(select.name === "preset" ? others : options), [select.name]: select.value };
      submit();
    };
    return labelled(select.name[0].toUpperCase() + select.name.slice(1), select);
  });
  const element = el(
    "form",
    { class: "problem-form", "aria-label": "The problem" },
    labelled("Items", items),
    labelled("Target", target),
    el("button", { class: "primary" }, "Search"),
    examplesMenu,
    menu("Options", settings),
  );

  element.onsubmit = (event) => {
    event.preventDefault();
    submit();
  };
  items.oninput = target.oninput = (event) => {
    isEdited = true;
    if (event.target === items) hints = {};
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
      ({ hints, options } = fields);
      [items.value, target.value] = [fields.items, fields.target];
      for (const select of selects) select.value = options[select.name];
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
