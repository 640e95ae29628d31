/** The Export dialog. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useStore } from "../ui/context";
import { Dialog, Segments } from "../ui/controls";
import { InstanceExport, ScheduleExport } from "./data-export";
import { PictureExport } from "./picture-export";

const PAGES = { picture: PictureExport, instance: InstanceExport, schedule: ScheduleExport };

export function ExportDialog({ onClose }: { onClose(): void }): JSX.Element {
  const store = useStore();
  const { shop } = store.model.value;
  const [page, setPage] = useState<keyof typeof PAGES>("picture");
  const Page = PAGES[page];
  return (
    <Dialog title="Export" onClose={onClose}>
      <div class="export">
        {!store.activity.value.secret && (
          <Segments
            label="What to export"
            value={page}
            options={[
              ["picture", "Picture"],
              ["instance", "Instance"],
              ["schedule", shop ? "Schedule" : "Coloring"],
            ]}
            onChange={(chosen) => setPage(chosen)}
          />
        )}
        <Page />
      </div>
    </Dialog>
  );
}
