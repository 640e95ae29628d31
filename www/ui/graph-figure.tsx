/** The graph itself, with pan, zoom and the move between layouts. */

import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import type { Size } from "../views/drawing";
import { placeAt } from "../views/graph/free-layout";
import { drawGraph, graphLayout } from "../views/graph/graph";
import { isDense } from "../views/graph/lines";
import type { Topic } from "../views/topic";
import { useStore } from "./context";
import { drag } from "./drag";
import { Figure } from "./figure";
import { useMovingLayout } from "./moving-layout";
import { useZoom, ZoomButtons } from "./zoom";

export function GraphFigure({ size }: { size: Size }): JSX.Element {
  const store = useStore();
  const svg = useRef<SVGSVGElement>(null);
  const picture = store.pointedPicture.value;
  const { places } = store.work.value;
  // In a dense graph, pointing brings up edges that have no route yet.
  const laidOut = isDense(picture.diagram) ? picture : store.picture.value;
  const layout = useMovingLayout(useMemo(() => graphLayout(laidOut, size, places), [laidOut, size, places]));
  const drawing = useMemo(() => drawGraph(picture, layout), [picture, layout]);
  const zoom = useZoom(svg, {
    extent: [0, 0, drawing.width, drawing.height],
    largestScale: 12,
    subject: store.problem.value,
  });

  const onPress = (press: PointerEvent, topic: Topic | null): void => {
    const node = topic?.kind === "vertex" ? picture.diagram.nodes[topic.vertex] : undefined;
    if (!node || node.group || picture.view.layout === "color") return;
    drag(press, {
      move: (at) =>
        store.edit({ places: { ...places, [node.name]: placeAt(size, at) } }, `drag ${press.timeStamp}`),
    });
  };

  return (
    <>
      <Figure drawing={drawing} svgRef={svg} transform={zoom.transform.toString()} onPress={onPress} />
      <ZoomButtons zoom={zoom} name="graph" />
    </>
  );
}
