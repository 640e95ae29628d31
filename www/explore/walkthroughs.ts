/** The menu of things that the player can step through. Stored links name them by id. */

import { Watching } from "../activities/watching";
import type { Store } from "../page/store";
import type { Walkthrough } from "../state/activity";
import { isDrawn, type Model } from "../state/model";
import { WATCHED_SOLVERS } from "../state/solvers";
import { Reducing } from "./reduction";

export interface WalkthroughEntry {
  id: string;
  label: string;
  suits(model: Model): boolean;
  create(store: Store, model: Model): Walkthrough;
}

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
