/** An exercise as a guide: one task, the way to others, and its link for a class. */

import { batch } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { CopyField } from "../export/deliver";
import { beginTurn, GuideFrame } from "../guide/guide-frame";
import { linkTo } from "../keeping/address";
import { encodeState } from "../keeping/link";
import type { Store } from "../page/store";
import { buildModel } from "../state/model";
import { useStore } from "../ui/context";
import { Segments } from "../ui/controls";
import { WholeNumber } from "../ui/whole-number";
import { DEFAULT_VIEW } from "../views/picture";
import {
  type Assignment,
  assignmentOf,
  DIFFICULTIES,
  type ExerciseRequest,
  KINDS,
  LARGEST_SEED,
} from "./kinds";
import { Task, withhold } from "./task";
import { TaskPanel } from "./task-panel";

/**
 * Throws at once if the request is malformed. The task is made in the Worker and shows when it is
 * ready; if it cannot be made, the page says why and stays as it was.
 */
export function openExercise(store: Store, request: ExerciseRequest): void {
  const assignment = assignmentOf(request);
  if (assignment.problem && !buildModel(store.core, assignment.problem).analysis)
    throw new Error("This instance is too large for an exercise: its vertices cannot all be drawn.");
  const isCurrent = beginTurn(store);
  const isOnScreen = assignment.problem === store.problem.peek();
  const before = store.activity.peek();
  if (isOnScreen) withhold(store, assignment);
  const show = async (): Promise<void> => {
    const sheet = await store.client.call("exercise", assignment);
    if (!isCurrent()) return;
    batch(() => {
      store.visit({ problem: sheet.task.problem, places: request.places });
      store.view.value = DEFAULT_VIEW;
      const task = new Task(store, assignment, sheet);
      store.guide.value = { panel: () => <ExercisePanel assignment={assignment} task={task} /> };
      store.show(task);
    });
  };
  show().catch((error) => {
    if (!isCurrent()) return;
    if (isOnScreen) store.show(before);
    store.report(error, "The exercise was not opened.");
  });
}

function ExercisePanel({ assignment, task }: { assignment: Assignment; task: Task }): JSX.Element {
  const store = useStore();
  const { kind, seed, difficulty, problem } = assignment;
  const parameters = useParameters(assignment);
  const change = (changes: Partial<Assignment>): void => openExercise(store, { ...assignment, ...changes });
  const others = (
    <>
      <Segments
        label="Difficulty"
        value={difficulty}
        options={DIFFICULTIES.map((level) => [level, level])}
        onChange={(level) => change({ difficulty: level })}
      />
      <button
        type="button"
        class={task.solved.value ? "primary" : undefined}
        onClick={() => change({ seed: (seed % LARGEST_SEED) + 1 })}
      >
        Another
      </button>
    </>
  );
  return (
    <GuideFrame
      kind="Exercise"
      title={problem ? problem.name || "Exercise" : `Exercise ${seed}`}
      heading={KINDS[kind].title}
      parameters={parameters}
      footer={!problem && others}
    >
      <TaskPanel task={task} />
      <details class="guide-link">
        <summary>Link for a class</summary>
        {!problem && (
          <WholeNumber
            label="Seed"
            value={seed}
            min={0}
            max={LARGEST_SEED}
            onChange={(to) => change({ seed: to })}
          />
        )}
        {parameters && <CopyField label="Link to this exercise" text={linkTo(store, parameters)} rows={2} />}
        <p class="hint">Everyone who opens it gets this task.</p>
      </details>
    </GuideFrame>
  );
}

/** The parameters of the link to a task. Null while its problem is being packed. */
function useParameters({ kind, seed, difficulty, problem }: Assignment): Record<string, string> | null {
  const store = useStore();
  const [packed, setPacked] = useState<{ problem: unknown; state: string } | null>(null);
  useEffect(() => {
    if (!problem) return;
    const work = { problem, places: store.work.peek().places };
    encodeState({ work, view: DEFAULT_VIEW, method: store.method.peek(), step: null, byHand: false }).then(
      (state) => setPacked({ problem, state }),
      (error) => store.report(error),
    );
  }, [store, problem]);
  if (!problem) return { exercise: kind, seed: String(seed), difficulty };
  return packed?.problem === problem ? { exercise: kind, seed: String(seed), state: packed.state } : null;
}
