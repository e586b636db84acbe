// Showing exact numbers of any size.

/** @param {bigint|string} value */
export function signed(value) {
  return String(value).replace("-", "−");
}

/**
 * A number that keeps its first and last digits if it is too long for its place.
 * @param {bigint|string} value
 * @param {number} most characters
 */
export function clipped(value, most) {
  const text = signed(value);
  const half = Math.floor((most - 1) / 2);
  return text.length > most ? `${text.slice(0, half)}…${text.slice(-half)}` : text;
}

/**
 * Half of a whole number, exactly.
 * @param {bigint} twice
 */
export function halved(twice) {
  const size = twice < 0n ? -twice : twice;
  return `${size / 2n}${size % 2n ? ".5" : ""}`;
}

/** A count with its thousands marked. One formatter is much faster than toLocaleString. */
export const grouped = new Intl.NumberFormat("en").format;

/**
 * @param {number|bigint} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${grouped(count)} ${noun}${Number(count) === 1 ? "" : "s"}`;
}

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
export function clamp(value, least, most) {
  return Math.max(least, Math.min(most, value));
}

/**
 * The first index below `length` that passes a test which, once true, stays true.
 * @param {number} length
 * @param {(index: number) => boolean} test
 */
export function firstIndex(length, test) {
  let [from, to] = [0, length];
  while (from < to) {
    const middle = (from + to) >> 1;
    if (test(middle)) to = middle;
    else from = middle + 1;
  }
  return from;
}
