// The player's keys, which work anywhere on the page except where something else needs them.

const USES_KEYS = [
  "input:not(.scrubber)",
  "textarea",
  "select",
  "[contenteditable]",
  ...["dialog", "listbox", "menu", "radiogroup", "slider", "tablist"].map((r) => `[role=${r}]`),
].join();

/**
 * @param {Record<string, () => void>} actions by key, such as "End" or "Shift+ArrowLeft"
 * @param {AbortSignal} signal
 * @param {() => boolean} [applies] while it is false, the keys are left to later listeners
 */
export function listenForKeys(actions, signal, applies = () => true) {
  /** @param {KeyboardEvent} event */
  const handle = (event) => {
    const [target] = event.composedPath();
    const action =
      actions[event.shiftKey && event.key.length > 1 ? `Shift+${event.key}` : event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
    if (!applies()) return;
    if (target instanceof Element) {
      if (target.closest(USES_KEYS)) return;
      if (event.key === " " && target.closest("button, summary, a")) return;
    }
    event.preventDefault();
    action();
  };
  document.addEventListener("keydown", handle, { signal });
}
