// Opens what the address names, and steps from one application or filing to the next.
// An anchor starts with its subject's id, so links and the Back button work.
import { all, around, one } from "./dom.js";
import { Triage, markupOf } from "./triage.js";
import { Viewer } from "./viewer.js";

export class Report {
  /** The id of the subject that is open, or "" for the overview. */
  current = "";
  opened = one("#opened");
  viewer = new Viewer();
  triage = new Triage(() => this.showPosition());

  /** @param {() => void} onOpen is called when a subject's markup has been put on the page. */
  constructor(onOpen) {
    this.onOpen = onOpen;
  }

  start() {
    document.documentElement.classList.add("scripted");
    one("#previous").addEventListener("click", () => this.step(-1));
    one("#next").addEventListener("click", () => this.step(1));
    addEventListener("hashchange", () => this.follow(location.hash.slice(1)));
    addEventListener("click", (event) => this.click(event));
    addEventListener("keydown", (event) => this.press(event));
    addEventListener("beforeprint", () => this.unfoldForPrint());
    this.triage.read();
    this.follow(location.hash.slice(1));
    setTimeout(() => this.triage.prepareSearch());
  }

  /** @param {string} anchor */
  follow(anchor) {
    const { subjects } = this.triage;
    const named = subjects.find(({ id }) => id === anchor.split("-")[0]);
    const subject = subjects.length === 1 ? subjects[0] : named;
    const left = subjects.find(({ id }) => id === this.current);
    this.open(subject?.id ?? "");
    const target = document.getElementById(anchor) ?? document.getElementById(this.current);
    if (!subject && anchor !== "skipped") return left?.link.focus();
    if (!target || !anchor) return;
    for (let folded = target.closest("details"); folded; folded = folded.parentElement?.closest("details") ?? null) folded.open = true;
    target.focus({ preventScroll: true });
    // A link to a row, or to the form for one, is a wish to work on it.
    if (target.matches("tbody, .editing")) /** @type {HTMLElement | null} */ (target.querySelector("[aria-expanded=false]"))?.click();
    if (target.id !== this.current) target.scrollIntoView({ block: target.matches("td") ? "center" : "start", inline: "nearest" });
  }

  /** @param {string} id */
  open(id) {
    if (id === this.current) return;
    this.current = id;
    this.viewer.close(false);
    // The markup was escaped when the page was written.
    this.opened.innerHTML = markupOf(id);
    one("#report").classList.toggle("reading", Boolean(id));
    this.showPosition();
    this.triage.subjects.find((subject) => subject.id === id)?.item.scrollIntoView({ block: "nearest" });
    scrollTo(0, 0);
    if (id) this.onOpen();
  }

  showPosition() {
    const at = this.triage.mark(this.current);
    const count = this.triage.listed.length;
    one("#position").textContent = at < 0 ? "" : `${at + 1} of ${count}`;
    // A button that was disabled would lose the focus.
    one("#previous").ariaDisabled = String(at <= 0);
    one("#next").ariaDisabled = String(at === count - 1);
  }

  /** @param {number} by */
  step(by) {
    const { listed } = this.triage;
    const subject = listed[listed.findIndex(({ id }) => id === this.current) + by];
    if (!subject) return;
    history.replaceState(null, "", "#" + subject.id);
    this.open(subject.id);
    return subject;
  }

  /**
   * @param {number} by
   * @param {boolean} inList
   */
  stepByKey(by, inList) {
    const subject = this.step(by);
    if (subject) (inList && subject.link.offsetParent ? subject.link : document.getElementById(subject.id))?.focus({ preventScroll: true });
  }

  /** @param {MouseEvent} event */
  click(event) {
    const toggle = around(event, "button[aria-controls]");
    const link = around(event, "[data-paper]");
    if (toggle) {
      const unfolded = toggleFold(toggle);
      if (unfolded && link) this.viewer.open(link);
    } else if (link && this.viewer.open(link)) {
      event.preventDefault();
      this.viewer.pane.focus({ preventScroll: true });
    } else if (location.hash && around(event, "a")?.getAttribute("href") === location.hash) {
      // A link to the address that is already shown raises no hashchange.
      event.preventDefault();
      this.follow(location.hash.slice(1));
    }
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey || document.querySelector("dialog[open], :popover-open")) return;
    const { search, listed, subjects } = this.triage;
    const inList = Boolean(around(event, "#list"));
    if (event.key === "Escape" && this.viewer.isOpen) this.viewer.close(Boolean(around(event, "#viewer")));
    else if (event.target === search && ["Enter", "ArrowDown"].includes(event.key) && listed.length) {
      this.open("");
      this.stepByKey(1, true);
    } else if (around(event, "textarea, select, input:not([type=checkbox])") || subjects.length === 1) return;
    else if (event.key === "/") {
      if (!search.offsetParent) this.open("");
      search.select();
      search.focus();
    } else if (event.key === "j" || (inList && event.key === "ArrowDown")) this.stepByKey(1, inList);
    else if (event.key === "k" || (inList && event.key === "ArrowUp")) this.stepByKey(-1, inList);
    else if (event.key === "Escape") location.hash = "overview";
    else return;
    event.preventDefault();
  }

  unfoldForPrint() {
    if (!this.current) this.triage.layOut(this.triage.listed.length);
    /** @type {HTMLDetailsElement[]} */
    const folded = all("details.printed:not([open])", this.opened);
    for (const details of folded) details.open = true;
    addEventListener("afterprint", () => folded.forEach((details) => (details.open = false)), { once: true });
  }
}

/**
 * Folds or unfolds what a button controls.
 * @param {HTMLElement} button
 * @returns {boolean} Whether it is now unfolded.
 */
function toggleFold(button) {
  const fold = document.getElementById(button.getAttribute("aria-controls") ?? "");
  const unfolded = Boolean(fold?.toggleAttribute("data-unfolded"));
  button.ariaExpanded = String(unfolded);
  if (unfolded) /** @type {HTMLElement | null | undefined} */ (fold?.querySelector("[data-first]"))?.focus();
  return unfolded;
}
