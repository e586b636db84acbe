// The Replay page: the student's own problem, or an example, in the player.

/** @import {Link} from "../player/exercises/types.js" */
/** @import {Fields, Page, Replayed, Request, Trouble} from "./types.js" */
import { button, el } from "../player/dom.js";
import {
  createScreen,
  errorNotice,
  IS_SERVED,
  mustBeServed,
  notice,
  readAddress,
  writeAddress,
} from "./parts.js";
import { createProblemForm } from "./problem-form.js";

/** @type {Fields|null} what was typed but not searched when the page was left */
let unsent = null;

/** @type {Page} */
export function replayPage(main, { content, ours }) {
  const notes = el("div", { class: "site-notes", role: "status" });
  const screen = createScreen();
  const form = createProblemForm(content, (request) => search(request));
  let job = new AbortController();

  /** @param {Trouble} trouble */
  const explain = ({ text, choices }) => {
    const offers = choices.map(([hint, value, meaning]) =>
      button(meaning, () => form.submitWith(hint, value), { class: "reading" }),
    );
    notes.replaceChildren(notice(text, "error"), ...offers);
  };

  /**
   * @param {Replayed} replayed
   * @param {Link} link
   */
  const draw = ({ note, show, trouble, offer }, link) => {
    notes.replaceChildren(...(note ? [el("p", { class: "muted" }, note)] : []));
    if (offer) {
      const [text, action, where] = offer;
      const take = button(action, () => form.follow(where), { class: "link" });
      notes.append(el("p", { class: "muted" }, `${text} `, take));
    }
    form.mark(trouble?.field);
    if (trouble) explain(trouble);
    const step = /^\d+$/.test(link.step ?? "") ? Number(link.step) : undefined;
    screen.show(show, { step, address: true });
  };

  /** @param {Request} request */
  const search = async (request) => {
    const link = "link" in request ? request.link : {};
    /** @type {HTMLElement|null} */
    const asker = form.element.querySelector(
      ":scope > :focus, :scope > label > :is(input, select):focus",
    );
    job.abort();
    job = new AbortController();
    const { signal } = job;
    if ("link" in request && isDefault(link, content.replay.link)) {
      writeAddress(link);
      form.fill(content.replay.fields);
      return draw(content.replay, link);
    }
    if (!IS_SERVED) return notes.replaceChildren(mustBeServed("Another search"));
    const cancel = () => {
      job.abort();
      notes.replaceChildren(el("p", { class: "muted" }, "The search was cancelled."));
    };
    notes.replaceChildren(el("p", {}, "Searching… ", button("Cancel", cancel, { class: "link" })));
    try {
      /** @type {Replayed} */
      const replayed = await ours.call("replay", request, signal);
      if (!form.edited()) form.fill(replayed.fields);
      writeAddress(replayed.link);
      draw(replayed, link);
      // Space should now play, unless the next problem is already being typed.
      if (replayed.show && !form.edited() && document.activeElement === asker) asker?.blur();
    } catch (error) {
      if (!signal.aborted) notes.replaceChildren(errorNotice(error));
    }
  };

  main.append(form.element, notes, screen.element);
  const link = readAddress();
  form.fill({ ...content.replay.fields, items: link.items ?? "", target: link.target ?? "" });
  search({ link });
  if (unsent) form.fill(unsent, true);
  if (IS_SERVED) ours.prepare("replay");
  return {
    refresh: screen.refresh,
    destroy() {
      unsent = form.edited();
      job.abort();
      screen.show(null);
    },
  };
}

/**
 * Whether a link asks for the search that the page already holds.
 * @param {Link} link
 * @param {Link} usual
 */
function isDefault({ step, ...problem }, usual) {
  const query = (/** @type {Link} */ params) => String(new URLSearchParams(params));
  return /^\d+$/.test(step ?? "0") && ["", "example=paper", query(usual)].includes(query(problem));
}
