// Talking to an LMS through SCORM 1.2.

/** @import {View} from "../player/exercises/types.js" */

/**
 * Every argument and result is a string, although some systems return true for "true".
 * @typedef {Record<string, (...values: string[]) => string|boolean>} Api
 */

const SUSPEND_DATA_CHARACTERS = 4096;

/** The LMS that has this page in a frame or has opened its window, if there is one. */
export function findLms() {
  const api = apiAbove(window) ?? apiAbove(window.opener);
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

export class Lms {
  #api;
  #began = Date.now();
  /** What was last stored, behind the key of its assignment. */
  #data;
  #isSynced = true;

  /** @param {Api} api */
  constructor(api) {
    this.#api = api;
    api.LMSInitialize("");
    this.#data = this.#get("cmi.suspend_data");
    this.counts =
      this.#get("cmi.core.credit") !== "no-credit" &&
      !["browse", "review"].includes(this.#get("cmi.core.lesson_mode"));
    const isNew = ["", "not attempted"].includes(this.#get("cmi.core.lesson_status"));
    // An LMS keeps the data only of a visit that was suspended.
    this.#commit({ exit: "suspend", ...(isNew && { lesson_status: "incomplete" }) });
    addEventListener("pagehide", () => {
      this.#commit({});
      api.LMSFinish("");
    });
  }

  /** The student's name, which SCORM gives as "Last, First". */
  get name() {
    const [last, ...first] = this.#get("cmi.core.student_name").split(",");
    return `${first.join(",")} ${last}`.trim();
  }

  /** @param {string} key */
  room(key) {
    return SUSPEND_DATA_CHARACTERS - `${key}:`.length;
  }

  /**
   * Answers to another assignment are not loaded: a lecturer may replace the package.
   * @param {string} key
   */
  load(key) {
    return this.#data.startsWith(`${key}:`) ? this.#data.slice(key.length + 1) : null;
  }

  /**
   * @param {View} view
   * @returns {boolean} whether the LMS has it
   */
  save({ key, saved, score, complete, questions }) {
    const data = `${key}:${saved}`;
    if (data === this.#data && this.#isSynced) return true;
    this.#data = data;
    const marks = {
      "score.min": "0",
      "score.max": "100",
      "score.raw": String(Number(((100 * score) / questions.length).toFixed(2))),
      lesson_status: complete ? "completed" : "incomplete",
    };
    const hasBegun = questions.some(({ state }) => state !== "new");
    this.#isSynced = this.#commit(hasBegun ? marks : {}, data);
    return this.#isSynced;
  }

  /** @param {string} name */
  #get(name) {
    return String(this.#api.LMSGetValue(name) ?? "");
  }

  /**
   * @param {Record<string, string>} core elements of cmi.core
   * @param {string} [data]
   */
  #commit(core, data) {
    if (!this.counts) return true;
    const api = this.#api;
    const timed = { ...core, session_time: timespan(Date.now() - this.#began) };
    try {
      const results = Object.entries(timed).map(([name, value]) =>
        api.LMSSetValue(`cmi.core.${name}`, value),
      );
      if (data) results.push(api.LMSSetValue("cmi.suspend_data", data));
      return [...results, api.LMSCommit("")].every((result) => String(result) === "true");
    } catch {
      return false; // the LMS's own window has been closed
    }
  }
}

/** @param {number} ms */
function timespan(ms) {
  const seconds = Math.max(0, Math.floor(ms / 1000));
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}
