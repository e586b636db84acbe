// What enumplus/_course hands to the site's pages.

/** @import {Link, View} from "../player/exercises/types.js" */
/** @import {Lesson} from "../player/lesson/types.js" */
/** @import {Mounted} from "../player/player.js" */
/** @import {Show} from "../player/types.js" */
/** @import {Attempt} from "./attempt.js" */
/** @import {Python} from "./python.js" */

/**
 * The state of the Replay page's form.
 * @typedef {object} Fields
 * @property {string} items
 * @property {string} target
 * @property {Record<string, string>} hints the user's answers to what was ambiguous
 * @property {Record<string, string>} options the algorithm, and a value for each menu of any
 * @property {Menu[]} menus those of this algorithm
 */

/**
 * One option. Each label is a value's name and its caption.
 * @typedef {{name: string, title: string, labels: Record<string, string[]>, several: boolean}} Menu
 */

/**
 * What the Replay page asks of Python. `change` is an option's name and its new value. A target
 * that `isLeftOver` was not typed, and gives way to one in the items' text.
 * @typedef {{link: Link}|{fields: Fields, change?: [string, string], isLeftOver?: boolean}} Request
 */

/**
 * Why a field cannot be read. Each choice is a hint's name, its value and its meaning.
 * @typedef {{field: string, text: string, choices: [string, string, string][]}} Trouble
 */

/**
 * @typedef {object} Replayed
 * @property {Fields} fields
 * @property {Link} link
 * @property {string} [note]
 * @property {Show} [show]
 * @property {[string, string, Link]|null} [offer] for a run without hits: a line, a button, its link
 * @property {Trouble} [trouble] in place of the show
 */

/** @typedef {{status: string, message: string, line: number|null, show: Show|null}} Judged */

/**
 * @typedef {object} Content
 * @property {string} build
 * @property {Replayed} replay the default one
 * @property {[string, string, string][]} examples the name, the title and what it shows
 * @property {Record<string, string>} algorithms the label of each
 * @property {Lesson} lesson on our numbers
 * @property {Link} assignment
 * @property {View} firstView
 * @property {number} longestName
 * @property {[string, string][]} programs the title and source of each example, which has a bug
 */

/**
 * @typedef {object} Site
 * @property {Content} content
 * @property {Python} ours searches and marks
 * @property {Python} theirs runs the student's code, out of the marker's way
 * @property {Attempt|null} attempt if an LMS has opened the site
 */

/** @typedef {(main: HTMLElement, site: Site) => Mounted} Page */

export {};
