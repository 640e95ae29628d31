/** Draws the mixed graph. */

import { lastValueCache } from "../cache";
import { type Group, jobName, type Node } from "../diagram";
import {
  type Drawing,
  fitText,
  type Glyph,
  type Mark,
  MOST_ROWS,
  type Point,
  type Size,
  textWidth,
} from "../drawing";
import { hue, type Paint } from "../palette";
import type { Picture } from "../picture";
import { colorColumns, rowLabel, timeBand } from "../time-axis";
import { pairKey, type Spotlight } from "../topic";
import { freeLayout } from "./free-layout";
import type { Places } from "./free-places";
import { type Layout, type Line, lineKey } from "./layout";
import { lineMarks, lookOf, orientationMark } from "./line-marks";
import { linesOf } from "./lines";
import { shortened } from "./route";
import { GROUP_LABEL_SIZE, groupLabel, naturalRowsHeight, rowLayout } from "./row-layout";

export function naturalGraphHeight({ diagram: { shop, grain } }: Picture): number {
  return shop && grain === "unit" ? naturalRowsHeight(shop.jobs.length) : 320;
}

export function graphLayout(picture: Picture, size: Size, places: Places = {}): Layout {
  const { routed } = linesOf(picture);
  return picture.diagram.shop ? rowLayout(picture, routed, size) : freeLayout(picture, routed, size, places);
}

export function drawGraph(picture: Picture, layout: Layout): Drawing {
  const { diagram, pointed } = picture;
  const { axis, height, byColor } = layout;
  const lit = pointed && new Set([...(pointed.vertices ?? []), ...(pointed.others ?? [])]);
  const glyphs = [
    ...colorColumns(axis, height, byColor === 1 ? timeBand(axis, picture, height) : [], byColor),
    ...jobLabels(picture, layout),
    ...diagram.groups.flatMap((group, index) => {
      const dimmed = lit !== null && !group.nodes.some((node) => lit.has(node));
      return groupGlyph(group, layout, layout.labelWidths[index] ?? 0, dimmed);
    }),
    ...lineGlyphs(picture, layout),
    ...vertexGlyphs(picture, layout, lit),
  ];
  const title = `Mixed graph of ${diagram.nodes.length} vertices${byColor > 0.5 ? ", by color" : ""}`;
  return { width: layout.width, height, title, glyphs };
}

function jobLabels({ diagram: { shop } }: Picture, { axis, rows }: Layout): Glyph[] {
  if (!shop) return [];
  const pitch = (rows[1] ?? Number.POSITIVE_INFINITY) - (rows[0] ?? 0);
  return shop.jobs
    .slice(0, MOST_ROWS)
    .map((_, row) =>
      rowLabel(axis, jobName(shop, row + 1), rows[row] ?? 0, pitch, { kind: "job", job: row + 1 }),
    );
}

/** The capsule around an operation's units, with the names of its machines. */
function groupGlyph(group: Group, layout: Layout, labelWidth: number, dimmed: boolean): Glyph[] {
  const { job, operation, nodes, details } = group;
  if (job > MOST_ROWS || (nodes.length === 1 && labelWidth === 0 && layout.radius < 9)) return [];
  const xs = nodes.map((node) => (layout.points[node] as Point).x);
  const y = layout.rows[job - 1] ?? 0;
  const reach = layout.radius * 1.25;
  const left = Math.min(...xs) - reach - labelWidth;
  const marks: Mark[] = [
    {
      shape: "rect",
      x: left,
      y: y - reach,
      width: Math.max(...xs) + reach - left,
      height: 2 * reach,
      radius: Math.min(reach, 9),
      fill: details.setup ? "surface" : "group",
      ...(details.setup && { stroke: "muted", dash: [3, 2] }),
      ...(details.preemptible === false && { stroke: "ink", strokeWidth: 1.4 }),
    },
  ];
  if (labelWidth > 0 && layout.byColor < 0.5) {
    const size = GROUP_LABEL_SIZE;
    const text = fitText(groupLabel(group), size, Math.max(labelWidth, 8) / (1 - layout.byColor));
    const opacity = 1 - 2 * layout.byColor;
    // Above the middle, where the job's arc comes in.
    marks.push({
      shape: "text",
      x: left + 5,
      y: y - Math.max(8.5, reach - 10),
      text,
      size,
      anchor: "start",
      fill: "ink",
      opacity,
    });
  }
  return [{ key: `group:${job}.${operation}`, topic: { kind: "operation", job, operation }, marks, dimmed }];
}

function linkKeys(spotlight: Spotlight | null): Set<string> {
  return new Set(spotlight?.links?.map(([u, v]) => pairKey(u, v)));
}

function emphasisOf({ fault }: Spotlight): Paint {
  return fault ? "alert" : "accent";
}

function ringsOf({ spotlight, pointed }: Picture): Map<number, "solid" | "dashed"> {
  const rings = new Map<number, "solid" | "dashed">();
  if (!pointed) for (const vertex of spotlight.others ?? []) rings.set(vertex, "dashed");
  for (const vertex of (pointed ?? spotlight).vertices ?? []) rings.set(vertex, "solid");
  return rings;
}

const marksOfRoute = lastValueCache<Mark[]>();

