// One part of a question: how far along it is, its prompt, the controls and the feedback.

/** @import {Act, Board, Question, View} from "./types.js" */
import { button, el, toggle, unbroken } from "../dom.js";
import { practise } from "./bars.js";
import { confirmFirst } from "./dialogs.js";
import { message } from "./notes.js";
import { hasReview, reviewButton } from "./review.js";

/** @typedef {(answer: string|null) => void} Answer */

const ANSWER_CHARACTERS = "200";
const FIRST_TRY = "Only a first try earns a mark.";

/**
 * @param {View} view
 * @param {Question} question
 * @param {Act} act
 * @param {HTMLElement|null} old the panel for the last try at this part, whose entries stay
 * @param {Board|null} board
 */
export function answerPanel(view, question, act, old, board) {
  /** @type {Answer} */
  const answer = (given) => act({ type: "answer", turn: question.turn, answer: given });
  const prompt = el("p", { class: "ex-prompt", tabindex: "-1" }, ...unbroken(question.prompt));
  const head = question.parts > 1 ? [partMeter(question), prompt] : [prompt];
  const feedback = question.feedback.map(message);
  if (question.stage !== "asking") return [...head, ...feedback, ...onward(view, question, act)];

  const warning = question.tried.length || view.practice ? "" : "This part will then earn no mark.";
  const reveal = () =>
    warning
      ? confirmFirst(prompt, ["Show the answer?", warning, "Show it", "Keep trying"], () =>
          answer(null),
        )
      : answer(null);
  if (!view.practice && view.questions[view.index].state === "new") {
    feedback.push(el("p", { class: "muted" }, FIRST_TRY));
  }
  const controls = {
    one: pickOne,
    several: pickSeveral,
    text: typeIn,
    problem: typeProblem,
    board: () => checked(() => answer(board?.value() ?? ""), ...(board?.controls ?? [])),
  }[question.form];
  return [
    ...head,
    el("p", { class: "ex-facts muted" }, question.facts),
    controls(question, answer, old),
    ...feedback,
    button("Show the answer…", reveal, { class: "link" }),
  ];
}

/** @param {Question} question */
function partMeter({ part, parts, marks }) {
  const cells = Array.from({ length: parts }, (_, i) =>
    el("i", { class: i < marks.length ? (marks[i] ? "ex-won" : "ex-lost") : "" }),
  );
  return el("p", { class: "ex-meter muted" }, `Part ${part + 1} of ${parts}`, ...cells);
}

/**
 * @param {Question} question
 * @param {Answer} answer
 */
function pickOne({ choices, tried }, answer) {
  const buttons = choices.map((choice) => {
    const pick = button(choice, () => answer(choice));
    pick.disabled = tried.includes(choice);
    return pick;
  });
  return el("div", { class: "ex-row" }, ...buttons);
}

/**
 * @param {Question} question
 * @param {Answer} answer
 * @param {HTMLElement|null} old
 */
function pickSeveral({ choices }, answer, old) {
  const pressed = (/** @type {ParentNode|null} */ within) =>
    [...(within?.querySelectorAll("[aria-pressed=true]") ?? [])].map((e) => e.textContent);
  const before = pressed(old);
  const toggles = choices.map((choice) => toggle(choice, "", before.includes(choice), () => {}));
  const label = "Pick all that apply";
  const group = el("div", { class: "ex-row", role: "group", "aria-label": label }, ...toggles);
  ignoreDoubleClicks(group);
  const send = () => answer(pressed(group).join(" "));
  return checked(send, el("p", { class: "muted" }, label), group);
}

/**
 * The second half of a double click would undo the first. Quick taps on two neighbours are none.
 * @param {HTMLElement} group
 */
function ignoreDoubleClicks(group) {
  /** @type {EventTarget|null} */
  let clicked = null;
  /** @param {MouseEvent} event */
  const block = (event) => {
    if (event.detail === 2 && event.target === clicked) event.stopPropagation();
    clicked = event.target;
  };
  group.addEventListener("click", block, { capture: true });
}

/**
 * @param {Question} question
 * @param {Answer} answer
 * @param {HTMLElement|null} old
 */
function typeIn({ example }, answer, old) {
  const field = textField("Your answer", example, old);
  // A second Enter lands in the next part's empty field.
  return checked(() => field.value.trim() && answer(field.value.trim()), field);
}

/**
 * @param {Question} _
 * @param {Answer} answer
 * @param {HTMLElement|null} old
 */
function typeProblem(_, answer, old) {
  const [items, target] = [textField("Items", "items", old), textField("Target", "target", old)];
  target.classList.add("ex-short");
  const send = () => answer(`items ${items.value.trim()} and target ${target.value.trim()}`);
  return checked(send, items, target);
}

/**
 * @param {string} label
 * @param {string} example
 * @param {HTMLElement|null} old
 */
function textField(label, example, old) {
  const field = el("input", {
    type: "text",
    "aria-label": label,
    placeholder: example,
    maxlength: ANSWER_CHARACTERS,
    autocomplete: "off",
    autocapitalize: "none",
    spellcheck: "false",
  });
  const twins = [...(old?.querySelectorAll("input") ?? [])];
  field.value = twins.find((twin) => twin.ariaLabel === label)?.value ?? "";
  return field;
}

/**
 * A form with a Check button.
 * @param {() => void} send
 * @param {...Node} fields
 */
function checked(send, ...fields) {
  const check = el("button", { type: "submit", class: "primary" }, "Check");
  const form = el("form", { class: "ex-row" }, ...fields, check);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    send();
  });
  return form;
}

/**
 * Where to go once a part is closed.
 * @param {View} view
 * @param {Question} question
 * @param {Act} act
 */
function onward(view, question, act) {
  const { next, practice, report } = view;
  const primary = { class: "primary ex-onward" };
  if (question.stage === "missed") {
    return [button("Continue", () => act({ type: "open" }), primary)];
  }
  const right = question.marks.filter(Boolean).length;
  const ending = ` That was the last question${report ? "" : ": now hand in"}.`;
  const last = next === null && !practice ? ending : "";
  const tally = `Finished: ${right} of ${question.parts} right at the first try.${last}`;
  const buttons = [
    button("Another like this", () => practise(question, act), practice ? primary : {}),
  ];
  if (next !== null && !practice) {
    buttons.unshift(button("Next question", () => act({ type: "go", index: next }), primary));
  }
  if (!practice && hasReview(view)) buttons.unshift(reviewButton(act, primary));
  return [el("p", { class: "muted" }, tally), el("div", { class: "ex-row" }, ...buttons)];
}
