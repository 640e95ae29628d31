/** Coloring by hand. The colors are part of the work, so they are undone, saved and shared with it. */

import { computed, signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import type { Violation } from "../core/types";
import { MOST_COLORS } from "../keeping/limits";
import { count } from "../narration/words";
import type { Store } from "../page/store";
import type { Activity } from "../state/activity";
import type { Model } from "../state/model";
import type { Scene } from "../state/scene";
import { clamp } from "../views/drawing";
import { linksAlong, type Spotlight, type Topic } from "../views/topic";
import { HandPanel } from "./hand-panel";

/** Empty slots at the end of the time axis, to move things into. */
const SPARE_SLOTS = 2;

export interface HandOptions {
  /** The user is to find the answer: no bound shows, and Compact is not offered. */
  secret?: boolean;
  /** Leaves the violations unmarked, for a task that is marked when it is handed in. */
  unmarked?: boolean;
}

export class HandColoring implements Activity {
  readonly model: Model;
  readonly secret: boolean;
  readonly hand = this;
  /** The color that a click gives. 0 erases. */
  readonly brush = signal(1);
  /** Holds the time axis still during a drag. */
  readonly heldHorizon = signal<number | null>(null);
  /** One for each vertex; 0 for none yet. */
  readonly colors = computed(() => {
    const { problem, colors } = this.#store.work.value;
    return (problem === this.model.problem && colors) || this.model.diagram.nodes.map(() => 0);
  });
  readonly violations = computed(
    () => this.#store.core.checkPartial(this.model.problem, this.colors.value).violations,
  );
  readonly uncolored = computed(() => this.colors.value.filter((color) => color === 0).length);
  /** Whether every vertex has a color, and no rule is broken. */
  readonly valid = computed(() => this.uncolored.value === 0 && this.violations.value.length === 0);
  readonly makespan = computed(() => Math.max(0, ...this.colors.value));
  readonly marked = computed(() => (this.#unmarked ? [] : this.violations.value));
  /** The minimal coloring that a valid one comes to. Null if there is none, or it is this one. */
  readonly compacted = computed(() => {
    if (!this.valid.value) return null;
    const colors = Array.from(this.#store.core.compact(this.model.problem, this.colors.value));
    return colors.some((color, vertex) => color !== this.colors.value[vertex]) ? colors : null;
  });
  readonly horizon = computed(
    () => this.heldHorizon.value ?? Math.max(this.makespan.value, this.#bound() ?? 3) + SPARE_SLOTS,
  );
  readonly scene = computed(
    (): Scene => ({
      sentence: this.#sentence(),
      colors: this.colors.value,
      spotlight: this.spotlightOn(this.marked.value),
      horizon: this.horizon.value,
      lowerBound: this.#bound(),
      upperBound: this.valid.value ? this.makespan.value : null,
    }),
  );

  readonly #store: Store;
  readonly #unmarked: boolean;

  /** `model` must be drawn vertex by vertex: its analysis is not null. */
  constructor(store: Store, model: Model, { secret = false, unmarked = false }: HandOptions = {}) {
    this.#store = store;
    this.model = model;
    this.secret = secret;
    this.#unmarked = unmarked;
  }

  panel(): ComponentChildren {
    return <HandPanel hand={this} />;
  }

  pick(topic: Topic): void {
    if (topic.kind === "color") this.brush.value = topic.color;
    if (topic.kind !== "vertex") return;
    const brush = this.brush.value;
    this.paint(topic.vertex, this.colors.value[topic.vertex] === brush ? 0 : brush);
  }

  /** Changes in a row with the same `group` undo as one. */
  setColors(colors: number[], group?: string): void {
    this.#store.pointed.value = null;
    const old = this.#store.work.value.colors;
    if (!old || colors.some((color, vertex) => color !== old[vertex])) this.#store.edit({ colors }, group);
  }

  paint(vertex: number, color: number, group?: string): void {
    this.setColors(this.colors.value.with(vertex, clamp(color, 0, MOST_COLORS)), group);
  }

  clear(): void {
    this.setColors(this.colors.value.map(() => 0));
  }

  compact(): void {
    this.setColors(this.compacted.value ?? this.colors.value);
  }

  spotlightOn(violations: Violation[]): Spotlight {
    const machinesOf = (vertex?: number): string[] =>
      this.model.diagram.nodes[vertex ?? -1]?.group?.details.machines ?? [];
    const contested = ({ kind, vertices: [u, v] }: Violation): string[] =>
      kind === "machine" ? machinesOf(u).filter((machine) => machinesOf(v).includes(machine)) : [];
    return {
      vertices: [...new Set(violations.flatMap(({ vertices }) => vertices))],
      links: violations.flatMap(({ vertices }) => linksAlong(vertices)),
      machines: violations.flatMap(contested),
      fault: true,
    };
  }

  #bound(): number | undefined {
    if (this.secret) return undefined;
    const solving = this.#store.solving.value;
    const proven = solving.model === this.model ? solving.result.value?.lowerBound : undefined;
    return Math.max(proven ?? 0, this.model.analysis?.bound?.value ?? 0) || undefined;
  }

  #sentence(): string {
    const [first, ...others] = this.marked.value;
    if (first) {
      return (
        first.message +
        (others.length > 0
          ? ` There ${others.length > 1 ? "are" : "is"} ${count(others.length, "more violation")}.`
          : "")
      );
    }
    const left = this.uncolored.value;
    if (left === this.colors.value.length) return "Choose a color, then click the vertices that get it.";
    if (left > 0) return `${count(left, "vertex has", "vertices have")} no color yet.`;
    const colors = count(this.makespan.value, "color");
    if (this.#unmarked) return `Every vertex has a color, in ${colors}.`;
    if (this.secret) return `A valid coloring in ${colors}.`;
    if (this.makespan.value === this.#bound())
      return `A valid coloring in ${colors}. That is optimal: it meets the lower bound.`;
    return this.compacted.value
      ? `A valid coloring in ${colors}. Compact moves each vertex to the earliest color that keeps this order.`
      : `A valid coloring in ${colors}. It is minimal: fewer colors would need another order across some edge.`;
  }
}
