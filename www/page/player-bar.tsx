/** The bar under the figures: the bounds, the sentence, the player and Solve. */

import type { JSX } from "preact";
import { HandButton } from "../editor/palette";
import { WALKTHROUGHS } from "../explore/walkthroughs";
import { useStore } from "../ui/context";
import { Choice, IconButton } from "../ui/controls";

const SPEEDS: [string, string][] = ["0.5", "1", "2", "4", "16"].map((speed) => [speed, `${speed}×`]);

export function PlayerBar(): JSX.Element {
  const store = useStore();
  const { secret, timeline } = store.activity.value;
  return (
    <section class="panel player" aria-label="Player">
      <div class="narration">
        <Bounds />
        <p class="sentence" aria-live="polite">
          {store.scene.value.sentence}
        </p>
      </div>
      {(timeline || !secret) && (
        <div class="transport">
          {store.player.timeline.value ? (
            <Transport />
          ) : (
            !store.model.value.analysis && <p class="hint">Too large to step through.</p>
          )}
          {store.hasOptions.value && <HandButton />}
          {!secret && store.offersSolve.value && <SolveButton />}
        </div>
      )}
    </section>
  );
}

function Bounds(): JSX.Element | null {
  const store = useStore();
  const { lowerBound, upperBound } = store.scene.value;
  const live = store.activity.value === store.solving.value && store.solving.value.running.value === "solve";
  const sample = live ? store.solving.value.samples.value.at(-1) : undefined;
  const lower = Math.max(lowerBound ?? 0, sample?.lowerBound ?? 0);
  const upper = Math.min(
    upperBound ?? Number.POSITIVE_INFINITY,
    sample?.makespan ?? Number.POSITIVE_INFINITY,
  );
  if (lower === 0) return null;
  // A ban on interruption is a condition beside the graph, so the least makespan may exceed χ.
  const isChromatic = store.model.value.diagram.groups.every(({ details }) => details.preemptible !== false);
  const best = Number.isFinite(upper) ? upper : "?";
  return (
    <p class={lower === upper ? "bounds met" : "bounds"} title="Lower bound ≤ fewest colors ≤ best found">
      {lower} ≤{" "}
      {isChromatic ? (
        "χ"
      ) : (
        <span>
          C<sub>max</sub>
        </span>
      )}{" "}
      ≤ {best}
    </p>
  );
}

function Transport(): JSX.Element {
  const store = useStore();
  const { player } = store;
  const [step, last] = [player.step.value, player.lastStep.value];
  const offered = WALKTHROUGHS.filter((entry) => entry.suits(store.model.value));
  const more = player.timeline.value?.complete.value || last === player.range.value.last ? "" : "+";
  const isWalkthrough = player.timeline.value === store.walkthrough.value?.timeline;
  const playing = player.playing.value;
  return (
    <>
      <div class="steps">
        <IconButton
          icon="first"
          label="First step"
          unavailable={player.atStart.value}
          onClick={() => player.first()}
        />
        <IconButton
          icon="back"
          label="Previous step"
          unavailable={player.atStart.value}
          onClick={() => player.back()}
        />
        <IconButton
          icon={playing ? "pause" : "play"}
          label={playing ? "Pause" : "Play"}
          onClick={() => player.toggle()}
        />
        <IconButton
          icon="next"
          label="Next step"
          unavailable={player.atEnd.value}
          onClick={() => player.next()}
        />
        <IconButton
          icon="last"
          label="Last step"
          unavailable={player.atEnd.value}
          onClick={() => player.last()}
        />
      </div>
      <input
        type="range"
        aria-label="Step"
        min={player.range.value.first}
        max={last}
        value={step ?? 0}
        onInput={(event) => player.goTo(event.currentTarget.valueAsNumber)}
      />
      <span class="step-count">{step === null ? `${last}${more} steps` : `${step} / ${last}${more}`}</span>
      {store.hasOptions.value && (
        <Choice
          label="Speed"
          value={String(player.speed.value)}
          options={SPEEDS}
          onChange={(speed) => {
            player.speed.value = Number(speed);
          }}
        />
      )}
      {store.hasOptions.value && offered.length > 0 && isWalkthrough && (
        <Choice
          label="Method to watch"
          value={(offered.find(({ id }) => id === store.method.value) ?? offered[0])?.id ?? ""}
          options={offered.map(({ id, label }) => [id, label])}
          onChange={(method) => store.watch(method)}
        />
      )}
    </>
  );
}

function SolveButton(): JSX.Element {
  const store = useStore();
  const solving = store.solving.value;
  const running = solving.running.value !== null;
  // The store has already told the user of a failure.
  const solve = (): unknown => store.solve().catch(() => {});
  return (
    <button type="button" class="primary solve" onClick={() => (running ? solving.stop() : solve())}>
      {running ? "Stop" : "Solve"}
    </button>
  );
}
