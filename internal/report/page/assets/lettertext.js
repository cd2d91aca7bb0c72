// A letter as elements and as plain text, and on the clipboard.
import { element } from "./dom.js";

/** @typedef {{heading: string, opening: string, comments: string[], closing: string}} Letter */

/**
 * Makes a paragraph of each line of a comment, and a table of the lines between bars.
 * The comment's title is set in bold: a few words and a full stop, before its first sentence.
 * @param {string} text
 */
export function blocksOf(text) {
  /** @type {HTMLElement[]} */
  const blocks = [];
  /** @type {HTMLTableElement | undefined} */
  let table;
  for (const line of text.split("\n")) {
    if (!/^\|.*\|$/.test(line.trim())) {
      table = undefined;
      const [, title, rest] = (blocks.length ? null : line.match(/^([\p{L} -]{1,30}\.)( .*)/u)) ?? [];
      if (line.trim()) blocks.push(title ? element("p", element("b", title), rest) : element("p", line));
      continue;
    }
    const kind = table ? "td" : "th";
    // The attributes keep the rules when the table is pasted into an email.
    if (!table) blocks.push((table = Object.assign(element("table"), { border: "1", cellPadding: "4", cellSpacing: "0" })));
    table.append(element("tr", ...line.trim().slice(1, -1).split("|").map((cell) => element(kind, cell.trim()))));
  }
  return blocks;
}

/** @param {Letter} letter */
export function letterText({ heading, opening, comments, closing }) {
  const numbered = comments.map((text, i) => {
    const marker = `${i + 1}. `;
    return marker + text.replace(/\n(?=.)/g, "\n" + " ".repeat(marker.length));
  });
  return [heading, opening, ...numbered, closing].join("\n\n") + "\n";
}

/**
 * The copy event works on a page opened from a file, where navigator.clipboard may not.
 * @param {Letter} letter
 * @returns {boolean} Whether the browser allowed it.
 */
export function copyLetter(letter) {
  const items = letter.comments.map((text) => element("li", ...blocksOf(text)));
  const formatted = element("div", element("h4", letter.heading), element("p", letter.opening), element("ol", ...items), element("p", letter.closing));
  /** @param {ClipboardEvent} event */
  const fill = (event) => {
    event.clipboardData?.setData("text/plain", letterText(letter));
    event.clipboardData?.setData("text/html", formatted.outerHTML);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return copied;
}
