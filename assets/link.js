// A link with a button that copies it, also where the browser withholds navigator.clipboard.

const THIS_COMPUTER = /^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])\.?$/;

const MARKUP = `
  <p class="label"></p>
  <div class="row"><code tabindex="0"></code><button type="button">Copy link</button></div>
  <p class="outcome" role="status"></p>
  <p class="warning" role="note"></p>`;

/**
 * The clipboard is absent on plain http, and refuses in another site's frame. The old command
 * works in both.
 * @param {string} text
 */
async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const fill = (/** @type {ClipboardEvent} */ event) => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    const copied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    return copied;
  }
}

/**
 * `here` is this page's path within the app, and `there` the link's.
 * @param {{parentElement: ShadowRoot, data: {label: string, here: string, there: string, advice: string}}} component
 */
export default function render({ parentElement, data }) {
  const path = location.pathname.replace(/\/$/, "");
  const base = path.endsWith(data.here) ? path.slice(0, path.length - data.here.length) : path;
  const link = `${location.origin}${base}${data.there}`;

  const box = parentElement.querySelector(".link") ?? document.createElement("div");
  if (box.querySelector("code")?.textContent === link) return;
  box.className = "link";
  box.innerHTML = MARKUP;
  parentElement.append(box);
  const part = (/** @type {string} */ selector) =>
    /** @type {HTMLElement} */ (box.querySelector(selector));
  part(".label").textContent = data.label;
  part("code").textContent = link;
  if (THIS_COMPUTER.test(location.hostname)) {
    part(".warning").textContent = `This link works only on this computer. ${data.advice}`;
  }
  part("button").addEventListener("click", async () => {
    getSelection()?.selectAllChildren(part("code"));
    const refused = "The browser would not copy it. It is selected: press Ctrl+C, or ⌘C.";
    part(".outcome").textContent = (await copy(link)) ? "Copied." : refused;
  });
}
