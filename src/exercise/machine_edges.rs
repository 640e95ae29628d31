//! Add the edges that a machine needs. Any set of edges that gives the same colorings is right.

use super::sheet::{Judgment, Sheet, counted};
use super::{Attempt, Remark};
use crate::error::{Error, Result};
use crate::graph::{Components, MixedGraph, Vertex};
use crate::reduce::{Cause, Reduction};

type Edge = (Vertex, Vertex);

/// The machines whose edges matter, each with its vertices and the edges that only it causes.
pub(super) fn choices(reduction: &Reduction) -> Vec<(String, Vec<Vertex>, Vec<Edge>)> {
    let choice = |(machine, vertices): (&str, Vec<Vertex>)| {
        let hidden = edges_only_of(reduction, &vertices);
        first_missing(&with_edges(&reduction.graph, &hidden, &[]), &hidden)?;
        Some((machine.to_string(), vertices, hidden))
    };
    reduction.machines().into_iter().filter_map(choice).collect()
}

pub(super) fn sheet(reduction: &Reduction, seed: u64) -> Result<Sheet> {
    reduction.paths()?;
    let mut choices = choices(reduction);
    if choices.is_empty() {
        return Err(Error::new("This exercise needs a shop in which jobs compete for a machine."));
    }
    let (machine, vertices, hidden) = choices.swap_remove((seed % choices.len() as u64) as usize);
    let prompt = format!(
        "The edges of {machine} are missing. Add them, so that no two units use {machine} at once."
    );
    let (name, missing) = (machine.clone(), hidden.clone());
    let mut sheet = Sheet::new(prompt, move |reduction, answer| {
        judge(reduction, &name, &missing, &answer.edges)
    });

    let users =
        Remark::at(&vertices, format!("{machine} is needed by {}.", reduction.names(&vertices)));
    let (count, ends) =
        (counted(hidden.len() as u64, "edge"), reduction.names(&[hidden[0].0, hidden[0].1]));
    sheet.hints = vec![
        users.clone(),
        Remark::at(
            &vertices,
            "Join each two of these that belong to different jobs. Within a job, the arcs keep them apart.",
        ),
        Remark::on_edge(hidden[0], format!("That makes {count} to add. One joins {ends}.")),
    ];
    sheet.show(users, Attempt::default());
    let mut edges = Vec::new();
    for fan in hidden.chunk_by(|a, b| job(reduction, a.0) == job(reduction, b.0)) {
        edges.extend(fan);
        let [from, to] = [0, 1].map(|end| {
            let at_end = |vertex: &Vertex| fan.iter().any(|&(u, v)| [u, v][end] == *vertex);
            vertices.iter().copied().filter(at_end).collect::<Vec<_>>()
        });
        let message = format!("Join {} to {}.", reduction.names(&from), reduction.names(&to));
        let remark = Remark { message, vertices: [from, to].concat(), edges: fan.to_vec() };
        sheet.show(remark, Attempt { edges: edges.clone(), ..Attempt::default() });
    }
    (sheet.machine, sheet.hidden_edges) = (Some(machine), hidden);
    Ok(sheet)
}

fn job(reduction: &Reduction, vertex: Vertex) -> Option<usize> {
    reduction.unit(vertex).map(|unit| unit.job)
}

/// The edges among a machine's vertices that have no other cause, in increasing order.
fn edges_only_of(reduction: &Reduction, vertices: &[Vertex]) -> Vec<Edge> {
    let edges_from = |&u: &Vertex| reduction.graph.neighbors(u).iter().map(move |&v| (u, v));
    let among = vertices
        .iter()
        .flat_map(edges_from)
        .filter(|(u, v)| u < v && vertices.binary_search(v).is_ok());
    among
        .filter(|&(u, v)| matches!(reduction.edge_causes(u, v)[..], [Cause::Machine { .. }]))
        .collect()
}

fn with_edges(graph: &MixedGraph, removed: &[Edge], added: &[Edge]) -> MixedGraph {
    let kept = graph.edges().iter().filter(|edge| removed.binary_search(edge).is_err());
    MixedGraph::new(graph.vertex_count(), graph.arcs().iter().copied(), kept.chain(added).copied())
}

/// The first of `edges` whose ends can share a color in `graph`. By Theorem 1 they can exactly when
/// arcs both ways between them leave the graph colorable.
fn first_missing(graph: &MixedGraph, edges: &[Edge]) -> Option<Edge> {
    edges.iter().copied().filter(|&(u, v)| !graph.has_edge(u, v)).find(|&(u, v)| {
        let arcs = graph.arcs().iter().copied().chain([(u, v), (v, u)]);
        let tied = Components::new(&MixedGraph::new(graph.vertex_count(), arcs, []));
        graph.edges().iter().all(|&(u, v)| tied.of[u] != tied.of[v])
    })
}

fn judge(reduction: &Reduction, machine: &str, hidden: &[Edge], drawn: &[Edge]) -> Judgment {
    if let Some((u, v)) = first_missing(&reduction.graph, drawn) {
        let uses = |vertex| {
            reduction.machines().iter().any(|it| it.0 == machine && it.1.contains(&vertex))
        };
        let message = match [u, v].into_iter().find(|&vertex| !uses(vertex)) {
            Some(idle) => {
                let (idle, ends) = (reduction.name(idle), reduction.names(&[u, v]));
                format!(
                    "{idle} does not need {machine}. An edge between {ends} would forbid schedules that are fine."
                )
            }
            None => {
                format!("An edge from {} to itself leaves no coloring at all.", reduction.name(u))
            }
        };
        return Err(Remark::on_edge((u, v), message));
    }
    if let Some((u, v)) = first_missing(&with_edges(&reduction.graph, hidden, drawn), hidden) {
        let ends = reduction.names(&[u, v]);
        return Err(Remark::at(
            &[u, v],
            format!("{ends} both need {machine}, and could still get the same color."),
        ));
    }
    let aside = if drawn == hidden {
        ""
    } else {
        " Your edges differ from the usual ones, but allow the same colorings."
    };
    Ok(Remark::plain(format!("Right: no two units can use {machine} at once.{aside}")))
}
