// What the search box matches.

/** @type {Record<string, string>} */
const entities = { "&lt;": "<", "&gt;": ">", "&amp;": "&", "&#34;": '"', "&#39;": "'", "&#43;": "+" };

/**
 * An FCC ID is written with and without its hyphens, so they count for nothing.
 * @param {string} text
 */
export function searchable(text) {
  return text.toLowerCase().replace(/[-‐‑–]/g, "");
}

/** @param {string} markup as html/template escapes it */
export function textOfMarkup(markup) {
  return markup.replace(/<[^>]*>/g, " ").replace(/&[#\w]+;/g, (entity) => entities[entity] ?? entity);
}

/** @param {string} query */
export function searchWords(query) {
  return searchable(query).split(/\s+/).filter(Boolean);
}
