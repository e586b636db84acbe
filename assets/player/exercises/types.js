// What the card and enumplus/_classroom/card/respond.py say to each other. All of it is JSON.

/** @import {Show, View as PlayerView} from "../types.js" */

/** @typedef {Record<string, string>} Link the parameters of an address */

/**
 * An answer of null asks to see the answer.
 * @typedef {{type: "open"|"restart"}
 *   | {type: "answer", turn: string, answer: string|null}
 *   | {type: "go", index: number}
 *   | {type: "review", entry: number}
 *   | {type: "practise", kind: string, level: number, seed: number}
 *   | {type: "name"|"hand-in", name: string}} Action
 */

/**
 * @typedef {object} Request
 * @property {Link} link the assignment, with the student's `name`, `draw`, `q` and `answers`
 * @property {Action} [action]
 * @property {Link|null} [practice] as in the last view
 * @property {string|null} [saved] what the host has stored
 * @property {number} [room] the most characters that the host can store
 * @property {boolean} [lms] an LMS keeps the marks, and wants a report
 * @property {string} [copy] what this device remembers of the LMS's attempt
 */

/** @typedef {{tone: "error"|"right"|"note", text: string}} Note */

/**
 * A state-space tree whose first nodes are `decided`, in the order entered.
 * @typedef {{items: number[], fates: string[], decided: string[], more: number}} TreeBoard
 */

/**
 * @typedef {object} TableBoard
 * @property {number[]} items
 * @property {number} target
 * @property {number[][]} rows the first rows, each as its true columns
 * @property {"row"|"cells"|"path"} pick the next row's true cells, any cells, or one in each row
 * @property {[number, number]|null} focus the cell that is asked about
 */

/** @typedef {{items: number[], target: number|null}} Scratch */

/**
 * A board that comes with an `answer` shows it, and takes no input.
 * @typedef {{bars: [number, number][]}
 *   | {code: string[]}
 *   | {scratch: Scratch}
 *   | {tree: TreeBoard, answer?: string}
 *   | {table: TableBoard, answer?: string}
 *   | {show: Show, view: PlayerView}} Picture
 */

/**
 * A picture that the student answers on.
 * @typedef {object} Board
 * @property {HTMLElement} element
 * @property {HTMLElement[]} controls which go beside the Check button
 * @property {() => string} value the answer so far
 * @property {() => void} reveal scroll to what is asked about
 */

/**
 * @typedef {object} Question
 * @property {string} kind
 * @property {number} level
 * @property {string} text
 * @property {string} notation
 * @property {number} part from 0
 * @property {number} parts
 * @property {boolean[]} marks for each closed part, whether its first try was right
 * @property {string} prompt
 * @property {string} facts what the picture shows, for a screen too small to show it
 * @property {"asking"|"missed"|"finished"} stage
 * @property {string} turn names the try that an answer is meant for
 * @property {"text"|"one"|"several"|"board"|"problem"} form
 * @property {string[]} choices
 * @property {string} example
 * @property {(string|null)[]} tried
 * @property {[string, string][]} rules those that it needs: a term, and the rest of its sentence
 * @property {Note[]} feedback
 * @property {Picture|null} picture
 */

/**
 * The student's mistakes, and the chosen one in full.
 * @typedef {object} Review
 * @property {[place: string, name: string][]} entries
 * @property {number} chosen
 * @property {string} title
 * @property {string} text
 * @property {string} prompt
 * @property {string|null} given null if the student asked for the answer
 * @property {string} feedback
 * @property {string} answer
 * @property {[string, string]} rule
 * @property {Link} lesson names the stop that teaches the rule
 * @property {Picture} picture
 */

/**
 * @typedef {object} View
 * @property {string} key names the assignment, for storage
 * @property {string} saved what to store
 * @property {Link} link the student's own address
 * @property {Link|null} practice set while the question on show is an unmarked one
 * @property {string} name
 * @property {boolean} nameFixed
 * @property {{title: string, state: "new"|"started"|"finished", full: boolean}[]} questions
 *   `full` if it earned its whole point
 * @property {number} index
 * @property {number|null} next the next unfinished question
 * @property {number} score out of one point for each question
 * @property {boolean} complete
 * @property {{id: string, mark: string, line: string}[]|null} report on each question, if an LMS
 *   keeps the marks: then nobody hands in a file
 * @property {Question|null} question null until a student whose questions vary gives a name
 * @property {Review|null} review set while it stands in front of the question
 * @property {Note[]} notices
 * @property {boolean} resumed whether this view took up saved progress
 * @property {{name: string, text: string}|null} file to download
 * @property {Record<string, string>} kinds their titles
 */

/**
 * What the page around the card supplies.
 * @typedef {object} Host
 * @property {(request: Request) => Promise<View>} send
 * @property {(key: string) => string|null} load
 * @property {(view: View) => void} save
 * @property {number} [room] as in a request
 * @property {boolean} [named] the link's name is the student's, and cannot be changed
 * @property {string} [lesson] the lesson's page, if it is not the app's
 */

/** @typedef {(action: Action) => void} Act */

export {};
