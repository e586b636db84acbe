// The lesson as Python hands it over (enumplus/_classroom/lectures/unit.py).

/** @import {Show, View} from "../types.js" */

/**
 * @typedef {object} Picture
 * @property {string} run a key of the lecture's `shows`
 * @property {string} caption
 * @property {View[]} views of one step, from top to bottom
 * @property {boolean} [blank] the still leaves out what stands under its nodes
 * @property {boolean} [legend] the still keeps its legend
 * @property {boolean} [large] there is so little in it that it can be magnified
 */

/**
 * @typedef {object} Stop
 * @property {number} number what links call it, which need not be its place in the lecture
 * @property {string} title
 * @property {string} note what became of the lecturer's numbers, if they are not shown as given
 * @property {string} [numbers] the items and the target, for a slide's foot
 * @property {string[]} text paragraphs; stars set a term in bold
 * @property {Picture[]} pictures
 * @property {Picture|null} after replaces the last picture once the question is answered
 * @property {string} ask
 * @property {[string, string][]} choices each with its reply
 * @property {string} answer
 * @property {string[]} rules those of the exercises that it teaches
 */

/** @typedef {{name: string, title: string, stops: Stop[], shows: Record<string, Show>}} Lecture */
/** @typedef {{items: string, target: string}} Numbers */

/**
 * @typedef {object} Lesson
 * @property {Lecture[]} lectures a link that names none opens the last
 * @property {Numbers} fields the lecturer's numbers as they were typed, or empty
 * @property {Numbers} ours
 * @property {string} [trouble] why the fields could not be read
 */

export {};
