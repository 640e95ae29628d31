/** Share links, whose parameter `state` holds a snapshot. */

import type { Core } from "../core/types";
import type { Store } from "../page/store";
import { linkTo } from "./address";
import { damaged, parseJson } from "./fields";
import { pack, unpack } from "./packing";
import { restore, type Snapshot, snapshotOf } from "./snapshot";
import { checkVersion, readSnapshot, stored, VERSION } from "./stored";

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
