// The Lesson page. On our numbers it is ready-made; on a lecturer's, Python works it out.

/** @import {Lesson} from "../player/lesson/types.js" */
/** @import {Mounted} from "../player/player.js" */
/** @import {Page} from "./types.js" */
import { el } from "../player/dom.js";
import { addressedNumbers } from "../player/lesson/place.js";
import { mountLesson } from "../player/lesson.js";
import { IS_SERVED, mustBeServed, notice } from "./parts.js";

/** @type {Page} */
export function lessonPage(main, { content, ours }) {
  const screen = el("div", { class: "site-screen" });
  main.append(screen);
  /** @type {Mounted|undefined} */
  let mounted;
  let latest = 0;

  /** @returns {Promise<Lesson>} */
  const workOut = async (fields = addressedNumbers()) => {
    const instead = (/** @type {string} */ trouble) => ({ ...content.lesson, fields, trouble });
    if (!IS_SERVED) return instead(mustBeServed("A lecture on your numbers").textContent);
    screen.replaceChildren(notice("One moment: Python is working the lectures out."));
    return ours.call("unit", fields).catch((error) => instead(error.message));
  };
  const load = async () => {
    const [turn, { items, target }] = [++latest, addressedNumbers()];
    mounted?.destroy();
    mounted = undefined;
    const lesson = items || target ? await workOut() : content.lesson;
    if (turn !== latest) return;
    // The address may have moved on meanwhile.
    const now = addressedNumbers();
    if (now.items === items && now.target === target) mounted = mountLesson(screen, lesson, load);
    else load();
  };

  load();
  return {
    refresh: () => mounted?.refresh(),
    destroy() {
      latest++;
      mounted?.destroy();
    },
  };
}
