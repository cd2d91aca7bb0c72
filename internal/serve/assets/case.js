// Keeps the findings of a case up to date with its review, whether this tab edits it or another does.
import { all, element, one } from "./dom.js";
import { Edits } from "./edits.js";
import { showLetter, startLetter } from "./letter.js";
import { keepingPlace, morph } from "./morph.js";
import { showProblem } from "./notices.js";
import { Report } from "./report.js";
import { call } from "./server.js";
import { takeOverChoices } from "./takeover.js";

const pollingPause = 2000;

export class Case {
  report = new Report(() => {
    showLetter();
    // The markup that came with the page is that of the first revision.
    if (this.revision !== this.firstRevision) this.refresh();
  });
  /** Counts the refreshes, so that a slow answer does not replace a later one. */
  refreshes = 0;
  isCutOff = false;

  /**
   * @param {string} address That of the drop.
   * @param {string} revision
   */
  constructor(address, revision) {
    this.address = address;
    this.revision = this.firstRevision = revision;
    this.edits = new Edits(`${address}/edits`, () => this.refresh());
  }

  start() {
    startLetter();
    this.report.start();
    addEventListener("focus", () => this.poll());
    setInterval(() => document.hidden || this.poll(), pollingPause);
    // A row that is typed in stands on the page that the viewer shows.
    addEventListener("pageturn", (event) => {
      const { paper, page } = /** @type {CustomEvent<{paper: string, page: number}>} */ (event).detail;
      for (const input of all(`[data-page-of="${paper}"]`)) Object.assign(input, { value: page });
    });
    takeOverChoices(this.address).then(() => this.poll(), showProblem);
  }

  async poll() {
    if (this.edits.unanswered) return;
    try {
      const revision = await (await call(`${this.address}/revision`)).text();
      if (this.isCutOff) showProblem("");
      this.isCutOff = false;
      if (revision !== this.revision && !this.edits.unanswered) await this.refresh();
    } catch (error) {
      if (!this.isCutOff) showProblem(error);
      this.isCutOff = true;
    }
  }

  async refresh() {
    const { report } = this;
    const [turn, subject] = [++this.refreshes, report.current];
    const fresh = element("template");
    try {
      // The markup was escaped when it was written.
      fresh.innerHTML = await (await call(`${this.address}/update?open=${subject}`)).text();
    } catch (error) {
      return showProblem(error);
    }
    if (turn !== this.refreshes) return;
    const update = one("[data-revision]", fresh.content);
    this.revision = update.dataset.revision ?? "";
    keepingPlace(() => {
      for (const part of update.children) {
        if (part.id !== "opened" || subject === report.current) morph(one("#" + part.id), part);
      }
      report.triage.read();
      showLetter();
    });
    // Moving a paper can make or unmake a subject.
    const ids = report.triage.subjects.map(({ id }) => id);
    if (report.current ? !ids.includes(report.current) : ids.length === 1) report.follow("");
  }
}
