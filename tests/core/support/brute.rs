//! Answers by plain enumeration, straight from the definitions. For about ten vertices.

use std::ops::Range;

use chromashop::graph::{Color, MixedGraph};
use chromashop::problem::Problem;
use chromashop::reduce::Reduction;

/// Every coloring into 1..=most, in lexicographic order.
pub fn colorings(graph: &MixedGraph, most: Color) -> Vec<Vec<Color>> {
    let mut found = Vec::new();
    any(graph, &[], most, &mut Vec::new(), &mut |colors| {
        found.push(colors.to_vec());
        false
    });
    found
}

/// The fewest colors, or `None` if there is no coloring.
pub fn chromatic_number(graph: &MixedGraph) -> Option<u64> {
    fewest(graph, &[])
}

/// The least makespan, with `preemptible: false` honored.
pub fn optimum(problem: &Problem) -> Option<u64> {
    let reduction = Reduction::new(problem).unwrap();
    fewest(&reduction.graph, &reduction.unbroken)
}

fn fewest(graph: &MixedGraph, unbroken: &[Range<usize>]) -> Option<u64> {
    let enough = |&most: &Color| any(graph, unbroken, most, &mut Vec::new(), &mut |_| true);
    (0..=graph.vertex_count() as Color).find(enough).map(u64::from)
}

/// Whether `accept` holds for some coloring that extends `colors`.
fn any(
    graph: &MixedGraph,
    unbroken: &[Range<usize>],
    most: Color,
    colors: &mut Vec<Color>,
    accept: &mut dyn FnMut(&[Color]) -> bool,
) -> bool {
    let v = colors.len();
    if v == graph.vertex_count() {
        return accept(colors);
    }
    (1..=most).any(|color| {
        colors.push(color);
        let fits = graph.predecessors(v).iter().all(|&u| u > v || colors[u] <= color)
            && graph.successors(v).iter().all(|&u| u > v || colors[u] >= color)
            && graph.neighbors(v).iter().all(|&u| u > v || colors[u] != color)
            && unbroken
                .iter()
                .all(|run| v <= run.start || v >= run.end || colors[v - 1] + 1 == color);
        let found = fits && any(graph, unbroken, most, colors, accept);
        colors.pop();
        found
    })
}
