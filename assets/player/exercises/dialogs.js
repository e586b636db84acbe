// Asking before something cannot be undone, asking for a name, and handing in.

/** @import {Act, View} from "./types.js" */
import { button, el } from "../dom.js";
import { standing } from "./notes.js";

const NAME_CHARACTERS = "80";

/**
 * Open a modal dialog, which goes when it is closed.
 * @param {HTMLElement} opener some element of the card
 * @param {string} title
 * @param {...Node} content
 */
function openDialog(opener, title, ...content) {
  const heading = el("h2", {}, title);
  const dialog = el("dialog", { role: "dialog", "aria-label": title }, heading, ...content);
  dialog.addEventListener("close", () => dialog.remove());
  opener.closest(".exercises")?.append(dialog);
  dialog.showModal();
  return dialog;
}

/**
 * @param {HTMLElement} opener
 * @param {[title: string, warning: string, yes: string, no: string]} wording
 * @param {() => void} action
 */
export function confirmFirst(opener, [title, warning, yes, no], action) {
  const proceed = () => {
    dialog.close();
    action();
  };
  const back = button(no, () => dialog.close(), { class: "primary", autofocus: "" });
  const buttons = el("div", { class: "ex-row" }, button(yes, proceed), back);
  const dialog = openDialog(opener, title, el("p", {}, warning), buttons);
}

/**
 * @param {string} name
 * @param {boolean} fixed
 * @param {string} label of the button
 * @param {(name: string) => void} action
 */
export function nameForm(name, fixed, label, action) {
  const field = el("input", {
    type: "text",
    value: name,
    maxlength: NAME_CHARACTERS,
    autocomplete: "name",
    required: "",
    pattern: ".*\\S.*",
  });
  field.readOnly = fixed;
  const submit = el("button", { type: "submit", class: "primary" }, label);
  const form = el("form", { class: "ex-row" }, el("label", {}, "Your name", field), submit);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    action(field.value);
  });
  return form;
}

/**
 * @param {HTMLElement} opener
 * @param {string} title
 * @param {View} view
 * @param {boolean} named
 * @param {Act} act
 */
export function handIn(opener, title, view, named, act) {
  const form = nameForm(view.name, named || view.nameFixed, "Download my result", (name) => {
    dialog.close();
    act({ type: "hand-in", name });
  });
  form.append(button("Cancel", () => dialog.close()));
  const left = view.questions.flatMap(({ state }, i) => (state === "finished" ? [] : [i + 1]));
  const more = view.complete
    ? ""
    : ` Not finished: ${left.join(", ")}. You can go on afterwards, and download it again.`;
  const use = view.report
    ? "The file is for your own records: there is nothing to hand in."
    : "Send the file to your lecturer.";
  const dialog = openDialog(opener, title, el("p", {}, `${standing(view)}. ${use}${more}`), form);
}

/** @param {{name: string, text: string}} file */
export function download({ name, text }) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  el("a", { href, download: name }).click();
}
