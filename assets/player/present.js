// Presenting: full screen, in larger type.

import { toggle } from "./dom.js";
import { listenForKeys } from "./keys.js";

/**
 * The Present button for an element, which gets the class "presenting".
 * @param {HTMLElement} root
 * @param {string} title
 * @param {() => void} refresh
 * @param {AbortSignal} signal
 */
export function createPresenter(root, title, refresh, signal) {
  // Full screen takes a moment to come, and Esc may be quicker.
  const leaveIfOver = () => {
    if (document.fullscreenElement && !root.classList.contains("presenting"))
      document.exitFullscreen();
  };
  /** @param {boolean} on */
  const present = (on) => {
    if (on === root.classList.contains("presenting")) return;
    root.classList.toggle("presenting", on);
    presenter.ariaPressed = String(on);
    // Where full screen is refused, the element still fills the window.
    if (on) root.requestFullscreen?.().then(leaveIfOver, () => {});
    else leaveIfOver();
    // On the button, Space would leave full screen instead of playing.
    root.focus({ preventScroll: true });
    refresh();
  };
  const presenter = toggle("Present", title, false, present);
  presenter.className = "presenter";
  root.tabIndex = -1;
  listenForKeys({ Escape: () => present(false) }, signal);
  const leftFullScreen = () => document.fullscreenElement || present(false);
  document.addEventListener("fullscreenchange", leftFullScreen, { signal });
  return presenter;
}
