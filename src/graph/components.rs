//! Strongly connected components, which decide whether a coloring exists (Theorems 1 and 4).

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::unionfind::UnionFind;
use serde::Serialize;
use tsify::Tsify;

use super::walk::shortest_walk;
use super::{MixedGraph, Vertex};

/// Why no coloring exists: the walk forces one color on both ends of the edge.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
pub struct Obstruction {
    /// A closed walk along arcs: its last vertex is its first.
    pub walk: Vec<Vertex>,
    pub edge: (Vertex, Vertex),
}

/// The strongly connected components of the arcs. Every coloring gives each a single color.
///
/// Invariant: they are numbered in topological order, so no arc leads to a lower number.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Components {
    /// The component of each vertex.
    pub of: Vec<usize>,
    /// The vertices of each component, in increasing order.
    pub members: Vec<Vec<Vertex>>,
}

/// Labels the vertices so that two have the same label exactly when `links` connect them.
pub(crate) fn islands(
    count: usize,
    links: impl IntoIterator<Item = (Vertex, Vertex)>,
) -> Vec<usize> {
    let mut joined = UnionFind::new(count);
    for (u, v) in links {
        joined.union(u, v);
    }
    joined.into_labeling()
}

impl Components {
    /// O(vertices + arcs), without recursion.
    pub fn new(graph: &MixedGraph) -> Self {
        let count = graph.vertex_count();
        let mut digraph = DiGraph::<(), ()>::with_capacity(count, graph.arcs().len());
        for _ in 0..count {
            digraph.add_node(());
        }
        // On the reversed arcs, the order that comes out is topological for ours.
        for &(u, v) in graph.arcs() {
            digraph.add_edge(NodeIndex::new(v), NodeIndex::new(u), ());
        }
        let mut of = vec![0; count];
        let found = kosaraju_scc(&digraph);
        for (component, nodes) in found.iter().enumerate() {
            nodes.iter().for_each(|node| of[node.index()] = component);
        }
        let mut members = vec![Vec::new(); found.len()];
        (0..count).for_each(|vertex| members[of[vertex]].push(vertex));
        Self { of, members }
    }

    /// `None` exactly when the graph has a coloring. O(vertices + arcs + edges).
    pub fn obstruction(&self, graph: &MixedGraph) -> Option<Obstruction> {
        let inside = graph.edges().iter().filter(|&&(u, v)| self.of[u] == self.of[v]);
        // An edge beside an arc lies on a simple circuit, the easiest witness to read.
        let &(u, v) = inside.min_by_key(|&&(u, v)| !graph.is_beside_arc(u, v))?;
        let mut walk = self.walk_within(graph, u, v);
        walk.extend(&self.walk_within(graph, v, u)[1..]);
        if u == v && graph.has_arc(u, u) {
            walk.push(u);
        }
        Some(Obstruction { walk, edge: (u, v) })
    }

    /// The graph with one vertex for each component. Its arcs all lead to higher numbers. It has
    /// the same colorings, and a loop edge if there are none.
    pub fn contract(&self, graph: &MixedGraph) -> MixedGraph {
        let ends = |&(u, v): &(Vertex, Vertex)| (self.of[u], self.of[v]);
        let arcs = graph.arcs().iter().map(ends).filter(|(u, v)| u != v);
        MixedGraph::new(self.members.len(), arcs, graph.edges().iter().map(ends))
    }

    /// Gives each vertex the value of its component.
    pub fn expand<T: Copy>(&self, by_component: &[T]) -> Vec<T> {
        self.of.iter().map(|&component| by_component[component]).collect()
    }

    /// A shortest walk between two vertices of one component.
    pub(super) fn walk_within(&self, graph: &MixedGraph, from: Vertex, to: Vertex) -> Vec<Vertex> {
        let inside = |vertex: &Vertex| self.of[*vertex] == self.of[from];
        shortest_walk(from, to, |vertex| graph.successors(vertex).iter().copied().filter(inside))
            .expect("a component is strongly connected")
    }
}
