/** What a link or an autosave record brings back: the work, the view and the step. */

import { batch } from "@preact/signals";
import type { Store, Work } from "../page/store";
import type { ViewOptions } from "../views/picture";

export interface Snapshot {
  work: Work;
  view: ViewOptions;
  /** The id of the player's walkthrough. */
  method: string;
  /** Null while the walkthrough does not show. */
  step: number | null;
  /** Whether the coloring by hand shows. */
  byHand: boolean;
}

export function snapshotOf(store: Store): Snapshot {
  const activity = store.activity.value;
  const walkthrough = store.walkthrough.value;
  return {
    work: store.work.value,
    view: store.view.value,
    method: store.method.value,
    step: activity === walkthrough ? walkthrough.timeline.step.value : null,
    byHand: activity === store.hand.value,
  };
}

/**
 * Opens the work at once, undoably, and resolves when the step shows. The store must be connected.
 * Undo passes through `earlier`, last first, on its way back.
 */
export function restore(store: Store, snapshot: Snapshot, earlier: Work[] = []): Promise<void> {
  batch(() => {
    store.open(snapshot.work, earlier);
    store.view.value = snapshot.view;
    store.method.value = snapshot.method;
    if (snapshot.byHand) store.showByHand();
    else store.show(null);
  });
  return snapshot.step === null ? Promise.resolve() : store.player.goTo(snapshot.step);
}
