/** The toolbar's buttons for the work as a whole. */

import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { useStore } from "../ui/context";
import { deskOf, usePresence } from "./desk";
import { NewDialog } from "./new-dialog";
import { openFile } from "./open-file";
import { ShareDialog } from "./share-dialog";
import { UndoButtons } from "./undo-buttons";

export function WorkButtons(): JSX.Element {
  const store = useStore();
  usePresence(deskOf(store).hasToolbar);
  const input = useRef<HTMLInputElement>(null);
  const [dialog, setDialog] = useState<"new" | "share" | null>(null);
  const close = (): void => setDialog(null);
  const onChange = async (): Promise<void> => {
    const element = input.current as HTMLInputElement;
    const file = element.files?.[0];
    if (file) await openFile(store, file);
    // So that the same file, once mended, can be chosen again.
    element.value = "";
  };
  return (
    <>
      <UndoButtons />
      {!store.readOnly.value && (
        <>
          <button type="button" onClick={() => setDialog("new")}>
            New
          </button>
          <button
            type="button"
            title="Or drop a file on the page, or paste"
            onClick={() => input.current?.click()}
          >
            Open
          </button>
          <input ref={input} type="file" hidden onChange={onChange} />
        </>
      )}
      {!store.guide.value && (
        <button type="button" onClick={() => setDialog("share")}>
          Share
        </button>
      )}
      {dialog === "new" && <NewDialog onClose={close} />}
      {dialog === "share" && <ShareDialog onClose={close} />}
    </>
  );
}
