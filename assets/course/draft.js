// The student's program and its input, kept on this device at every keystroke.

/** @typedef {Record<string, HTMLInputElement|HTMLTextAreaElement|HTMLSelectElement>} Controls */

const PREFIX = "enumplus code ";

/** @type {Map<string, string>} what the browser refused to store */
const unsaved = new Map();

addEventListener("beforeunload", (event) => unsaved.size && event.preventDefault());

/** @param {string} name */
function load(name) {
  try {
    return unsaved.get(name) ?? localStorage.getItem(PREFIX + name);
  } catch {
    return null;
  }
}

/**
 * @param {string} name
 * @param {string} text
 */
function save(name, text) {
  try {
    localStorage.setItem(PREFIX + name, text);
    unsaved.delete(name);
  } catch {
    unsaved.set(name, text);
  }
}

/**
 * Fill in the controls, and keep them saved. Tabs follow each other, so that an old one cannot
 * write over newer work.
 * @param {Controls} controls by the names under which they are stored
 * @param {() => void} changed is called when another tab has changed one
 * @param {AbortSignal} signal
 */
export function keepDraft(controls, changed, signal) {
  for (const [name, control] of Object.entries(controls)) {
    control.value = load(name) ?? "";
    control.addEventListener("input", () => save(name, control.value));
    const follow = (/** @type {StorageEvent} */ { key, newValue }) => {
      if (key !== PREFIX + name || newValue === null) return;
      control.value = newValue;
      changed();
    };
    addEventListener("storage", follow, { signal });
  }
}
