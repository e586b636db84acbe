// Getting values to an LMS over a connection that may fail, and knowing whether they arrived.

/** @import {Lms, Values} from "./scorm.js" */

const PATIENCE_MS = 10_000;
const FIRST_RETRY_MS = 2_000;
const LAST_RETRY_MS = 30_000;

export class Delivery {
  /** Whether the last try is known to have failed. */
  isLate = false;
  /** @type {Values|null} what is not yet known to have arrived */
  #pending = null;
  #pause = FIRST_RETRY_MS;
  #timer = 0;
  #tries = 0;
  #isPrimed = false;
  #lms;
  #mayRetry;
  #report;

  /**
   * @param {Lms} lms
   * @param {() => boolean} mayRetry
   * @param {(hasArrived: boolean) => void} report called after each try
   */
  constructor(lms, mayRetry, report) {
    this.#lms = lms;
    this.#mayRetry = mayRetry;
    this.#report = report;
    addEventListener("online", () => this.#retry());
    document.addEventListener("visibilitychange", () => this.#retry());
  }

  get isPending() {
    return this.#pending !== null;
  }

  /**
   * @param {Values} values everything, since they replace what is pending
   * @param {boolean} again whether an earlier try may have been lost
   */
  send(values, again) {
    this.#pause = FIRST_RETRY_MS;
    this.#try(values, again);
  }

  /** A last try as the page closes. Nobody learns how it went. */
  flush() {
    if (this.#pending && this.isLate && this.#mayRetry()) this.#commit(this.#pending, true);
  }

  /**
   * @param {Values} values
   * @param {boolean} again
   */
  #commit(values, again) {
    if (again && !this.#isPrimed) this.#lms.prime(values);
    this.#isPrimed = false;
    return this.#lms.commit(values);
  }

  /**
   * @param {Values} values
   * @param {boolean} again
   */
  async #try(values, again) {
    const number = ++this.#tries;
    this.#pending = values;
    const isTaken = this.#commit(values, again) && navigator.onLine;
    if (!isTaken) {
      // Priming now leaves a closing page one request to send, where two might swap places.
      this.#lms.prime(values);
      this.#isPrimed = true;
    }
    const hasArrived = isTaken && (await isServerThere());
    if (number !== this.#tries) return;
    this.isLate = !hasArrived;
    if (hasArrived) this.#pending = null;
    else this.#retryLater();
    this.#report(hasArrived);
  }

  #retryLater() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#retry(), this.#pause);
    this.#pause = Math.min(2 * this.#pause, LAST_RETRY_MS);
  }

  async #retry() {
    // From a hidden page Moodle sends beacons, which have no reply and may overtake each other.
    if (!this.isLate || document.hidden || !this.#mayRetry()) return;
    const number = this.#tries;
    const isThere = await isServerThere();
    if (number !== this.#tries || !this.#pending || !this.#mayRetry()) return;
    if (isThere) this.#try(this.#pending, true);
    else this.#retryLater();
  }
}

/** Whether the LMS's server still gives us a small file of our own, and not its login page. */
async function isServerThere() {
  try {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    const { ok, url } = await fetch("worker.js", { cache: "no-store", signal });
    return ok && new URL(url).pathname.endsWith("/worker.js");
  } catch {
    return false;
  }
}
