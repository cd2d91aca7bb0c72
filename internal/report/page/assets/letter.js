
// The letter of the filing that is open, made of the comments that are ticked.

function element(name, ...children) {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}

const isTableLine = (line) => /^\|.*\|$/.test(line.trim());

// blocksOf makes a paragraph of each line of a comment, and a table of the lines between bars.
function blocksOf(text) {
  const blocks = [];
  let table;
  for (const line of text.split("\n")) {
    if (!isTableLine(line)) {
      table = undefined;
      if (line.trim()) blocks.push(element("p", line));
      continue;
    }
    const kind = table ? "td" : "th";
    if (!table) blocks.push((table = Object.assign(element("table"), { border: 1, cellPadding: 4, cellSpacing: 0 })));
    table.append(element("tr", ...line.trim().slice(1, -1).split("|").map((cell) => element(kind, cell.trim()))));
  }
  return blocks;
}

// itemOf sets a comment's title in bold: a few words and a full stop, before its first sentence.
function itemOf(text) {
  const item = element("li", ...blocksOf(text));
  const [, title, rest] = item.querySelector("p")?.textContent.match(/^([\p{L} -]{1,30}\.)( .*)/u) ?? [];
  if (title) item.querySelector("p").replaceChildren(element("b", title), rest);
  return item;
}

function letterElements({ heading, opening, comments, closing }) {
  return [element("h4", heading), element("p", opening), element("ol", ...comments.map(itemOf)), element("p", closing)];
}

function letterText({ heading, opening, comments, closing }) {
  const numbered = comments.map((text, i) => {
    const marker = `${i + 1}. `;
    return marker + text.replace(/\n(?=.)/g, "\n" + " ".repeat(marker.length));
  });
  return [heading, opening, ...numbered, closing].join("\n\n") + "\n";
}

// The copy event works on a page opened from a file and in a frame, where navigator.clipboard may not.
function copyLetter(letter) {
  const fill = (event) => {
    event.clipboardData.setData("text/plain", letterText(letter));
    event.clipboardData.setData("text/html", element("div", ...letterElements(letter)).outerHTML);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return copied;
}

// The byte-order mark and the line ends are for Notepad.
function saveLetter(letter, filingName) {
  const file = new Blob(["\ufeff", letterText(letter).replaceAll("\n", "\r\n")], { type: "text/plain;charset=utf-8" });
  const link = Object.assign(element("a"), { href: URL.createObjectURL(file), download: filingName.replace(/\.\w+$/, "") + ".letter.txt" });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

// Draft ties the ticks and editors of a filing to its letter.
class Draft {
  constructor(article) {
    this.article = article;
    this.panel = article.querySelector(".letter");
    this.choices = new Choices(this.panel.dataset.filing);
    this.comments = [...article.querySelectorAll("[data-comment]")].map((card) => ({
      card,
      key: card.dataset.comment,
      tick: card.querySelector("input"),
      editor: card.querySelector("textarea"),
    }));
  }

  restore() {
    const chosen = this.choices.read();
    for (const { key, tick, editor } of this.comments) {
      tick.checked = chosen[key]?.omitted !== true;
      if (typeof chosen[key]?.text === "string") editor.value = chosen[key].text;
    }
    this.show();
  }

  remember({ key, tick, editor }) {
    this.choices.change(key, { omitted: !tick.checked, text: editor.value === editor.defaultValue ? undefined : editor.value });
    this.show();
  }

  // letter opens as its first comment calls for, so that it claims no failure whose comment is left out.
  letter() {
    const kept = this.comments.filter(({ tick, editor }) => tick.checked && editor.value.trim());
    const { heading, closing } = this.panel.dataset;
    return { heading, opening: kept[0]?.card.dataset.opening, comments: kept.map(({ editor }) => editor.value.trim()), closing };
  }

  show() {
    for (const { card, tick, editor } of this.comments) {
      card.classList.toggle("omitted", !tick.checked);
      card.classList.toggle("reworded", editor.value !== editor.defaultValue);
    }
    const letter = this.letter();
    const count = letter.comments.length;
    this.panel.querySelector(".paper").replaceChildren(...(count ? letterElements(letter) : ["Every comment is left out, so there is nothing to send."]));
    for (const button of this.panel.querySelectorAll("button")) button.disabled = !count;
    this.panel.querySelector(".unstored").hidden = this.choices.areStored;
    this.article.querySelector(".to-letter").textContent = `The letter: ${count} comment${count === 1 ? "" : "s"} ↓`;
    this.say("");
  }

  say(words) {
    this.panel.querySelector("[role=status]").textContent = words;
  }

  commentOf(control) {
    return this.comments.find(({ card }) => card.contains(control));
  }

  press(button) {
    const comment = this.commentOf(button);
    switch (button.dataset.action) {
      case "reword":
        button.ariaExpanded = !comment.editor.parentElement.toggleAttribute("hidden");
        button.textContent = button.ariaExpanded === "true" ? "Done" : "Reword";
        return comment.editor.focus();
      case "restore":
        comment.editor.value = comment.editor.defaultValue;
        comment.editor.focus();
        return this.remember(comment);
      case "copy":
        return this.say(copyLetter(this.letter()) ? "Copied." : "The browser did not allow the copy. Select the letter, or save it.");
      case "save":
        return saveLetter(this.letter(), this.panel.dataset.name);
    }
  }
}

function startLetter(article) {
  const draft = new Draft(article);
  article.addEventListener("input", ({ target }) => draft.remember(draft.commentOf(target)));
  article.addEventListener("click", ({ target }) => target.matches("button") && draft.press(target));
  draft.restore();
}
