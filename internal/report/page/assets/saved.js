// Starts the saved report. With no server to store the letter's choices, the browser does.
import { Choices } from "./choices.js";
import { around, one, saveFile } from "./dom.js";
import { draftComments, draftLetter, showLetter, startLetter } from "./letter.js";
import { letterText } from "./lettertext.js";
import { Report } from "./report.js";

/** @param {HTMLElement} item */
const choicesOf = (item) => new Choices(item.dataset.filing ?? "", item.dataset.former);

/**
 * A comment's key is its topic, a colon, and a digest of its figures that differs between releases.
 * @param {HTMLElement} item
 */
function keyOf(item) {
  const key = item.dataset.comment ?? "";
  const topic = key.slice(0, key.indexOf(":") + 1);
  return Object.keys(choicesOf(item).read()).findLast((stored) => stored.startsWith(topic)) ?? key;
}

function restoreChoices() {
  for (const { item, tick, editor } of draftComments()) {
    const chosen = choicesOf(item).read()[keyOf(item)];
    tick.checked = !(chosen?.omitted ?? !tick.defaultChecked);
    editor.value = typeof chosen?.text === "string" ? chosen.text : editor.defaultValue;
  }
  showChoices();
}

// The letter opens as its first comment calls for, so that it claims no failure whose comment is left out.
function showChoices() {
  const comments = draftComments();
  if (!comments.length) return;
  const opening = comments.find(({ tick }) => tick.checked)?.item.dataset.opening;
  if (opening && comments.some(({ tick }) => tick.checked !== tick.defaultChecked)) one("#opened .opening").textContent = opening;
  else one("#opened .opening").textContent = one("#opened .opening").dataset.opening ?? "";
  one("#opened .unstored").hidden = comments.every(({ item }) => choicesOf(item).areStored);
  showLetter();
}

one("#opened").addEventListener("input", (event) => {
  const comment = draftComments().find(({ item }) => item === around(event, "[data-comment]"));
  if (!comment) return;
  const { item, tick, editor, text } = comment;
  choicesOf(item).change(keyOf(item), { omitted: !tick.checked, text: text === editor.defaultValue ? undefined : text });
  showChoices();
});

one("#opened").addEventListener("click", (event) => {
  const name = around(event, "[data-save-as]")?.dataset.saveAs;
  // The byte-order mark and the line ends are for Notepad.
  if (name) saveFile(new Blob(["\ufeff", letterText(draftLetter()).replaceAll("\n", "\r\n")], { type: "text/plain;charset=utf-8" }), name);
});

addEventListener("storage", restoreChoices);
startLetter();
new Report(restoreChoices).start();
