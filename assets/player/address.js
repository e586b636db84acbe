// Keeping a position in the page's address, without a rerun.

// A change of address costs more than drawing a step, so it waits for a pause.
const PAUSE_MS = 150;

/**
 * @param {string} name of the parameter
 * @param {AbortSignal} signal
 * @returns {(value: number) => void}
 */
export function keepInAddress(name, signal) {
  const page = location.pathname;
  let timer = 0;
  const write = (/** @type {number} */ value) => {
    if (signal.aborted || location.pathname !== page) return;
    const params = new URLSearchParams(location.search);
    if (value) params.set(name, String(value));
    else params.delete(name);
    const query = params.toString().replaceAll("%2C", ",");
    history.replaceState(history.state, "", query ? `${page}?${query}` : page);
  };
  return (value) => {
    clearTimeout(timer);
    timer = window.setTimeout(write, PAUSE_MS, value);
  };
}
