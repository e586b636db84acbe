// The data that Python hands over (enumplus/_scene). A number of the problem is a string.
//
// A scene is a tree of calls, which may be empty, with at most one layer for the pane beside it:
// `search` for a run whose calls are (k, v) and return bounds, or `grid` for one that has tables.

/**
 * Whole numbers, listed or as arithmetic runs. `runs` holds the first number, the stride and the
 * length of each in turn: {runs: [5, 1, 3, -1, 0, 2]} is 5, 6, 7, -1, -1. A string has a character
 * for each number, counted from "0".
 * @typedef {number[]|{runs: number[]}|string} Ints
 */

/** @typedef {"enter"|"expand"|"choose"|"leaf"|"hit"|"store"|"return"|"solution"} TreeKind */
/** @typedef {TreeKind|"write"|"read"|"trace"|"compare"} Kind */
/** @typedef {"open"|"done"|"leaf"|"hit"|"solution"} Look */

/**
 * One array per field, indexed by node. Nodes are in the order entered; -1 is no node. One step may
 * both open and close a node. A dead end is closed by a "leaf", and its `result` is the reason.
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
 * the scene's `texts` and the names in narration.js are filled in for the step's node. For a track
 * called "take", so are {take} (its cell at this step, as in T[2][5]), {take.row} and
 * {take.column} (their labels), {take.value}, and {take.item} if that row has the text "item".
 * A value is the one written, or the one that a read found. Several cells are joined by commas.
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
 * @property {(string|bigint)[]} v by node, like the next three
 * @property {(string|bigint|null)[]} low null for an open end; a hit's ends are its source's
 * @property {(string|bigint|null)[]} high
 * @property {(string|bigint)[]} unpruned the size of its subtree if there were no hits
 * @property {Row[]} rows level k is at k - 1; there is one for each depth of the tree
 */

/**
 * The rows or the columns of a table.
 * @typedef {object} Axis
 * @property {string} name such as "i" or "sum"; may be empty
 * @property {number} count
 * @property {string[]} [labels] by default first + index × stride, with `places` decimals
 * @property {string} [first] by default 0
 * @property {string} [stride] by default 1
 * @property {number} [places]
 * @property {string[]} [notes] shown beside a row's label or under a column's, such as "+ 3"
 * @property {Record<string, string[]>} [texts] by index, for phrases
 */

/**
 * Cells are numbered row by row, and on from one table to the next. Only those touched cost room.
 * @typedef {object} Table
 * @property {string} name such as "T" or the user's "dp"
 * @property {string} [title] a line above it, such as "Can the first i items make the sum s?"
 * @property {Axis} rows
 * @property {Axis} columns
 * @property {string} [cellName] by default "{name}[{row}][{column}]"; one row has "{name}[{column}]"
 * @property {number} [blank] an index into `values`: what a cell holds until it is written
 * @property {number[]} [begun] makes the rows the history of one array: the step from which each
 *   row is that array. It starts as a copy of the row above, and reads and writes name its cells.
 * @property {number[]} [lengths] by row, if some have fewer cells than there are columns
 */

/**
 * One sort of touch on cells. Steps never fall, and several entries may share one; 0 is allowed.
 * - "write" sets a cell, and is a memo's store if its step has a node
 * - "read" is marked during its step, with an arrow to the cell written
 * - "hit" is a read that answers the step's node, and points back to the node that stored it
 * - "path" stays marked, each cell joined to the one before: the traceback
 * - "pointer" stays until the track's next entry, and the cells that it has passed fade
 * @typedef {object} Track
 * @property {string} name for phrases; letters only, and no two tracks share one
 * @property {"write"|"read"|"hit"|"path"|"pointer"} role
 * @property {Ints} step
 * @property {Ints} cell
 * @property {Ints} [value] of a write: an index into `values`
 * @property {string} [label] for the legend, such as "take"; by default the role's own word
 * @property {boolean} [dashed] its arrow is drawn as a skip is
 */

/**
 * Marks that stay, each on a stretch of one row.
 * @typedef {object} Overlay
 * @property {"gap"|"ring"} look a bar like a block bound's over the stretch, or a ring on each cell
 * @property {string} label for the legend
 * @property {number} [step] from which it shows; by default 0
 * @property {Ints} from cells
 * @property {Ints} [to] the last cell of each stretch; by default its first
 * @property {string[]} [texts] such as "[8, 11]"
 */

/**
 * @typedef {object} GridLayer
 * @property {Table[]} tables drawn one under another
 * @property {string[]} values each text that a cell can hold
 * @property {Ints} lit by value, 1 if such a cell is filled in: true, or a count above 0
 * @property {Track[]} tracks
 * @property {number[]} [stops] the steps that end a row, for stepping by row
 * @property {number[]} [answerCells] marked as a solution at the last step
 * @property {number} [goal] the cell that will hold the answer, outlined from the start
 * @property {{cell: number, expected?: string}} [blamed] marked from the verdict's step on
 * @property {Overlay[]} [overlays]
 */

/**
 * @typedef {object} Verdict
 * @property {string} status
 * @property {number|null} step
 * @property {string} message the place and the cause
 * @property {{line: number, before: string, after: string, message: string}|null} [edit] a change
 *   to one line that passes, hidden until it is asked for
 */

/**
 * @typedef {object} Scene
 * @property {string} title
 * @property {Words} words
 * @property {Nodes} nodes
 * @property {{label: string, dashed: boolean}[]} edges
 * @property {number} [firstLevel] the number of the root's level; by default 1
 * @property {string[]} [levels] from the root down, what is decided at each, such as "decide 3";
 *   in a low row, its last word follows the label of the path's edge
 * @property {boolean} [fixedPlaces] children stand in the order of `edges`, with a place for each
 * @property {Ints} stepNode by step; -1 for one without a node, as step 0, the start, always is
 * @property {Ints} stepPhrase by step, an index into `phrases`
 * @property {Phrase[]} phrases
 * @property {Record<string, (string|null)[]>} [texts] more columns by node, for phrases and facts
 * @property {Record<string, (string|null)[]>} [stepTexts] columns by step, for phrases
 * @property {{noun: string, plural?: string, steps: Ints}[]} [counts] the work shown under the
 *   sentence, with the steps that add one; by default the nodes and hits
 * @property {[string, string][]} [facts] for Inspect: a term, and the name of a column in `texts`
 * @property {string[]} code its lines; none for a search whose code we do not have
 * @property {string} [codeTitle] with it, the lines are numbered
 * @property {"python"|"c"|"cpp"|"java"} [codeLanguage]
 * @property {string} answer said at the last step
 * @property {number[]} answerNodes their paths are marked at the last step: solutions, or else
 *   the nearest sums
 * @property {Verdict|null} verdict
 * @property {string} notice
 * @property {boolean} [cut] whether the run goes on past the last step
 * @property {boolean} [brief] it lacks the columns that brief.js works out
 * @property {SearchLayer} [search]
 * @property {GridLayer} [grid]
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
 * @property {boolean} [named] false leaves out the rows' names
 * @property {Record<number, Marks>} [marks] by level
 * @property {boolean} [code] keep the code in a plain view
 * @property {boolean} [animate] play the opening step's animation
 * @property {boolean} [play] start playing at once
 * @property {boolean} [address] keep the step in the page's address
 */

/** @typedef {{id: number, as: "node"|"bound"|"cell"}} Selection */
/** @typedef {{x: number, y: number}} Point */
/** @typedef {{x: number, y: number, width: number, height: number}} Box */

export {};
