/** A button that points into the pictures, and says what it points at. */

import type { ComponentChildren, JSX } from "preact";
import type { Telling } from "../narration/reasons";
import { pointing, useStore } from "./context";

interface Props {
  telling: Telling;
  look?: "pointer" | "bound" | "violation";
  /** The sentence itself, if left out. */
  children?: ComponentChildren;
}

export function Pointer({ telling, look = "pointer", children }: Props): JSX.Element {
  const handlers = pointing(useStore(), { kind: "remark", ...telling });
  return (
    <button type="button" class={look} {...handlers} onClick={handlers.onPointerEnter}>
      {children ?? telling.sentence}
    </button>
  );
}
