// Quick hashes, to tell whether a part of a picture has changed.

/** @import {Box} from "../types.js" */

/**
 * A hash with one more number in it.
 * @param {number} hash
 * @param {number} number
 */
export function mix(hash, number) {
  const mixed = Math.imul(hash ^ (number * 1024), 0x9e3779b1);
  return (mixed ^ (mixed >>> 15)) + 1;
}

/**
 * @param {number} hash
 * @param {string} text
 */
export function mixText(hash, text) {
  let mixed = hash;
  for (let i = 0; i < text.length; i++) mixed = mix(mixed, text.charCodeAt(i));
  return mixed;
}

/**
 * @param {number} hash
 * @param {Box} box
 */
export function mixBox(hash, { x, y, width, height }) {
  return mix(mix(mix(mix(hash, x), y), width), height);
}
