/** The SVG elements of a figure's glyphs. One that has not changed is handed out again, so Preact skips it. */

import type { JSX } from "preact";
import { DIMMED_OPACITY, type Glyph, type Mark } from "../views/drawing";
import { cssPaint, markElement } from "../views/svg";

/** In a fuller figure the arcs are too short to need a wider target for the pointer. */
const MOST_ROOMY_GLYPHS = 350;

interface Shown {
  glyph: Glyph;
  isTabStop: boolean;
  hasReach: boolean;
}

export class GlyphElements {
  #last = new Map<string, { shown: Shown; element: JSX.Element }>();

  of(glyphs: Glyph[], tabStop: string | undefined): JSX.Element[] {
    const last = this.#last;
    this.#last = new Map();
    return glyphs.map((glyph) => {
      const kind = glyph.topic?.kind;
      const hasReach = kind === "edge" || (kind === "arc" && glyphs.length <= MOST_ROOMY_GLYPHS);
      const shown = { glyph, isTabStop: glyph.key === tabStop, hasReach };
      const known = last.get(glyph.key);
      const element = known && looksTheSame(known.shown, shown) ? known.element : elementOf(shown);
      this.#last.set(glyph.key, { shown, element });
      return element;
    });
  }
}

function elementOf({ glyph: { key, marks, topic, label, dimmed }, isTabStop, hasReach }: Shown): JSX.Element {
  const [line] = marks;
  return (
    <g
      key={key}
      data-key={key}
      class={topic && "topic"}
      opacity={dimmed ? DIMMED_OPACITY : undefined}
      {...(label && { role: "img", "aria-label": label, tabindex: isTabStop ? 0 : -1 })}
    >
      {hasReach && line?.shape === "path" && <path class="reach" d={line.d} />}
      {marks.map((mark) => markElement(mark, cssPaint))}
    </g>
  );
}

function looksTheSame(one: Shown, other: Shown): boolean {
  const [{ marks, label, dimmed }, { glyph }] = [one.glyph, other];
  return (
    one.isTabStop === other.isTabStop &&
    one.hasReach === other.hasReach &&
    label === glyph.label &&
    dimmed === glyph.dimmed &&
    marks.length === glyph.marks.length &&
    marks.every((mark, index) => isSameMark(mark, glyph.marks[index] as Mark))
  );
}

/** Dashes are compared by identity, which at worst redraws a mark for nothing. */
function isSameMark(one: Mark, other: Mark): boolean {
  if (one === other) return true;
  const names = Object.keys(one) as (keyof Mark)[];
  return names.every((name) => one[name] === other[name]) && Object.keys(other).every((name) => name in one);
}
