//! The size of a shop's graph, counted without building it.

use fixedbitset::FixedBitSet;
use foldhash::{HashMap, HashMapExt, HashSet, HashSetExt};

use crate::error::{Result, within_limit};
use crate::graph::MixedGraph;
use crate::limits;
use crate::shop::{IndexedOperation, Shop, ShopIndex, Unit};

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

        let mut known = HashMap::new();
        let mut is_contested = |from: Unit, to: Unit| {
            let (one, other) = (index.position(from.at()), index.position(to.at()));
            let share = || index.operations[one].shares_a_machine(&index.operations[other]);
            from.job != to.job && *known.entry((one, other)).or_insert_with(share)
        };
        let (mut arcs, mut edges) = (HashSet::new(), HashSet::new());
        for relation in &shop.relations {
            for (from, to) in relation.arcs(shop) {
                let (u, v) = (index.unit_number(from), index.unit_number(to));
                arcs.insert((u, v));
                if relation.is_strict() && !is_contested(from, to) {
                    edges.insert((u.min(v), u.max(v)));
                }
            }
        }
        let with_chains = |pairs: HashSet<(u64, u64)>| {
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
    let loads =
        on_machine.into_iter().map(|(machine, members)| (machine, Load::new(members, &groups)));
    let loads: HashMap<usize, Load> = loads.collect();

    // Set b holds the groups with bit b in their number of units, so that a sum is a few counts.
    let bits =
        groups.iter().map(|&(_, units)| u64::BITS - units.leading_zeros()).max().unwrap_or(0);
    let with_bit = |bit| {
        set_of((0..groups.len()).filter(|&group| groups[group].1 >> bit & 1 == 1), groups.len())
    };
    let with_bit: Vec<FixedBitSet> = (0..bits).map(with_bit).collect();

    let mut rivals = FixedBitSet::with_capacity(groups.len());
    let mut units_sharing = |machines: &[usize]| {
        if let [only] = machines {
            return loads[only].units;
        }
        rivals.clear();
        for load in machines.iter().map(|machine| &loads[machine]) {
            match &load.set {
                Some(set) => rivals.union_with(set),
                None => load.groups.iter().for_each(|&group| rivals.insert(group)),
            }
        }
        with_bit
            .iter()
            .zip(0..)
            .map(|(set, bit)| (set.intersection_count(&rivals) as u64) << bit)
            .sum()
    };
    groups
        .iter()
        .map(|&(machines, units)| u128::from(units) * u128::from(units_sharing(machines)))
        .sum()
}

/// The groups that hold one machine.
struct Load {
    units: u64,
    groups: Vec<usize>,
    /// The same groups, if they are so many that a set is the quicker to go through.
    set: Option<FixedBitSet>,
}

impl Load {
    fn new(groups: Vec<usize>, all: &[(&[usize], u64)]) -> Self {
        let set =
            (groups.len() > 1 + all.len() / 64).then(|| set_of(groups.iter().copied(), all.len()));
        Self { units: groups.iter().map(|&group| all[group].1).sum(), groups, set }
    }
}

fn set_of(members: impl Iterator<Item = usize>, capacity: usize) -> FixedBitSet {
    let mut set = FixedBitSet::with_capacity(capacity);
    set.extend(members);
    set
}
