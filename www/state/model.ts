/** A problem with what the core says of it, and the diagram that draws it. */

import type { Analysis, Core, Problem, Shop, Summary } from "../core/types";
import { type Diagram, isShop, MOST_CAUSES, operationDiagram, unitDiagram } from "../views/diagram";

/** A larger shop is drawn with one vertex for each operation. */
export const MOST_DRAWN_UNITS = 400;
/** A larger graph is solved, but not drawn. The core explores any that is drawn. */
export const MOST_DRAWN = { vertices: 1000, links: 25_000 };

export interface Model {
  problem: Problem;
  shop: Shop | null;
  summary: Summary;
  /** Null where the graph is too large to draw vertex by vertex. */
  analysis: Analysis | null;
  diagram: Diagram;
}

/** Throws, with the place and the cause, if the problem is not valid. */
export function buildModel(core: Core, problem: Problem): Model {
  const summary = core.summarize(problem);
  const shop = isShop(problem) ? problem : null;
  const small = shop
    ? summary.vertices <= MOST_DRAWN_UNITS &&
      Math.max(summary.arcs, summary.edges) <= MOST_DRAWN.links &&
      machineCauses(shop) <= MOST_CAUSES
    : summary.vertices <= MOST_DRAWN.vertices && summary.arcs + summary.edges <= MOST_DRAWN.links;
  const analysis = small ? core.analyze(problem) : null;
  const undrawn: Diagram = { grain: "vertex", shop, nodes: [], groups: [], arcs: [], edges: [] };
  const diagram = analysis ? unitDiagram(problem, analysis) : shop ? operationDiagram(shop) : undrawn;
  return { problem, shop, summary, analysis, diagram };
}

/** Whether there are vertices, and each is drawn. */
export function isDrawn({ analysis }: Model): boolean {
  return analysis !== null && analysis.vertices.length > 0;
}

/** The pairs of units that share a machine, counted once for each machine. */
function machineCauses({ jobs }: Shop): number {
  const loads = new Map<string, number>();
  for (const { machines, duration } of jobs.flatMap(({ operations }) => operations)) {
    for (const machine of machines) loads.set(machine, (loads.get(machine) ?? 0) + duration);
  }
  return [...loads.values()].reduce((sum, load) => sum + (load * (load - 1)) / 2, 0);
}
