// The data that Python hands over (enumplus/_scene). A number of the problem is a string.

/** @typedef {"enter"|"expand"|"choose"|"leaf"|"hit"|"store"|"return"|"solution"} Kind */

/**
 * One array per field, indexed by node. Nodes are in the order entered; -1 is no node.
 * @typedef {object} Nodes
 * @property {number[]} parent
 * @property {number[]} take 1 if the node took its parent's item
 * @property {string[]} v
 * @property {number[]} opened the step that enters it
 * @property {number[]} closed the step that closes it, or 0
 * @property {(string|null)[]} low null for an open end; Run fills in the ends of a node with a source
 * @property {(string|null)[]} high
 * @property {number[]} source the node that stored the bound which stopped this one
 * @property {string[]} unpruned the size of its subtree if there were no hits
 */

/**
 * @typedef {object} Bars
 * @property {"exact"|"binned"|"estimate"} kind
 * @property {string[]} sums where exact bars stand
 * @property {string[]} counts their counts
 * @property {string} width of a bin
 * @property {number[]} heights from 0 to 100
 */

/**
 * @typedef {object} Scene
 * @property {string} title
 * @property {string[]} items
 * @property {string} target
 * @property {string|null} standIn what to show for an open upper end
 * @property {Nodes} nodes
 * @property {number[]} stepNode
 * @property {number[]} stepPhrase
 * @property {{kind: Kind|null, line: number, text: string, first: string|null}[]} phrases
 * @property {string[]} code
 * @property {{bars: Bars, stored: number[]}[]} rows level k is at k - 1
 * @property {string} answer
 * @property {{status: string, step: number|null, message: string}|null} verdict
 * @property {string} notice
 * @property {number[]} [alone] 1 for a node that the other run never visited
 */

/**
 * @typedef {object} Show
 * @property {Scene[]} runs
 * @property {number[][]} [timeline] for each run, its step at each tick
 * @property {number|null} [firstDifference] a tick
 * @property {{side: number, node: number, nodes: number}[]} [savings]
 */

/**
 * @typedef {object} View
 * @property {number} [step] where to open; by default the first false step, or the start
 * @property {boolean} [plain] leave out the pseudo-code and the debugger
 * @property {boolean} [quiz] also leave out W's bars, which would give answers away
 * @property {boolean} [whole] open unfolded and zoomed out, to show the tree's shape
 * @property {boolean} [animate] play the opening step's animation
 * @property {boolean} [address] keep the step in the page's address
 */

/** @typedef {{id: number, as: "node"|"bound"}} Selection */
/** @typedef {{x: number, y: number}} Point */
/** @typedef {{x: number, y: number, width: number, height: number}} Box */

export {};
