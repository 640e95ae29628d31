/** The panel of the mixed graph: its options, the figure and the legend. */

import type { JSX } from "preact";
import { GraphTools } from "../editor/graph-tools";
import { cutRows, withheldLines } from "../narration/omissions";
import { count } from "../narration/words";
import { MOST_DRAWN, type Model } from "../state/model";
import { useStore } from "../ui/context";
import { Check, Choice, Segments } from "../ui/controls";
import { Legend } from "../ui/legend";
import { Viewport } from "../ui/viewport";
import { MOST_ROWS } from "../views/drawing";
import { naturalGraphHeight } from "../views/graph/graph";
import { linesOf } from "../views/graph/lines";
import { graphLegend } from "../views/legend";
import type { Picture } from "../views/picture";
import { graphTable } from "../views/tables";
import { GraphFigure } from "./graph-figure";
import { TableButton } from "./table-dialog";

export function GraphPanel(): JSX.Element {
  const store = useStore();
  const picture = store.picture.value;
  const remark = [remarkOn(store.scene.value.model ?? store.model.value, picture), cutRows(picture, "graph")]
    .filter(Boolean)
    .join(" ");
  return (
    <section class="panel graph-panel" aria-label="Mixed graph">
      <div class="panel-head">
        <h2>Mixed graph</h2>
        <GraphOptions />
        <TableButton title="The graph as a table" table={() => graphTable(picture)} />
      </div>
      <GraphTools />
      {remark && <p class="hint remark">{remark}</p>}
      <Viewport name="graph" height={naturalGraphHeight(picture)}>
        {(size) => <GraphFigure size={size} />}
      </Viewport>
      <div class="caption">
        <Legend entries={graphLegend(picture)} />
        <Explanation />
      </div>
    </section>
  );
}

/** What the pointer is on. It covers the legend, which lies between the graph and the chart. */
function Explanation(): JSX.Element {
  const sentence = useStore().explanation.value?.sentence;
  return (
    <p class="explanation" role="status">
      {sentence}
    </p>
  );
}

function remarkOn({ summary, analysis }: Model, picture: Picture): string | null {
  const size = count(summary.vertices, "vertex", "vertices");
  if (picture.diagram.grain === "operation") {
    return `The full graph has ${size}, so one is drawn for each operation. Point at it to see its conflicts${linesOf(picture).withheld.arcs > 0 ? " and its relations" : ""}.`;
  }
  if (!analysis) {
    return `With ${size} and ${count(summary.edges, "edge")} this graph can be solved, but not drawn. The most drawn is ${count(MOST_DRAWN.vertices, "vertex", "vertices")} and ${count(MOST_DRAWN.links, "line")}.`;
  }
  const withheld = withheldLines(picture);
  if (!withheld) return null;
  return `${withheld} would hide the picture. Point at a vertex${picture.diagram.shop ? ", or choose a machine," : ""} to see its own.`;
}

function GraphOptions(): JSX.Element {
  const store = useStore();
  const { view, diagram, machines } = store.picture.value;
  const { summary, shop } = store.scene.value.model ?? store.model.value;
  const hasOptions = store.hasOptions.value;
  return (
    <>
      {hasOptions && diagram.edges.some((edge) => edge.redundant) && (
        <Check
          label="Redundant edges"
          checked={view.redundantEdges}
          onChange={(redundantEdges) => store.setView({ redundantEdges })}
        />
      )}
      {hasOptions && machines.length > 1 && diagram.edges.length > 0 && (
        <Choice
          label="Edges of"
          value={view.machine ?? ""}
          options={[
            ["", "All machines"],
            ...machines.slice(0, MOST_ROWS).map((machine): [string, string] => [machine, machine]),
          ]}
          onChange={(machine) => store.setView({ machine: machine || null })}
        />
      )}
      {hasOptions && shop && summary.hasStrictForm && (
        <Segments
          label="Form"
          value={view.form}
          options={[
            ["weak", "weak"],
            ["strict", "strict"],
          ]}
          onChange={(form) => store.setView({ form })}
        />
      )}
      <Segments
        label="Layout"
        value={view.layout}
        options={[
          ["job", shop ? "by job" : "free"],
          ["color", "by color"],
        ]}
        onChange={(layout) => store.setView({ layout })}
      />
    </>
  );
}
