/** Opens a file. If it cannot be read, the user is told why and the instance stays. */

import type { Store } from "../state/store";

export async function openFile(store: Store, file: File): Promise<void> {
  try {
    const { problems, notes } = store.core.read(new Uint8Array(await file.arrayBuffer()), file.name);
    const [problem] = problems;
    if (problem) store.open({ problem });
    if (notes.length > 0) store.notice.value = { tone: "note", lines: notes };
  } catch (error) {
    store.report(error, `${file.name} was not opened.`);
  }
}
