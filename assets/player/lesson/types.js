// The lesson as Python hands it over (enumplus/_classroom/lesson.py).

/** @import {Show, View} from "../types.js" */

/**
 * @typedef {object} Picture
 * @property {string} run a key of the lesson's `shows`
 * @property {string} caption
 * @property {View[]} views of one step, from top to bottom
 */

/**
 * @typedef {object} Stop
 * @property {number} number what links call it, which is not its place in the lesson
 * @property {string} title
 * @property {string[]} text paragraphs; stars set a term in bold
 * @property {Picture[]} pictures
 * @property {Picture|null} after replaces the last picture once the question is answered
 * @property {string} ask
 * @property {[string, string][]} choices each with its reply
 * @property {string} answer
 */

/** @typedef {{stops: Stop[], shows: Record<string, Show>}} Lesson */

export {};
