// Tells the server the player's step. Streamlit sends the address that the page was opened with,
// and misses what the player has written there since.

/** @param {{setStateValue: (name: string, value: string) => void}} component */
export default function render({ setStateValue }) {
  setStateValue("step", new URLSearchParams(location.search).get("step") ?? "0");
}
