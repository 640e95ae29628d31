/** Follows the page's URL fragment, where it is addressed to this element. */

import { effect } from "@preact/signals";
import type { Core } from "../core/types";
import { exampleProblem } from "../examples/gallery";
import { addressWith, fragment, LOOK_ATTRIBUTES, linkParameters, replaceAddress } from "../keeping/address";
import { decodeState, openState } from "../keeping/link";
import { openLearning } from "../lessons/open";
import type { Store, Work } from "../page/store";
import { readSettings } from "./settings";
import { misfits, showWatch } from "./staging";

export function isFramed(): boolean {
  return window.top !== window;
}

/** Whether the application is being used as a figure. Its URL is then an author's, and names the instance. */
export function isFigureLink(): boolean {
  return isFramed() || fragment().has("panels");
}

/** The work that the fragment names. Null also if it cannot be read, which following the link reports. */
export async function linkedWork(core: Core): Promise<Work | null> {
  const parameters = fragment();
  const [state, example] = [parameters.get("state"), parameters.get("example")];
  try {
    if (state !== null) return (await decodeState(core, state)).work;
    return example === null ? null : { problem: exampleProblem(core, example) };
  } catch {
    return null;
  }
}

/** What the fragment opened, if anything. A failure is shown in the element. */
export async function followLink(store: Store): Promise<"work" | "guide" | null> {
  const parameters = linkParameters(store);
  if (openLearning(store, parameters)) return "guide";
  const [state, example] = [parameters.get("state"), parameters.get("example")];
  if (state !== null) {
    if (!(await openState(store, state))) return null;
  } else if (example !== null) {
    try {
      store.open({ problem: exampleProblem(store.core, example) });
    } catch (error) {
      store.report(error, "The link was not opened.");
      return null;
    }
  } else return null;
  const settings = readSettings((name) => (LOOK_ATTRIBUTES.includes(name) ? null : parameters.get(name)));
  store.setView(settings.view);
  store.note(...settings.complaints, ...misfits(store, settings));
  if (settings.watch) await showWatch(store, settings.watch);
  return "work";
}

/**
 * Takes the link out of the URL once the user has moved on from what it opened, so that a reload
 * shows the later work. Returns the function that stops watching for that.
 */
export function dropLinkOnceLeft(store: Store): () => void {
  const { hash } = location;
  const work = store.work.peek();
  return effect(() => {
    if (store.work.value === work) return;
    if (store.address === null) store.player.range.value = { first: 0, last: Number.POSITIVE_INFINITY };
    if (location.hash === hash) replaceAddress(addressWith(store, {}));
  });
}
