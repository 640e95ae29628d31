/** Every style sheet under www/, as one sheet that all elements share. */

import { paletteCss } from "../views/palette";

const SHEETS = import.meta.glob<string>("../**/*.css", { query: "?inline", import: "default", eager: true });

let sheet: CSSStyleSheet | undefined;

export function sharedSheet(): CSSStyleSheet {
  if (!sheet) {
    // The base goes first, so that the others can override it.
    const { "../ui/base.css": base, ...others } = SHEETS;
    sheet = new CSSStyleSheet();
    sheet.replaceSync([base, paletteCss(), ...Object.values(others)].join("\n"));
  }
  return sheet;
}
