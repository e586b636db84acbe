// What every page needs from the browser: its address kept true, and some help for the keyboard.

// The player and the lesson write the first two themselves, and Streamlit reads the others.
const NOT_OURS = ["step", "stop", "embed", "embed_options"];

/** The tab's storage, unless the browser denies it, as it may in another site's frame. */
function tabStorage() {
  try {
    return sessionStorage;
  } catch {
    return null;
  }
}

/**
 * This page's address with another query, and the parameters that are not ours.
 * @param {string} ours
 */
function addressWith(ours) {
  const kept = [...new URLSearchParams(location.search)].filter(([name]) =>
    NOT_OURS.includes(name),
  );
  const query = [ours, new URLSearchParams(kept).toString()].filter(Boolean).join("&");
  return query ? `${location.pathname}?${query}` : location.pathname;
}

/** @param {KeyboardEvent} event */
function applyOnEnter(event) {
  const field = event.target;
  if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
  if (field instanceof HTMLInputElement && field.closest("[class*=st-key-target-]")) {
    field.blur(); // which applies it, and leaves Space to the player
    return;
  }
  if (!(field instanceof HTMLTextAreaElement) || !field.closest("[class*=st-key-items-]")) return;
  event.preventDefault();
  field.blur();
  field.focus();
}

/**
 * Streamlit would add to the history at each change of address, which breaks the Back button.
 * @param {{data: {query: string, remember: "keep"|"recall"|null}}} component
 */
export default function render({ data }) {
  const page = location.pathname;
  const remembered = tabStorage()?.getItem(page);
  if (data.remember === "recall" && remembered && remembered !== data.query) {
    location.replace(addressWith(remembered));
    return;
  }
  history.replaceState(history.state, "", addressWith(data.query));
  if (data.remember) tabStorage()?.setItem(page, data.query);
  // Once another algorithm is chosen, the keys are the player's.
  const { activeElement } = document;
  if (activeElement instanceof HTMLElement && activeElement.closest("[class*=st-key-algorithm-]")) {
    activeElement.blur();
  }
  document.addEventListener("keydown", applyOnEnter, true);
  document.body.dataset.keys = "ready";
}
