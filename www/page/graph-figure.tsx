/** The graph itself, with pan, zoom and the move between layouts. */

import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { deskOf } from "../editor/desk";
import { useGraphGestures } from "../editor/graph-gestures";
import { MOST_DRAWN_UNITS } from "../state/model";
import { useBandInView } from "../ui/band-in-view";
import { useStore } from "../ui/context";
import { Figure } from "../ui/figure";
import { useZoom, ZoomButtons } from "../ui/zoom";
import type { Size } from "../views/drawing";
import { drawGraph, graphLayout } from "../views/graph/graph";
import { isDense } from "../views/graph/lines";
import { useMovingLayout } from "./moving-layout";

export function GraphFigure({ size }: { size: Size }): JSX.Element {
  const store = useStore();
  const svg = useRef<SVGSVGElement>(null);
  const root = useRef<HTMLDivElement>(null);
  const picture = store.pointedPicture.value;
  const { places } = store.work.value;
  // In a dense graph, pointing brings up edges that have no route yet.
  const laidOut = isDense(picture.diagram) ? picture : store.picture.value;
  const layout = useMovingLayout(useMemo(() => graphLayout(laidOut, size, places), [laidOut, size, places]));
  const zoom = useZoom(svg, {
    extent: [0, 0, layout.width, layout.height],
    largestScale: 12,
    subject: store.guide.value ? store.problem.value : store.origin.value,
  });
  const transform = zoom.transform.toString();
  const isLong = picture.diagram.grain === "operation" && picture.diagram.nodes.length > MOST_DRAWN_UNITS;
  const band = useBandInView(root, isLong, transform);
  // In strides, so that most turns of the wheel redraw nothing.
  const stride = Math.min(Math.floor(zoom.transform.k * 2) / 2, 4);
  const drawing = useMemo(
    () => drawGraph(picture, layout, { zoom: stride, band: isLong ? band : undefined }),
    [picture, layout, stride, isLong, band],
  );

  const { onPress, onClick, onKeyDown, overlay } = useGraphGestures({ root, picture, layout, drawing, size });
  const editor = deskOf(store).graph;

  return (
    <>
      {/* biome-ignore lint/a11y/noStaticElementInteractions lint/a11y/useKeyWithClickEvents: it hears clicks for the figure within, and keys before the figure stops them. */}
      <div
        ref={root}
        class="gestures"
        tabIndex={-1}
        data-tool={editor.active.value ? editor.tool.value : undefined}
        onClick={onClick}
        onKeyDownCapture={onKeyDown}
      >
        <Figure drawing={drawing} svgRef={svg} transform={transform} onPress={onPress}>
          {overlay}
        </Figure>
      </div>
      <ZoomButtons zoom={zoom} name="graph" />
    </>
  );
}
