// Progress kept on this device. A browser may refuse storage, and then nothing is kept.

/** @import {View} from "./types.js" */

const PREFIX = "enumplus exercises ";

/** The `load` and `save` of a host. */
export const onDevice = {
  /** @param {string} key */
  load(key) {
    try {
      return localStorage.getItem(PREFIX + key);
    } catch {
      return null;
    }
  },

  /** @param {View} view */
  save({ key, saved }) {
    try {
      localStorage.setItem(PREFIX + key, saved);
    } catch {
      // The address still holds the answers.
    }
  },
};
