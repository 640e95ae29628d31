/** A lesson as a guide: it goes from step to step, and drives the views. */

import { batch, signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { openExercise } from "../exercises/exercise-guide";
import { assignmentOf } from "../exercises/kinds";
import { Task, withhold } from "../exercises/task";
import { beginTurn } from "../guide/guide-frame";
import type { Store } from "../page/store";
import type { Guide } from "../state/activity";
import { FIRST_METHOD } from "../state/solvers";
import { DEFAULT_VIEW } from "../views/picture";
import { LESSONS, type Lesson, type Step } from "./lesson";
import { LessonPanel } from "./lesson-panel";
import type { Act } from "./prose";
import { showColors, showNamed, workOf } from "./stage";

/** Steps count from 1. Throws if there is no such lesson or step. */
export function openLesson(store: Store, id: string, step = 1): void {
  const lesson = LESSONS.find((candidate) => candidate.id === id);
  if (!lesson) {
    const ids = LESSONS.map((candidate) => candidate.id).join(", ");
    throw new Error(`There is no lesson "${id}". The lessons are ${ids}.`);
  }
  if (!lesson.steps[step - 1]) throw new Error(`The lesson "${id}" has steps 1 to ${lesson.steps.length}.`);
  new LessonGuide(store, lesson).goTo(step - 1);
}

export class LessonGuide implements Guide {
  readonly lesson: Lesson;
  /** From 0. */
  readonly index = signal(0);
  readonly task = signal<Task | null>(null);
  /** The steps whose question or task was answered rightly. */
  readonly solved = signal<number[]>([]);

  readonly #store: Store;

  constructor(store: Store, lesson: Lesson) {
    this.#store = store;
    this.lesson = lesson;
  }

  get step(): Step {
    return this.lesson.steps[this.index.value] as Step;
  }

  panel(): ComponentChildren {
    return <LessonPanel guide={this} />;
  }

  goTo(index: number): void {
    const [store, step] = [this.#store, this.lesson.steps[index]];
    if (!step) return;
    batch(() => {
      store.visit(workOf(store.core, step));
      store.guide.value = this;
      store.view.value = { ...DEFAULT_VIEW, redundantEdges: !store.model.value.shop, ...step.view };
      store.method.value = FIRST_METHOD;
      if (this.task.value?.solved.value) this.markSolved();
      this.index.value = index;
      this.task.value = null;
      showColors(store, step.colors, step.caption);
    });
    this.#run(() => this.#stage(step));
  }

  markSolved(): void {
    this.solved.value = [...this.solved.value, this.index.value];
  }

  readonly act: Act = (verb, argument) =>
    this.#run(async () => {
      const store = this.#store;
      store.player.pause();
      if (verb === "view") store.setView(viewOf(argument));
      else if (verb === "colors") showColors(store, argument.split(",").map(Number), this.step.caption);
      else if (verb === "exercise") openExercise(store, { kind: argument, difficulty: "easy" });
      else if (verb === "show") await showNamed(store, argument);
      else if (verb === "player") {
        store.method.value = this.step.show;
        store.show(store.walkthrough.value);
        await store.player.goTo(argument === "last" ? Number.POSITIVE_INFINITY : Number(argument));
      }
    });

  async #stage({ exercise, seed, show }: Step): Promise<void> {
    const store = this.#store;
    const isCurrent = beginTurn(store);
    if (!exercise) return show === "problem" ? undefined : showNamed(store, show);
    const assignment = assignmentOf({ kind: exercise, seed, problem: store.problem.peek() });
    withhold(store, assignment);
    const sheet = await store.client.call("exercise", assignment);
    if (!isCurrent()) return;
    batch(() => {
      this.task.value = new Task(store, assignment, sheet);
      store.show(this.task.value);
    });
  }

  #run(work: () => Promise<void>): void {
    work().catch((error) => this.#store.report(error));
  }
}

/** Reads `layout=color&redundantEdges=true`. An empty value is null. */
function viewOf(argument: string): object {
  const special: Record<string, boolean | null> = { true: true, false: false, "": null };
  const entries = [...new URLSearchParams(argument)];
  return Object.fromEntries(entries.map(([key, value]) => [key, value in special ? special[value] : value]));
}
