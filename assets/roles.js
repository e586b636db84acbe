// A text with each number marked as item, target or skipped. A click changes the mark.

/** @type {Record<string, string>} */
const NAMES = { i: "item", t: "target", s: "skipped" };
const BLOCK = 200; // numbers in a block of lines, which is laid out only when it is in view

const MARKUP = `
  <p class="help">Click a number to switch it between <b class="i">item</b> and
    <b class="s">skipped</b>; Shift-click for a run or a column. One can be the <b class="t">target</b>.</p>
  <div class="text" role="group" aria-label="The text. Arrows move, Space switches, T picks the target."></div>
  <div class="foot">
    <span class="tally" role="status"></span>
    <button type="button" class="pick" aria-pressed="false">Pick the target</button>
    <button type="button" class="reset">Reset</button>
  </div>`;

/**
 * Fill `view` with the text, in which every second piece is a number. Returns those.
 * @param {HTMLElement} view
 * @param {string[]} pieces
 */
function write(view, pieces) {
  /** @type {HTMLElement[]} */
  const numbers = [];
  let block = view.appendChild(document.createElement("div"));
  let held = 0;
  pieces.forEach((piece, at) => {
    if (at % 2) {
      const number = block.appendChild(document.createElement("b"));
      number.textContent = piece;
      number.role = "button";
      numbers.push(number);
      held += 1;
      return;
    }
    const end = held < BLOCK ? 0 : piece.lastIndexOf("\n") + 1;
    if (end) {
      block.append(piece.slice(0, end));
      block = view.appendChild(document.createElement("div"));
      held = 0;
    }
    block.append(piece.slice(end));
  });
  return numbers;
}

/**
 * Where each number stands on its line: after how many delimiters, and before how many more
 * numbers of its cell.
 * @param {string[]} pieces
 */
function placesIn(pieces) {
  /** @type {number[][]} */
  const cells = [];
  let column = 0;
  for (let at = 1; at < pieces.length; at += 2) {
    const lines = pieces[at - 1].split("\n");
    const delimiters = lines[lines.length - 1].split(/[\t|;,]/).length - 1;
    column = (lines.length > 1 ? 0 : column) + delimiters;
    if (lines.length > 1 || delimiters || !cells.length) cells.push([]);
    cells[cells.length - 1].push(column);
  }
  return cells.flatMap((cell) => cell.map((start, at) => `${start} ${cell.length - at}`));
}

/**
 * `first` has the reader's roles and `roles` the present ones, a letter for each number.
 * @param {{
 *   parentElement: ShadowRoot,
 *   data: {pieces: string[], first: string, roles: string},
 *   setStateValue: (name: string, value: string) => void,
 * }} component
 */
export default function render({ parentElement, data, setStateValue }) {
  // While it is open, the marks on the screen are ahead of the server's.
  if (parentElement.querySelector(".roles")) return;
  const box = parentElement.appendChild(document.createElement("div"));
  box.className = "roles";
  box.innerHTML = MARKUP;
  const part = (/** @type {string} */ selector) =>
    /** @type {HTMLButtonElement} */ (box.querySelector(selector));
  const [view, pick, reset] = [part(".text"), part(".pick"), part(".reset")];
  const numbers = write(view, data.pieces);
  const places = placesIn(data.pieces);
  const roles = [...data.roles];
  let current = 0;

  function show() {
    numbers.forEach((number, at) => {
      if (number.className === roles[at]) return;
      number.className = roles[at];
      number.title = NAMES[roles[at]];
    });
    const count = (/** @type {string} */ role) => roles.filter((other) => other === role).length;
    const target = numbers[roles.indexOf("t")]?.textContent;
    part(".tally").textContent = [
      `${count("i").toLocaleString("en")} item${count("i") === 1 ? "" : "s"}`,
      `${count("s").toLocaleString("en")} skipped`,
      ...(target ? [`target ${target}`] : []),
    ].join(", ");
    // A disabled button would drop the focus, and Escape would no longer close the view.
    reset.ariaDisabled = String(roles.join("") === data.first);
  }

  function send() {
    pick.ariaPressed = "false";
    show();
    setStateValue("roles", roles.join(""));
  }

  /** @param {number} to */
  function move(to) {
    numbers[current].removeAttribute("tabindex");
    current = Math.max(0, Math.min(numbers.length - 1, to));
    numbers[current].tabIndex = 0;
    numbers[current].focus();
  }

  /**
   * @param {number} at
   * @param {boolean} asTarget
   * @param {boolean} [isRange] give all from the last one clicked that one's role, or only their
   *   column if the two share one
   */
  function change(at, asTarget, isRange = false) {
    if (asTarget) {
      if (roles.includes("t")) roles[roles.indexOf("t")] = "s";
      roles[at] = "t";
    } else if (isRange && roles[current] !== "t") {
      const isColumn = places[at] === places[current];
      for (let other = Math.min(at, current); other <= Math.max(at, current); other++) {
        if (!isColumn || places[other] === places[at]) roles[other] = roles[current];
      }
    } else {
      roles[at] = roles[at] === "i" ? "s" : "i";
    }
    move(at);
    send();
  }

  const isPicking = () => pick.ariaPressed === "true";
  view.onclick = ({ target, shiftKey }) => {
    const at = numbers.indexOf(/** @type {HTMLElement} */ (target));
    if (at >= 0) change(at, isPicking(), shiftKey);
  };
  view.onkeydown = (event) => {
    /** @type {Record<string, number>} */
    const steps = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1, End: 1e9, Home: -1e9 };
    const key = event.ctrlKey || event.metaKey || !numbers.length ? "" : event.key;
    if (key in steps) move(current + steps[key]);
    else if (key === " " || key === "Enter") change(current, isPicking());
    else if (key.toLowerCase() === "t") change(current, true);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  pick.onclick = () => {
    pick.ariaPressed = String(!isPicking());
    if (isPicking()) part(".tally").textContent = "Click the number that is the target.";
    else show();
  };
  reset.onclick = () => {
    Object.assign(roles, [...data.first]);
    send();
  };
  if (numbers.length) numbers[0].tabIndex = 0;
  show();
}
