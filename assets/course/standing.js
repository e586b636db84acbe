// The line under the header that tells a student in an LMS where their answers go.

/** @import {Attempt} from "./attempt.js" */
import { el } from "../player/dom.js";
import { recall, remember } from "../player/exercises/storage.js";
import { notice } from "./parts.js";

const MARK = "#lms";
const CHECK_MS = 1_000;
const AGAIN = "Exit the activity and enter it again";
const WORDS = {
  saved: "Your answers and your score go to the gradebook as you work.",
  finished: "You have finished, and the gradebook has your score.",
  preview: "This is a preview, so nothing goes to the gradebook.",
  review: "This is a review, so nothing goes to the gradebook.",
};
const WARNINGS = {
  late:
    "The gradebook did not take your latest answers. This device keeps them, and sends them " +
    "when the connection is back, or when you next enter the activity here.",
  "late-unkept":
    "The gradebook did not take your latest answers, and this browser cannot keep them. Keep " +
    "this page open until the connection is back, or use Save a copy.",
  "late-idle":
    "The gradebook did not take your latest answers. They are kept on this device. " +
    `${AGAIN} on this device, to send them and go on.`,
  unreachable: "The gradebook cannot be reached. Check your connection.",
  idle:
    "This page has been idle too long to take answers: it might erase newer work from " +
    `another device. ${AGAIN} to go on.`,
  "cut-off":
    "This copy of the page is cut off from your LMS, so nothing here goes to the gradebook. " +
    "Answer the exercises in the tab where you entered the activity.",
};

/** @typedef {keyof typeof WORDS|keyof typeof WARNINGS} Standing */

/**
 * @param {Attempt} attempt
 * @returns {Standing}
 */
function standingOf({ mode, delivery, hasAnswers, isKept, isIdle, isComplete }) {
  const isStopped = isIdle && !isComplete;
  if (delivery === "late" && hasAnswers)
    return !isKept ? "late-unkept" : isStopped ? "late-idle" : "late";
  if (mode !== "normal") return mode;
  if (isStopped) return "idle";
  if (delivery === "late") return "unreachable";
  return isComplete && delivery === "sent" ? "finished" : "saved";
}

/**
 * @param {HTMLElement} line
 * @param {Standing} standing
 * @param {string} [name]
 */
function show(line, standing, name = "") {
  const warning = Reflect.get(WARNINGS, standing);
  const text = warning ?? `${name && `${name}: `}${Reflect.get(WORDS, standing)}`;
  if (line.textContent === text) return;
  line.dataset.standing = standing;
  line.replaceChildren(warning ? notice(text, "error") : el("p", { class: "muted" }, text));
  if (warning) reveal(line);
}

/**
 * The LMS's page may be scrolled past the top of our frame, and have a fixed bar over its own top.
 * @param {HTMLElement} line
 */
function reveal(line) {
  line.scrollIntoView({ block: "center" });
}

/**
 * Keep the line true to an attempt.
 * @param {HTMLElement} line
 * @param {Attempt} attempt
 */
export function followAttempt(line, attempt) {
  const update = () => {
    line.dataset.delivery = attempt.delivery;
    show(line, standingOf(attempt), attempt.name);
  };
  attempt.addEventListener("change", update);
  attempt.addEventListener("refusal", () => {
    update();
    reveal(line);
  });
  setInterval(update, CHECK_MS);
  update();
}

function folderName() {
  return `lms folder ${new URL(".", location.href).pathname}`;
}

/**
 * Let a page that is opened from the LMS in a new tab know where it came from. Storage serves any
 * link, and the mark serves where a frame's storage is not the tab's.
 * @param {HTMLAnchorElement[]} links
 */
export function markCopies(links) {
  remember(folderName(), "1");
  for (const link of links) link.hash = MARK;
}

/**
 * Warn if this page, which found no LMS, belongs to one.
 * @param {HTMLElement} line
 * @returns {boolean} whether it does
 */
export function warnIfCutOff(line) {
  if (location.hash !== MARK && !recall(folderName())) return false;
  remember(folderName(), "1");
  show(line, "cut-off");
  return true;
}