function lineGlyphs(picture: Picture, { routes, radius }: Layout): Glyph[] {
  const { diagram, view, spotlight, pointed } = picture;
  const emphasized = linkKeys(pointed ?? spotlight);
  const isEmphasized = ({ link }: Line): boolean =>
    emphasized.size > 0 && emphasized.has(pairKey(link.from, link.to));
  const { shown } = linesOf(picture);
  const rings = ringsOf(picture);
  // Emphasized lines go on top, where the rest of their bundle cannot cover them. Not those under
  // the pointer: moving an element in the document would end the pointing.
  const ordered = pointed
    ? shown
    : [...shown.filter((line) => !isEmphasized(line)), ...shown.filter(isEmphasized)];
  return ordered.flatMap((line): Glyph[] => {
    const key = lineKey(line);
    const whole = routes.get(key);
    if (!whole) return [];
    // A ring would cover the arrowhead.
    const route = line.kind === "arc" && rings.has(line.link.to) ? shortened(whole, radius * 0.28) : whole;
    const emphasis = isEmphasized(line) ? emphasisOf(pointed ?? spotlight) : undefined;
    const look = lookOf(line, diagram, view.form);
    const marks = [
      ...marksOfRoute(route, `${look} ${radius} ${emphasis}`, () => lineMarks(look, route, radius, emphasis)),
    ];
    if (picture.oriented && line.kind === "edge") {
      const rises = (picture.colors[line.link.from] ?? 0) < (picture.colors[line.link.to] ?? 0);
      marks.push(orientationMark(rises ? route : route.toReversed(), radius, emphasis));
    }
    const topic = { kind: line.kind, from: line.link.from, to: line.link.to };
    return [{ key, topic, marks, dimmed: pointed !== null && !emphasis }];
  });
}

function vertexGlyphs(picture: Picture, layout: Layout, lit: Set<number> | null): Glyph[] {
  const { diagram, colors } = picture;
  const spotlight = picture.pointed ?? picture.spotlight;
  const rings = ringsOf(picture);
  const drawn = diagram.nodes.filter(({ group }) => !group || group.job <= MOST_ROWS);
  return drawn.map((node, vertex) => {
    const center = layout.points[vertex] as Point;
    const color = colors[vertex] ?? 0;
    const { radius } = layout;
    const marks: Mark[] = [];
    if (rings.has(vertex)) {
      const ring = {
        radius: radius * 1.24,
        stroke: emphasisOf(spotlight),
        strokeWidth: Math.max(1.2, radius / 6),
      };
      marks.push({
        shape: "circle",
        ...center,
        ...ring,
        ...(rings.get(vertex) === "dashed" && { dash: [3, 2.5] }),
      });
    }
    const isMarked = picture.marked.includes(vertex);
    marks.push(...vertexMarks(node, center, radius, color, isMarked));
    if (color > 0 && diagram.grain !== "operation" && layout.byColor < 1) {
      marks.push(...badgeMarks(center, radius, color, 1 - layout.byColor));
    }
    const state = diagram.grain === "operation" ? "" : color > 0 ? `, color ${color}` : ", no color";
    const dimmed = lit !== null && !lit.has(vertex);
    return {
      key: `vertex:${vertex}`,
      topic: { kind: "vertex", vertex },
      label: node.name + state + (isMarked ? ", marked" : ""),
      marks,
      dimmed,
    };
  });
}

function vertexMarks(
  { name, group }: Node,
  center: Point,
  radius: number,
  color: number,
  isMarked: boolean,
): Mark[] {
  const fill = isMarked ? "accent" : color > 0 ? hue(group?.job ?? color) : "surface";
  const disc: Mark = {
    shape: "circle",
    ...center,
    radius,
    fill,
    stroke: "ink",
    strokeWidth: Math.min(1.2, radius / 9),
  };
  if (group && radius < 4) return [disc];
  const text = group && radius < 11 ? name.replace(/^v/, "") : name;
  const size = Math.min(radius * (radius < 11 ? 1.15 : 0.88), (radius * 1.6) / textWidth(text, 1), 18);
  if (group || size >= radius * 0.5) {
    return [
      disc,
      { shape: "text", ...center, text, size, fill: isMarked ? "surface" : color > 0 ? "on-hue" : "ink" },
    ];
  }
  const below = { x: center.x, y: center.y + radius * 1.6, size: radius * 0.62 };
  return [disc, { shape: "text", ...below, text: fitText(name, below.size, radius * 6), fill: "ink" }];
}

/** The color, as a number on the vertex's shoulder or, where that would be too small to read, above it. */
function badgeMarks({ x, y }: Point, radius: number, color: number, opacity: number): Mark[] {
  const text = String(color);
  if (radius < 9) {
    const size = Math.min(11, (radius * 2.2) / textWidth("00", 1));
    return [{ shape: "text", x, y: y - radius - size * 0.7, text, size, fill: "ink", opacity }];
  }
  const size = Math.min(radius * 0.76, 14);
  const height = size * 1.25;
  const width = Math.max(height, textWidth(text, size) + size * 0.45);
  const middle = { x: x + radius * 0.5 + width / 2, y: y - radius * 0.98 };
  const box = { x: middle.x - width / 2, y: middle.y - height / 2, width, height, radius: height / 2 };
  return [
    { shape: "rect", ...box, fill: "ink", opacity },
    { shape: "text", ...middle, text, size, bold: true, fill: "surface", opacity },
  ];
}
