/** Places for the vertices of a graph with no jobs, in the unit square. */

import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import type { Diagram } from "../diagram";
import type { Point } from "../drawing";

/** Places that the user chose, by vertex name. */
export type Places = Record<string, Point>;

const MOST_SIMULATED_VERTICES = 120;
const LAYER_DISTANCE = 110;

const automatic = new WeakMap<Diagram, Point[]>();

export function placesOf(diagram: Diagram, chosen: Places): Point[] {
  const own = diagram.nodes.map(({ name }) => (Object.hasOwn(chosen, name) ? chosen[name] : undefined));
  if (own.every((place) => place !== undefined)) return own;
  const places = automatic.get(diagram) ?? automaticPlaces(diagram);
  automatic.set(diagram, places);
  return places.map((place, node) => own[node] ?? place);
}

function automaticPlaces(diagram: Diagram): Point[] {
  const count = diagram.nodes.length;
  if (count > MOST_SIMULATED_VERTICES) {
    const columns = Math.ceil(Math.sqrt(count * 1.6));
    return normalized(diagram.nodes.map((_, node) => ({ x: node % columns, y: Math.floor(node / columns) })));
  }
  const layers = layersOf(diagram);
  const layered = layers.some((layer) => layer > 0);
  const points = layers.map((layer, node) => {
    const angle = (2 * Math.PI * node) / count;
    return { x: layer * LAYER_DISTANCE + 60 * Math.sin(angle), y: -60 * Math.cos(angle) };
  });
  const links = [...diagram.arcs, ...diagram.edges.filter((edge) => !edge.paired)]
    .slice(0, 8 * count)
    .map(({ from, to }) => ({ source: from, target: to }));
  forceSimulation(points)
    .force("links", forceLink(links).distance(90))
    .force("charge", forceManyBody().strength(-500))
    .force("apart", forceCollide(34))
    .force("x", forceX((_, node) => (layers[node] ?? 0) * LAYER_DISTANCE).strength(layered ? 0.45 : 0.04))
    .force("y", forceY(0).strength(0.06))
    .stop()
    .tick(count > 40 ? 80 : 250);
  return normalized(points);
}

/** Layers that make arcs point to the right, but for those that close a circuit. */
function layersOf({ nodes, arcs }: Diagram): number[] {
  const layers: (number | undefined)[] = [];
  const entered = new Set<number>();
  const layerOf = (node: number): number => {
    if (entered.has(node)) return layers[node] ?? -1;
    entered.add(node);
    const before = arcs.filter((arc) => arc.to === node).map((arc) => layerOf(arc.from));
    layers[node] = Math.max(-1, ...before) + 1;
    return layers[node];
  };
  return nodes.map((_, node) => layerOf(node));
}

function normalized(points: Point[]): Point[] {
  const scale = (axis: "x" | "y"): ((point: Point) => number) => {
    const values = points.map((point) => point[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return (point) => (high - low < 1e-6 ? 0.5 : (point[axis] - low) / (high - low));
  };
  const [x, y] = [scale("x"), scale("y")];
  return points.map((point) => ({ x: x(point), y: y(point) }));
}
