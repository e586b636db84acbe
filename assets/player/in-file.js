// Entry point: the player in an exported HTML file.

import { mountPlayer } from "./player.js";

const host = /** @type {HTMLElement} */ (document.querySelector(".enumplus"));
const { show, view } = JSON.parse(document.getElementById("scene")?.textContent ?? "");
const dark = matchMedia("(prefers-color-scheme: dark)");
const setTheme = () => {
  host.dataset.theme = dark.matches ? "dark" : "light";
};

setTheme();
const player = mountPlayer(host, show, view);
dark.addEventListener("change", () => {
  setTheme();
  player.refresh();
});
