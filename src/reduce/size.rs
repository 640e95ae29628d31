//! The size of a shop's graph, counted without building it.

use std::collections::HashMap;

use crate::error::{Result, within_limit};
use crate::graph::MixedGraph;
use crate::limits;
use crate::shop::{IndexedOperation, Shop, ShopIndex};

/// The size of the weak, unpruned graph. A count past `u64::MAX` stays there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GraphSize {
    pub vertices: u64,
    pub arcs: u64,
    pub edges: u64,
}

impl GraphSize {
    pub fn of_graph(graph: &MixedGraph) -> Self {
        let (arcs, edges) = (graph.arcs().len() as u64, graph.edges().len() as u64);
        Self { vertices: graph.vertex_count() as u64, arcs, edges }
    }

    /// The time does not depend on the durations. The shop must be valid.
    pub fn of_shop(shop: &Shop, index: &ShopIndex) -> Self {
        let jobs = || index.jobs.iter().map(|job| &index.operations[job.clone()]);
        let started = jobs().filter(|job| job.iter().any(|it| it.duration > 0)).count();
        let chained = index.unit_count - started as u64;
        let within_jobs: u128 = jobs().map(pairs_sharing_a_machine).sum();
        let contested = (pairs_sharing_a_machine(&index.operations) - within_jobs) / 2;

        let (mut arcs, mut edges) = (Vec::new(), Vec::new());
        for relation in &shop.relations {
            for (from, to) in relation.arcs(shop) {
                let (u, v) = (index.unit_number(from), index.unit_number(to));
                arcs.push((u, v));
                if relation.is_strict() && index.contested(u, v).next().is_none() {
                    edges.push((u.min(v), u.max(v)));
                }
            }
        }
        let with_chains = |mut pairs: Vec<(u64, u64)>| {
            pairs.sort_unstable();
            pairs.dedup();
            chained + pairs.iter().filter(|&&(u, v)| !index.follows(u, v)).count() as u64
        };
        let edges = u64::try_from(contested + u128::from(with_chains(edges))).unwrap_or(u64::MAX);
        Self { vertices: index.unit_count, arcs: with_chains(arcs), edges }
    }

    /// Refuses a size past the limits, naming the limit.
    pub fn within_limits(self) -> Result<()> {
        vertices_within_limit(self.vertices)?;
        within_limit("The shop's graph", self.arcs, "arcs", limits::EDGES)?;
        within_limit("The shop's graph", self.edges, "edges", limits::EDGES)
    }
}

pub(super) fn vertices_within_limit(count: u64) -> Result<()> {
    within_limit("The shop's graph", count, "vertices", limits::VERTICES)
}

/// Ordered pairs of units that share a machine, each unit with itself included. Operations with
/// the same machines are counted as one group, so a job shop takes linear time.
fn pairs_sharing_a_machine(operations: &[IndexedOperation]) -> u128 {
    let mut groups: HashMap<&[usize], u64> = HashMap::new();
    for operation in operations {
        *groups.entry(&operation.machines).or_default() += u64::from(operation.duration);
    }
    let groups: Vec<_> = groups.into_iter().collect();
    let mut on_machine: HashMap<usize, Vec<usize>> = HashMap::new();
    for (group, (machines, _)) in groups.iter().enumerate() {
        machines.iter().for_each(|&machine| on_machine.entry(machine).or_default().push(group));
    }
    let all_units: u64 = groups.iter().map(|&(_, units)| units).sum();
    let mut counted_for = vec![usize::MAX; groups.len()];
    let mut pairs = 0;
    for (group, &(machines, units)) in groups.iter().enumerate() {
        let mut rivals = 0;
        for others in machines.iter().map(|machine| &on_machine[machine]) {
            if rivals == all_units || others.len() == groups.len() {
                rivals = all_units;
                break;
            }
            for &other in others {
                if std::mem::replace(&mut counted_for[other], group) != group {
                    rivals += groups[other].1;
                }
            }
        }
        pairs += u128::from(units) * u128::from(rivals);
    }
    pairs
}
