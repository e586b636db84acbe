// Calling Python, which runs in a worker so that the page never waits for it.

/** @typedef {"idle"|"starting"|"ready"} State */

export class Python {
  /** @type {Worker|null} */
  #worker = null;
  /** @type {Set<string>} the functions that this worker has imported */
  #loaded = new Set();
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();
  #address;
  #report;

  /**
   * @param {string} build keeps a cached copy of an earlier upload from being used
   * @param {(state: State) => void} report
   */
  constructor(build, report) {
    this.#address = new URL(`worker.js?${build}`, location.href);
    this.#report = report;
  }

  /**
   * Get ready for a call. If that fails, the call tries again and says why.
   * @param {string} name
   */
  prepare(name) {
    this.#enqueue(() => this.#load(name)).catch(() => {});
  }

  /**
   * @param {string} name one that enumplus/_course/in_browser knows
   * @param {object} request
   * @param {AbortSignal} [signal] rejects the call at once, and ends the worker if it has begun
   * @returns {Promise<any>} rejected with an error that is meant to be read
   */
  call(name, request, signal) {
    return new Promise((resolve, reject) => {
      signal?.addEventListener("abort", () => reject(signal.reason));
      const run = async () => {
        await this.#load(name);
        signal?.throwIfAborted();
        const { value, error } = await this.#send(name, JSON.stringify(request), signal);
        if (error) throw new Error(error);
        return value;
      };
      this.#enqueue(run).then(resolve, reject);
    });
  }

  /** @param {() => Promise<unknown>} job */
  #enqueue(job) {
    this.#queue = this.#queue.then(job, job);
    return this.#queue;
  }

  /** @param {string} name */
  async #load(name) {
    if (!this.#loaded.has(name)) {
      this.#report("starting");
      await this.#send(name);
      this.#loaded.add(name);
    }
    this.#report("ready");
  }

  /**
   * @param {string} name
   * @param {string} [request]
   * @param {AbortSignal} [signal]
   * @returns {Promise<{value?: unknown, error?: string}>}
   */
  #send(name, request, signal) {
    this.#worker ??= new Worker(this.#address, { type: "module" });
    const worker = this.#worker;
    const pending = new AbortController();
    const reply = new Promise((resolve, reject) => {
      // Without cross-origin isolation, ending the worker is the only way to interrupt Python.
      const end = (/** @type {Error} */ error) => {
        worker.terminate();
        this.#worker = null;
        this.#loaded.clear();
        this.#report("idle");
        reject(error);
      };
      const fail = (/** @type {string} */ cause) => {
        const words = request
          ? `Python gave up (${cause}), and will start afresh.`
          : `Python could not start (${cause}). Check your connection, and try again.`;
        end(new Error(words));
      };
      worker.onmessage = ({ data }) =>
        data.reply ? resolve(JSON.parse(data.reply)) : fail(data.failure);
      worker.onerror = (event) => {
        event.preventDefault();
        fail(event.message ?? "worker.js did not load");
      };
      signal?.addEventListener("abort", () => end(signal.reason), { signal: pending.signal });
      worker.postMessage({ name, request });
    });
    return reply.finally(() => pending.abort());
  }
}
