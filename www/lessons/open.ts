/** Opens a lesson or an exercise, by call or by link. */

import { openExercise } from "../exercises/exercise-guide";
import type { ExerciseRequest } from "../exercises/kinds";
import { beginTurn } from "../guide/guide-frame";
import { decodeState } from "../keeping/link";
import type { Store } from "../page/store";
import { openLesson } from "./lesson-guide";

export { type ExerciseRequest, openExercise, openLesson };

/** Whether the parameters named a lesson or an exercise. A failure is shown in the page. */
export function openLearning(store: Store, parameters: URLSearchParams): boolean {
  if (!parameters.has("lesson") && !parameters.has("exercise")) return false;
  follow(store, parameters).catch((error) => store.report(error, "The link was not opened."));
  return true;
}

async function follow(store: Store, parameters: URLSearchParams): Promise<void> {
  const { lesson, step, exercise = "", seed, difficulty, state } = Object.fromEntries(parameters);
  if (lesson !== undefined) return openLesson(store, lesson, step ? Number(step) : undefined);
  const request = { kind: exercise, seed: seed ? Number(seed) : undefined, difficulty };
  if (state === undefined) return openExercise(store, request);
  const isCurrent = beginTurn(store);
  const { problem, places } = (await decodeState(store.core, state)).work;
  if (isCurrent()) openExercise(store, { ...request, problem, places });
}
