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
  "wrongly, and a replay that stops at the call or the cell where it goes wrong.";
const HELP = "Saved on this device. Tab indents; Esc, then Tab, leaves.";
const ANSWERS = [
  ["", "found out"],
  ["exists", "yes or no"],
  ["count", "a count"],
  ["one", "one subset"],
  ["all", "all subsets"],
  ["best", "the best sum"],
];
const SIDE_BY_SIDE = "(width >= 1000px)"; // as in site.css

/** @type {Page} */
export function codePage(main, { content, theirs }) {
  const life = new AbortController();
  const editor = createEditor("editor-help");
  const [items, target, call, stdin] = ["optional", "", "optional", "n target / items"].map(
    (placeholder) => el("input", { type: "text", placeholder, ...VERBATIM }),
  );
  const answer = el("select", {}, ...ANSWERS.map(([value, text]) => el("option", { value }, text)));
  const controls = { source: editor.area, items, target, call, stdin, answer };
  const sources = content.programs.map(([, source]) => source);
  const example = el(
    "select",
    {},
    el("option", { value: "", hidden: "" }, "Your own"),
    ...content.programs.map(([title, value]) => el("option", { value }, title)),
  );
  const nameExample = () => {
    example.value = sources.includes(editor.area.value) ? editor.area.value : "";
  };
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
   * Beside the editor, the player needs no listing of its own, so its change goes with the verdict.
   * @param {Show|null} show
   * @param {string} source
   */
  const replay = (show, source) => {
    if (!show || !matchMedia(SIDE_BY_SIDE).matches) return screen.show(show);
    const [scene] = show.runs;
    screen.show({ ...show, runs: [{ ...scene, code: [] }] });
    const edit = scene.verdict?.edit;
    if (edit) {
      const summary = el("summary", {}, "Show a change that passes");
      verdict.append(el("details", {}, summary, `Line ${edit.line}: `, el("code", {}, edit.after)));
    }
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
      more.open ||= status === "unjudged" && message.includes(" field");
      editor.number(editor.area.value === request.source ? line : null);
      replay(show, request.source);
    } catch (error) {
      verdict.replaceChildren(running.signal.aborted ? notice("Stopped.") : errorNotice(error));
      more.open ||= /(Call|Input) field/.test(verdict.textContent ?? "");
    }
    setJob(null);
    if (life.signal.aborted) return;
    verdict.scrollIntoView({ block: matchMedia(SIDE_BY_SIDE).matches ? "nearest" : "start" });
    theirs.prepare("judge");
  };

  const invite = () => {
    const lead = sources.includes(editor.area.value) ? "This program has a bug. " : "";
    delete verdict.dataset.status;
    verdict.replaceChildren(notice(lead + INVITATION));
    editor.number();
    nameExample();
  };

  example.addEventListener("change", () => {
    const isOwn = editor.area.value.trim() && !sources.includes(editor.area.value);
    if (isOwn && !confirm("Replace your program with the example?")) return nameExample();
    job?.abort();
    editor.area.value = example.value;
    editor.area.dispatchEvent(new Event("input"));
    screen.show(null);
    invite();
  });
  editor.area.addEventListener("input", nameExample);

  const more = el(
    "details",
    {},
    el("summary", {}, "Say how to run it"),
    el("div", { class: "site-row" }, labelled("Call", call)),
    el("div", { class: "site-row" }, labelled("Input", stdin), labelled("Answer", answer)),
  );
  const runner = button("Run", run, { class: "primary" });
  const stopper = button("Stop", () => job?.abort());
  const bench = el(
    "div",
    { class: "bench" },
    editor.element,
    el("p", { class: "muted", id: "editor-help" }, HELP),
    el("div", { class: "site-row" }, labelled("Items", items), labelled("Target", target)),
    el("div", { class: "site-row" }, labelled("Example", example), runner, stopper),
    more,
    verdict,
  );
  screen.element.dataset.hint = "The replay of your program will appear here.";
  main.append(el("div", { class: "workshop" }, bench, screen.element));

  keepDraft(controls, editor.number, life.signal);
  if (!editor.area.value.trim()) editor.area.value = sources[0];
  more.open = Boolean(call.value || stdin.value || answer.value);
  invite();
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
