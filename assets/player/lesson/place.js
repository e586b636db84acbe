// The address as a place in the lesson.

/** @import {Lecture, Numbers} from "./types.js" */

/** @typedef {{lecture: Lecture, index: number}} Place */

/**
 * The stop that the address names, by its number or by a rule that it teaches; or else the first.
 * @param {Lecture[]} lectures
 * @returns {Place}
 */
export function addressedPlace(lectures) {
  const { lecture: name, stop, rule } = Object.fromEntries(new URLSearchParams(location.search));
  const lecture = lectures.find((other) => other.name === name) ?? lectures[lectures.length - 1];
  const index = lecture.stops.findIndex(({ number, rules }) =>
    stop ? number === Number(stop) : rules.includes(rule),
  );
  return { lecture, index: Math.max(0, index) };
}

/** @returns {Numbers} */
export function addressedNumbers() {
  const params = new URLSearchParams(location.search);
  return { items: params.get("items") ?? "", target: params.get("target") ?? "" };
}

/**
 * Add an entry to the browser's history.
 * @param {Record<string, string>} changes an empty one leaves the address
 */
export function pushAddress(changes) {
  const params = new URLSearchParams(location.search);
  for (const [name, value] of Object.entries(changes)) {
    if (value) params.set(name, value);
    else params.delete(name);
  }
  const query = params.toString().replaceAll("%2C", ",");
  history.pushState(history.state, "", location.pathname + (query && `?${query}`));
}
