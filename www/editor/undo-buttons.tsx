/** Undo and Redo. */

import type { JSX } from "preact";
import { useStore } from "../ui/context";
import { IconButton } from "../ui/controls";

export function UndoButtons(): JSX.Element | null {
  const store = useStore();
  if (!store.undoable.value) return null;
  const { canUndo, canRedo } = store.history;
  return (
    <div class="undo-buttons">
      <IconButton icon="undo" label="Undo" unavailable={!canUndo.value} onClick={() => store.undo()} />
      <IconButton icon="redo" label="Redo" unavailable={!canRedo.value} onClick={() => store.redo()} />
    </div>
  );
}
