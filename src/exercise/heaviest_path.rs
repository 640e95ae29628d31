//! Mark a heaviest path.

use super::sheet::{Judgment, Sheet, counted};
use super::{Attempt, Remark};
use crate::error::{Error, Result};
use crate::graph::{Color, Components, MixedGraph, Vertex};
use crate::reduce::Reduction;

pub(super) fn sheet(reduction: &Reduction) -> Result<Sheet> {
    let (graph, paths) = (&reduction.graph, reduction.paths()?);
    let (path, most) = (paths.heaviest(graph), paths.bound() - 1);
    if most == 0 {
        return Err(Error::new("This exercise needs an arc with an edge beside it."));
    }
    let weights = match reduction.is_strict() {
        true => "The coloring is strict, so every arc weighs 1.",
        false => "An arc weighs 1 if it has an edge beside it, and 0 if not.",
    };
    let prompt = format!("Mark the vertices of a heaviest path. {weights}");
    let mut sheet =
        Sheet::new(prompt, move |reduction, answer| judge(reduction, &answer.vertices, most));
    let half = &path[..path.len().div_ceil(2).max(2)];
    sheet.hints = vec![
        Remark::plain(
            "Work backward. Note at each vertex the heaviest path out of it, starting where no arc leaves.",
        ),
        Remark::plain(format!("A heaviest path weighs {most}.")),
        Remark::at(&path[..1], format!("One starts at {}.", reduction.name(path[0]))),
        Remark::at(half, format!("It begins {}.", reduction.joined(half, " → "))),
    ];
    for end in 1..path.len() {
        let arc = &path[end - 1..=end];
        let (weight, total) = (graph.weight(arc[0], arc[1]), most - paths.tails[arc[1]]);
        let message =
            format!("{} weighs {weight}, which makes {total}.", reduction.joined(arc, " → "));
        sheet.show(Remark::at(arc, message), Attempt::of_vertices(&path[..=end]));
    }
    let message = format!("No path weighs more than {most}. {}", consequence(most));
    sheet.show(Remark::at(&path, message), Attempt::of_vertices(&path));
    Ok(sheet)
}

fn consequence(weight: Color) -> String {
    format!("Every coloring takes at least {}.", counted(weight + 1, "color"))
}

/// The marked vertices lie on one walk if arcs lead from each of their components to the next.
fn judge(reduction: &Reduction, marked: &[Vertex], most: Color) -> Judgment {
    if marked.is_empty() {
        return Err(Remark::plain("Mark the vertices of a path."));
    }
    let graph = &reduction.graph;
    let position = |vertex| marked.binary_search(&vertex).ok();
    let arcs = graph.arcs().iter().filter_map(|&(u, v)| Some((position(u)?, position(v)?)));
    let among = MixedGraph::new(marked.len(), arcs, []);
    let Components { of, members } = Components::new(&among);
    let mut weight = 0;
    for later in 1..members.len() {
        let into = |&(u, v): &(usize, usize)| {
            (of[u] + 1 == later && of[v] == later).then(|| graph.weight(marked[u], marked[v]))
        };
        weight += among.arcs().iter().filter_map(into).max().ok_or_else(|| {
            let mut pair = [later - 1, later].map(|component| marked[members[component][0]]);
pair.sort_unstable();
            let message = format!("That is not one path: among the marked vertices, no arcs lead from one of {} to the other.", reduction.names(&pair));
            Remark::at(&pair, message)
        })?;
    }
    if weight < most {
        return Err(Remark::at(
            marked,
            format!("That is a path of weight {weight}. There is a heavier one."),
        ));
    }
    Ok(Remark::at(marked, format!("Right: it weighs {most}. {}", consequence(most))))
}
