// The data that Python hands over (enumplus/_scene). A number of the problem is a string.
//
// A scene is a tree of calls. `search` is an optional layer on it, for a run whose calls are
// (k, v) and return bounds.

/** @typedef {"enter"|"expand"|"choose"|"leaf"|"hit"|"store"|"return"|"solution"} Kind */
/** @typedef {"open"|"done"|"leaf"|"hit"|"solution"} Look */

/**
 * One array per field, indexed by node. Nodes are in the order entered; -1 is no node.
 * @typedef {object} Nodes
 * @property {number[]} parent
 * @property {number[]} edge an index into the scene's `edges`
 * @property {number[]} opened the step that enters it
 * @property {number[]} closed the step that closes it, or 0; that step's kind is the node's fate
 * @property {number[]} source an earlier node that answered it, or that it repeats
 * @property {string[]} [label] what stands in it; by default the residual
 * @property {string[]} [name] what sentences call it; by default (k, v), or else the label
 * @property {(string|null)[]} [result] what stands under it once closed; by default the bound
 */

/**
 * The wording of one sort of step. {name}, {label}, {result}, {edge}, {parentName}, {sourceName},
 * the scene's `texts` and the names in narration.js are filled in for the step's node.
 * @typedef {object} Phrase
 * @property {Kind|null} kind
 * @property {number} line of the code, from 1; 0 for none
 * @property {string} text
 * @property {string|null} [first] the branch that a "choose" picks
 */

/**
 * @typedef {object} Words
 * @property {string} node such as "node" or "call"
 * @property {string} level such as "k" or "depth"
 * @property {string} result such as "Bound" or "Returned"
 * @property {string} source such as "Stopped by" or "Same question as"
 * @property {Partial<Record<Look, string>>} looks the legend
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
 * @typedef {object} Row
 * @property {Bars} bars
 * @property {number[]} stored the nodes that stored a bound here, by residual
 * @property {number} limit Lemma 1 allows 2 ** limit bounds
 */

/**
 * @typedef {object} SearchLayer
 * @property {string[]} items as searched; a_k belongs to the nodes at depth k
 * @property {string} target as searched
 * @property {number} places how many digits of each number are decimals
 * @property {number[]} negative the levels whose item the user gave as negative
 * @property {number} zeros how many items were set aside
 * @property {string|null} standIn what to show for an open upper end
 * @property {boolean} memo whether a stored bound answers only the residual it was found for
 * @property {string[]} v by node, like the next three
 * @property {(string|null)[]} low null for an open end; a hit's ends are its source's
 * @property {(string|null)[]} high
 * @property {string[]} unpruned the size of its subtree if there were no hits
 * @property {Row[]} rows level k is at k - 1; there is one for each depth of the tree
 */

/**
 * @typedef {object} Scene
 * @property {string} title
 * @property {Words} words
 * @property {Nodes} nodes
 * @property {{label: string, dashed: boolean}[]} edges
 * @property {boolean} [fixedPlaces] children stand in the order of `edges`, with a place for each
 * @property {number[]} stepNode by step; step 0 is before the first call, and has the node -1
 * @property {number[]} stepPhrase by step, an index into `phrases`
 * @property {Phrase[]} phrases
 * @property {Record<string, (string|null)[]>} [texts] more columns by node, for phrases and facts
 * @property {[string, string][]} [facts] for Inspect: a term, and the name of a column in `texts`
 * @property {string[]} code its lines; none for a search whose code we do not have
 * @property {string} [codeTitle] with it, the lines are numbered
 * @property {string} answer said at the last step
 * @property {number[]} answerNodes up to two nodes, whose paths are marked at the last step
 * @property {{status: string, step: number|null, message: string}|null} verdict
 * @property {string} notice
 * @property {boolean} [cut] whether the run goes on past the last step
 * @property {SearchLayer} [search]
 * @property {number[]} [alone] 1 for a node that the other run never visited
 */

/**
 * What a comparison adds to this is in differences.js.
 * @typedef {object} Show
 * @property {Scene[]} runs
 * @property {number[][]} [timeline] for each run, its step at each tick
 * @property {number|null} [opening] a tick; by default the first false step, or the start
 */

/**
 * What another method knows about a row.
 * @typedef {object} Marks
 * @property {string} note
 * @property {string} [filled] it has a cell for every value up to this one
 * @property {string[]} [sums]
 */

/**
 * @typedef {object} View
 * @property {number} [step] where to open, in place of the show's own opening
 * @property {boolean} [plain] leave out the code, the debugger and Present
 * @property {boolean} [quiz] also leave out W's bars, which would give answers away
 * @property {boolean} [whole] open unfolded, to show the tree's shape
 * @property {"tree"|"rows"} [only] show one of the two panes
 * @property {[number, number]} [levels] show these levels and no others
 * @property {number} [zoom] magnify the rows 2 ** zoom times, around their residuals
 * @property {boolean} [centre] false leaves out what marks the centre and the bell on the rows
 * @property {Record<number, Marks>} [marks] by level
 * @property {boolean} [code] keep the code in a plain view
 * @property {boolean} [animate] play the opening step's animation
 * @property {boolean} [play] start playing at once
 * @property {boolean} [address] keep the step in the page's address
 */

/** @typedef {{id: number, as: "node"|"bound"}} Selection */
/** @typedef {{x: number, y: number}} Point */
/** @typedef {{x: number, y: number, width: number, height: number}} Box */

export {};
