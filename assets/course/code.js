// The Your code page: an editor, and the verdict on the program with its replay.

/** @import {Show} from "../player/types.js" */
/** @import {Judged, Page} from "./types.js" */
import { button, el } from "../player/dom.js";
import { unpacked } from "../player/ints.js";
import { keepDraft } from "./draft.js";
import { createEditor } from "./editor.js";
import { createScreen, errorNotice, labelled, notice, VERBATIM } from "./parts.js";

const INVITATION =
  "Press Run to try this search on many small inputs. You get the smallest one that it answers " +
  "wrongly, and a replay that stops at the call where it goes wrong.";
const HELP = "Saved on this device. Tab indents; Esc, then Tab, leaves.";
const SIDE_BY_SIDE = "(width >= 1000px)"; // as in site.css

/** @type {Page} */
export function codePage(main, { content, theirs }) {
  const life = new AbortController();
  const editor = createEditor("editor-help");
  const [items, target, call] = ["optional", "", "optional"].map((placeholder) =>
    el("input", { type: "text", placeholder, ...VERBATIM }),
  );
  const controls = { source: editor.area, items, target, call };
  const verdict = el("div", { class: "site-notes", role: "status", "data-testid": "verdict" });
  const screen = createScreen();
  /** @type {AbortController|null} */
  let job = null;

  /** @param {AbortController|null} next */
  const setJob = (next) => {
    job = next;
    runner.ariaDisabled = String(Boolean(job));
    stopper.ariaDisabled = String(!job);
  };

  /**
   * Beside the editor, the player needs no listing of its own.
   * @param {Show|null} show
   * @param {string} source
   */
  const replay = (show, source) => {
    if (!show || !matchMedia(SIDE_BY_SIDE).matches) return screen.show(show);
    const [scene] = show.runs;
    screen.show({ ...show, runs: [{ ...scene, code: [] }] });
    const player = /** @type {HTMLElement} */ (screen.element.firstElementChild);
    const follow = () => {
      const { line } = scene.phrases[unpacked(scene.stepPhrase)[Number(player.dataset.step)]];
      editor.follow(editor.area.value === source ? line : 0);
    };
    new MutationObserver(follow).observe(player, { attributeFilter: ["data-step"] });
    follow();
  };

  const run = async () => {
    if (job) return;
    const running = new AbortController();
    const request = Object.fromEntries(Object.entries(controls).map(([k, c]) => [k, c.value]));
    setJob(running);
    screen.show(null);
    delete verdict.dataset.status;
    verdict.replaceChildren(notice("Running…"));
    try {
      /** @type {Judged} */
      const { status, message, line, show } = await theirs.call("judge", request, running.signal);
      const tone = status === "fault" ? "error" : status;
      verdict.dataset.status = status;
      verdict.replaceChildren(notice(message, tone));
      editor.number(editor.area.value === request.source ? line : null);
      replay(show, request.source);
    } catch (error) {
      verdict.replaceChildren(running.signal.aborted ? notice("Stopped.") : errorNotice(error));
    }
    setJob(null);
    if (life.signal.aborted) return;
    verdict.scrollIntoView({ block: matchMedia(SIDE_BY_SIDE).matches ? "nearest" : "start" });
    theirs.prepare("judge");
  };

  const runner = button("Run", run, { class: "primary" });
  const stopper = button("Stop", () => job?.abort());
  const bench = el(
    "div",
    { class: "bench" },
    editor.element,
    el("p", { class: "muted", id: "editor-help" }, HELP),
    el("div", { class: "site-row" }, labelled("Items", items), labelled("Target", target)),
    el("div", { class: "site-row" }, labelled("Call", call), runner, stopper),
    verdict,
  );
  screen.element.dataset.hint = "The replay of your program’s calls will appear here.";
  main.append(el("div", { class: "workshop" }, bench, screen.element));

  keepDraft(controls, editor.number, life.signal);
  if (!editor.area.value.trim()) editor.area.value = content.starter;
  const lead = editor.area.value === content.starter ? "This program has a bug. " : "";
  verdict.append(notice(lead + INVITATION));
  editor.number();
  setJob(null);
  theirs.prepare("judge");
  return {
    refresh: screen.refresh,
    destroy() {
      life.abort();
      job?.abort();
      screen.show(null);
    },
  };
}
