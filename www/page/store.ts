/** The state of one element: the work, how it is viewed, and the activity that shows. */

import { batch, computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import { DEFAULT_SETTINGS, Solving } from "../activities/solving";
import { messageOf } from "../core/errors";
import type { Core, Problem, Reading, SolveResult } from "../core/types";
import { HandColoring } from "../editor/hand-coloring";
import { WALKTHROUGHS } from "../explore/walkthroughs";
import { explain } from "../narration/topics";
import type { Activity, Guide, Walkthrough } from "../state/activity";
import { History } from "../state/history";
import { buildModel, type Model } from "../state/model";
import { Player } from "../state/player";
import { pictureOf } from "../state/scene";
import { FIRST_METHOD } from "../state/solvers";
import { isShop } from "../views/diagram";
import type { Places } from "../views/graph/free-places";
import { DEFAULT_VIEW, type ViewOptions } from "../views/picture";
import type { Topic } from "../views/topic";
import { SolverClient } from "../worker/client";

/** What the user has made. Every change to it can be undone. */
export interface Work {
  problem: Problem;
  /** Where the vertices of a graph were dragged. */
  places?: Places;
  /** The colors given by hand, one for each vertex; 0 for none yet. */
  colors?: number[];
}

export interface Notice {
  tone: "error" | "note";
  lines: string[];
  /** It speaks of the last edit, and goes with the next change. */
  fleeting?: boolean;
}

export class Store {
  readonly core: Core;
  readonly client = new SolverClient();
  readonly view = signal(DEFAULT_VIEW);
  readonly settings = signal(DEFAULT_SETTINGS);
  /** The id of the walkthrough that the player offers. */
  readonly method = signal(FIRST_METHOD);
  readonly notice = signal<Notice | null>(null);
  /** A lesson or an exercise, which takes the place of the instance panel. */
  readonly guide = signal<Guide | null>(null);
  /** False where no sentence shows, and so nothing would explain what it rings in a solution. */
  readonly narrated = signal(true);
  /** False where an author has left out the finer controls. */
  readonly hasOptions = signal(true);
  /** False where an author's figure is about the steps that it shows. */
  readonly offersSolve = signal(true);
  readonly readOnly = signal(false);
  /** The instances of a file, while the user chooses one. */
  readonly offered = signal<Reading | null>(null);
  /** How links name this element among those of its page. Null for the application. */
  address: string | null = null;
  /** Events for the host page. The element passes them on. */
  readonly events = new EventTarget();
  /** What the pointer or the keyboard focus is on. */
  readonly pointed = signal<Topic | null>(null);

  readonly work = computed(() => this.history.current.value);
  /** Stays the same through the edits of one work, and differs for each that is opened. */
  readonly origin = computed(() => this.#origins.get(this.work.value) ?? 0);
  readonly problem = computed(() => this.work.value.problem);
  readonly model: ReadonlySignal<Model> = computed(() => this.#modelOf(this.problem.value));
  /** Whether the user may change the instance. */
  readonly editable = computed(() => !this.readOnly.value && !this.guide.value);
  /** Undo must not take a reader past the instance that an author has set. */
  readonly undoable = computed(() => !this.readOnly.value || this.#visit.value !== null);
  readonly solving: ReadonlySignal<Solving> = computed(() => new Solving(this, this.model.value));
  readonly walkthrough: ReadonlySignal<Walkthrough | null> = computed(() => {
    const model = this.model.value;
    const offered = WALKTHROUGHS.filter((entry) => entry.suits(model));
    const entry = offered.find(({ id }) => id === this.method.value) ?? offered[0];
    return untracked(() => entry?.create(this, model) ?? null);
  });
  readonly hand: ReadonlySignal<HandColoring> = computed(() => new HandColoring(this, this.model.value));
  readonly activity: ReadonlySignal<Activity> = computed(() => {
    const chosen = this.#chosen.value;
    return chosen?.model === this.model.value ? chosen : this.solving.value;
  });
  readonly scene = computed(() => this.activity.value.scene.value);
  /** The picture with nothing pointed at. */
  readonly picture = computed(() => {
    const scene = this.scene.value;
    const isBare = !this.narrated.value && this.activity.value === this.solving.value && scene.colors;
    return pictureOf(
      this.core,
      this.model.value,
      isBare ? { ...scene, spotlight: {} } : scene,
      this.view.value,
    );
  });
  readonly explanation = computed(() => {
    const topic = this.pointed.value;
    if (!topic) return null;
    const shown = this.scene.value.model ?? this.model.value;
    const model = this.activity.value.secret ? { ...shown, analysis: null } : shown;
    return explain(this.core, model, this.picture.value, topic);
  });
  readonly pointedPicture = computed(() => {
    const pointed = this.explanation.value?.spotlight;
    // The pointer rests on what was just colored, and must not dim the violation that it caused.
    const isAtFault = this.activity.value.hand?.marked.value.length && this.pointed.value?.kind !== "remark";
    return pointed && !isAtFault ? { ...this.picture.value, pointed } : this.picture.value;
  });
  readonly player: Player;

  readonly #ownHistory: History<Work>;
  /** Set while a guide's work shows. It holds the user's own view and method until then. */
  readonly #visit = signal<{ history: History<Work>; view: ViewOptions; method: string } | null>(null);
  readonly #chosen = signal<Activity | null>(null);
  readonly #origins = new WeakMap<Work, number>();
  #openings = 0;
  #lastModel: Model | null = null;
  /** A problem that was opened is solved whatever its size; one that was edited, only if small. */
  #opened: Problem;

  /** Throws if the problem is not valid. */
  constructor(core: Core, work: Work) {
    this.core = core;
    this.#modelOf(work.problem);
    this.#opened = work.problem;
    this.#ownHistory = new History(work);
    const own = computed(() => this.activity.value.timeline);
    this.player = new Player({
      timeline: computed(
        () => own.value ?? (this.activity.value.secret ? null : (this.walkthrough.value?.timeline ?? null)),
      ),
      showing: computed(() => own.value !== undefined),
      show: () => own.value ?? this.show(this.walkthrough.value),
    });
  }

  get history(): History<Work> {
    return this.#visit.value?.history ?? this.#ownHistory;
  }

  /** Starts the work in the background, and returns the function that ends it. */
  connect(): () => void {
    const stops = [
      effect(() => {
        const solving = this.solving.value;
        untracked(() => {
          this.pointed.value = null;
          this.player.pause();
          const { analysis, problem } = solving.model;
          if (!solving.started && (analysis || problem === this.#opened)) solving.solveByItself();
        });
        return () => solving.stop();
      }),
      effect(() => {
        const walkthrough = this.walkthrough.value;
        return untracked(() => walkthrough?.open?.());
      }),
    ];
    return () => {
      for (const stop of stops) stop();
      this.player.pause();
      this.client.close();
    };
  }

  /**
   * Replaces the work, undoably; Undo passes through `earlier` on its way back. Throws if the
   * problem is not valid, and then changes nothing.
   */
  open(work: Work, earlier: Work[] = []): void {
    this.#modelOf(work.problem);
    batch(() => {
      this.leave();
      this.#opened = work.problem;
      for (const step of [...earlier, work]) this.history.push(this.#from(++this.#openings, step));
      this.notice.value = null;
      this.setView({ machine: null });
    });
  }

  /** Shows a guide's work, with a history of its own, until `leave`. Throws as `open` does. */
  visit(work: Work): void {
    this.#modelOf(work.problem);
    this.#opened = work.problem;
    const { view, method } = this.#visit.value ?? { view: this.view.value, method: this.method.value };
    batch(() => {
      this.#visit.value = { history: new History(work), view, method };
      this.notice.value = null;
    });
  }

  /** Ends the guide, and brings back the user's own work, view and method. */
  leave(): void {
    const visit = this.#visit.value;
    batch(() => {
      this.guide.value = null;
      if (!visit) return;
      this.#visit.value = null;
      this.#opened = this.problem.value;
      this.view.value = visit.view;
      this.method.value = visit.method;
      this.show(null);
    });
  }

  /** Changes the work, undoably. Throws if the problem is not valid, and then changes nothing. */
  edit(changes: Partial<Work>, group?: string): void {
    if (changes.problem) this.#modelOf(changes.problem);
    const { problem, colors } = this.work.value;
    const kept = !changes.problem || haveSameVertices(problem, changes.problem) ? colors : undefined;
    const work = this.#from(this.origin.value, { ...this.work.value, colors: kept, ...changes });
    this.#change(() => this.history.push(work, group));
  }

  undo(): void {
    this.#change(() => this.history.undo());
  }

  redo(): void {
    this.#change(() => this.history.redo());
  }

  setView(changes: Partial<ViewOptions>): void {
    this.view.value = { ...this.view.value, ...changes };
  }

  /** Shows an activity until the problem changes. Null goes back to the solver's result. */
  show(activity: Activity | null): void {
    batch(() => {
      // A remark speaks of the picture that it came with.
      if (this.pointed.peek()?.kind === "remark") this.pointed.value = null;
      this.#chosen.value = activity;
    });
  }

  /** Shows the work's coloring by hand or, if it has none, the solver's result. */
  showByHand(): void {
    this.show(this.work.value.colors && this.model.value.analysis ? this.hand.value : null);
  }

  /** Chooses the player's walkthrough, and shows its first step. */
  watch(method: string): Promise<void> {
    batch(() => {
      this.method.value = method;
      this.show(this.walkthrough.value);
    });
    return this.player.first();
  }

  solve(): Promise<SolveResult> {
    this.player.pause();
    this.show(null);
    return this.solving.value.solve();
  }

  /** Tells the user of a failure. `context` says what was being done. */
  report(error: unknown, context?: string): void {
    const message = messageOf(error);
    this.notice.value = { tone: "error", lines: context ? [context, message] : [message] };
  }

  /** Tells the user what was done or assumed, if anything was. */
  note(...lines: string[]): void {
    if (lines.length > 0) this.notice.value = { tone: "note", lines };
  }

  #from(origin: number, work: Work): Work {
    const own = { ...work };
    this.#origins.set(own, origin);
    return own;
  }

  /** Shows the coloring by hand if the change is to it, and for as long as the work has one. */
  #change(apply: () => void): void {
    const before = this.work.value.colors;
    const wasByHand = this.activity.value === this.hand.value;
    batch(() => {
      apply();
      if (this.notice.value?.fleeting) this.notice.value = null;
      const isForeign = !wasByHand && (this.guide.value || this.activity.value.hand);
      if (!isForeign && (wasByHand || this.work.value.colors !== before)) this.showByHand();
    });
  }

  #modelOf(problem: Problem): Model {
    if (this.#lastModel?.problem !== problem) this.#lastModel = buildModel(this.core, problem);
    return this.#lastModel;
  }
}

/** Whether colors given to the vertices of one problem still mean the same in the other. */
function haveSameVertices(one: Problem, other: Problem): boolean {
  const outline = (problem: Problem): string =>
    isShop(problem)
      ? problem.jobs.map(({ operations }) => operations.map(({ duration }) => duration)).join(";")
      : `graph of ${problem.vertices.length}`;
  return outline(one) === outline(other);
}
