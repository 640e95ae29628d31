//! Minimal colorings, one for each feasible orientation of the edges (Theorem 6).

use std::ops::Range;

use serde::Serialize;
use tsify::Tsify;

use super::earliest::Earliest;
use super::{Color, Components, MixedGraph, Vertex, pruned, shortest_walk};

/// Listing stops, and says that it is incomplete, past this many numbers or this much work.
const LISTED_COLORS: usize = 2_000_000;
const WORK: u64 = 100_000_000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
pub struct MinimalColorings {
    /// By makespan, then in lexicographic order.
    pub colorings: Vec<Vec<Color>>,
    /// Whether there are no others. If there are, these need not include an optimal one.
    pub complete: bool,
    /// How many of them have each makespan.
    pub spread: Vec<Tally>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
pub struct Tally {
    pub makespan: Color,
    pub count: usize,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Flip {
    Flipped {
        colors: Vec<Color>,
        makespan: Color,
    },
    /// A closed walk along arcs and oriented edges. Its first step is the flipped edge.
    Circuit {
        walk: Vec<Vertex>,
    },
    /// An operation that may not be interrupted would have to be.
    Interrupted,
}

fn makespan(colors: &[Color]) -> Color {
    colors.iter().copied().max().unwrap_or(0)
}

/// Up to `limit` minimal colorings in which each `unbroken` run has consecutive colors. Without
/// such runs, the time from one coloring to the next is polynomial.
pub fn minimal_colorings(
    graph: &MixedGraph,
    unbroken: &[Range<Vertex>],
    limit: usize,
) -> MinimalColorings {
    let limit = limit.min(LISTED_COLORS / graph.vertex_count().max(1));
    let mut colorings = Vec::new();
    let colorable = Components::new(graph).obstruction(graph).is_none();
    let complete = match Earliest::new(graph, unbroken).filter(|_| colorable) {
        Some(earliest) => list(&free_edges(&pruned(graph)), earliest, limit, &mut colorings),
        None => true,
    };
    colorings.sort_unstable_by(|a, b| (makespan(a), a).cmp(&(makespan(b), b)));
    let tally = |alike: &[Vec<Color>]| Tally { makespan: makespan(&alike[0]), count: alike.len() };
    let spread = colorings.chunk_by(|a, b| makespan(a) == makespan(b)).map(tally).collect();
    MinimalColorings { colorings, complete, spread }
}

/// Tries both directions of each edge in turn, and returns whether it got through them all.
fn list(
    edges: &[(Vertex, Vertex)],
    mut earliest: Earliest,
    limit: usize,
    found: &mut Vec<Vec<Color>>,
) -> bool {
    // Directions still to try: the edge's position, the direction, and the mark to go back to.
    let mut untried = Vec::new();
    let mut oriented = 0;
    loop {
        if let Some(&(u, v)) = edges.get(oriented) {
            let (u, v) = if earliest.colors[u] <= earliest.colors[v] { (u, v) } else { (v, u) };
            untried.extend([(v, u), (u, v)].map(|arc| (oriented, arc, earliest.mark())));
        } else if found.len() == limit {
            return false;
        } else {
            found.push(earliest.colors.clone());
        }
        oriented = loop {
            let Some((position, (from, to), mark)) = untried.pop() else { return true };
            if earliest.work > WORK {
                return false;
            }
            earliest.undo(mark);
            if earliest.demand(from, to, 1) {
                break position + 1;
            }
        };
    }
}

fn free_edges(graph: &MixedGraph) -> Vec<(Vertex, Vertex)> {
    graph.edges().iter().copied().filter(|&(u, v)| !graph.is_beside_arc(u, v)).collect()
}

/// Each edge that has no arc beside it, from its lower color to its higher.
pub fn orientation(graph: &MixedGraph, colors: &[Color]) -> Vec<(Vertex, Vertex)> {
    let orient = |(u, v): (Vertex, Vertex)| if colors[u] < colors[v] { (u, v) } else { (v, u) };
    free_edges(graph).into_iter().map(orient).collect()
}

/// Reverses one edge in the orientation of a valid coloring, and colors as early as possible.
pub fn flip_edge(
    graph: &MixedGraph,
    unbroken: &[Range<Vertex>],
    colors: &[Color],
    (u, v): (Vertex, Vertex),
) -> Flip {
    let (low, high) = if colors[u] < colors[v] { (u, v) } else { (v, u) };
    let mut kept = orientation(graph, colors);
    kept.retain(|&arc| arc != (low, high));
    let arcs = graph.arcs().iter().chain(&kept).copied();
    let oriented = MixedGraph::new(graph.vertex_count(), arcs, []);
    if let Some(path) = shortest_walk(low, high, |it| oriented.successors(it).iter().copied()) {
        return Flip::Circuit { walk: [high].into_iter().chain(path).collect() };
    }
    // In this order, most demands raise one vertex and no more.
    kept.sort_by_key(|&(from, _)| colors[from]);
    kept.push((high, low));
    let flipped = Earliest::new(graph, unbroken).and_then(|mut earliest| {
        kept.iter().all(|&(from, to)| earliest.demand(from, to, 1)).then_some(earliest.colors)
    });
    flipped
        .map_or(Flip::Interrupted, |colors| Flip::Flipped { makespan: makespan(&colors), colors })
}
