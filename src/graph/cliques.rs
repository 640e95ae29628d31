//! Cliques of edges, grown greedily.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::{MixedGraph, Vertex};

/// How many cliques [`large_cliques`] grows.
const ATTEMPTS: usize = 300;
/// The vertices that its cliques may hold in all, so that going through them stays quick.
const TOTAL_SIZE: usize = 2_000;

/// Extends the edge u–v to a maximal clique, in increasing order, busiest common neighbor first.
fn grow_clique(graph: &MixedGraph, (u, v): (Vertex, Vertex)) -> Vec<Vertex> {
    let mut clique = vec![u];
    let mut candidates = graph.neighbors(u).to_vec();
    let mut next = Some(v);
    while let Some(added) = next {
        clique.push(added);
        candidates.retain(|&other| other != added && other != u && graph.has_edge(added, other));
        next = candidates.iter().copied().max_by_key(|&it| graph.neighbors(it).len());
    }
    clique.sort_unstable();
    clique
}

/// Some maximal cliques, largest first, grown from the edges between the busiest vertices.
pub(crate) fn large_cliques(graph: &MixedGraph) -> Vec<Vec<Vertex>> {
    let degree = |vertex: Vertex| graph.neighbors(vertex).len();
    let mut seeds = graph.edges().to_vec();
    if seeds.len() > ATTEMPTS {
        let key = |&(u, v): &(Vertex, Vertex)| (Reverse(degree(u).min(degree(v))), v - u, u);
        seeds.select_nth_unstable_by_key(ATTEMPTS, key);
        seeds.truncate(ATTEMPTS);
        seeds.sort_unstable();
    }
    let mut cliques = BTreeSet::new();
    let mut grown = 0;
    for seed in seeds {
        let clique = grow_clique(graph, seed);
        grown += clique.len();
        cliques.insert((Reverse(clique.len()), clique));
        if grown > TOTAL_SIZE {
            break;
        }
    }
    cliques.into_iter().map(|(_, clique)| clique).collect()
}
