// Keeping a position in the page's address, without a rerun.

// Browsers refuse more than a few changes of address a second.
const EVERY_MS = 300;

/**
 * @param {string} name of the parameter
 * @param {AbortSignal} signal
 * @returns {(value: number) => void}
 */
export function keepInAddress(name, signal) {
  const page = location.pathname;
  let latest = 0;
  let timer = 0;
  const write = () => {
    if (signal.aborted || location.pathname !== page) return;
    const params = new URLSearchParams(location.search);
    if (latest) params.set(name, String(latest));
    else params.delete(name);
    const query = params.toString().replaceAll("%2C", ",");
    history.replaceState(history.state, "", query ? `${page}?${query}` : page);
  };
  return (value) => {
    latest = value;
    if (timer) return;
    write();
    timer = window.setTimeout(() => {
      timer = 0;
      write();
    }, EVERY_MS);
  };
}
