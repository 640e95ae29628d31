//! Components, paths, redundant edges and compaction, against enumeration.

use chromashop::graph::{
    Color, Components, MixedGraph, Paths, compact, pruned, redundancy_path, redundant_edges,
};

use crate::support::{brute, random};

fn weight(graph: &MixedGraph, path: &[usize]) -> Color {
    assert!(path.windows(2).all(|step| graph.has_arc(step[0], step[1])), "{path:?} is no path");
    path.windows(2).map(|step| graph.weight(step[0], step[1])).sum()
}

#[test]
fn contraction_is_topological_and_keeps_the_colorings() {
    for seed in 0..200 {
        let graph = random::graph(seed, 6);
        let components = Components::new(&graph);
        let contracted = components.contract(&graph);
        assert!(contracted.arcs().iter().all(|(u, v)| u < v));
        let mut expanded: Vec<_> =
            brute::colorings(&contracted, 3).iter().map(|it| components.expand(it)).collect();
        expanded.sort();
        assert_eq!(expanded, brute::colorings(&graph, 3), "seed {seed}");
    }
}

#[test]
fn heads_and_tails_are_weights_of_paths_that_confine_every_coloring() {
    for seed in 0..300 {
        let graph = random::graph(seed, 6);
        let Ok(paths) = Paths::new(&graph) else { continue };
        assert_eq!(weight(&graph, &paths.heaviest(&graph)) + 1, paths.bound());
        let colorings = brute::colorings(&graph, 4);
        for v in 0..graph.vertex_count() {
            let (head, tail) = (paths.heads[v], paths.tails[v]);
            assert_eq!(weight(&graph, &paths.heaviest_from(&graph, v)), tail);
            assert!(colorings.iter().all(|colors| head <= colors[v] && colors[v] + tail <= 4));
        }
    }
}

#[test]
fn dropping_redundant_edges_keeps_the_colorings() {
    for seed in 0..300 {
        let graph = random::graph(seed, 6);
        assert_eq!(
            brute::colorings(&pruned(&graph), 4),
            brute::colorings(&graph, 4),
            "seed {seed}"
        );
    }
}

#[test]
fn an_edge_is_redundant_exactly_when_a_heavy_path_joins_its_ends() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut pairs = |count| -> Vec<_> {
        let pair = |_| {
            let u = rng.usize(..400);
            (u, u + rng.usize(1..100))
        };
        (0..count).map(pair).collect()
    };
    let arcs = pairs(3000);
    let edges = pairs(2000).into_iter().chain(arcs[..1000].to_vec());
    let large = MixedGraph::new(500, arcs.clone(), edges);
    for graph in (0..200).map(|seed| random::graph(seed, 9)).chain([large]) {
        let colorable = Paths::new(&graph).is_ok();
        for (&(u, v), redundant) in graph.edges().iter().zip(redundant_edges(&graph)) {
            let path = redundancy_path(&graph, u, v);
            assert_eq!(redundant, colorable && !graph.is_beside_arc(u, v) && path.is_some());
            assert!(path.is_none_or(|path| weight(&graph, &path) >= 1));
        }
    }
}

#[test]
fn compaction_gives_the_least_coloring_with_the_same_orientation() {
    for seed in 0..150 {
        let graph = random::graph(seed, 5);
        let orientation = |colors: &[Color]| -> Vec<bool> {
            graph.edges().iter().map(|&(u, v)| colors[u] < colors[v]).collect()
        };
        let colorings = brute::colorings(&graph, 4);
        for colors in &colorings {
            let least = compact(&graph, &[], colors);
            assert!(colorings.contains(&least));
            assert_eq!(orientation(&least), orientation(colors));
            assert!(least.iter().zip(colors).all(|(new, old)| new <= old));
            let first_alike = colorings.iter().find(|it| orientation(it) == orientation(colors));
            assert_eq!(Some(&least), first_alike);
        }
    }
}

#[test]
fn a_path_of_100_000_vertices_needs_no_deep_stack() {
    let chain = || (1..100_000).map(|v| (v - 1, v));
    let graph = MixedGraph::new(100_000, chain(), chain().chain([(0, 99_999)]));
    assert_eq!(Paths::new(&graph).unwrap().heaviest(&graph).len(), 100_000);
    assert_eq!(pruned(&graph).edges().len(), 99_999);
}
