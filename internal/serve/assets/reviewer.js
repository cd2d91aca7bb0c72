// Signs a new case with the name that the reviewer last gave in this browser.
import { one } from "./dom.js";

// The number is the version of what is stored: the name, as plain text.
const storedAs = "sarcheck.reviewer.1";

export function rememberReviewer() {
  /** @type {HTMLInputElement} */
  const input = one("#reviewer");
  try {
    const name = localStorage.getItem(storedAs);
    if (name && !input.value) Object.assign(input, { value: name }).form?.requestSubmit();
    input.form?.addEventListener("submit", () => localStorage.setItem(storedAs, input.value));
  } catch {
    // The browser has no storage, so the name is given for each case.
  }
}
