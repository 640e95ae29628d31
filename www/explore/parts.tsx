/** The small pieces that the panels of the explorations share. */

import type { ComponentChildren, JSX } from "preact";
import type { Problem } from "../core/types";
import type { Telling } from "../narration/reasons";
import { pointing, useStore } from "../ui/context";
import type { Background } from "./background";

/** A failure that the sentence does not tell, because an earlier result still shows. */
export function Status({ work }: { work: Background<unknown> }): JSX.Element {
  const error = work.result.value ? work.error.value : null;
  return (
    <p class={error ? "status alert" : "status hint"} role="status">
      {error ?? (work.busy.value ? "Working…" : "")}
    </p>
  );
}

/** A sentence that points into the pictures. */
export function Pointer({
  telling,
  children,
}: {
  telling: Telling;
  children?: ComponentChildren;
}): JSX.Element {
  const handlers = pointing(useStore(), { kind: "remark", ...telling });
  return (
    <button type="button" class="pointer" {...handlers} onClick={handlers.onPointerEnter}>
      {children ?? telling.sentence}
    </button>
  );
}

interface WholeNumberProps {
  label: string;
  value: number;
  min: number;
  max: number;
  onChange(value: number): void;
}

/** Reports only whole numbers in range, and goes back to the last of them when it is left. */
export function WholeNumber({ label, value, min, max, onChange }: WholeNumberProps): JSX.Element {
  return (
    <label class="whole-number">
      {label}
      <input
        type="number"
        required
        min={min}
        max={max}
        defaultValue={value}
        ref={(input) => {
          if (input && !input.matches(":focus")) input.value = String(value);
        }}
        onInput={({ currentTarget: input }) => input.validity.valid && onChange(input.valueAsNumber)}
        onBlur={({ currentTarget: input }) => {
          input.value = String(value);
        }}
      />
    </label>
  );
}

/** Makes what an exploration has built the user's own instance. Undo brings back the old one. */
export function Adopt({ problem, children }: { problem?: Problem; children: string }): JSX.Element | null {
  const store = useStore();
  if (!problem || !store.editable.value) return null;
  return (
    <button type="button" onClick={() => store.open({ problem })}>
      {children}
    </button>
  );
}
