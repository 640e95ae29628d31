/** The panel of the Gantt chart, with a second chart where a scene compares two schedules. */

import type { JSX } from "preact";
import { cutRows } from "../narration/omissions";
import { useStore } from "../ui/context";
import { Segments } from "../ui/controls";
import { Legend } from "../ui/legend";
import { Viewport } from "../ui/viewport";
import { naturalGanttHeight } from "../views/gantt";
import { ganttLegend } from "../views/legend";
import type { Picture } from "../views/picture";
import { scheduleTable } from "../views/tables";
import { GanttFigure } from "./gantt-figure";
import { TableButton } from "./table-dialog";

export function GanttPanel(): JSX.Element | null {
  const store = useStore();
  const picture = store.pointedPicture.value;
  const { comparison } = store.scene.value;
  const { shop } = picture.diagram;
  if (!shop) return null;
  const remark = cutRows(picture, "gantt");
  const chart = (shown: Picture): JSX.Element => (
    <Viewport name="gantt" height={naturalGanttHeight(shown)}>
      {(size) => <GanttFigure picture={shown} shop={shop} size={size} />}
    </Viewport>
  );
  return (
    <section class="panel gantt-panel" aria-label="Gantt chart">
      <div class="panel-head">
        {store.hasOptions.value && <h2>Gantt chart</h2>}
        <Legend entries={ganttLegend(picture)} />
        {store.hasOptions.value && (
          <Segments
            label="Rows"
            value={picture.view.rows}
            options={[
              ["machine", "by machine"],
              ["job", "by job"],
            ]}
            onChange={(rows) => store.setView({ rows })}
          />
        )}
        <TableButton title="The schedule as a table" table={() => scheduleTable(shop, picture.schedule)} />
      </div>
      {remark && <p class="hint remark">{remark}</p>}
      {chart(picture)}
      {comparison && (
        <>
          <h3 class="remark">{comparison.title}</h3>
          {chart({ ...picture, schedule: comparison.schedule, colors: [], spotlight: {} })}
        </>
      )}
    </section>
  );
}
