/** Editing a graph: the tool in hand, what is selected, and the changes that they make. */

import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { NamedGraph } from "../core/types";
import type { Store, Work } from "../page/store";
import { type Diagram, isStrict } from "../views/diagram";
import type { Point } from "../views/drawing";
import { placesOf } from "../views/graph/free-places";
import type { Topic } from "../views/topic";
import { tryEdit } from "./apply";
import {
  addLink,
  addVertex,
  type GraphWork,
  type LinkKind,
  type NamedLink,
  removeLink,
  removeVertex,
} from "./graph-edits";

export type Tool = "move" | "vertex" | LinkKind;
export type Part = Extract<Topic, { kind: "vertex" | "arc" | "edge" }>;

export class GraphEditor {
  /** Whether the drawing can be edited now. */
  readonly active: ReadonlySignal<boolean>;
  /** A newly opened graph starts with the tool that cannot change it. */
  readonly tool = computed((): Tool => {
    const { tool, origin } = this.#tool.value;
    if (origin !== this.#store.origin.value) return "move";
    return tool === "both" && this.isStrict.value ? "arc" : tool;
  });
  readonly isStrict = computed(() => isStrict(this.#store.problem.value));
  /** With a tool that draws links, a selected vertex is where the next one starts. */
  readonly selected = computed((): Part | null => {
    const selection = this.#selection.value;
    return selection?.outline === this.#outline.value ? selection.part : null;
  });

  readonly #store: Store;
  readonly #tool = signal({ tool: "move" as Tool, origin: -1 });
  readonly #selection = signal<{ part: Part; outline: string } | null>(null);
  /** A selection outlives a renaming, but no change in what there is. */
  readonly #outline = computed(() => {
    const { vertices, arcs, edges } = this.#store.model.value.summary;
    return [this.#store.origin.value, vertices, arcs, edges].join();
  });

  constructor(store: Store, offered: ReadonlySignal<boolean>) {
    this.#store = store;
    this.active = computed(() => {
      const { shop, analysis } = store.model.value;
      const [activity, scene] = [store.activity.value, store.scene.value];
      // Another activity may have its own use for clicks, or show another graph.
      const isFree = !activity.pick || activity === store.walkthrough.value;
      const isPlain = isFree && !scene.diagram && !scene.model;
      return offered.value && store.editable.value && !shop && analysis !== null && isPlain;
    });
  }

  /** The kind of link that the tool draws, if it draws one. */
  get linkKind(): LinkKind | null {
    const tool = this.tool.value;
    return tool === "move" || tool === "vertex" ? null : tool;
  }

  choose(tool: Tool): void {
    batch(() => {
      this.#tool.value = { tool, origin: this.#store.origin.value };
      this.select(null);
      if (tool === "vertex") this.#store.setView({ layout: "job" });
    });
  }

  select(part: Part | null): void {
    this.#selection.value = part && { part, outline: this.#outline.value };
  }

  /** A click, tap or Enter on a part of the graph. */
  pick(part: Part): void {
    const [start, kind] = [this.selected.value, this.linkKind];
    if (start?.kind !== "vertex" || part.kind !== "vertex") this.select(part);
    else if (start.vertex === part.vertex) this.select(null);
    else if (kind) this.link(kind, start.vertex, part.vertex);
    else this.select(part);
  }

  addVertex(place?: Point): void {
    tryEdit(this.#store, addVertex(this.pinned(), place));
  }

  link(kind: LinkKind, from: number, to: number): void {
    const work = this.pinned();
    const { vertices } = work.problem;
    const linked = addLink(work, { kind, from: vertices[from] as string, to: vertices[to] as string });
    if (linked !== work) tryEdit(this.#store, linked);
    this.select(null);
  }

  remove(part: Part): void {
    const work = this.pinned();
    const { diagram } = this.#store.model.value;
    tryEdit(
      this.#store,
      part.kind === "vertex"
        ? removeVertex(work, work.problem.vertices[part.vertex] as string)
        : removeLink(work, namedLink(diagram, part)),
    );
  }

  setStrict(strict: boolean): void {
    if (strict === this.isStrict.value) return;
    const work = this.pinned();
    tryEdit(this.#store, { ...work, problem: { ...work.problem, coloring: strict ? "strict" : "weak" } });
  }

  /** The work with every vertex held where it is drawn, so that an edit does not stir the picture. */
  pinned(work: Work = this.#store.work.value): GraphWork {
    const problem = work.problem as NamedGraph;
    const { diagram, analysis } = this.#store.model.value;
    if (!analysis) return { ...work, problem };
    const points = placesOf(diagram, this.#store.work.value.places ?? {});
    const places = Object.fromEntries(
      problem.vertices.map((name, vertex) => [name, points[vertex] as Point]),
    );
    return { ...work, problem, places };
  }
}

/** An arc and the edge beside it are drawn as one line, and so are one link. */
export function namedLink(
  { nodes, arcs }: Diagram,
  { kind, from, to }: Exclude<Part, { kind: "vertex" }>,
): NamedLink {
  const isPaired = kind === "arc" && arcs.some((arc) => arc.from === from && arc.to === to && arc.paired);
  return { kind: isPaired ? "both" : kind, from: nodes[from]?.name ?? "", to: nodes[to]?.name ?? "" };
}

export function isPart(topic: Topic | null | undefined): topic is Part {
  return topic?.kind === "vertex" || topic?.kind === "arc" || topic?.kind === "edge";
}

/** The kinds of link that a graph can have, each with its name. */
export function linkKinds(strict: boolean): [LinkKind, string][] {
  const kinds: [LinkKind, string][] = [
    ["edge", "edge"],
    ["arc", "arc"],
    ["both", "arc and edge"],
  ];
  return strict ? kinds.slice(0, 2) : kinds;
}
