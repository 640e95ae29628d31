//! Sets aside the vertices that can always be colored last.

use crate::graph::{Color, MixedGraph, Vertex};

/// What is left after removing, again and again, a vertex with no arc and fewer than k neighbors.
/// The graph has a k-coloring if and only if its kernel has one.
pub(super) struct Kernel {
    kept: Vec<bool>,
    removed: Vec<Vertex>,
}

impl Kernel {
    /// O(n + m).
    pub fn new(graph: &MixedGraph, colors: Color) -> Self {
        let vertices = 0..graph.vertex_count();
        let mut degrees: Vec<usize> = vertices.clone().map(|v| graph.neighbors(v).len()).collect();
        let easy = |vertex: Vertex, degree: usize| {
            degree < colors as usize
                && graph.successors(vertex).is_empty()
                && graph.predecessors(vertex).is_empty()
        };
        let mut kept: Vec<bool> = vertices.clone().map(|v| !easy(v, degrees[v])).collect();
        let mut removed: Vec<Vertex> = vertices.filter(|&vertex| !kept[vertex]).collect();
        let mut next = 0;
        while let Some(&vertex) = removed.get(next) {
            next += 1;
            for &neighbor in graph.neighbors(vertex) {
                degrees[neighbor] -= 1;
                if kept[neighbor] && easy(neighbor, degrees[neighbor]) {
                    kept[neighbor] = false;
                    removed.push(neighbor);
                }
            }
        }
        Self { kept, removed }
    }

    pub fn vertices(&self) -> impl Iterator<Item = Vertex> {
        (0..self.kept.len()).filter(|&vertex| self.kept[vertex])
    }

    /// Extends a k-coloring of the kernel, with 0 elsewhere, to the whole graph.
    pub fn complete(&self, graph: &MixedGraph, colors: &mut [Color]) {
        let mut blocked_for = vec![Vertex::MAX; colors.len() + 2];
        for &vertex in self.removed.iter().rev() {
            for &neighbor in graph.neighbors(vertex) {
                blocked_for[colors[neighbor] as usize] = vertex;
            }
            let taken = blocked_for[1..].iter().take_while(|&&other| other == vertex).count();
            colors[vertex] = taken as Color + 1;
        }
    }
}
