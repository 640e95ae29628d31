/**
 * Autosave. Each tab has a record of its own, for a reload, and all share one, for the next visit.
 * A record also keeps the work that its own replaced, so that Undo still reaches it after a reload.
 */

import { effect } from "@preact/signals";
import { exampleIdOf } from "../examples/gallery";
import type { Store, Work } from "../page/store";
import { isShop } from "../views/diagram";
import { type Saved, Shelf } from "./shelf";
import { restore, type Snapshot, snapshotOf } from "./snapshot";
import { stored, storedWork } from "./stored";

const DELAY_MS = 300;
const MOST_EARLIER = 8;
/** Keeps the earlier work from crowding out other pages' records, or from slowing the start. */
const MOST_EARLIER_LETTERS = 1_000_000;
/** No browser has room for more arcs and edges, and finding that out would take seconds. */
const MOST_LINKS = 1_000_000;

/** Brings back the work saved under `key`, undoably, and says whether there was any. */
export function restoreAutosave(store: Store, key: string): boolean {
  const shared = Shelf.open(store.core, "localStorage", key);
  const saved = Shelf.open(store.core, "sessionStorage", key)?.news() ?? shared?.news();
  if (saved) void restore(store, saved.snapshot, saved.earlier);
  else if (shared?.fault) {
    store.report(shared.fault, "The work saved in this browser was not opened. It stays there untouched.");
  }
  return Boolean(saved);
}

/** Saves every later change under `key`, but for those of a lesson. Returns the function that stops it. */
export function startAutosave(store: Store, key: string): () => void {
  const shared = Shelf.open(store.core, "localStorage", key);
  const own = Shelf.open(store.core, "sessionStorage", key);
  if (!shared) return () => {};
  let seen = { snapshot: snapshotOf(store), origin: store.origin.value };
  const first = textOf(seen.snapshot.work);
  let earlier = worksOf(shared.news(), own?.news()).filter((work) => work !== first);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let wasFull = false;

  const save = (): void => {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    // Whatever is new on the shared shelf is another tab's.
    earlier = newest([...worksOf(shared.news()), ...earlier]);
    const current = mayFit(seen.snapshot.work) ? textOf(seen.snapshot.work) : null;
    const others = earlier.filter((work) => work !== current);
    if (own && !write(own, seen.snapshot, others)) own.clear();
    const isFull = !write(shared, seen.snapshot, others);
    if (isFull && !wasFull) {
      store.note("The browser's storage is full, so this work is not being saved. Export it to keep it.");
    }
    wasFull = isFull;
  };
  const stopWatching = effect(() => {
    if (store.guide.value) return;
    const now = { snapshot: snapshotOf(store), origin: store.origin.value };
    if (isSame(now.snapshot, seen.snapshot)) {
      seen = now;
      return;
    }
    if (now.origin !== seen.origin) earlier.push(...textsWorthKeeping([seen.snapshot.work]));
    seen = now;
    timer ??= setTimeout(save, DELAY_MS);
  });
  const listening = new AbortController();
  addEventListener("pagehide", save, listening);
  document.addEventListener("visibilitychange", save, listening);
  return () => {
    stopWatching();
    listening.abort();
    save();
  };
}

function isSame(one: Snapshot, other: Snapshot): boolean {
  return (Object.keys(one) as (keyof Snapshot)[]).every((part) => one[part] === other[part]);
}

function mayFit({ problem }: Work): boolean {
  return isShop(problem) || (problem.arcs?.length ?? 0) + (problem.edges?.length ?? 0) <= MOST_LINKS;
}

function textOf(work: Work): string {
  return JSON.stringify(storedWork(work));
}

/** An example as it comes can always be had again. */
function textsWorthKeeping(works: Work[]): string[] {
  return works
    .filter((work) => mayFit(work) && (!exampleIdOf(work.problem) || work.colors || work.places))
    .map(textOf);
}

function worksOf(...records: (Saved | null | undefined)[]): string[] {
  return textsWorthKeeping(
    records.flatMap((saved) => (saved ? [...saved.earlier, saved.snapshot.work] : [])),
  );
}

/** The last few of `works`, each once. */
function newest(works: string[]): string[] {
  let letters = 0;
  return [...new Set(works.toReversed())]
    .filter((work, age) => {
      letters += work.length;
      return age === 0 || (age < MOST_EARLIER && letters <= MOST_EARLIER_LETTERS);
    })
    .reverse();
}

/** Where room is short, the oldest work gives way. */
function write(shelf: Shelf, snapshot: Snapshot, earlier: string[]): boolean {
  if (!mayFit(snapshot.work)) return false;
  const open = JSON.stringify(stored(snapshot)).slice(0, -1);
  for (let first = 0; first <= earlier.length; first++) {
    if (shelf.write(`${open},"earlier":[${earlier.slice(first).join(",")}]}`)) return true;
  }
  return false;
}
