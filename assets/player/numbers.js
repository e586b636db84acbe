// Showing exact numbers of any size.

/**
 * A number with `places` of its digits after the point. If that takes more than `most` characters
 * it is rounded, as in ≈1.41e14, so that it keeps its magnitude.
 * @param {bigint} value
 * @param {number} places
 */
export function amount(value, places, most = Infinity) {
  const [sign, digits] = value < 0n ? ["−", String(-value)] : ["", String(value)];
  const padded = digits.padStart(places + 1, "0");
  const whole =
    sign + (places && value ? `${padded.slice(0, -places)}.${padded.slice(-places)}` : digits);
  if (whole.length <= most) return whole;

  const room = most - `≈${sign}.e${digits.length - places}`.length;
  const kept = clamp(room, Math.min(2, digits.length), digits.length);
  const rounded = String((BigInt(digits.padEnd(kept + 1, "0").slice(0, kept + 1)) + 5n) / 10n);
  const exponent = String(digits.length - places - 1 + rounded.length - kept).replace("-", "−");
  const short = `≈${sign}${rounded[0]}.${rounded.slice(1, kept) || 0}e${exponent}`;
  return short.length < whole.length ? short : whole;
}

/**
 * Text of at most `most` characters, cut between words and so never inside a number.
 * @param {string} text
 * @param {number} most
 */
export function shortened(text, most) {
  if (text.length <= most) return text;
  const rounded = text.replace(/(?<![\d.])\d{10,}(?![\d.])/g, (run) => amount(BigInt(run), 0, 9));
  if (rounded.length <= most) return rounded;
  let end = most - 1;
  while (end > 0 && /[\d.e≈−-]{2}/.test(rounded.slice(end - 1, end + 1))) end--;
  return `${rounded.slice(0, end)}…`;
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

/**
 * Each unbroken stretch of indices that pass a test: its first index, and its length.
 * @param {number} count
 * @param {(index: number) => boolean} test
 */
export function stretches(count, test) {
  const found = [];
  for (let first = 0; first < count; first++) {
    let end = first;
    while (end < count && test(end)) end++;
    if (end > first) found.push([first, end - first]);
    first = end;
  }
  return found;
}
