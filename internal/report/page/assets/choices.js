// The choices that a saved report keeps in localStorage for one filing, under "sarcheck.letter." and the filing's key:
//   {"version": 1, "comments": {"rounding:1a2b…": {"omitted": true, "text": "…"}}}

/** @typedef {Record<string, {omitted?: boolean, text?: string}>} CommentChoices */

export const choicesPrefix = "sarcheck.letter.";
const choicesVersion = 1;
/** @type {Map<string, CommentChoices>} What cannot be stored is kept here until the page closes. */
const unstored = new Map();

/**
 * Throws if the browser has no storage, or a later sarcheck's choices are in it.
 * @param {string} name
 * @returns {CommentChoices}
 */
function storedComments(name) {
  const text = localStorage.getItem(name);
  let record;
  try {
    record = JSON.parse(text ?? "");
  } catch {
    return {};
  }
  if (record?.version > choicesVersion) throw new Error("the choices are of a later version");
  return record?.version === choicesVersion ? { ...record.comments } : {};
}

export class Choices {
  /**
   * @param {string} filingKey
   * @param {string} [formerKey] An earlier release's, whose choices stand until one is changed.
   */
  constructor(filingKey, formerKey = filingKey) {
    this.name = choicesPrefix + filingKey;
    this.formerName = choicesPrefix + formerKey;
  }

  get areStored() {
    return !unstored.has(this.name);
  }

  // The choices are read afresh each time, as another tab may have changed them.
  read() {
    try {
      return unstored.get(this.name) ?? storedComments(this.name in localStorage ? this.name : this.formerName);
    } catch {
      unstored.set(this.name, {});
      return {};
    }
  }

  /**
   * Sets some of a comment's fields. One that is undefined is left out.
   * @param {string} commentKey
   * @param {CommentChoices[string]} fields
   */
  change(commentKey, fields) {
    const comments = this.read();
    comments[commentKey] = { ...comments[commentKey], ...fields };
    try {
      if (this.areStored) return localStorage.setItem(this.name, JSON.stringify({ version: choicesVersion, comments }));
    } catch {
      // The storage is full.
    }
    unstored.set(this.name, comments);
  }
}
