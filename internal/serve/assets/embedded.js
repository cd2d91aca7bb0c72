// Shows a document that can also be saved, such as the record, as part of the page, so that every sheet of it prints.
import { one } from "./dom.js";
import { showProblem } from "./notices.js";
import { call } from "./server.js";

// A shadow root keeps the document's style and the page's apart.
export async function showDocument() {
  const host = one("#document");
  try {
    const markup = await (await call(host.dataset.address ?? "")).text();
    const style = /<style>([^]*?)<\/style>/;
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(markup.match(style)?.[1].replaceAll(":root", "html") ?? "");
    const parsed = new DOMParser().parseFromString(markup.replace(style, ""), "text/html");
    parsed.head.remove();
    const shadow = host.shadowRoot ?? host.attachShadow({ mode: "open" });
    shadow.adoptedStyleSheets = [sheet];
    shadow.replaceChildren(parsed.documentElement);
  } catch (error) {
    showProblem(error);
  }
}
