// What the page tells and asks the reviewer: a problem, the progress of a task, or a question.
import { counted, one } from "./dom.js";

/** @param {unknown} problem An error, or "" for none. */
export function showProblem(problem) {
  one("#problem").hidden = !problem;
  one("#problem span").textContent = problem instanceof Error ? problem.message : String(problem);
}

/**
 * Shows a dialog whose buttons close it.
 * @param {HTMLDialogElement} dialog
 * @returns {Promise<string>} The value of the button that was pressed, or "" for Escape.
 */
export function ask(dialog) {
  // The browser tells of a closing only at its next frame. An earlier question gets its answer now, and its late event is passed over.
  dialog.dispatchEvent(new Event("close"));
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => dialog.open || resolve(dialog.returnValue);
  });
}

/** @param {import("./server.js").Progress} progress */
export function showProgress({ stage, done = 0, total = 0, counted: countsFiles }) {
  const finishing = countsFiles && done === total;
  one("#stage").textContent = finishing ? "Comparing the papers" : stage;
  one("#count").textContent = countsFiles && !finishing ? `${done} of ${total} files` : "";
  /** @type {HTMLProgressElement} */
  const bar = one("#busy progress");
  if (total && !finishing) bar.value = done / total;
  else bar.removeAttribute("value");
}

let lastTask = Promise.resolve();
let unfinished = 0;

export const isBusy = () => unfinished > 0;

/** @param {number} by */
function countTasks(by) {
  unfinished += by;
  one("#busy").hidden = !unfinished;
  one("#waiting").textContent = unfinished > 1 ? `${counted(unfinished - 1, "more task")} waiting` : "";
}

/**
 * Runs a task once those before it have ended, and shows its progress. Cancel aborts the one that runs.
 * @param {string} stage
 * @param {(signal: AbortSignal) => Promise<void>} task
 */
export function inTurn(stage, task) {
  if (!unfinished) showProblem("");
  countTasks(1);
  lastTask = lastTask.then(async () => {
    const controller = new AbortController();
    one("#cancel").onclick = () => controller.abort();
    showProgress({ stage });
    try {
      await task(controller.signal);
    } catch (error) {
      if (!controller.signal.aborted) showProblem(error);
    }
    countTasks(-1);
  });
  return lastTask;
}
