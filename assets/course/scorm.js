// Talking to an LMS through SCORM 1.2.

/**
 * Every argument and result is a string, although some systems return true for "true".
 * @typedef {Record<string, (...values: string[]) => string|boolean>} Api
 */

/** @typedef {Record<string, string>} Values by element, without the "cmi." */

const SUFFIX = /^([JS]r|I{2,3}|IV|Ph\.?D|M\.?D|Esq)\.?$/i;

/** The LMS that has this page in a frame or has opened its window, if there is one. */
export function findLms() {
  const api = apiAbove(window) ?? apiAbove(window.opener) ?? apiAbove(window.top?.opener);
  return api && new Lms(api);
}

/**
 * @param {Window|null} frame
 * @returns {Api|null}
 */
function apiAbove(frame) {
  if (!frame) return null;
  try {
    const api = Reflect.get(frame, "API");
    if (api?.LMSInitialize) return api;
  } catch {
    // A frame of another origin cannot be asked, but one above it may be ours again.
  }
  return frame.parent === frame ? null : apiAbove(frame.parent);
}

/** One visit. What it reads is what the LMS had on entry, since nothing can be read again. */
export class Lms {
  #api;
  #began = Date.now();
  #active = 0;

  /** @param {Api} api */
  constructor(api) {
    this.#api = api;
    api.LMSInitialize("");
    const mode = this.get("core.lesson_mode");
    const counts = mode !== "browse" && this.get("core.credit") !== "no-credit";
    /** @type {"normal"|"preview"|"review"} */
    this.mode = mode === "review" ? "review" : counts ? "normal" : "preview";
    if (!this.lastActive) this.markActive();
  }

  /** The student's name. SCORM gives "Last, First", but Moodle by default gives it as it reads. */
  get name() {
    const given = this.get("core.student_name").trim();
    const parts = given.split(/\s*,\s*/).filter(Boolean);
    const suffixes = parts.slice(1).filter((part) => SUFFIX.test(part));
    const names = parts.filter((part) => !suffixes.includes(part));
    return names.length > 2 ? given : [names.reverse().join(" "), ...suffixes].join(", ");
  }

  /**
   * When the student entered or last answered. The time is kept on the LMS's side, because
   * reloading our frame alone makes Moodle read nothing again.
   * @returns {number}
   */
  get lastActive() {
    return Number(Reflect.get(this.#api, "enumplusActive") ?? this.#active);
  }

  markActive() {
    this.#active = Date.now();
    Reflect.set(this.#api, "enumplusActive", this.#active);
  }

  /** @param {string} element */
  get(element) {
    return String(this.#api.LMSGetValue(`cmi.${element}`) ?? "");
  }

  /**
   * @param {Values} values
   * @returns {boolean} whether the LMS says that it has them, which Moodle says offline too
   */
  commit(values) {
    const timed = { ...values, "core.session_time": timespan(Date.now() - this.#began) };
    try {
      const refused = Object.entries(timed).filter(
        ([element, value]) => String(this.#api.LMSSetValue(`cmi.${element}`, value)) !== "true",
      );
      const isCommitted = String(this.#api.LMSCommit("")) === "true";
      // An LMS need not support interactions.
      return isCommitted && refused.every(([element]) => element.startsWith("interactions."));
    } catch {
      return false; // the LMS's own window has been closed
    }
  }

  /**
   * Make the next commit of these values send them all. Moodle sends only what has changed since
   * its last try, even one that was lost, so this commits values that mean nearly the same.
   * @param {Values} values
   */
  prime(values) {
    const entries = Object.entries(values);
    this.commit(Object.fromEntries(entries.map((entry) => [entry[0], nearly(...entry)])));
  }

  finish() {
    if (this.mode === "normal") this.commit({});
    try {
      this.#api.LMSFinish("");
    } catch {
      // The LMS's own window has been closed.
    }
  }
}

/**
 * @param {string} element
 * @param {string} value
 */
function nearly(element, value) {
  const number = Number(value);
  switch (element.split(".").pop()) {
    case "raw":
    case "min":
    case "max":
    case "result":
      return (number ? number - 0.001 : 0.001).toFixed(3);
    case "lesson_status":
      return value === "incomplete" ? "browsed" : "incomplete";
    case "type":
      return "performance";
    case "exit":
      return value; // any other might close the attempt, and Moodle resumes without it
    default:
      return `${value}.`;
  }
}

/** @param {number} ms */
function timespan(ms) {
  const seconds = Math.max(0, Math.floor(ms / 1000));
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}
