/** What the editor holds beside the work: its tab, its tool, and text that is not yet a problem. */

import { type Signal, signal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import type { Problem } from "../core/types";
import type { Store } from "../page/store";
import { GraphEditor } from "./graph-editor";

export interface Desk {
  tab: Signal<"form" | "text">;
  /** The text as it was typed. It shows for as long as `problem` is the page's. */
  typed: Signal<{ text: string; problem: Problem; error?: unknown } | null>;
  graph: GraphEditor;
  hasPanel: Signal<boolean>;
  hasToolbar: Signal<boolean>;
}

const desks = new WeakMap<Store, Desk>();

export function deskOf(store: Store): Desk {
  const known = desks.get(store);
  if (known) return known;
  const hasPanel = signal(false);
  const desk: Desk = {
    tab: signal("form"),
    typed: signal(null),
    graph: new GraphEditor(store, hasPanel),
    hasPanel,
    hasToolbar: signal(false),
  };
  desks.set(store, desk);
  return desk;
}

/** Keeps `flag` true while the component shows. */
export function usePresence(flag: Signal<boolean>): void {
  useLayoutEffect(() => {
    flag.value = true;
    return () => {
      flag.value = false;
    };
  }, [flag]);
}
