/** The toolbar's Export and Embed. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useStore } from "../ui/context";
import { EmbedDialog } from "./embed-dialog";
import { ExportDialog } from "./export-dialog";

export function ExportButtons(): JSX.Element {
  const [open, setOpen] = useState<"export" | "embed" | null>(null);
  // The preview would show the exercise solved.
  const { secret } = useStore().activity.value;
  const close = (): void => setOpen(null);
  return (
    <>
      <button type="button" onClick={() => setOpen("export")}>
        Export
      </button>
      {!secret && (
        <button type="button" onClick={() => setOpen("embed")}>
          Embed
        </button>
      )}
      {open === "export" && <ExportDialog onClose={close} />}
      {open === "embed" && <EmbedDialog onClose={close} />}
    </>
  );
}
