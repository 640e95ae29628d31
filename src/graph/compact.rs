//! From a coloring to the minimal one with the same edge orientation (Definition 4).

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use super::{Color, MixedGraph, Vertex};

/// Gives every vertex the earliest color that keeps the order across each edge, and keeps the
/// colors within each `unbroken` run of vertices consecutive. O((arcs + edges) · log vertices).
///
/// # Panics
/// May panic if `colors` is not a valid coloring.
pub fn compact(graph: &MixedGraph, unbroken: &[Range<Vertex>], colors: &[Color]) -> Vec<Color> {
    let mut tied_to_previous = vec![false; colors.len()];
    for run in unbroken {
        run.clone().skip(1).for_each(|vertex| tied_to_previous[vertex] = true);
    }
    // A vertex can drop as far as a vertex before it, plus the slack between them. No slack is
    // negative, so the drops are shortest paths and Dijkstra's method finds them.
    let mut drops: Vec<Color> = colors.iter().map(|color| color - 1).collect();
    let mut queue: BinaryHeap<_> = drops.iter().copied().zip(0..).map(Reverse).collect();
    while let Some(Reverse((drop, u))) = queue.pop() {
        if drop > drops[u] {
            continue;
        }
        let by_arcs = graph.successors(u).iter().map(|&v| (v, colors[v] - colors[u]));
        let later = graph.neighbors(u).iter().filter(|&&v| colors[v] > colors[u]);
        let by_edges = later.map(|&v| (v, colors[v] - colors[u] - 1));
        let by_run = tied_to_previous[u].then(|| (u - 1, 0));
        for (v, slack) in by_arcs.chain(by_edges).chain(by_run) {
            if drop + slack < drops[v] {
                drops[v] = drop + slack;
                queue.push(Reverse((drops[v], v)));
            }
        }
    }
    colors.iter().zip(drops).map(|(color, drop)| color - drop).collect()
}
