/** Opens a lesson or an exercise, by call or by link. */

import type { Problem } from "../core/types";
import type { Store } from "../state/store";

export interface ExerciseRequest {
  kind: string;
  seed?: number;
  difficulty?: string;
  problem?: Problem;
}

/** Steps count from 1. Throws if there is no such lesson or step. */
export function openLesson(_store: Store, id: string, _step = 1): void {
  throw new Error(`There is no lesson "${id}".`);
}

/** Throws if there is no such exercise, or the problem does not suit it. */
export function openExercise(_store: Store, { kind }: ExerciseRequest): void {
  throw new Error(`There is no exercise "${kind}".`);
}

/** Whether the parameters named a lesson or an exercise. A failure is shown in the page. */
export function openLearning(store: Store, parameters: URLSearchParams): boolean {
  const [lesson, kind] = [parameters.get("lesson"), parameters.get("exercise")];
  try {
    if (lesson !== null) openLesson(store, lesson, Number(parameters.get("step") ?? 1));
    else if (kind !== null) openExercise(store, { kind });
  } catch (error) {
    store.report(error);
  }
  return lesson !== null || kind !== null;
}
