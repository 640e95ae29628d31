/** Every style sheet under www/, as one sheet that all elements share. */

import { paletteCss } from "../views/palette";

const SHEETS = import.meta.glob<string>("../**/*.css", { query: "?inline", import: "default", eager: true });

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** A sheet can be adopted only in the document that made it. */
export function sharedSheet(document: Document): CSSStyleSheet {
  const known = sheets.get(document);
  if (known) return known;
  // The base goes first, so that the others can override it, and the element's own sheet last.
  const { "../ui/base.css": base, "./element.css": own, ...others } = SHEETS;
  const sheet = new (document.defaultView ?? window).CSSStyleSheet();
  sheet.replaceSync([base, paletteCss(), ...Object.values(others), own].join("\n"));
  sheets.set(document, sheet);
  return sheet;
}
