/** Keeps large drawings quick: thousands of marks of one look become one path. */

import { type Glyph, type Mark, type Point, polygon, type Style, coordinates as xy } from "./drawing";
import type { Topic } from "./topic";

const MOST_GLYPHS = 1500;
/** Bars cost more, since each better schedule replaces them all. */
const MOST_PIECES = 400;
/** One glyph can have many, as an operation has a bar on each of its machines. */
export const MOST_MARKS = 10_000;

/** More labels than this in one band lie on top of each other. */
const MOST_TEXTS = 5000;

export function isLarge(glyphs: Glyph[]): boolean {
  if (glyphs.filter(({ topic }) => topic?.kind === "piece").length > MOST_PIECES) return true;
  return glyphs.length > MOST_GLYPHS || glyphs.reduce((sum, { marks }) => sum + marks.length, 0) > MOST_MARKS;
}

/** Of the texts and the vertices, only those between the heights `top` and `bottom` are kept. */
export function condense(glyphs: Glyph[], top = 0, bottom = Number.POSITIVE_INFINITY): Glyph[] {
  const merged: { look: Mark; dimmed: boolean; outlines: string[] }[] = [];
  const texts: Glyph[] = [];
  const vertexTexts: Glyph[] = [];
  for (const { key, marks, topic, dimmed = false } of glyphs) {
    for (const [index, mark] of marks.entries()) {
      if (mark.shape === "text") {
        const kept = topic?.kind === "vertex" ? vertexTexts : texts;
        if (mark.y >= top && mark.y <= bottom) kept.push({ key: `${key}:${index}`, marks: [mark], dimmed });
        continue;
      }
      if (mark.shape === "circle" && (mark.y < top || mark.y > bottom)) continue;
      const known = merged.find((path) => path.dimmed === dimmed && isSameLook(path.look, mark));
      if (known) known.outlines.push(outline(mark));
      else merged.push({ look: mark, dimmed, outlines: [outline(mark)] });
    }
  }
  const paths = merged.map(
    ({ look, dimmed, outlines }, index): Glyph => ({
      key: `look:${index}`,
      dimmed,
      marks: [{ ...look, shape: "path", d: outlines.join("") }],
    }),
  );
  return [...paths, ...texts, ...(vertexTexts.length > MOST_TEXTS ? [] : vertexTexts)];
}

function isSameLook(one: Style, other: Style): boolean {
  return (
    one.fill === other.fill &&
    one.stroke === other.stroke &&
    one.strokeWidth === other.strokeWidth &&
    one.dash?.[0] === other.dash?.[0] &&
    one.opacity === other.opacity
  );
}

function outline(mark: Exclude<Mark, { shape: "text" }>): string {
  if (mark.shape === "path") return mark.d;
  const { x, y } = mark;
  if (mark.shape === "rect") {
    const [right, bottom] = [x + mark.width, y + mark.height];
    return polygon({ x, y }, { x: right, y }, { x: right, y: bottom }, { x, y: bottom });
  }
  // Two Bézier halves are round enough at the size such vertices have.
  const at = (across: number, down: number): string =>
    xy({ x: x + across * mark.radius, y: y + down * mark.radius });
  return `M${at(-1, 0)}C${at(-1, 4 / 3)} ${at(1, 4 / 3)} ${at(1, 0)}C${at(1, -4 / 3)} ${at(-1, -4 / 3)} ${at(-1, 0)}Z`;
}

/** The topmost topic at a point, for drawings whose glyphs are no longer elements of their own. */
export function topicAt(glyphs: Glyph[], { x, y }: Point): Topic | null {
  const covers = (mark: Mark): boolean => {
    if (mark.shape === "circle") return Math.hypot(x - mark.x, y - mark.y) <= mark.radius + 1;
    if (mark.shape === "text")
      return mark.anchor === "end" && x <= mark.x && Math.abs(y - mark.y) <= mark.size / 2;
    return (
      mark.shape === "rect" &&
      x >= mark.x &&
      x <= mark.x + mark.width &&
      y >= mark.y &&
      y <= mark.y + mark.height
    );
  };
  return glyphs.findLast(({ topic, marks }) => topic && marks.some(covers))?.topic ?? null;
}
