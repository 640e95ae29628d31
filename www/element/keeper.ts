/**
 * Keeps a reader's work on an author's instance. The key of the record names the page, the element
 * and what the author wrote, so an author's change is never hidden. A pointer to the key of the
 * last edit lets the element offer the work that the change left behind.
 */

import { computed, effect, signal } from "@preact/signals";
import type { Core, Summary } from "../core/types";
import { restoreAutosave, startAutosave } from "../keeping/autosave";
import { Shelf } from "../keeping/shelf";
import { restore, type Snapshot } from "../keeping/snapshot";
import { storedWork } from "../keeping/stored";
import type { Store, Work } from "../page/store";
import type { Settings } from "./settings";
import type { Start } from "./source";

export class Keeper {
  /** The reader's work on another version of the instance. */
  readonly earlier = signal<Snapshot | null>(null);
  /** Whether the work differs from the author's. */
  readonly edited = computed(() => {
    const { guide, model, work, core } = this.#store;
    if (guide.value) return false;
    // The sizes mostly tell, and spare writing the problem out at each edit.
    return sizesOf(model.value.summary) !== this.#sizes || textOf(core, work.value) !== this.#original;
  });

  readonly #store: Store;
  readonly #start: Start;
  readonly #original: string;
  readonly #sizes: string;
  readonly #pointer: string;
  readonly #key: string;

  constructor(store: Store, start: Start, { app, view, watch }: Settings) {
    this.#store = store;
    this.#start = start;
    this.#original = textOf(store.core, start.work);
    this.#sizes = sizesOf(store.core.summarize(start.work.problem));
    const page = location.pathname.replace(/index\.html$/, "") + (app ? "" : location.search);
    // Each frame of a page has its own link, and so its own record.
    const place = store.address ?? (start.origin === "link" ? fingerprint(location.hash) : "");
    const isOwnPage = app && start.origin === "none";
    this.#pointer = `chromashop:${page}#${place}`;
    this.#key = `${this.#pointer}:${isOwnPage ? "" : fingerprint(this.#original + JSON.stringify([view, watch]))}`;
  }

  /** Whether saved work now shows. What a script has set stays, and the saved work is offered. */
  resume(): boolean {
    if (this.#start.origin !== "script" && restoreAutosave(this.#store, this.#key)) return true;
    const key = inStorage((storage) => storage.getItem(this.#pointer));
    const saved = key ? Shelf.open(this.#store.core, "localStorage", key)?.news()?.snapshot : undefined;
    if (saved && textOf(this.#store.core, saved.work) !== this.#original) this.earlier.value = saved;
    return false;
  }

  /** Saves each change, and returns the function that stops it. */
  save(): () => void {
    const stops = [
      startAutosave(this.#store, this.#key),
      effect(() => {
        if (this.edited.value) inStorage((storage) => storage.setItem(this.#pointer, this.#key));
      }),
    ];
    return () => {
      for (const stop of stops) stop();
    };
  }

  bringBack(): void {
    const snapshot = this.earlier.value;
    this.earlier.value = null;
    if (snapshot) void restore(this.#store, snapshot);
  }

  /** Goes back to the author's work, undoably. */
  reset(): void {
    this.#store.open(this.#start.work);
  }
}

/** The same for the same work, also once it has been stored and read again. */
function textOf(core: Core, work: Work): string {
  return JSON.stringify({ ...storedWork(work), problem: core.write(work.problem, "json").text });
}

function sizesOf({ vertices, arcs, edges }: Summary): string {
  return [vertices, arcs, edges].join();
}

/** FNV-1a. */
function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Null where the storage is forbidden or full. */
function inStorage<Value>(use: (storage: Storage) => Value): Value | null {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}
