/** The menu of things that the player can step through. Stored links name them by id. */

import type { WatchOptions } from "../core/types";
import { Reducing } from "../explore/reduction";
import type { Walkthrough } from "../state/activity";
import type { Model } from "../state/model";
import type { Store } from "../state/store";
import { Watching } from "./watching";

export interface WalkthroughEntry {
  id: string;
  label: string;
  suits(model: Model): boolean;
  create(store: Store, model: Model): Walkthrough;
}

export const WATCHED_SOLVERS: Record<string, { label: string; options: WatchOptions }> = {
  "branch-and-bound": { label: "Branch and bound", options: { method: "branch-and-bound" } },
  greedy: { label: "Greedy: longest tail", options: { method: "greedy", rule: "longest-tail" } },
  "greedy-most-edges": { label: "Greedy: most edges", options: { method: "greedy", rule: "most-edges" } },
  "greedy-first-listed": {
    label: "Greedy: first listed",
    options: { method: "greedy", rule: "first-listed" },
  },
  "greedy-random": { label: "Greedy: at random", options: { method: "greedy", rule: "random" } },
};

export const FIRST_METHOD = "branch-and-bound";

const isDrawn = ({ analysis }: Model): boolean => analysis !== null && analysis.vertices.length > 0;

export const REDUCTION: WalkthroughEntry = {
  id: "reduction",
  label: "Shop to graph",
  suits: (model) => isDrawn(model) && model.shop !== null,
  create: (store, model) => new Reducing(store, model),
};

export const WALKTHROUGHS: WalkthroughEntry[] = [
  ...Object.entries(WATCHED_SOLVERS).map(
    ([id, { label, options }]): WalkthroughEntry => ({
      id,
      label,
      suits: isDrawn,
      create: (store, model) => new Watching(store, model, options),
    }),
  ),
  REDUCTION,
];
