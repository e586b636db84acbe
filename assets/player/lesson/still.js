// A picture as a still of the player.

/** @import {Mounted} from "../player.js" */
/** @import {Lecture, Picture} from "./types.js" */
import { el } from "../dom.js";
import { mountPlayer } from "../player.js";

/**
 * @param {HTMLElement} host
 * @param {Lecture["shows"]} shows
 * @param {Picture} picture
 * @returns {Mounted[]}
 */
export function mountStill(host, shows, { run, views, blank, legend, large }, animate = false) {
  const runs = shows[run].runs.map((scene) =>
    blank ? { ...scene, nodes: { ...scene.nodes, result: [] } } : scene,
  );
  const hosts = views.map(({ only, levels }) =>
    el("div", levels ? { class: `excerpt ${only}` } : {}),
  );
  host.className = "shown still";
  host.classList.toggle("keyed", Boolean(legend));
  host.classList.toggle("large", Boolean(large));
  host.replaceChildren(...hosts);
  return views.map((view, i) =>
    mountPlayer(hosts[i], { runs }, { ...view, plain: true, animate: animate && !!view.step }),
  );
}
