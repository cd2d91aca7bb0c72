// Gathers what was dropped or picked, as a list of {path, file}.

// The browser empties a DataTransfer once its event has been handled, so everything is taken from it first.
export function dropped(transfer) {
  const items = [...transfer.items].filter(item => item.kind === "file").map(item => ({entry: item.webkitGetAsEntry(), file: item.getAsFile()}));
  return flatten(items.map(({entry, file}) => entry?.isDirectory ? inFolder(entry) : [{path: file.name, file}]));
}

export function picked(input) {
  return [...input.files].map(file => ({path: file.webkitRelativePath || file.name, file}));
}

async function flatten(lists) {
  return (await Promise.all(lists)).flat();
}

// A reader gives a folder's entries some at a time, and then none.
async function inFolder(folder) {
  const reader = folder.createReader();
  const files = [];
  for (let entries; (entries = await new Promise((resolve, reject) => reader.readEntries(resolve, reject))).length > 0;) {
    files.push(await flatten(entries.map(entry => entry.isDirectory ? inFolder(entry) : fileOf(entry))));
  }
  return files.flat();
}

async function fileOf(entry) {
  return [{path: entry.fullPath.slice(1), file: await new Promise((resolve, reject) => entry.file(resolve, reject))}];
}
