/** Which arcs and edges are drawn. */

import type { Link } from "../../core/types";
import type { Diagram } from "../diagram";
import type { Picture } from "../picture";
import { pairKey } from "../topic";
import type { Line } from "./layout";

/** More edges than this are a hairball, so they appear only when asked for. */
const MOST_EDGES = 300;
const MOST_EDGES_ASKED_FOR = 1200;

export interface Lines {
  shown: Line[];
  /** The lines to lay out. Where it is cheap, all, so that none moves when another appears. */
  routed: Line[];
  /** Edges left out for being too many. */
  withheld: number;
}

export function needsMachine(link: Link, machine: string): boolean {
  return link.causes.some((cause) => cause.kind === "machine" && cause.machine === machine);
}

export function isDense({ edges }: Diagram): boolean {
  return edges.length > MOST_EDGES;
}

export function linesOf({ diagram, view, spotlight, pointed }: Picture): Lines {
  const asked = [...(spotlight.links ?? []), ...(pointed?.links ?? [])];
  const askedKeys = new Set(asked.length > MOST_EDGES_ASKED_FOR ? [] : asked.map(([u, v]) => pairKey(u, v)));
  const edges = diagram.edges.filter((edge) => !edge.paired);
  const wanted = new Set(
    edges.filter(
      (edge) =>
        (view.redundantEdges || !edge.redundant) &&
        (view.machine === null || needsMachine(edge, view.machine)),
    ),
  );
  const fits = wanted.size <= (view.machine === null ? MOST_EDGES : MOST_EDGES_ASKED_FOR);
  const isAsked = (edge: Link): boolean => askedKeys.size > 0 && askedKeys.has(pairKey(edge.from, edge.to));
  const withArcs = (links: Link[]): Line[] => [
    ...links.map((link): Line => ({ kind: "edge", link })),
    ...diagram.arcs.map((link): Line => ({ kind: "arc", link })),
  ];
  const shown = withArcs(edges.filter((edge) => (fits && wanted.has(edge)) || isAsked(edge)));
  return { shown, routed: isDense(diagram) ? shown : withArcs(edges), withheld: fits ? 0 : wanted.size };
}
