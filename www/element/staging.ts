/** Sets the scene that an author asks for, by attributes or in a link. */

import { batch, effect } from "@preact/signals";
import { WALKTHROUGHS } from "../explore/walkthroughs";
import { openExercise, openLesson } from "../lessons/open";
import type { Store, Work } from "../page/store";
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

/** Resolves when it shows, or the page has been told why not. An exercise is set on `work` if there is one. */
export async function showLearning(store: Store, learning: Learning, work?: Work): Promise<void> {
  if ("lesson" in learning) return openLesson(store, learning.lesson, learning.step);
  const { exercise: kind, seed, difficulty } = learning;
  const [problem, notice] = [store.problem.peek(), store.notice.peek()];
  openExercise(store, { kind, seed, difficulty, problem: work?.problem, places: work?.places });
  await new Promise<void>((resolve) => {
    effect(function (this: { dispose(): void }) {
      if (!store.guide.value && store.notice.value === notice && store.problem.value === problem) return;
      this.dispose();
      resolve();
    });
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
  ].filter((complaint): complaint is string => Boolean(complaint));
}
