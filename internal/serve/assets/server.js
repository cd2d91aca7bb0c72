// Talks to sarcheck. Each error's message is a sentence for the reviewer.

const notAnswering = "sarcheck does not answer. If its window was closed, start it again and use the page that it opens.";

/**
 * @typedef {{stage: string, done?: number, total?: number, counted?: boolean}} Progress
 * @typedef {{id: string, title: string, address: string}} Drop
 */

// Refusal is an answer from sarcheck that is no success.
export class Refusal extends Error {
  /**
   * @param {string} message
   * @param {number} status
   */
  constructor(message, status) {
    super(message.trim());
    this.status = status;
  }
}

/**
 * Sends files to be audited. Unlike fetch, XMLHttpRequest tells how far an upload has got.
 * @param {import("./files.js").Gathered} files
 * @param {string} against The drop that they are a reply to, or "".
 * @param {AbortSignal} signal
 * @param {(progress: Progress) => void} onProgress
 * @returns {Promise<Drop>}
 */
export function audit(files, against, signal, onProgress) {
  const form = new FormData();
  for (const {path, file} of files) form.append("files", file, path);
  const request = new XMLHttpRequest();
  request.upload.onprogress = event => onProgress({stage: "Receiving", done: event.loaded, total: event.total});
  request.onprogress = () => {
    const event = lastEvent(request);
    if (event?.total) onProgress({stage: "Auditing", ...event, counted: true});
  };
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener("abort", () => request.abort());
    request.onabort = () => reject(signal.reason);
    request.onerror = () => reject(new Error(`The files could not be sent. One may be open in another program, or else ${notAnswering}`));
    request.onload = () => {
      const event = lastEvent(request);
      if (event?.drop) resolve(event.drop);
      else reject(new Error(request.status === 200 ? event?.error ?? notAnswering : request.responseText));
    };
    request.open("POST", against ? `drops?against=${against}` : "drops?resume");
    request.send(form);
  });
}

/**
 * The answer is a line of JSON for each event, and its last line may not have come whole.
 * @param {XMLHttpRequest} request
 * @returns {{done: number, total: number, drop?: Drop, error?: string} | null}
 */
function lastEvent(request) {
  const text = request.responseText;
  const end = text.lastIndexOf("\n");
  return request.status === 200 && end > 0 ? JSON.parse(text.slice(text.lastIndexOf("\n", end - 1) + 1, end)) : null;
}

/**
 * @param {string} address
 * @param {RequestInit} [options]
 */
export async function call(address, options) {
  const response = await fetch(address, options).catch(error => {
    throw options?.signal?.aborted ? error : new Error(notAnswering);
  });
  if (!response.ok) throw new Refusal(await response.text(), response.status);
  return response;
}
