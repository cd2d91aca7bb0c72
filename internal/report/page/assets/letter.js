// The letter of the subject that is open. It is read from the page's ticks and editors, whoever stores them.
import { all, around, counted, one } from "./dom.js";
import { blocksOf, copyLetter } from "./lettertext.js";

/**
 * @typedef {object} DraftComment
 * @property {HTMLElement} item
 * @property {HTMLInputElement} tick
 * @property {HTMLTextAreaElement} editor
 * @property {string} text An editor that has been emptied still gives the last wording, until the reviewer says what is meant.
 */

/** @returns {DraftComment[]} */
export function draftComments() {
  return all("#opened .letter [data-comment]").map((item) => {
    /** @type {HTMLTextAreaElement} */
    const editor = one("textarea", item);
    return { item, editor, tick: one("[type=checkbox]", item), text: editor.value.trim() || editor.defaultValue };
  });
}

/** @returns {import("./lettertext.js").Letter} */
export function draftLetter() {
  const [heading, opening, closing] = [".letter-heading", ".opening", ".closing"].map((part) => one("#opened " + part).textContent ?? "");
  return { heading, opening, closing, comments: draftComments().filter(({ tick }) => tick.checked).map(({ text }) => text) };
}

export function showLetter() {
  const panel = document.querySelector("#opened .letter");
  if (!panel) return;
  const comments = draftComments();
  for (const { item, tick, editor, text } of comments) {
    item.classList.toggle("omitted", !tick.checked);
    item.classList.toggle("reworded", text !== (editor.dataset.firstWording ?? text));
    item.classList.toggle("emptied", tick.checked && !editor.value.trim());
    one(".words", item).replaceChildren(...blocksOf(text));
    for (const mirror of /** @type {HTMLInputElement[]} */ (all(`[data-tick-of="${item.id}"]`))) {
      mirror.checked = tick.checked;
      mirror.closest(".cause")?.classList.toggle("omitted", !tick.checked);
    }
  }
  const kept = comments.filter(({ tick }) => tick.checked).length;
  panel.classList.toggle("blank", !kept);
  one("#opened .letter-count").textContent = counted(kept, "comment");
  one("[role=status]", panel).textContent = "";
}

/**
 * Changes a control as if the reviewer had, so that whoever stores the choices hears of it.
 * @param {HTMLElement} control
 * @param {{checked: boolean} | {value: string}} state
 */
function operate(control, state) {
  Object.assign(control, state);
  for (const name of ["input", "change"]) control.dispatchEvent(new Event(name, { bubbles: true }));
}

/** @param {HTMLElement} button */
function pressInLetter(button) {
  const { action } = button.dataset;
  if (action === "copy") {
    one("#opened .letter [role=status]").textContent = copyLetter(draftLetter()) ? "Copied." : "The browser did not allow the copy. Select the letter, or save it.";
  }
  const comment = draftComments().find(({ item }) => item.contains(button));
  if (!comment || !action) return;
  const { editor, tick, text } = comment;
  operate(editor, { value: action === "restore" ? (editor.dataset.firstWording ?? text) : text });
  if (action === "omit") operate(tick, { checked: false });
  (action === "omit" ? tick : editor).focus();
}

export function startLetter() {
  const opened = one("#opened");
  opened.addEventListener("input", (event) => {
    /** @type {HTMLInputElement | null} */
    const mirror = around(event, "[data-tick-of]");
    if (mirror) operate(one(`#${mirror.dataset.tickOf} [type=checkbox]`), { checked: mirror.checked });
    else if (around(event, "[data-comment]")) showLetter();
  });
  opened.addEventListener("click", (event) => {
    const button = around(event, ".letter button[data-action]");
    if (button) pressInLetter(button);
  });
}
