/** The side panel of coloring by hand: each violation with its reason. */

import type { JSX } from "preact";
import { count } from "../narration/words";
import { Pointer } from "../ui/pointer";
import type { HandColoring } from "./hand-coloring";

const MOST_LISTED = 30;

export function HandPanel({ hand }: { hand: HandColoring }): JSX.Element {
  const violations = hand.marked.value;
  return (
    <>
      <h3>{violations.length > 0 ? count(violations.length, "violation") : "Coloring by hand"}</h3>
      {violations.slice(0, MOST_LISTED).map((violation, index) => (
        <Pointer
          key={index}
          look="violation"
          telling={{ sentence: violation.message, spotlight: hand.spotlightOn([violation]) }}
        />
      ))}
      {violations.length > MOST_LISTED && <p class="hint">The first {MOST_LISTED} are listed.</p>}
      <p class="hint">
        Click a vertex to give it the chosen color.{" "}
        {hand.model.shop ? "Drag a piece in the chart, or a vertex" : "Drag a vertex"} in the layout by color,
        to move it in time.
      </p>
      <p class="hint">By keyboard: type a color on a vertex, or move things with Shift and ← or →.</p>
    </>
  );
}
