// Takes the files that are dropped or picked, as a new case or as a reply in the one that is open.
import { all, around, element, one } from "./dom.js";
import { dropped, picked } from "./files.js";
import { ask, inTurn, isBusy, showProgress } from "./notices.js";
import { audit } from "./server.js";

const mostBytes = Number(document.body.dataset.mostBytes);
/** @type {import("./server.js").Drop[]} The drops that were taken since the page was last idle. */
const taken = [];

// Where a case has several versions, only the reviewer knows which one a reply answers.
async function versionAnswered() {
  /** @type {HTMLButtonElement[]} */
  const versions = all("#answers [data-version]");
  return versions.length === 1 ? versions[0].value : ask(one("#answers"));
}

/**
 * @param {Promise<import("./files.js").Gathered>} gathering
 * @param {boolean} asReply
 */
async function submit(gathering, asReply) {
  await inTurn("Receiving", async (signal) => {
    const files = await gathering;
    if (files.length === 0) throw new Error("There are no files in what was dropped.");
    if (files.reduce((sum, { file }) => sum + file.size, 0) > mostBytes) {
      throw new Error(`One drop may hold ${mostBytes >> 20} MB at most; drop fewer files at a time.`);
    }
    const against = asReply ? await versionAnswered() : "";
    if (against || !asReply) taken.push(await audit(files, against, signal, showProgress));
  });
  if (!isBusy()) showTaken(taken.splice(0));
}

/**
 * Opens the drop, or lists the cases if there were several. Leaving would hide a problem with another drop, so then they are only linked.
 * @param {import("./server.js").Drop[]} drops
 */
function showTaken(drops) {
  if (!one("#problem").hidden) {
    for (const { title, address } of drops) one("#problem span").append(" ", Object.assign(element("a", `Open ${title}, which was audited.`), { href: address }));
  } else if (drops.length) location.assign(drops.length === 1 ? drops[0].address : "./");
}

/** @param {DragEvent} event */
const hasFiles = (event) => event.dataTransfer?.types.includes("Files");

/** @param {DragEvent} event */
function showTargets(event) {
  if (!hasFiles(event)) return;
  event.preventDefault();
  document.body.classList.add("dragging");
  for (const target of all("#targets div")) target.classList.toggle("over", target === around(event, "#targets div"));
}

function hideTargets() {
  document.body.classList.remove("dragging");
}

export function startDrops() {
  addEventListener("dragenter", showTargets);
  addEventListener("dragover", showTargets);
  addEventListener("dragleave", (event) => event.relatedTarget || hideTargets());
  // No pointer event comes during a drag, so one means that the drag has ended elsewhere.
  addEventListener("pointermove", hideTargets);
  addEventListener("drop", (event) => {
    if (!event.dataTransfer || !hasFiles(event)) return;
    event.preventDefault();
    hideTargets();
    submit(dropped(event.dataTransfer), Boolean(around(event, "[data-reply]")));
  });
  addEventListener("click", (event) => {
    const button = around(event, "[data-pick]");
    if (!button) return;
    const input = one("#" + button.dataset.pick);
    input.toggleAttribute("data-reply", button.hasAttribute("data-reply"));
    input.click();
  });
  for (const input of /** @type {HTMLInputElement[]} */ (all("input[type=file]"))) {
    input.addEventListener("change", () => {
      submit(Promise.resolve(picked(input)), input.hasAttribute("data-reply"));
      input.value = "";
    });
  }
}
