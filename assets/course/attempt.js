// A student's attempt in an LMS, with the copy of it that this device keeps.

/** @import {Link, View} from "../player/exercises/types.js" */
/** @import {Lms, Values} from "./scorm.js" */
/** @import {Content} from "./types.js" */
import { recall, remember } from "../player/exercises/storage.js";
import { Delivery } from "./delivery.js";

const SUSPEND_DATA_CHARACTERS = 4096;
const ID_CHARACTERS = 10;
/** After so long without an answer, the student may have worked on another device. */
const IDLE_MS = 20 * 60_000;

/**
 * Suspend data is `KEY:SAVED&attempt=ID&`, where the card made the key and the saved text. SCORM
 * does not number attempts, so one without data gets a random id, and a random draw if it varies.
 * It fires "change" when its standing may have changed, and "refusal" for an answer not taken.
 */
export class Attempt extends EventTarget {
  /** Whether every question is finished. */
  isComplete = false;
  #lms;
  #content;
  #key;
  #id;
  /** The card's latest text. */
  #saved;
  /** The answers that were last read from the LMS or written to it. */
  #answers;
  /** The start of the names under which this device stores things for this student. */
  #shelf;
  /** The score that the LMS had on entry, if any. Within an attempt it never falls. */
  #entryScore;
  #delivery;
  #isFirstView = true;

