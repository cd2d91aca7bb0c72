// Starts whichever of the server's pages this is, and works the buttons that they share.
import { Case } from "./case.js";
import { startCaseSearch } from "./cases.js";
import { all, around, one, saveFile } from "./dom.js";
import { startDrops } from "./drops.js";
import { Edits } from "./edits.js";
import { showDocument } from "./embedded.js";
import { ask, inTurn, isBusy, showProblem } from "./notices.js";
import { rememberReviewer } from "./reviewer.js";
import { call } from "./server.js";

const { drop, revision = "" } = document.body.dataset;
const openCase = all("#report").length ? new Case(`drops/${drop}`, revision) : null;
const edits = openCase?.edits ?? (drop ? new Edits(`drops/${drop}/edits`, showDocument) : null);

/**
 * A download is fetched first, so that a slow one shows progress and a failed one its reason.
 * @param {HTMLAnchorElement} link
 */
function download(link) {
  return inTurn("Preparing the download", async (signal) => {
    await edits?.flush();
    saveFile(await (await call(link.href, { signal })).blob(), link.download);
  });
}

/**
 * Calls the method and address in a button's data-call, after asking its data-question, and goes to its data-then.
 * @param {HTMLElement} button
 */
async function act(button) {
  const { question, then = location.search } = button.dataset;
  const [method, address] = (button.dataset.call ?? "").split(" ");
  if (question) {
    one("#question p").textContent = question;
    one("#question [value=yes]").textContent = button.dataset.answer ?? "";
    if (!(await ask(one("#question")))) return;
  }
  await edits?.flush();
  await call(address, { method });
  location.assign(then || "./");
}

addEventListener("click", (event) => {
  /** @type {HTMLAnchorElement | null} */
  const link = around(event, "a[download]");
  const button = around(event, "[data-call]");
  /** @type {HTMLButtonElement | null} */
  const answer = around(event, "dialog button");
  if (around(event, ".menu > :is(a, button), .menu p a")) around(event, ".menu")?.hidePopover();
  if (answer) answer.closest("dialog")?.close(answer.value);
  if (button) act(button).catch(showProblem);
  if (around(event, "#print")) print();
  if (!link) return;
  event.preventDefault();
  download(link);
});

addEventListener("submit", (event) => around(event, ".menu")?.hidePopover());

// A problem is about the step that met it, and goes when the reviewer moves on.
addEventListener("hashchange", () => showProblem(""));
one("#problem button").addEventListener("click", () => showProblem(""));
addEventListener("beforeunload", (event) => isBusy() && event.preventDefault());
// The Back button would show a page as it was, without what has been edited or dropped since.
addEventListener("pageshow", (event) => event.persisted && location.reload());

startDrops();
openCase?.start();
if (edits) rememberReviewer();
if (drop && !openCase) showDocument();
if (all("#case-search").length) startCaseSearch();
