"use strict";

// A reviewer's choices for one filing are kept in localStorage, under "sarcheck.letter." and the filing's key:
//   {"version": 1, "comments": {"rounding:1a2b…": {"omitted": true, "text": "…"}}}
const choicesVersion = 1;
// What cannot be stored is kept here until the page closes.
const unstored = new Map();

// storedComments throws if the browser has no storage, or a later sarcheck's choices are in it.
function storedComments(name) {
  const text = localStorage.getItem(name);
  let record;
  try {
    record = JSON.parse(text);
  } catch {
    return {};
  }
  if (record?.version > choicesVersion) throw new Error("the choices are of a later version");
  return record?.version === choicesVersion ? { ...record.comments } : {};
}

class Choices {
  constructor(filingKey) {
    this.name = "sarcheck.letter." + filingKey;
  }

  get areStored() {
    return !unstored.has(this.name);
  }

  // The choices are read afresh each time, as another tab may have changed them.
  read() {
    try {
      return unstored.get(this.name) ?? storedComments(this.name);
    } catch {
      unstored.set(this.name, {});
      return {};
    }
  }

  // change sets some of a comment's fields. One that is undefined is left out.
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
