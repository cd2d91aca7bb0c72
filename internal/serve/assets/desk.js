// The page's address says what it shows: nothing for the welcome, or "#ID/report" or "#ID/comparison" for a drop.
import {dropped, picked} from "./files.js";
import {audit, call} from "./server.js";

const element = id => document.getElementById(id);
const mostBytes = Number(document.body.dataset.mostBytes);

// The drop that is shown, or null.
let current = null;

function showProblem(message) {
  element("problem").hidden = !message;
  element("problem").firstElementChild.textContent = message;
}

async function followAddress() {
  const [id, view] = location.hash.slice(1).split("/");
  try {
    current = id ? await (await call(`drops/${encodeURIComponent(id)}`)).json() : null;
  } catch (error) {
    current = null;
    showProblem(error.message);
  }
  element("welcome").hidden = !!current;
  element("tools").hidden = element("result").hidden = !current;
  element("result").replaceChildren();
  document.title = current ? `${current.title} – sarcheck` : "sarcheck";
  if (current) showDrop(current, view === "comparison" && current.against ? "comparison" : "report");
}

function showDrop(drop, view) {
  document.body.classList.toggle("reply", !!drop.against);
  element("title").textContent = drop.against ? `${drop.title}, in reply to ${drop.against}` : drop.title;
  element("as-reply").lastElementChild.textContent = `to ${drop.title}`;
  for (const name of ["report", "comparison"]) {
    Object.assign(element(`show-${name}`), {href: `#${drop.id}/${name}`, ariaCurrent: name === view});
  }
  for (const link of document.querySelectorAll("[data-file]")) {
    Object.assign(link, {href: `drops/${drop.id}/${link.dataset.file}`, download: `${drop.title.replace(/\.\w+$/, "")} ${link.dataset.file}`});
  }
  element("result").append(frameOf(`drops/${drop.id}/${view}.html`, `The ${view}`));
}

// The frame gets the keys, passes on a drag that starts over it, and comes back to the filing that was open.
function frameOf(address, title) {
  const frame = Object.assign(document.createElement("iframe"), {title, src: address + (sessionStorage.getItem(address) ?? "")});
  frame.addEventListener("load", () => {
    const inner = frame.contentWindow;
    inner.focus();
    inner.addEventListener("dragenter", showTargets);
    inner.addEventListener("pagehide", () => sessionStorage.setItem(address, inner.location.hash));
  });
  return frame;
}

function showProgress({stage, done, total, counted}) {
  const finishing = counted && done === total;
  element("stage").textContent = finishing ? "Writing the reports" : stage;
  element("count").textContent = counted && !finishing ? `${done} of ${total} files` : "";
  const bar = document.querySelector("progress");
  if (total && !finishing) bar.value = done / total;
  else bar.removeAttribute("value");
}

// Runs one task at a time behind the progress dialog. Cancel and Escape abort it.
async function whileBusy(stage, task) {
  const dialog = element("busy");
  if (dialog.open) return;
  const controller = new AbortController();
  dialog.oncancel = element("cancel").onclick = () => controller.abort();
  showProblem("");
  showProgress({stage});
  dialog.showModal();
  try {
    await task(controller.signal);
  } catch (error) {
    if (!controller.signal.aborted) showProblem(error.message);
  }
  dialog.close();
}

function submit(gathering, asReply) {
  return whileBusy("Receiving", async signal => {
    const files = await gathering;
    if (files.length === 0) throw new Error("There are no files in what was dropped.");
    if (files.reduce((sum, {file}) => sum + file.size, 0) > mostBytes) {
      throw new Error(`One drop may hold ${mostBytes >> 20} MB at most; drop fewer files at a time.`);
    }
    const drop = await audit(files, asReply ? current.id : "", signal, showProgress);
    location.hash = `${drop.id}/${drop.against ? "comparison" : "report"}`;
  });
}

// A download is fetched first, so that a slow one shows progress and a failed one its reason.
function download(link) {
  return whileBusy("Preparing the download", async signal => {
    const href = URL.createObjectURL(await (await call(link.href, {signal})).blob());
    Object.assign(document.createElement("a"), {href, download: link.download}).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
}

function pick(button) {
  const input = element(button.dataset.pick);
  input.dataset.asReply = "reply" in button.dataset;
  input.click();
}

const hasFiles = event => event.dataTransfer.types.includes("Files");

function showTargets(event) {
  if (!hasFiles(event)) return;
  event.preventDefault();
  document.body.classList.add("dragging");
  element("targets").hidden = !current;
  for (const target of element("targets").children) target.classList.toggle("over", target.contains(event.target));
}

function hideTargets() {
  document.body.classList.remove("dragging");
  element("targets").hidden = true;
}

addEventListener("dragenter", showTargets);
addEventListener("dragover", showTargets);
addEventListener("dragleave", event => event.relatedTarget || hideTargets());
// No pointer event comes during a drag, so one means that the drag has ended elsewhere.
addEventListener("pointermove", hideTargets);
addEventListener("drop", event => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  hideTargets();
  submit(dropped(event.dataTransfer), element("as-reply").contains(event.target));
});

for (const input of [element("files"), element("folder")]) {
  input.addEventListener("change", () => {
    submit(picked(input), input.dataset.asReply === "true");
    input.value = "";
  });
}

function closeMenus() {
  document.querySelector(":popover-open")?.hidePopover();
}

addEventListener("click", event => {
  const chosen = event.target.closest("[data-pick], [data-file]");
  if (!chosen) return;
  event.preventDefault();
  closeMenus();
  if (chosen.dataset.pick) pick(chosen);
  else download(chosen);
});
// A click in the frame reaches this page only as a loss of focus.
addEventListener("blur", closeMenus);

element("close").addEventListener("click", () => {
  call(`drops/${current.id}`, {method: "DELETE"}).catch(error => showProblem(error.message));
  location.hash = "";
});
element("problem").lastElementChild.addEventListener("click", () => showProblem(""));
addEventListener("hashchange", followAddress);
followAddress();
