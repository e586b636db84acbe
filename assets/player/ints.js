// Reading the scene's packed columns of whole numbers.

/** @import {Ints} from "./types.js" */

const ZERO = "0".charCodeAt(0);

/**
 * @param {Ints} ints
 * @returns {number[]}
 */
export function unpacked(ints) {
  if (Array.isArray(ints)) return ints;
  const numbers = [];
  if (typeof ints === "string") {
    for (let at = 0; at < ints.length; at++) numbers.push(ints.charCodeAt(at) - ZERO);
    return numbers;
  }
  for (let at = 0; at < ints.runs.length; at += 3) {
    const [first, stride, length] = ints.runs.slice(at, at + 3);
    for (let i = 0; i < length; i++) numbers.push(first + i * stride);
  }
  return numbers;
}
