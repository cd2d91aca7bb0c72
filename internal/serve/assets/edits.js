// Sends each edit as it is made, one at a time, and says whether it was saved.
//
// An edit is a form with data-edit. One with data-at-once is sent when a control changes, and any other when it is
// submitted. A control has data-unsaved from the time that it is changed until the server has its value.
// Once saved, a form with data-folds is folded, and its controls are emptied but for those with data-kept.
import { all, around, one } from "./dom.js";
import { showProblem } from "./notices.js";
import { Refusal, call } from "./server.js";

/**
 * @typedef {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} Control
 * @typedef {{form: HTMLFormElement, submitter: HTMLElement | null}} Edit
 */

const typingPause = 400;
const [badValue, conflict] = [422, 409];

/** @param {Control} control */
const stateOf = (control) => (control instanceof HTMLInputElement && control.type === "checkbox" ? String(control.checked) : control.value);

export class Edits {
  last = Promise.resolve();
  unanswered = 0;
  /** @type {Map<HTMLFormElement, Edit & {reason: string}>} */
  failed = new Map();
  /** @type {Map<HTMLFormElement, number>} The timers of the forms that are being typed in. */
  typing = new Map();

  /**
   * @param {string} address
   * @param {() => Promise<void>} onSaved
   */
  constructor(address, onSaved) {
    this.address = address;
    this.onSaved = onSaved;
    addEventListener("input", (event) => this.change(event));
    addEventListener("focusout", () => this.flush());
    addEventListener("submit", (event) => {
      /** @type {HTMLFormElement | null} */
      const form = around(event, "form[data-edit]");
      if (!form) return;
      event.preventDefault();
      this.send({ form, submitter: event.submitter });
    });
    one("#retry").addEventListener("click", () => {
      for (const edit of this.failed.values()) {
        // The reviewer has been shown the other tab's text, and chooses this one.
        for (const control of all("[data-was]", edit.form)) delete control.dataset.was;
        this.send(edit);
      }
    });
    one("#discard").addEventListener("click", () => this.discard());
    addEventListener("beforeunload", (event) => {
      this.flush();
      const hasDraft = /** @type {HTMLTextAreaElement[]} */ (all("textarea[data-unsaved]")).some(({ value }) => value.trim());
      if (this.unanswered || this.failed.size || hasDraft) event.preventDefault();
    });
  }

  /** @param {Event} event */
  change(event) {
    /** @type {Control | null} */
    const control = around(event, "form[data-edit] [name]");
    const form = control?.form;
    if (!control || !form) return;
    control.setCustomValidity("");
    const isText = control instanceof HTMLTextAreaElement || control.type === "text";
    if (isText && !control.hasAttribute("data-unsaved")) control.dataset.was = /** @type {HTMLInputElement} */ (control).defaultValue;
    control.toggleAttribute("data-unsaved", true);
    if (!form.hasAttribute("data-at-once")) return;
    clearTimeout(this.typing.get(form));
    this.typing.delete(form);
    if (!form.checkValidity() || (control.required && !control.value.trim())) return this.showState();
    if (!isText) return this.send({ form, submitter: null });
    this.typing.set(form, setTimeout(() => this.send({ form, submitter: null }), typingPause));
    this.showState();
  }

  // flush sends what is being typed, and resolves when all has been answered.
  flush() {
    for (const form of this.typing.keys()) this.send({ form, submitter: null });
    return this.last;
  }

  /** @param {Edit} edit */
  send(edit) {
    const { form } = edit;
    // A second press must not add a row or a comment twice.
    if (form.ariaBusy && !form.hasAttribute("data-at-once")) return;
    clearTimeout(this.typing.get(form));
    this.typing.delete(form);
    form.ariaBusy = "true";
    this.unanswered++;
    this.showState();
    this.last = this.last.then(async () => {
      if (await this.post(edit)) await this.onSaved();
      form.ariaBusy = null;
      this.unanswered--;
      this.showState();
    });
  }

  /**
   * @param {Edit} edit
   * @returns {Promise<boolean>} Whether it was saved.
   */
  async post({ form, submitter }) {
    const body = new URLSearchParams([...new FormData(form, submitter)].map(([name, value]) => [name, String(value)]));
    /** @type {Control[]} */
    const controls = all("[data-unsaved]", form);
    const sent = controls.map(stateOf);
    const was = controls.find((control) => "was" in control.dataset)?.dataset.was;
    if (was !== undefined) body.set("was", was);
    this.failed.delete(form);
    try {
      await call(this.address, { method: "POST", body });
    } catch (error) {
      const reason = /** @type {Error} */ (error).message;
      const status = error instanceof Refusal ? error.status : 0;
      if (status === badValue && controls.length && !form.hasAttribute("data-at-once")) {
        // A reason may name its field: "method mpe needs the antenna gain (gain_dbi)".
        const faulty = /** @type {Control[]} */ (all("input", form)).find(({ name }) => reason.includes(`(${name})`)) ?? controls[0];
        faulty.focus();
        faulty.setCustomValidity(reason.replace(` (${faulty.name})`, ""));
        faulty.reportValidity();
        for (const name of ["input", "focusout"]) form.addEventListener(name, () => faulty.setCustomValidity(""), { once: true });
      } else this.failed.set(form, { form, submitter, reason });
      one("#retry").textContent = status === conflict ? "Save mine instead" : "Try again";
      return false;
    }
    controls.forEach((control, i) => {
      if (stateOf(control) === sent[i]) markSaved(control);
      else if ("was" in control.dataset) control.dataset.was = sent[i];
    });
    if (form.matches("[data-folds][data-unfolded]")) fold(form);
    showProblem("");
    return true;
  }

  discard() {
    for (const form of this.failed.keys()) all("[data-unsaved]", form).forEach(markSaved);
    this.failed.clear();
    this.showState();
    this.onSaved();
  }

  showState() {
    const reasons = new Set([...this.failed.values()].map(({ reason }) => reason));
    const saving = this.unanswered || this.typing.size;
    const status = one("#saved");
    status.textContent = reasons.size ? "Not saved" : saving ? "Saving…" : (status.dataset.saved ?? "");
    status.className = reasons.size ? "failed" : saving ? "" : "done";
    one("#unsaved").hidden = !reasons.size;
    one("#unsaved span").textContent = [...reasons].join(" ");
  }
}

/** @param {HTMLFormElement} form */
function fold(form) {
  const opener = one(`[aria-controls="${form.id}"]`);
  if (form.contains(document.activeElement)) opener.focus();
  opener.click();
}

/** @param {HTMLElement} control */
function markSaved(control) {
  delete control.dataset.unsaved;
  delete control.dataset.was;
}
