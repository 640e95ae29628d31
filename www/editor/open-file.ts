/** Opens files, by button, drop or paste. If one cannot be read, the user is told why and the work stays. */

import { MOST_BYTES, MOST_BYTES_IN_WORDS } from "../keeping/limits";
import { grouped } from "../narration/words";
import type { Store } from "../page/store";

export async function openFile(store: Store, file: File): Promise<void> {
  try {
    checkSize(file.size);
    offer(store, new Uint8Array(await file.arrayBuffer()), file.name);
  } catch (error) {
    store.report(error, `${file.name} was not opened.`);
  }
}

export function openText(store: Store, text: string): void {
  try {
    checkSize(text.length);
    offer(store, text);
  } catch (error) {
    store.report(error, "The text was not opened.");
  }
}

function checkSize(bytes: number): void {
  if (bytes > MOST_BYTES) {
    throw new Error(`It has ${grouped(bytes)} bytes; the limit is ${MOST_BYTES_IN_WORDS}.`);
  }
}

function offer(store: Store, data: string | Uint8Array, fileName?: string): void {
  const reading = store.core.read(data, fileName);
  const [problem, ...others] = reading.problems;
  if (problem && others.length === 0) {
    store.open({ problem });
    store.note(...reading.notes);
  } else store.offered.value = reading;
}

interface OpeningHandlers {
  onDragOver(event: DragEvent): void;
  onDrop(event: DragEvent): void;
  onPaste(event: ClipboardEvent): void;
}

/** Properties that make an element open what is dropped on it, or pasted outside its fields. */
export function opening(store: Store): OpeningHandlers {
  const isWelcome = (event: Event): boolean => !store.readOnly.value && !event.defaultPrevented;
  const openFirst = async ([file, ...others]: File[]): Promise<void> => {
    const before = store.work.value;
    if (file) await openFile(store, file);
    if (others.length > 0 && store.work.value !== before) {
      store.note(`Only the first file, ${file?.name}, was opened.`, ...(store.notice.value?.lines ?? []));
    }
  };
  return {
    onDragOver(event) {
      if (isWelcome(event) && event.dataTransfer?.types.includes("Files")) event.preventDefault();
    },
    onDrop(event) {
      const files = [...(event.dataTransfer?.files ?? [])];
      if (!isWelcome(event) || files.length === 0) return;
      event.preventDefault();
      void openFirst(files);
    },
    onPaste(event) {
      const target = event.target as Element;
      // A stray paste must not end a lesson.
      if (!isWelcome(event) || store.guide.value || target.closest("textarea, dialog")) return;
      // A spreadsheet offers a picture of its cells too, so the text goes first.
      const text = event.clipboardData?.getData("text/plain") ?? "";
      const files = [...(event.clipboardData?.files ?? [])];
      const hasLines = text.trim().includes("\n");
      if (target.closest("input") && !hasLines) return;
      event.preventDefault();
      if (files.length > 0 && !hasLines) void openFirst(files);
      else if (text.trim()) openText(store, text);
    },
  };
}
