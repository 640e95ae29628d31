/** What the gestures in both pictures share. */

import type { Store } from "../page/store";
import { drag } from "../ui/drag";
import { pointIn } from "../ui/figure";
import { clamp, type Point } from "../views/drawing";
import { type TimeAxis, timeAt } from "../views/time-axis";
import { newGroup } from "./apply";
import type { HandColoring } from "./hand-coloring";

export const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/**
 * The coloring that moving something in time changes. Moving a part of the solver's result starts
 * one from it, but not by touch, where the user more likely means to scroll.
 */
export function handToMove(store: Store, event: Event): HandColoring | undefined {
  const activity = store.activity.value;
  const isResult = activity === store.solving.value && activity.model.analysis && store.scene.value.colors;
  const starts = isResult && store.editable.value && (event as PointerEvent).pointerType !== "touch";
  return activity.hand ?? (starts ? store.hand.value : undefined);
}

/** `colors` with `vertices` moved in time, but no earlier than color 1 and no later than `horizon`. */
export function shifted(colors: number[], vertices: number[], slots: number, horizon: number): number[] {
  const own = vertices.map((vertex) => colors[vertex] ?? 0);
  const by = clamp(slots, 1 - Math.min(...own), horizon - Math.max(...own));
  return colors.map((color, vertex) => (vertices.includes(vertex) ? color + by : color));
}

interface Slide {
  hand: HandColoring;
  /** The coloring in which the vertices are where the press found them. */
  colors: number[];
  vertices: number[];
  /** The time axis as it is drawn now. */
  axis(): TimeAxis;
}

/** Slides vertices along the time axis with the pointer. One drag undoes as one. */
export function dragInTime(store: Store, press: PointerEvent, { hand, colors, vertices, axis }: Slide): void {
  const grabbed = timeAt(axis(), pointIn(press.currentTarget as SVGSVGElement, press).x);
  const { horizon } = store.picture.value;
  const group = newGroup();
  drag(press, {
    move({ x }) {
      const slots = Math.round(timeAt(axis(), x) - grabbed);
      if (hand.heldHorizon.value === null) {
        if (slots === 0) return;
        hand.heldHorizon.value = horizon;
      }
      hand.setColors(shifted(colors, vertices, slots, horizon), group);
      if (!store.activity.value.hand) store.show(hand);
    },
    end() {
      hand.heldHorizon.value = null;
    },
  });
}
