/** The controls of coloring by hand: the button that starts it, and the palette. */

import type { JSX } from "preact";
import { MOST_COLORS } from "../keeping/limits";
import { isDrawn } from "../state/model";
import { useStore } from "../ui/context";
import { IconButton } from "../ui/controls";
import { clamp } from "../views/drawing";
import { hue } from "../views/palette";
import type { HandColoring } from "./hand-coloring";

/** More colors than this are chosen by number. */
const MOST_SWATCHES = 18;

export function HandButton(): JSX.Element | null {
  const store = useStore();
  const hand = store.hand.value;
  if (!store.editable.value || !isDrawn(hand.model)) return null;
  const showing = store.activity.value === hand;
  const toggle = (): void => {
    store.player.pause();
    if (!showing) hand.setColors(hand.colors.value);
    store.show(showing ? null : hand);
  };
  return (
    <button type="button" class="by-hand" aria-pressed={showing} onClick={toggle}>
      Color by hand
    </button>
  );
}

export function Palette({ hand }: { hand: HandColoring }): JSX.Element {
  const store = useStore();
  const brush = hand.brush.value;
  const choose = (color: number): void => {
    hand.brush.value = color;
  };
  const solved = hand.secret ? null : store.solving.value.result.value?.colors;
  const action = (label: string, title: string, available: unknown, act: () => void): JSX.Element => (
    <button type="button" title={title} aria-disabled={!available} onClick={() => available && act()}>
      {label}
    </button>
  );
  const swatches = hand.horizon.value;
  return (
    <div class="graph-tools">
      <fieldset class="palette" aria-label="Color to give">
        <button
          type="button"
          aria-label="No color"
          title="No color"
          aria-pressed={brush === 0}
          onClick={() => choose(0)}
        >
          ∅
        </button>
        {swatches <= MOST_SWATCHES ? (
          Array.from({ length: swatches }, (_, index) => index + 1).map((color) => (
            <button
              key={color}
              type="button"
              class={hand.model.shop ? undefined : "hued"}
              style={{ "--hue": `var(--${hue(color)})` }}
              aria-label={`Color ${color}`}
              aria-pressed={brush === color}
              onClick={() => choose(color)}
            >
              {color}
            </button>
          ))
        ) : (
          <>
            <IconButton icon="minus" label="Earlier color" onClick={() => choose(Math.max(1, brush - 1))} />
            <input
              type="number"
              aria-label="Color"
              min={1}
              max={MOST_COLORS}
              value={brush || ""}
              onInput={(event) =>
                choose(clamp(Math.floor(event.currentTarget.valueAsNumber) || 0, 0, MOST_COLORS))
              }
            />
            <IconButton
              icon="plus"
              label="Later color"
              onClick={() => choose(Math.min(MOST_COLORS, brush + 1))}
            />
          </>
        )}
      </fieldset>
      <div class="tool-status">
        {!hand.secret && (
          <>
            {action(
              "Compact",
              "Gives each vertex of a valid coloring its earliest color",
              hand.compacted.value,
              () => hand.compact(),
            )}
            {action("Copy solver's", "Starts from the solver's coloring", solved, () =>
              hand.setColors(solved ?? []),
            )}
          </>
        )}
        {action("Clear", "Takes all colors away", hand.makespan.value, () => hand.clear())}
      </div>
    </div>
  );
}
