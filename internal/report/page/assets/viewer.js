// The pane that shows a paper beside the findings: a page with the figure boxed, or the cells with one marked.
//
// A link says what to show: data-paper is the id of the paper's element, data-page and data-boxes are a page and
// rectangles on it in points, and data-cell is the id of a cell. The paper's element has data-pictures if the server
// draws its pages, and otherwise an image for each page that the saved report holds.
import { all, around, element, one } from "./dom.js";

export class Viewer {
  pane = one("#viewer");
  sheet = one("#viewer .sheet");
  /** @type {HTMLInputElement} */
  pageNumber = one("#viewer-page");
  /** @type {HTMLElement | null} The link that opened the pane. */
  link = null;
  /** @type {HTMLElement | null} */
  paper = null;
  page = 0;

  constructor() {
    this.pane.addEventListener("click", (event) => {
      const action = around(event, "[data-action]")?.dataset.action;
      if (action === "close") this.close(true);
      if (action === "zoom") this.zoom();
      if (action === "back" || action === "forward") this.turnTo(this.page + (action === "back" ? -1 : 1));
    });
    this.pageNumber.addEventListener("change", () => this.turnTo(this.pageNumber.valueAsNumber));
  }

  get isOpen() {
    return !this.pane.hidden;
  }

  /**
   * @param {HTMLElement} link
   * @returns {boolean} Whether there was anything to show.
   */
  open(link) {
    const paper = document.getElementById(link.dataset.paper ?? "");
    const page = Number(link.dataset.page ?? 1);
    const cells = paper?.querySelector(".cells");
    if (!paper || !(pictureOf(paper, page) || cells)) return false;
    this.link = link;
    this.paper = paper;
    one("#viewer-name").textContent = paper.dataset.name ?? "";
    this.setOpen(true);
    if (pictureOf(paper, page)) this.turnTo(page);
    else if (cells) this.showCells(cells, link.dataset.cell);
    return true;
  }

  /** @param {boolean} giveFocusBack */
  close(giveFocusBack) {
    if (!this.isOpen) return;
    this.setOpen(false);
    if (giveFocusBack) this.link?.focus({ preventScroll: true });
  }

  /**
   * The text beside the pane is laid out anew, so the link is scrolled back to where it stood.
   * @param {boolean} open
   */
  setOpen(open) {
    const before = this.link?.getBoundingClientRect().top ?? 0;
    this.pane.hidden = !open;
    scrollBy(0, (this.link?.getBoundingClientRect().top ?? 0) - before);
    if (open) this.link?.scrollIntoView({ block: "nearest" });
  }

  zoom() {
    one("[data-action=zoom]", this.pane).ariaPressed = String(this.sheet.classList.toggle("zoomed"));
    this.showFigure();
  }

  /** @param {number} page */
  turnTo(page) {
    if (!this.paper) return;
    const last = Number(this.paper.dataset.pages) || Infinity;
    const source = page >= 1 && page <= last && pictureOf(this.paper, page);
    this.pageNumber.value = String(source ? page : this.page);
    if (!source) return;
    this.page = page;
    one("#viewer-turn").hidden = false;
    this.pane.classList.toggle("one-page", !this.paper.dataset.pictures);
    one("#viewer-pages").textContent = last < Infinity ? `of ${last}` : "";
    const image = Object.assign(element("img"), { alt: `Page ${page} of ${this.paper.dataset.name}` });
    const frame = Object.assign(element("div", image), { className: "page" });
    const boxes = page === Number(this.link?.dataset.page) ? this.link?.dataset.boxes : "";
    image.addEventListener("load", () => {
      frame.classList.add("drawn");
      frame.append(...boxesOver(image, boxes ?? "", Number(this.pane.dataset.pixelsPerPoint)));
      this.showFigure();
    });
    image.addEventListener("error", () => frame.replaceWith(element("p", `Page ${page} cannot be drawn.`)));
    image.src = source;
    this.sheet.replaceChildren(frame);
    this.pane.dispatchEvent(new CustomEvent("pageturn", { bubbles: true, detail: { paper: this.paper.id, page } }));
  }

  /**
   * @param {Element} cells
   * @param {string | undefined} cellID
   */
  showCells(cells, cellID) {
    const copy = /** @type {HTMLElement} */ (cells.cloneNode(true));
    for (const cell of all("[id]", copy)) {
      cell.classList.toggle("boxed", cell.id === cellID);
      cell.removeAttribute("id");
    }
    one("#viewer-turn").hidden = true;
    this.sheet.replaceChildren(copy);
    this.showFigure();
  }

  // Only the pane scrolls, where scrollIntoView would move the whole page too.
  showFigure() {
    const figure = this.sheet.querySelector(".boxed")?.getBoundingClientRect();
    const view = this.sheet.getBoundingClientRect();
    if (!figure) return this.sheet.scrollTo(0, 0);
    this.sheet.scrollBy(figure.left + figure.width / 2 - view.left - view.width / 2, figure.top + figure.height / 2 - view.top - view.height / 2);
  }
}

/**
 * @param {HTMLElement} paper
 * @param {number} page
 */
function pictureOf(paper, page) {
  return paper.dataset.pictures ? paper.dataset.pictures + page : paper.querySelector(`[data-picture-of="${page}"]`)?.getAttribute("src");
}

/**
 * @param {HTMLImageElement} image
 * @param {string} boxes Each is "x y width height", with commas between.
 * @param {number} pixelsPerPoint
 */
function boxesOver(image, boxes, pixelsPerPoint) {
  return boxes.split(",").filter(Boolean).map((box) => {
    const [left, top, width, height] = box.split(" ").map((points, i) => `${(100 * Number(points) * pixelsPerPoint) / (i % 2 ? image.naturalHeight : image.naturalWidth)}%`);
    const mark = Object.assign(element("span"), { className: "boxed" });
    Object.assign(mark.style, { left, top, width, height });
    return mark;
  });
}
