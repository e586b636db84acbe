// What is kept on this device. A browser may refuse storage, and then nothing is kept.

/** @import {View} from "./types.js" */

const PREFIX = "enumplus exercises ";

/** @param {string} name */
export function recall(name) {
  try {
    return localStorage.getItem(PREFIX + name);
  } catch {
    return null;
  }
}

/**
 * @param {string} name
 * @param {string|null} text or null, to forget it
 */
export function remember(name, text) {
  try {
    if (text === null) localStorage.removeItem(PREFIX + name);
    else localStorage.setItem(PREFIX + name, text);
  } catch {
    // The address or the LMS still holds the answers.
  }
}

/** The `load` and `save` of a host. */
export const onDevice = {
  load: recall,
  save: (/** @type {View} */ { key, saved }) => remember(key, saved),
};
