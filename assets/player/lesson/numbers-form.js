// Where a lecturer gives their own items and target.

/** @import {Lesson, Numbers} from "./types.js" */
import { button, el } from "../dom.js";

// The numbers travel in the address, which a server refuses if it is much longer.
const LONGEST_FIELD = "1000";

/**
 * @param {Lesson} lesson
 * @param {(numbers: Numbers) => void} use
 */
export function createNumbersForm({ fields, ours, trouble }, use) {
  const [items, target] = /** @type {const} */ (["items", "target"]).map((name) =>
    el("input", {
      type: "text",
      value: fields[name],
      placeholder: ours[name],
      maxlength: LONGEST_FIELD,
      autocomplete: "off",
    }),
  );
  const form = el(
    "form",
    { class: "card numbers" },
    el("h2", {}, "Your numbers"),
    el("p", {}, "Lectures 1 and 2 work out their pictures, questions and answers from these."),
    el("label", {}, "Items", items),
    el("label", {}, "Target", target),
    trouble ? el("p", { class: "trouble", role: "alert" }, trouble) : "",
    el(
      "div",
      { class: "choices" },
      el("button", { class: "primary" }, "Use these"),
      button("Use ours", () => use({ items: "", target: "" })),
    ),
    el("p", { class: "muted" }, "Five or six small items draw best."),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    use({ items: items.value.trim(), target: target.value.trim() });
  });
  return form;
}
