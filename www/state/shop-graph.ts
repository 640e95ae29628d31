/** A shop's mixed graph as a problem of its own, to be written to a file. */

import type { Core, NamedGraph, Shop } from "../core/types";

/** `notes` tell of a condition that the graph cannot hold. */
export function shopGraph(core: Core, shop: Shop): { graph: NamedGraph; notes: string[] } {
  const { vertices, arcs, edges } = core.buildGraph(shop);
  const named = (pairs: [number, number][]): [string, string][] =>
    pairs.map(([u, v]) => [vertices[u] as string, vertices[v] as string]);
  const hasUnbroken = shop.jobs.some((job) =>
    job.operations.some(({ preemptible }) => preemptible === false),
  );
  return {
    graph: {
      version: 1,
      name: shop.name,
      coloring: "weak",
      vertices,
      arcs: named(arcs),
      edges: named(edges),
    },
    notes: hasUnbroken
      ? ["A graph cannot say that an operation may not be interrupted, so that is left out."]
      : [],
  };
}
