/** Applies an edit to the store, and tells the user what it cost or why it was refused. */

import { messageOf } from "../core/errors";
import type { Store, Work } from "../page/store";

const MOST_TOLD_LOSSES = 20;

export type Edit = Partial<Work> & { losses?: string[] };

/** Throws if the edit leaves no valid problem. */
export function applyEdit(store: Store, { losses = [], ...changes }: Edit, group?: string): void {
  store.edit(changes, group);
  if (losses.length === 0) return;
  const more = losses.length - MOST_TOLD_LOSSES;
  const last = `${more > 0 ? `So did ${more} more. ` : ""}Undo brings ${losses.length > 1 ? "them" : "it"} back.`;
  const lines = [...new Set(losses.slice(0, MOST_TOLD_LOSSES))];
  store.notice.value = { tone: "note", lines: lines.with(-1, `${lines.at(-1)} ${last}`), fleeting: true };
}

/** False if the edit was refused. */
export function tryEdit(store: Store, edit: Edit): boolean {
  try {
    applyEdit(store, edit);
    return true;
  } catch (error) {
    refuse(store, error);
    return false;
  }
}

export function refuse(store: Store, error: unknown): void {
  store.notice.value = {
    tone: "error",
    lines: [`That change was not made. ${messageOf(error)}`],
    fleeting: true,
  };
}

let groups = 0;

/** A name under which the changes of one gesture undo as one. */
export function newGroup(): string {
  return String(++groups);
}
