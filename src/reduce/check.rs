//! The checker for colorings. It reads only the graph, and explains in the problem's words.

use super::size::vertices_within_limit;
use super::{Cause, Reduction, schedule_of};
use crate::error::Result;
use crate::graph::{Color, Vertex, compact};
use crate::problem::Problem;
use crate::shop::{Relation, ShopIndex, check_schedule};
use crate::verdict::{Verdict, ViolationKind};

/// Like [`Reduction::check`], but also for a shop whose graph has too many edges to be built. Its
/// coloring is checked as a schedule.
pub fn check_coloring(problem: &Problem, colors: &[Color]) -> Result<Verdict> {
    let (shop, index) = match (Reduction::new(problem), problem) {
        (Err(_), Problem::Shop(shop)) => {
            shop.validate()?;
            (shop, ShopIndex::new(shop))
        }
        (reduction, _) => return Ok(reduction?.check(colors)),
    };
    vertices_within_limit(index.unit_count)?;
    if let Some(verdict) = wrong_length(index.unit_count as usize, colors) {
        return Ok(verdict);
    }
    let mut verdict = check_schedule(shop, &schedule_of(shop, colors)?.pieces)?;
    // A schedule does not show in which order an operation's units were colored.
    for operation in &index.operations {
        for v in operation.vertices().skip(1).filter(|&v| (1..colors[v - 1]).contains(&colors[v])) {
            let name = shop.operation_name(operation.at);
            let message =
                format!("The colors of {name} fall from {} to {}.", colors[v - 1], colors[v]);
            verdict.report(ViolationKind::JobOrder, vec![v - 1, v], message);
        }
    }
    Ok(verdict)
}

fn wrong_length(count: usize, colors: &[Color]) -> Option<Verdict> {
    (colors.len() != count).then(|| {
        let message =
            format!("The graph has {count} vertices, but {} colors are given.", colors.len());
        let mut verdict = Verdict::clean();
        verdict.report(ViolationKind::Length, Vec::new(), message);
        verdict
    })
}

impl Reduction {
    /// Lists what is wrong with a coloring. O(vertices + arcs + edges).
    pub fn check(&self, colors: &[Color]) -> Verdict {
        let mut verdict = self.check_partial(colors);
        if colors.len() == self.graph.vertex_count() {
            for vertex in (0..colors.len()).filter(|&vertex| colors[vertex] == 0) {
                let message = format!("{} has no color; colors count from 1.", self.name(vertex));
                verdict.report(ViolationKind::Uncolored, vec![vertex], message);
            }
        }
        verdict
    }

    /// Like [`Self::check`], but color 0 means none yet, and breaks no arc or edge.
    pub fn check_partial(&self, colors: &[Color]) -> Verdict {
        if let Some(verdict) = wrong_length(self.graph.vertex_count(), colors) {
            return verdict;
        }
        let mut verdict = Verdict::clean();
        let colored = |&&(u, v): &&(Vertex, Vertex)| colors[u] > 0 && colors[v] > 0;
        let arcs = self.graph.arcs().iter().filter(colored);
        let arcs = arcs.filter(|&&(u, v)| colors[u] > colors[v]);
        let edges = self.graph.edges().iter().filter(colored);
        let edges = edges.filter(|&&(u, v)| colors[u] == colors[v]);
        let arcs = arcs.map(|&(u, v)| (u, v, self.explain_arc(u, v, colors)));
        let edges = edges.map(|&(u, v)| (u, v, self.explain_edge(u, v, colors[u])));
        for (u, v, (kind, message)) in arcs.chain(edges) {
            verdict.report(kind, vec![u, v], message);
            if verdict.truncated {
                return verdict;
            }
        }
        self.check_unbroken(colors, &mut verdict);
        verdict
    }

    /// The minimal coloring with the same order across every edge. Refuses an invalid coloring.
    pub fn compact(&self, colors: &[Color]) -> Result<Vec<Color>> {
        self.check(colors).require_valid("coloring")?;
        Ok(compact(&self.graph, &self.unbroken, colors))
    }

    fn check_unbroken(&self, colors: &[Color], verdict: &mut Verdict) {
        let Some((shop, index)) = self.shop() else { return };
        for run in &self.unbroken {
            let colored: Vec<_> = run.clone().filter(|&vertex| colors[vertex] > 0).collect();
            for (&u, &v) in colored.iter().zip(colored.iter().skip(1)) {
                if colors[v].saturating_sub(colors[u]) as usize > v - u {
                    let message = format!(
                        "{} may not be interrupted, but {} has color {} and {} has color {}.",
                        shop.operation_name(index.unit(u as u64).at()),
                        self.name(u),
                        colors[u],
                        self.name(v),
                        colors[v]
                    );
                    verdict.report(ViolationKind::Interrupted, vec![u, v], message);
                }
            }
        }
    }

    fn explain_arc(&self, from: Vertex, to: Vertex, colors: &[Color]) -> (ViolationKind, String) {
        let (kind, rule) = self.rule(&self.arc_causes(from, to)[0], from, to);
        (kind, format!("{rule}, but their colors are {} and {}.", colors[from], colors[to]))
    }

    fn explain_edge(&self, u: Vertex, v: Vertex, color: Color) -> (ViolationKind, String) {
        let cause = &self.edge_causes(u, v)[0];
        let forward = match cause {
            Cause::Strict => self.graph.has_arc(u, v),
            Cause::Relation { .. } => {
                self.graph.has_arc(u, v) && self.arc_causes(u, v).contains(cause)
            }
            _ => true,
        };
        let (from, to) = if forward { (u, v) } else { (v, u) };
        let (kind, rule) = match cause {
            Cause::Given => (
                ViolationKind::Edge,
                format!("An edge joins {} and {}", self.name(u), self.name(v)),
            ),
            _ => self.rule(cause, from, to),
        };
        (kind, format!("{rule}, but both have color {color}."))
    }

    /// What the cause demands of the two vertices, as the first half of a sentence.
    fn rule(&self, cause: &Cause, from: Vertex, to: Vertex) -> (ViolationKind, String) {
        let (from, to) = (self.name(from), self.name(to));
        match (cause, self.shop()) {
            (Cause::JobOrder { job }, Some((shop, _))) => {
                let job = shop.job_name(*job);
                (ViolationKind::JobOrder, format!("In {job}, {from} comes before {to}"))
            }
            (Cause::Machine { machine }, _) => {
                (ViolationKind::Machine, format!("{from} and {to} cannot use {machine} at once"))
            }
            (Cause::Relation { relation }, Some((shop, _))) => {
                let demand = match shop.relations[relation - 1] {
                    Relation::FinishStart { .. } => "ends before",
                    Relation::StartStart { .. } => "starts no later than",
                    Relation::Together { .. } => "runs together with",
                };
                (ViolationKind::Relation, format!("By relation {relation}, {from} {demand} {to}"))
            }
            _ => {
                let sign = if self.is_strict() { '<' } else { '≤' };
                (
                    ViolationKind::Arc,
                    format!("The arc {from} → {to} asks for c({from}) {sign} c({to})"),
                )
            }
        }
    }
}
