// The list of applications and filings, and its filters. The counts and the plot follow the filters.
import { all, around, one } from "./dom.js";
import { searchWords, searchable, textOfMarkup } from "./search.js";

/**
 * @typedef {"status" | "conclusion" | "rule"} FilterKind
 * @typedef {object} Subject An application, or a filing that is part of none.
 * @property {string} id
 * @property {HTMLElement} item
 * @property {HTMLElement} link
 * @property {Record<FilterKind, Record<string, number>>} has The values that it matches; for a rule, with its count of findings.
 * @property {string} [text]
 */

/** @type {FilterKind[]} */
const filterKinds = ["status", "conclusion", "rule"];
// A long list is laid out as it is scrolled, which keeps filtering quick.
const itemsAtOnce = 100;

/** @param {string} id */
export function markupOf(id) {
  return document.getElementById("source-" + id)?.textContent ?? "";
}

/** @param {Subject} subject */
function textOf(subject) {
  return (subject.text ??= searchable(`${subject.item.dataset.path} ${subject.item.textContent} ${textOfMarkup(markupOf(subject.id))}`));
}

export class Triage {
  /** @type {Subject[]} */
  subjects = [];
  /** @type {Subject[]} Those that pass the filters. */
  listed = [];
  /** @type {Record<FilterKind, string>} */
  filter = { status: "", conclusion: "", rule: "" };
  laidOut = itemsAtOnce;
  /** @type {HTMLInputElement} */
  search = one("#search");
  list = one("#list");

  /** @param {() => void} onFilter */
  constructor(onFilter) {
    this.onFilter = onFilter;
    this.search.addEventListener("input", () => this.startOver());
    one("#clear").addEventListener("click", () => {
      this.filter.status = this.filter.conclusion = this.filter.rule = this.search.value = "";
      this.startOver();
      this.search.focus();
    });
    addEventListener("click", (event) => {
      const button = around(event, "[data-filter]");
      if (!button) return;
      const [kind, value] = filterOf(button);
      this.filter[kind] = this.filter[kind] === value ? "" : value;
      this.startOver();
    });
    this.list.addEventListener("scroll", () => {
      const nearEnd = this.list.scrollTop + 3 * this.list.clientHeight > this.list.scrollHeight;
      if (nearEnd && this.laidOut < this.listed.length) this.layOut(this.laidOut + itemsAtOnce);
    });
  }

  // read takes the list from the page, at the start and whenever its markup has changed.
  read() {
    this.subjects = all("li", this.list).map((item) => {
      const { subject = "", status = "", conclusion = "", rules = "{}" } = item.dataset;
      return { id: subject, item, link: one("a", item), has: { status: { [status]: 1 }, conclusion: { [conclusion]: 1 }, rule: JSON.parse(rules) } };
    });
    this.apply();
  }

  // Preparing the text between frames spares the first search a long wait.
  prepareSearch(from = 0) {
    const atOnce = 40;
    this.subjects.slice(from, from + atOnce).forEach(textOf);
    if (from + atOnce < this.subjects.length) setTimeout(() => this.prepareSearch(from + atOnce));
  }

  startOver() {
    this.laidOut = itemsAtOnce;
    this.list.scrollTop = 0;
    this.apply();
  }

  apply() {
    const words = searchWords(this.search.value);
    const found = this.subjects.filter((subject) => words.every((word) => textOf(subject).includes(word)));
    this.listed = found.filter((subject) => filterKinds.every((kind) => !this.filter[kind] || subject.has[kind][this.filter[kind]]));
    this.layOut(this.laidOut);
    this.showCounts();
    const ids = new Set(this.listed.map(({ id }) => id));
    for (const point of all("#overview .plot a")) point.classList.toggle("excluded", !ids.has(point.dataset.subject ?? ""));
    const terms = [...Object.values(this.filter), words.length ? `“${this.search.value.trim()}”` : ""].filter(Boolean);
    const total = this.list.dataset.total;
    one("#shown").textContent = terms.length ? `${this.listed.length} of ${total}: ${terms.join(", ")}` : `${total}, worst first`;
    one("#clear").hidden = !terms.length;
    one("#none").hidden = this.listed.length > 0;
    this.onFilter();
  }

  showCounts() {
    for (const button of all("[data-filter]")) {
      const [kind, value] = filterOf(button);
      const counts = this.listed.map((subject) => subject.has[kind][value]).filter(Boolean);
      const row = button.closest("tr");
      const pressed = this.filter[kind] === value;
      button.ariaPressed = String(pressed);
      button.classList.toggle("empty", !counts.length);
      one(".subjects", row ?? button).textContent = String(counts.length);
      if (!row) continue;
      one(".findings", row).textContent = String(counts.reduce((sum, count) => sum + count, 0));
      row.hidden = !counts.length && !pressed;
    }
  }

  /** @param {number} count */
  layOut(count) {
    this.laidOut = count;
    const visible = new Set(this.listed.slice(0, count));
    for (const subject of this.subjects) subject.item.hidden = !visible.has(subject);
  }

  /**
   * Marks the subject that is open. The list is one stop for the Tab key, and the arrow keys move within it.
   * @param {string} id
   * @returns {number} Its place among those listed, or -1.
   */
  mark(id) {
    const at = this.listed.findIndex((subject) => subject.id === id);
    if (at >= this.laidOut) this.layOut(at + itemsAtOnce);
    const stop = this.listed[Math.max(at, 0)];
    for (const subject of this.subjects) {
      subject.link.ariaCurrent = subject.id === id ? "true" : null;
      subject.link.tabIndex = subject === stop ? 0 : -1;
    }
    return at;
  }
}

/**
 * @param {HTMLElement} button
 * @returns {[FilterKind, string]}
 */
function filterOf(button) {
  return [/** @type {FilterKind} */ (button.dataset.filter), button.dataset.value ?? ""];
}
