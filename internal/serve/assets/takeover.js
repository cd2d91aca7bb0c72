// Hands the server the letter choices that earlier releases kept in this browser.
import { choicesPrefix } from "./choices.js";
import { call } from "./server.js";

/** @param {string} address That of the drop. */
export async function takeOverChoices(address) {
  const items = storedItems();
  // A second time would bring back a choice that the reviewer has since undone. The number is the version of this mark.
  const mark = `sarcheck.taken-over.1.${address}`;
  if (!items.length || localStorage.getItem(mark)) return;
  await call(`${address}/choices`, { method: "POST", body: JSON.stringify(Object.fromEntries(items)) });
  localStorage.setItem(mark, "yes");
}

function storedItems() {
  try {
    return Object.entries(localStorage).filter(([name]) => name.startsWith(choicesPrefix));
  } catch {
    return []; // The browser has no storage.
  }
}
