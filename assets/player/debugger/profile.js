// Where the work went: by level, and in the largest subtrees.

/** @import {Run} from "../run.js" */
/** @import {Context, Panel} from "./context.js" */
import { button, el } from "../dom.js";
import { amount, counted, grouped, shortened } from "../numbers.js";
import { profileLine, profileTable, tableProfile } from "./table-profile.js";

const LEVELS_LISTED = 60;
const SUBTREES_LISTED = 4;

/**
 * Large subtrees of which none holds another, from splitting the largest until there are enough.
 * @param {Run} run
 */
function largestSubtrees(run) {
  let parts = [0];
  while (parts.length < SUBTREES_LISTED) {
    const inner = run.children(parts[0]).filter((id) => run.size[id] > 1);
    if (!inner.length) break;
    parts = [...parts.slice(1), ...inner].sort((a, b) => run.size[b] - run.size[a]);
  }
  return parts.slice(0, SUBTREES_LISTED);
}

/** @param {Run} run */
function byLevel(run) {
  const levels = Array.from({ length: run.levels }, (_, i) => ({
    k: i + 1,
    nodes: 0,
    hits: 0,
    stored: 0,
  }));
  for (let id = 0; id < run.count; id++) {
    const [level, fate] = [levels[run.level[id] - 1], run.fate(id, run.steps)];
    level.nodes++;
    if (fate === "hit") level.hits++;
    if (fate === "store") level.stored++;
  }
  return levels.filter((level) => level.nodes);
}

/**
 * @param {Context} context
 * @returns {Panel}
 */
export function createProfile({ run, clock }) {
  const element = el("div", { class: "profile" });
  const { words, cut } = run.scene;
  const { search } = run;
  const share = (/** @type {number} */ count) => `${Math.round((100 * count) / run.count)}%`;

  /** @param {number} k */
  const goToLevel = (k) => {
    const next = run.level.indexOf(k, run.tally("node", clock.tick));
    clock.seek(run.nodes.opened[next < 0 ? run.level.indexOf(k) : next]);
  };

  /** @param {ReturnType<typeof byLevel>} levels busiest first */
  const table = (levels) => {
    const titles = [words.level, `${words.node}s`, `${words.looks.hit ?? "hit"}s`];
    if (search) titles.push("stored", "Lemma 1");
    const row = (/** @type {(typeof levels)[0]} */ { k, nodes, hits, stored }) => {
      const title = `Go to the next ${words.node} at ${words.level} = ${run.depth(k)}`;
      const cells = [String(run.depth(k)), grouped(nodes), grouped(hits)];
      if (search) {
        const limit = 1n << BigInt(search.layer.rows[k - 1].limit);
        cells.push(grouped(stored), limit < 1e6 ? grouped(limit) : amount(limit, 0, 7));
      }
      return profileLine(cells, nodes / levels[0].nodes, title, () => goToLevel(k));
    };
    const listed = levels.slice(0, LEVELS_LISTED).sort((a, b) => a.k - b.k);
    return profileTable(titles, listed.map(row));
  };

  const subtree = (/** @type {number} */ id) => {
    const link = button(shortened(run.name(id), 24), () => clock.seek(run.nodes.opened[id]), {
      class: "link",
    });
    return el("li", {}, link, `${counted(run.size[id], words.node)}, ${share(run.size[id])}`);
  };

  const update = () => {
    if (element.hasChildNodes()) return;
    const { grid } = run;
    const tables = grid?.tables.flatMap((one) => tableProfile(grid, one, clock)) ?? [];
    if (!run.hasTree) return element.append(...tables);
    if (!run.count) return element.append(el("p", { class: "muted" }, "There are no steps."));
    const levels = byLevel(run).sort((a, b) => b.nodes - a.nodes);
    const all = `${cut ? "The part that is replayed" : "The whole run"} has ${counted(run.count, words.node)}.`;
    const busiest = `The busiest level, ${run.depth(levels[0].k)}, has ${share(levels[0].nodes)} of them.`;
    const notes = [
      levels.length > LEVELS_LISTED && `These are the ${LEVELS_LISTED} busiest levels.`,
      search && "Lemma 1 limits how many block bounds a level can store.",
      search?.layer.memo && "A memo stores residuals, so it can pass that limit.",
    ];
    element.append(
      el("p", {}, `${all} ${busiest}`),
      el(
        "ul",
        { class: "entries" },
        el("li", { class: "muted" }, "Largest separate subtrees"),
        ...largestSubtrees(run).map(subtree),
      ),
      table(levels),
      el("p", { class: "muted" }, notes.filter(Boolean).join(" ")),
      ...tables,
    );
  };
  return { element, update };
}
