/** Share links. The fragment is a list of parameters, and `state` holds a snapshot. */

import type { Core } from "../core/types";
import type { Store } from "../page/store";
import { damaged, parseJson } from "./fields";
import { pack, unpack } from "./packing";
import { restore, type Snapshot, snapshotOf } from "./snapshot";
import { checkVersion, readSnapshot, stored, VERSION } from "./stored";

/** These say how the element looks. The application also takes them from its URL. */
export const LOOK_ATTRIBUTES = ["panels", "theme", "readonly"];

export async function encodeState(snapshot: Snapshot): Promise<string> {
  return `${VERSION}.${await pack(JSON.stringify(stored(snapshot)))}`;
}

/** Rejects, saying why, if the state is damaged, newer or past a limit. */
export async function decodeState(core: Core, state: string): Promise<Snapshot> {
  const [prefix, version] = /^(\d{1,9})\./.exec(state) ?? [];
  if (!prefix) throw damaged("version");
  checkVersion(Number(version));
  return readSnapshot(core, parseJson(await unpack(state.slice(prefix.length))));
}

/** A link to the page that holds the store's element, addressed to that element. */
export function linkTo({ address }: Store, parameters: Record<string, string>): string {
  // A frame that was given its content has no address of its own.
  const link = new URL(location.protocol === "about:" ? document.baseURI : location.href);
  link.hash = String(
    new URLSearchParams(address === null ? parameters : { element: address, ...parameters }),
  );
  return link.href;
}

/** The parameters of the page's fragment, or none if it is addressed to another element. */
export function linkParameters({ address }: Store): URLSearchParams {
  const parameters = new URLSearchParams(location.hash.slice(1));
  return parameters.get("element") === address ? parameters : new URLSearchParams();
}

export async function shareLink(store: Store): Promise<string> {
  return linkTo(store, { state: await encodeState(snapshotOf(store)) });
}

/** Opens a link's state, undoably. If it cannot, the user is told why and the work stays. */
export async function openState(store: Store, state: string): Promise<boolean> {
  try {
    // The step may take long to reach, and nothing waits for it.
    void restore(store, await decodeState(store.core, state));
    return true;
  } catch (error) {
    store.report(error, "The link was not opened.");
    return false;
  }
}