  /**
   * @param {Lms} lms
   * @param {Content} content
   */
  constructor(lms, content) {
    super();
    this.#lms = lms;
    this.#content = content;
    this.#key = content.firstView.key;
    this.name = lms.name;
    this.#shelf = `lms ${this.#key} ${lms.get("core.student_id") || this.name}`;
    const mayRetry = () => !this.isIdle || this.isComplete;
    this.#delivery = new Delivery(lms, mayRetry, (hasArrived) => this.#delivered(hasArrived));

    // A preview is given the attempt's data too, and must not show its numbers. Answers to another
    // assignment are not loaded either: a lecturer may replace the package.
    const data = lms.mode === "preview" ? "" : lms.get("suspend_data");
    const isResumed = data.startsWith(`${this.#key}:`);
    const params = new URLSearchParams(isResumed ? data.slice(this.#key.length + 1) : "");
    const known = params.get("attempt");
    // An empty LMS means a new attempt, unless it never heard of the last one that began here.
    const unheard = lms.mode === "normal" && recall(this.#unheardName);
    this.#id = known || (!isResumed && unheard) || randomId();
    if (!isResumed && content.assignment.vary) params.set("draw", this.#id);
    for (const name of ["attempt", "."]) params.delete(name);
    this.#saved = params.toString();
    this.#answers = params.get("answers");
    this.#entryScore = rounded(Number.parseFloat(isResumed ? lms.get("core.score.raw") : ""));

    if (lms.mode === "normal" && !known) this.#begin(isResumed);
    else this.#greet();
    addEventListener("pagehide", () => {
      this.#delivery.flush();
      lms.finish();
    });
  }

  get mode() {
    return this.#lms.mode;
  }

  /** Whether an answer given here might erase newer ones. */
  get isIdle() {
    return this.mode === "normal" && Date.now() - this.#lms.lastActive > IDLE_MS;
  }

  /** @returns {"sent"|"sending"|"late"} */
  get delivery() {
    return this.#delivery.isLate ? "late" : this.#delivery.isPending ? "sending" : "sent";
  }

  get hasAnswers() {
    return Boolean(this.#answers);
  }

  /** Whether this device holds the latest answers. A browser may refuse storage. */
  get isKept() {
    return this.#copy !== null;
  }

  /**
   * Saved work has its own name, and with it the questions, even if the LMS's has changed since.
   * @returns {Link}
   */
  get link() {
    const { assignment, longestName } = this.#content;
    const [own, copy] = [this.#saved, this.#copy ?? ""].map((text) => new URLSearchParams(text));
    const name = own.get("name") || copy.get("name") || this.name.slice(0, longestName);
    const draw = own.get("draw");
    const q = (this.#isFirstView && copy.get("answers") === this.#answers && copy.get("q")) || "";
    return { ...assignment, ...(name && { name }), ...(draw && { draw }), ...(q && { q }) };
  }

  /** What the marker needs besides the card's own request. */
  get request() {
    const copy = this.#copy;
    return {
      lms: true,
      saved: this.#saved,
      copy: copy && copy !== this.#saved ? copy : undefined,
      // Priming takes one character more.
      room: SUSPEND_DATA_CHARACTERS - this.#data("").length - 1,
    };
  }

  /**
   * Keep a view, and write to the LMS only if it would learn something: a tab that only looks
   * must not erase what another has done.
   * @param {View} view
   */
  save(view) {
    const answers = new URLSearchParams(view.saved).get("answers");
    const isChanged = answers !== this.#answers;
    const isFirst = this.#isFirstView;
    this.#isFirstView = false;
    this.#saved = view.saved;
    this.isComplete = view.complete;
    // A review takes no answers, but on entry it restores those that were given for credit.
    if (this.mode === "normal" || (this.mode === "review" && isFirst && this.isKept)) {
      remember(this.#copyName, view.saved);
      const wasLost = this.#wasUnsent && !this.#delivery.isPending;
      const isOwed = isFirst && (wasLost || (Boolean(answers) && this.#lags(view)));
      if (this.isIdle) this.#delivery.isLate ||= isOwed;
      else if (isChanged || isOwed) {
        this.#answers = answers;
        this.#lms.markActive();
        this.#send(answers ? this.#marks(view) : {});
      }
    }
    this.dispatchEvent(new Event("change"));
  }

  /**
   * Store the id at once, so that every device gets this attempt and its numbers.
   * @param {boolean} isResumed from a package that gave attempts no id
   */
  #begin(isResumed) {
    if (!isResumed) remember(this.#unheardName, this.#id);
    this.#send(this.#isUnopened ? { "core.lesson_status": "incomplete" } : {});
  }

  /** Moodle's first commit repeats what it read, which must not wait until that is stale. */
  #greet() {
    // An LMS keeps the data only of a visit that was suspended.
    if (this.mode === "normal") this.#lms.commit({ "core.exit": "suspend" });
    // Moodle completes whatever is left "not attempted", even by a preview.
    else if (this.#isUnopened) this.#lms.commit({ "core.lesson_status": "browsed" });
    else if (this.mode === "preview") this.#lms.commit({});
    if (this.mode === "review" || (this.mode === "normal" && !this.#wasUnsent)) this.#heard();
  }

  /** @param {Values} values */
  #send(values) {
    const again = this.#wasUnsent || this.#delivery.isPending;
    remember(`${this.#copyName} unsent`, "1");
    const all = { "core.exit": "suspend", suspend_data: this.#data(this.#saved), ...values };
    this.#delivery.send(all, again);
  }

  /** @param {boolean} hasArrived */
  #delivered(hasArrived) {
    if (hasArrived) {
      remember(`${this.#copyName} unsent`, null);
      this.#heard();
    }
    this.dispatchEvent(new Event("change"));
  }

  #heard() {
    remember(this.#unheardName, null);
  }

  /**
   * Whether the LMS has these answers, but lost what they earned.
   * @param {View} view
   */
  #lags(view) {
    const isClosed = ["completed", "passed", "failed"].includes(this.#status);
    return !(this.#entryScore >= percentOf(view)) || (view.complete && !isClosed);
  }

  /**
   * @param {View} view
   * @returns {Values}
   */
  #marks(view) {
    const isDone = view.complete || this.mode === "review";
    return {
      "core.score.min": "0",
      "core.score.max": "100",
      "core.score.raw": String(Math.max(percentOf(view), this.#entryScore || 0)),
      "core.lesson_status": isDone ? "completed" : "incomplete",
      ...interactionsOf(view),
    };
  }

  /** @param {string} saved */
  #data(saved) {
    return `${this.#key}:${saved}&attempt=${this.#id}&`;
  }

  get #status() {
    return this.#lms.get("core.lesson_status");
  }

  get #isUnopened() {
    return ["", "not attempted", "browsed"].includes(this.#status);
  }

  get #wasUnsent() {
    return recall(`${this.#copyName} unsent`) !== null;
  }

  get #copy() {
    return recall(this.#copyName);
  }

  get #copyName() {
    return `${this.#shelf} ${this.#id}`;
  }

  /** Two activities may hold the same package, but not at one address. */
  get #unheardName() {
    return `${this.#shelf} unheard ${new URL(".", location.href).pathname}`;
  }
}

function randomId() {
  const bytes = crypto.getRandomValues(new Uint8Array(ID_CHARACTERS));
  return Array.from(bytes, (byte) => (byte % 36).toString(36)).join("");
}

/** @param {number} percent */
function rounded(percent) {
  return Number(percent.toFixed(2));
}

/** @param {View} view */
function percentOf({ score, questions }) {
  return rounded((100 * score) / questions.length);
}

/**
 * Every question is listed, attempted or not, since SCORM allows no gap in their numbers.
 * @param {View} view
 * @returns {Values}
 */
function interactionsOf({ report }) {
  const entries = (report ?? []).flatMap(({ id, mark, line }, n) => {
    const fields = { id, type: "fill-in", ...(line && { student_response: line, result: mark }) };
    return Object.entries(fields).map(([field, value]) => [`interactions.${n}.${field}`, value]);
  });
  return Object.fromEntries(entries);
}
