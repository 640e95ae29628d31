/** Sets the scene that an author asks for, by attributes or in a link. */

import { batch } from "@preact/signals";
import { WALKTHROUGHS } from "../activities/walkthroughs";
import type { Problem } from "../core/types";
import { openExercise, openLesson } from "../lessons/open";
import type { Store } from "../state/store";
import type { Learning, Settings, Watch } from "./settings";

/** Resolves when the first step shows. With null, the solver's result shows instead. */
export function showWatch(store: Store, watch: Watch | null): Promise<void> {
  const { solver, step = 0, first = 0, last = Number.POSITIVE_INFINITY } = watch ?? {};
  batch(() => {
    store.player.range.value = { first, last };
    if (solver) store.method.value = solver;
    store.show(null);
  });
  return watch ? store.player.goTo(step) : Promise.resolve();
}

/** Shows the work's coloring, which only a reader who may edit can change. */
export function showColors(store: Store): void {
  const hand = store.hand.value;
  store.show(store.editable.value ? hand : { model: hand.model, scene: hand.scene });
}

/** An exercise is set on `problem` if there is one. Throws if there is no such lesson or exercise. */
export function showLearning(store: Store, learning: Learning, problem?: Problem): void {
  if ("lesson" in learning) openLesson(store, learning.lesson, learning.step);
  else
    openExercise(store, {
      kind: learning.exercise,
      seed: learning.seed,
      difficulty: learning.difficulty,
      problem,
    });
}

/** The settings that are well formed, but do not suit the problem. */
export function misfits(store: Store, { view, watch, panels }: Settings): string[] {
  const model = store.model.value;
  const { machines } = model.summary;
  const solver = watch?.solver ?? "branch-and-bound";
  return [
    view.machine &&
      !machines.includes(view.machine) &&
      `machine="${view.machine}" is ignored: the instance has no such machine.`,
    watch &&
      !WALKTHROUGHS.find(({ id }) => id === solver)?.suits(model) &&
      `${solver} cannot be stepped through on this instance: it is too large, or of another kind.`,
    !model.shop &&
      panels.includes("gantt") &&
      !panels.includes("graph") &&
      "A graph without jobs has no Gantt chart. Add graph to panels.",
  ].filter((complaint) => typeof complaint === "string" && complaint !== "") as string[];
}
