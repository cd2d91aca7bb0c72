
// The list of filings, its filters, and the way from one filing to the next.
document.documentElement.classList.add("scripted");

const byId = (id) => document.getElementById(id);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const search = byId("search");
const opened = byId("opened");
const filterButtons = all("button[data-status], button[data-conclusion], button[data-rule]");

const filings = all("#list li").map((item) => ({
  id: item.dataset.filing,
  status: item.dataset.status,
  conclusion: item.dataset.conclusion,
  rules: item.dataset.rules.split(" "),
  item,
  link: item.firstElementChild,
  points: [],
}));
const filingsById = new Map(filings.map((filing) => [filing.id, filing]));
for (const point of all("#overview .plot a")) filingsById.get(point.dataset.filing).points.push(point);

const filter = { status: "", conclusion: "", rule: "" };
let listed = filings;
// A long list is laid out as it is scrolled, which keeps filtering quick.
const itemsAtOnce = 100;
let laidOut = 0;
let current;
// The list is one stop for the Tab key, and the arrow keys move within it.
let tabStop;

// The markup was escaped when the page was written.
const markupOf = (filing) => byId("source-" + filing.id).textContent;

const entities = { "&lt;": "<", "&gt;": ">", "&amp;": "&", "&#34;": '"', "&#39;": "'", "&#43;": "+" };
function textOf(filing) {
  if (filing.text) return filing.text;
  const path = filing.item.querySelector("small").textContent + filing.item.querySelector("b").textContent;
  const text = markupOf(filing).replace(/<[^>]*>/g, " ").replace(/&[#\w]+;/g, (entity) => entities[entity] ?? entity);
  return (filing.text = `${path} ${text}`.toLowerCase());
}

// Preparing the text between frames spares the first search a long wait.
function prepareSearch(from = 0) {
  const atOnce = 40;
  filings.slice(from, from + atOnce).forEach(textOf);
  if (from + atOnce < filings.length) setTimeout(prepareSearch, 0, from + atOnce);
}

function layOut(count) {
  laidOut = count;
  const visible = new Set(listed.slice(0, count));
  for (const filing of filings) filing.item.toggleAttribute("hidden", !visible.has(filing));
}

function applyFilters() {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  listed = filings.filter((filing) =>
    (!filter.status || filing.status === filter.status) &&
    (!filter.conclusion || filing.conclusion === filter.conclusion) &&
    (!filter.rule || filing.rules.includes(filter.rule)) &&
    words.every((word) => textOf(filing).includes(word)));
  const kept = new Set(listed);
  for (const filing of filings) {
    for (const point of filing.points) point.classList.toggle("excluded", !kept.has(filing));
  }
  layOut(itemsAtOnce);
  for (const button of filterButtons) {
    const [kind, value] = Object.entries(button.dataset)[0];
    button.setAttribute("aria-pressed", filter[kind] === value);
  }
  const terms = [filter.status, filter.conclusion, filter.rule, words.length && `“${search.value.trim()}”`].filter(Boolean);
  const total = `${filings.length} filing${filings.length === 1 ? "" : "s"}`;
  byId("shown").textContent = terms.length ? `${listed.length} of ${total}: ${terms.join(", ")}` : `${total}, worst first`;
  byId("clear").hidden = !terms.length;
  byId("none").hidden = listed.length > 0;
  byId("list").scrollTop = 0;
  showPosition();
}

function showPosition() {
  const at = listed.indexOf(current);
  byId("position").textContent = at < 0 ? "" : `${at + 1} of ${listed.length}`;
  byId("previous").disabled = at <= 0;
  byId("next").disabled = at === listed.length - 1;
  tabStop?.setAttribute("tabindex", -1);
  tabStop = listed[at > 0 && at < laidOut ? at : 0]?.link;
  tabStop?.setAttribute("tabindex", 0);
}

function open(filing) {
  current?.link.removeAttribute("aria-current");
  current = filing;
  opened.innerHTML = filing ? markupOf(filing) : "";
  if (opened.querySelector(".letter")) startLetter(opened.firstElementChild);
  byId("overview").hidden = Boolean(filing);
  byId("toolbar").hidden = !filing;
  document.body.classList.toggle("reading", Boolean(filing));
  filing?.link.setAttribute("aria-current", "true");
  if (listed.indexOf(filing) >= laidOut) layOut(listed.indexOf(filing) + itemsAtOnce);
  filing?.item.scrollIntoView({ block: "nearest" });
  document.querySelector("main").scrollTop = 0;
  scrollTo(0, 0);
  showPosition();
}

// The address names a filing, or a cell or cause within it, so links and the Back button work.
function follow(anchor) {
  const [filing, left] = [filingsById.get(anchor.split("-")[0]), current];
  if (filing !== current) open(filing);
  if (!filing) return left?.link.focus();
  const target = byId(anchor) ?? byId(filing.id);
  const folded = target.closest("details");
  if (folded) folded.open = true;
  target.focus({ preventScroll: true });
  if (target.id !== filing.id) target.scrollIntoView({ block: target.matches("td") ? "center" : "start", inline: "center" });
}

function step(by) {
  const filing = listed[listed.indexOf(current) + by];
  if (!filing) return;
  history.replaceState(null, "", "#" + filing.id);
  open(filing);
}

function stepFromKeyboard(by) {
  const inList = byId("list").contains(document.activeElement);
  step(by);
  if (current) (inList && current.link.offsetParent ? current.link : byId(current.id)).focus({ preventScroll: true });
}

for (const button of filterButtons) {
  button.addEventListener("click", () => {
    const [kind, value] = Object.entries(button.dataset)[0];
    filter[kind] = filter[kind] === value ? "" : value;
    applyFilters();
    byId("shown").scrollIntoView({ block: "nearest" });
  });
}
byId("list").addEventListener("scroll", ({ target: list }) => {
  const nearEnd = list.scrollTop + 3 * list.clientHeight > list.scrollHeight;
  if (nearEnd && laidOut < listed.length) layOut(laidOut + itemsAtOnce);
});
search.addEventListener("input", applyFilters);
byId("clear").addEventListener("click", () => {
  filter.status = filter.conclusion = filter.rule = search.value = "";
  applyFilters();
  search.focus();
});
byId("previous").addEventListener("click", () => step(-1));
byId("next").addEventListener("click", () => step(1));

addEventListener("hashchange", () => follow(location.hash.slice(1)));
// A link to the address that is already shown raises no hashchange.
addEventListener("click", (event) => {
  if (event.target.closest("a")?.getAttribute("href") !== location.hash) return;
  event.preventDefault();
  follow(location.hash.slice(1));
});

opened.addEventListener("focusin", (event) => {
  const why = opened.querySelector(".why");
  if (why) why.textContent = event.target.closest("td")?.title ?? "";
});

addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.target.matches("textarea")) return;
  const inList = byId("list").contains(event.target);
  if (event.target === search) {
    if (!["Enter", "ArrowDown"].includes(event.key) || !listed.length) return;
    listed[0].link.focus();
    open();
    stepFromKeyboard(1);
  } else if (event.key === "/") {
    if (!search.offsetParent) open();
    search.focus();
    search.select();
  } else if (event.key === "j" || (inList && event.key === "ArrowDown")) stepFromKeyboard(1);
  else if (event.key === "k" || (inList && event.key === "ArrowUp")) stepFromKeyboard(-1);
  else if (event.key === "Escape") location.hash = "overview";
  else return;
  event.preventDefault();
});

let folded = [];
addEventListener("beforeprint", () => {
  if (!current) layOut(listed.length);
  folded = all("details:not([open])", opened);
  for (const details of folded) details.open = true;
});
addEventListener("afterprint", () => {
  for (const details of folded) details.open = false;
});

for (const filing of filings) filing.link.tabIndex = -1;
applyFilters();
setTimeout(prepareSearch);
follow(location.hash.slice(1) || (filings.length === 1 ? filings[0].id : ""));
