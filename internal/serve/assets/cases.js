// The search in the start page's list of cases.
import { element, one } from "./dom.js";
import { morph } from "./morph.js";
import { showProblem } from "./notices.js";
import { call } from "./server.js";

export function startCaseSearch() {
  /** @type {HTMLInputElement} */
  const search = one("#case-search");
  async function list() {
    const words = search.value;
    const fresh = element("template");
    // The markup was escaped when it was written.
    fresh.innerHTML = await (await call(`cases?search=${encodeURIComponent(words)}`)).text();
    if (words === search.value) morph(one("#cases"), one("#cases", fresh.content));
  }
  search.addEventListener("input", () => list().catch(showProblem));
  addEventListener("focus", () => list().catch(showProblem));
}
