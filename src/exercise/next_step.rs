//! Predict the next color of the greedy solver, under the longest-tail rule with any tie-breaking.

use std::cmp::Reverse;

use super::sheet::{Judgment, Sheet};
use super::{Attempt, Remark};
use crate::error::{Error, Result};
use crate::graph::{Color, Paths, Vertex};
use crate::problem::Problem;
use crate::reduce::Reduction;
use crate::solve::watch::{Frame, Method, Rule, Watch, WatchEvent, WatchOptions};
use crate::sort;

/// The greedy steps in which some ready vertex has to wait.
pub(super) fn contested_steps(problem: &Problem) -> Result<Vec<Frame>> {
    let options = WatchOptions { method: Method::Greedy, rule: Rule::LongestTail, seed: 0 };
    let mut watch = Watch::new(problem, options)?;
    let frames = (0..).map(|step| watch.frame(step)).take_while(|frame| !frame.last);
    let contested = |frame: &Frame| matches!(&frame.event, WatchEvent::Color { waiting, .. } if !waiting.is_empty());
    Ok(frames.filter(contested).collect())
}

pub(super) fn sheet(problem: &Problem, reduction: &Reduction, seed: u64) -> Result<Sheet> {
    reduction.require_preemptible("This exercise")?;
    let paths = reduction.paths()?;
    let frames = contested_steps(problem)?;
    // With a choice, the first is passed over: a picture with some colors in it asks for more.
    let frames = if frames.len() > 1 { &frames[1..] } else { &frames };
    let chosen = seed.checked_rem(frames.len() as u64).map(|index| frames[index as usize].clone());
    let Some(Frame {
        mut colors,
        event: WatchEvent::Color { color, mut vertices, waiting, .. },
        ..
    }) = chosen
    else {
        return Err(Error::new("This exercise needs vertices that compete for a color."));
    };
    vertices.iter().for_each(|&vertex| colors[vertex] = 0);
    sort::by_key(&mut vertices, |&vertex| Reverse(paths.tails[vertex]));
    let mut ready: Vec<_> = waiting.iter().map(|it| it.vertex).chain(vertices.clone()).collect();
    ready.sort_unstable();

    let tails = ready.iter().map(|&it| format!("{} for {}", paths.tails[it], reduction.name(it)));
    let tails =
        Remark::at(&ready, format!("Their tails are {}.", tails.collect::<Vec<_>>().join(", ")));
    let ready = Remark::at(&ready, format!("The ready vertices are {}.", reduction.names(&ready)));
    let prompt = format!(
        "The greedy solver goes through the ready vertices, longest tail first, and gives color {color} \
         to each that no edge forbids. Mark the vertices that get it. Break ties as you like."
    );
    let situation = Situation { paths, colors: colors.clone() };
    let mut sheet =
        Sheet::new(prompt, move |reduction, answer| situation.judge(reduction, &answer.vertices));
    let first = Remark::at(
        &vertices[..1],
        format!("{} goes first. Does it block another?", reduction.name(vertices[0])),
    );
    sheet.hints = vec![ready.clone(), tails.clone(), first];
    sheet.show(ready, Attempt::default());
    sheet.show(tails, Attempt::default());
    for (position, &vertex) in vertices.iter().enumerate() {
        let blocked = waiting.iter().filter(|it| it.blocker == Some(vertex));
        let blocked: Vec<_> = blocked.map(|it| it.vertex).collect();
        let mut message = format!("{} gets color {color}", reduction.name(vertex));
        if !blocked.is_empty() {
            message += &format!(", so {} must wait", reduction.names(&blocked));
        }
        let edges = blocked.iter().map(|&it| (vertex.min(it), vertex.max(it))).collect();
        let remark = Remark { message: message + ".", vertices: vec![vertex], edges };
        sheet.show(remark, Attempt::of_vertices(&vertices[..=position]));
    }
    sheet.colors = colors;
    Ok(sheet)
}

struct Situation {
    paths: Paths,
    /// The colors before the one that is asked for.
    colors: Vec<Color>,
}

impl Situation {
    fn judge(&self, reduction: &Reduction, marked: &[Vertex]) -> Judgment {
        let is_marked = |vertex: &Vertex| marked.binary_search(vertex).is_ok();
        if let Some(fault) = marked.iter().find_map(|&it| self.fault(reduction, it, &is_marked)) {
            return Err(fault);
        }
        // Runs the rule, with every tie going to a marked vertex.
        let (graph, Paths { components, tails, .. }) = (&reduction.graph, &self.paths);
        let mut taken = vec![false; self.colors.len()];
        loop {
            let fits = |members: &&Vec<Vertex>| {
                let would_take = |vertex: &Vertex| {
                    taken[*vertex] || components.of[*vertex] == components.of[members[0]]
                };
                !taken[members[0]]
                    && members.iter().all(|&it| self.fault(reduction, it, &would_take).is_none())
            };
            let priority = |members: &&Vec<Vertex>| (tails[members[0]], is_marked(&members[0]));
            let Some(members) = components.members.iter().filter(fits).max_by_key(priority) else {
                return Ok(Remark::at(marked, "Right: that is what the rule gives."));
            };
            if is_marked(&members[0]) {
                members.iter().for_each(|&member| taken[member] = true);
                continue;
            }
            let edges =
                members.iter().flat_map(|&u| graph.neighbors(u).iter().map(move |&v| (u, v)));
            return Err(match edges.filter(|(_, v)| is_marked(v)).max_by_key(|&(_, v)| tails[v]) {
                Some((u, v)) => {
                    let ends = reduction.names(&[u, v]);
                    Remark::on_edge(
                        (u, v),
                        format!(
                            "{ends} compete, and their tails are {} and {}. The longer goes first.",
                            tails[u], tails[v]
                        ),
                    )
                }
                None => Remark::at(
                    members,
                    format!(
                        "Nothing keeps {} from getting this color too.",
                        reduction.names(members)
                    ),
                ),
            });
        }
    }

    /// Why `vertex` cannot be among the vertices that get the color.
    fn fault(
        &self,
        reduction: &Reduction,
        vertex: Vertex,
        gets_color: &dyn Fn(&Vertex) -> bool,
    ) -> Option<Remark> {
        let (graph, name) = (&reduction.graph, || reduction.name(vertex));
        if self.colors[vertex] > 0 {
            return Some(Remark::at(&[vertex], format!("{} has a color already.", name())));
        }
        let holds_up = |before: &&Vertex| {
            self.colors[**before] == 0 && (!gets_color(before) || graph.has_edge(**before, vertex))
        };
        if let Some(&before) = graph.predecessors(vertex).iter().find(holds_up) {
            let message =
                format!("{} is not ready: it waits for {}.", name(), reduction.name(before));
            return Some(Remark::at(&[before, vertex], message));
        }
        let &rival = graph.neighbors(vertex).iter().find(|it| gets_color(it))?;
        let ends = reduction.names(&[vertex, rival]);
        let message = match reduction.contested_machine(vertex, rival) {
            Some(machine) => format!("{ends} both need {machine}, so only one can run."),
            None => format!("An edge joins {ends}, so only one can have the color."),
        };
        Some(Remark::on_edge((vertex, rival), message))
    }
}
