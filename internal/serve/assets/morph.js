// Brings elements up to date with fresh markup in place, so that the focus, the scrolling and what is being typed all stay.

// These attributes tell what the reviewer has unfolded or is editing, which the server does not know.
const ownAttributes = ["open", "data-unfolded", "aria-expanded", "data-unsaved", "data-was"];

/**
 * @param {Element} shown
 * @param {Element} fresh
 */
export function morph(shown, fresh) {
  for (const name of shown.getAttributeNames()) {
    if (!fresh.hasAttribute(name) && !ownAttributes.includes(name)) shown.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (shown.getAttribute(name) !== value && !ownAttributes.includes(name)) shown.setAttribute(name, value);
  }
  morphChildren(shown, fresh);
  if (!shown.matches("[data-unsaved], [data-kept]")) resetControl(shown);
}

/** @param {Element} control */
function resetControl(control) {
  if (control instanceof HTMLSelectElement) {
    control.selectedIndex = Math.max([...control.options].findIndex((option) => option.defaultSelected), 0);
  } else if (control instanceof HTMLInputElement && control.type === "checkbox") {
    control.checked = control.defaultChecked;
  } else if (control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement) {
    // The server trims a text, and the space that was just typed must stay.
    if (control.value.trim() !== control.defaultValue.trim()) control.value = control.defaultValue;
  }
}

/** @param {Node} node */
const idOf = (node) => (node instanceof Element && node.getAttribute("id")) || "";

/**
 * A child is matched by its id or its data-key, or else with the next that has neither and is of its kind.
 * @param {Element} shown
 * @param {Element} fresh
 */
function morphChildren(shown, fresh) {
  /** @type {Map<string, ChildNode[]>} */
  const unmatched = new Map();
  /** @param {Node} node */
  const keyOf = (node) => `${node.nodeName}#${idOf(node)} ${node instanceof Element && node.getAttribute("data-key")}`;
  for (const child of shown.childNodes) {
    if (!unmatched.get(keyOf(child))?.push(child)) unmatched.set(keyOf(child), [child]);
  }
  const children = [...fresh.childNodes].map((child) => {
    const match = unmatched.get(keyOf(child))?.shift();
    if (match instanceof Element && child instanceof Element) morph(match, child);
    else if (match && match.nodeValue !== child.nodeValue) match.nodeValue = child.nodeValue;
    return match ?? child;
  });
  for (const child of [...unmatched.values()].flat()) child.remove();
  let next = shown.firstChild;
  for (const child of children) {
    if (child === next) next = child.nextSibling;
    else shown.insertBefore(child, next);
  }
}

/**
 * Runs a change of the page. If it moves or removes what has the focus, the focus comes back to it or to what held it.
 * @param {() => void} change
 */
export function keepingPlace(change) {
  const holders = [];
  for (let at = document.activeElement; at instanceof HTMLElement && at !== document.body; at = at.parentElement) holders.push(at);
  const tops = holders.map((holder) => holder.getBoundingClientRect().top);
  change();
  for (const [i, holder] of holders.entries()) {
    const kept = holder.isConnected ? holder : document.getElementById(idOf(holder));
    kept?.focus({ preventScroll: true });
    if (!kept || document.activeElement !== kept) continue;
    const wasInView = tops[i] >= 0 && tops[i] < innerHeight;
    if (wasInView) scrollBy(0, kept.getBoundingClientRect().top - tops[i]);
    return;
  }
}
