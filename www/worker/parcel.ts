/** A problem on its way to the Worker. Pairs of names take seconds to copy by the million, so they go as numbers. */

import { nameLinks, numberLinks, numberNames } from "../../src/wasm/links.js";
import type { NamedGraph, Problem } from "../core/types";
import { isShop } from "../views/diagram";

export type Parcel = { whole: Problem } | { bare: NamedGraph; arcs: Uint32Array; edges: Uint32Array };

export function wrap(problem: Problem): Parcel {
  if (isShop(problem)) return { whole: problem };
  const numbers = numberNames(problem.vertices);
  const [arcs, edges] = [problem.arcs ?? [], problem.edges ?? []].map((links) => {
    const ends = new Uint32Array(2 * links.length);
    return numberLinks(numbers, links, 0, ends) === links.length ? ends : null;
  });
  // What to make of an odd link is for the core to say.
  return arcs && edges ? { bare: { ...problem, arcs: [], edges: [] }, arcs, edges } : { whole: problem };
}

export function unwrap(parcel: Parcel): Problem {
  if ("whole" in parcel) return parcel.whole;
  const { bare, arcs, edges } = parcel;
  return { ...bare, arcs: nameLinks(bare.vertices, arcs), edges: nameLinks(bare.vertices, edges) };
}
