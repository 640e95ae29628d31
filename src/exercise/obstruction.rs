//! Show why a graph has no coloring: a closed walk, and an edge between two of its vertices.

use super::sheet::{Judgment, Sheet};
use super::{Attempt, Remark};
use crate::error::{Error, Result};
use crate::graph::{Components, MixedGraph, Obstruction, Paths, Vertex};
use crate::reduce::Reduction;

pub(super) fn sheet(reduction: &Reduction) -> Result<Sheet> {
    let Err(Obstruction { walk, edge }) = Paths::new(&reduction.graph) else {
        return Err(Error::new(
            "This exercise needs a graph that has no coloring, but this one has.",
        ));
    };
    let prompt = if reduction.is_strict() {
        "This graph has no strict coloring. Show why: mark the vertices of a circuit."
    } else {
        "This graph has no coloring. Show why: mark the vertices of a closed walk along arcs, and an edge between two of them."
    };
    let mut sheet = Sheet::new(prompt, judge);
    let ends = reduction.names(&[edge.0, edge.1]);
    sheet.hints = vec![
        Remark::plain(
            "Colors never fall along an arc. What does that mean for a walk that comes back to its start?",
        ),
        Remark::at(
            &walk[..1],
            format!("Start at {}, and follow arcs until you are back.", reduction.name(walk[0])),
        ),
        Remark::on_edge(
            edge,
            format!("{ends} must differ. Find arcs that lead from each to the other."),
        ),
    ];
    for end in 1..walk.len() {
        let (from, to) = (reduction.name(walk[end - 1]), reduction.name(walk[end]));
        let remark = Remark::at(
            &walk[end - 1..=end],
            format!("The arc {from} → {to} keeps c({to}) at c({from}) or above."),
        );
        sheet.show(remark, Attempt::of_vertices(&walk[..=end]));
    }
    let message =
        format!("The walk is closed, so all its vertices have one color. But {ends} must differ.");
    sheet.show(
        Remark::on_edge(edge, message),
        Attempt { edges: vec![edge], ..Attempt::of_vertices(&walk) },
    );
    Ok(sheet)
}

fn judge(reduction: &Reduction, answer: &Attempt) -> Judgment {
    let graph = &reduction.graph;
    let ends = answer.edges.iter().flat_map(|&(u, v)| [u, v]);
    let marked: Vec<Vertex> = answer.vertices.iter().copied().chain(ends).collect();
    let mut is_marked = vec![false; graph.vertex_count()];
    marked.iter().for_each(|&vertex| is_marked[vertex] = true);
    let arcs: Vec<_> =
        graph.arcs().iter().copied().filter(|&(u, v)| is_marked[u] && is_marked[v]).collect();
    let Some(&first) = marked.first() else {
        return Err(Remark::plain("Mark the vertices of a closed walk."));
    };
    let Components { of, .. } =
        Components::new(&MixedGraph::new(is_marked.len(), arcs.clone(), []));
    if let Some(&other) = marked.iter().find(|&&vertex| of[vertex] != of[first]) {
        // No arc leads to a lower component.
        let (from, to) = if of[other] > of[first] { (other, first) } else { (first, other) };
        let message = format!(
            "Among the marked vertices, no arcs lead from {} to {}, so the walk is not closed.",
            reduction.name(from),
            reduction.name(to)
        );
        return Err(Remark::at(&[from, to], message));
    }
    if let Some(&(u, v)) = answer.edges.iter().find(|&&(u, v)| !graph.has_edge(u, v)) {
        return Err(Remark::at(&[u, v], format!("No edge joins {}.", reduction.names(&[u, v]))));
    }
    let implied = arcs.first().filter(|_| reduction.is_strict());
    if let Some(&(u, v)) = answer.edges.first().or(implied) {
        let ends = reduction.names(&[u, v]);
        return Ok(Remark::on_edge(
            (u, v),
            format!("Right: the walk forces one color on {ends}, which must differ."),
        ));
    }
    let message = if graph.edges().iter().any(|&(u, v)| is_marked[u] && is_marked[v]) {
        "These vertices must share a color. Now mark the edge that forbids it."
    } else {
        "No edge joins two of these vertices, so nothing stops them from sharing a color."
    };
    Err(Remark::at(&answer.vertices, message))
}
