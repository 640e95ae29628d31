//! Seeded random shops that have a schedule.

use fastrand::Rng;
use foldhash::{HashSet, HashSetExt};
use serde::Deserialize;
use tsify::Tsify;

use super::{Operation, Relation, Shop, UnitRef};
use crate::error::{Error, Result, within_limit};
use crate::limits;

/// The most machines that a random shop may have.
const MACHINES: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Tsify)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ShopSettings {
    pub seed: u64,
    pub jobs: u32,
    pub machines: u32,
    /// In each job. A job visits all machines before it comes back to one.
    pub operations: u32,
    pub max_duration: u32,
    /// The most that one operation holds.
    pub machines_per_operation: u32,
    /// Between jobs, of all three kinds. A very small shop may have room for fewer.
    pub relations: u32,
}

impl Default for ShopSettings {
    fn default() -> Self {
        Self {
            seed: 0,
            jobs: 3,
            machines: 3,
            operations: 3,
            max_duration: 3,
            machines_per_operation: 1,
            relations: 0,
        }
    }
}

impl ShopSettings {
    /// The same settings give the same shop, in every release.
    pub fn generate(self) -> Result<Shop> {
        self.validate()?;
        let mut rng = Rng::with_seed(self.seed);
        let mut shop = Shop::new((0..self.jobs).map(|_| self.job(&mut rng)), Vec::new());
        shop.relations = self.relations(&shop, &mut rng);
        shop.name = Some(format!("Random shop {}", self.seed));
        Ok(shop)
    }

    fn validate(self) -> Result<()> {
        let operations = u64::from(self.jobs) * u64::from(self.operations);
        for (count, name, limit) in [
            (self.jobs.into(), "jobs", limits::OPERATIONS),
            (operations, "operations", limits::OPERATIONS),
            (self.machines.into(), "machines", MACHINES),
            (self.machines_per_operation.into(), "machines to an operation", MACHINES),
            (self.max_duration.into(), "units to an operation", limits::DURATION as usize),
        ] {
            if count == 0 {
                return Err(Error::new(format!("A random shop cannot have 0 {name}.")));
            }
            within_limit("The random shop", count, name, limit)?;
        }
        let held = operations * u64::from(self.machines_per_operation.min(self.machines));
        within_limit(
            "The random shop",
            held,
            "machines in all its operations",
            limits::HELD_MACHINES,
        )?;
        within_limit("The random shop", self.relations.into(), "relations", limits::OPERATIONS)
    }

    fn job(self, rng: &mut Rng) -> Vec<Operation> {
        let route = shuffled((1..=self.machines).collect(), rng);
        let operation = |&first: &u32| {
            let more =
                (0..rng.u32(..self.machines_per_operation)).map(|_| rng.u32(1..=self.machines));
            let mut machines: Vec<_> = more.chain([first]).collect();
            machines.sort_unstable();
            machines.dedup();
            let machines = machines.iter().map(|number| format!("M{number}")).collect();
            Operation::new(machines, rng.u32(1..=self.max_duration))
        };
        route.iter().cycle().take(self.operations as usize).map(operation).collect()
    }

    /// Relations follow a hidden order of the operations, which is a schedule that obeys them.
    fn relations(self, shop: &Shop, rng: &mut Rng) -> Vec<Relation> {
        let turns = (0..self.operations).flat_map(|_| 1..=self.jobs as usize).collect();
        let mut taken = vec![0; self.jobs as usize];
        let next_of = |job: usize| {
            taken[job - 1] += 1;
            UnitRef { job, operation: taken[job - 1], unit: None }
        };
        let order: Vec<UnitRef> = shuffled(turns, rng).into_iter().map(next_of).collect();
        let machines =
            |unit: UnitRef| &shop.jobs[unit.job - 1].operations[unit.operation - 1].machines;
        let mut pairs = HashSet::new();
        let mut in_together = vec![false; order.len()];
        let mut relations = Vec::new();
        for _ in 0..self.relations * 20 {
            let first = rng.u32(..order.len() as u32) as usize;
            let kind = rng.u32(..3);
            let second = first + if kind == 2 { 1 } else { rng.u32(1..=self.jobs) as usize };
            let Some(&to) = order.get(second).filter(|to| to.job != order[first].job) else {
                continue;
            };
            let from = order[first];
            let clash = machines(from).iter().any(|machine| machines(to).contains(machine));
            let apart = clash || in_together[first] || in_together[second];
            if relations.len() == self.relations as usize {
                break;
            }
            if (kind == 2 && apart) || !pairs.insert((first, second)) {
                continue;
            }
            relations.push(match kind {
                0 => Relation::FinishStart { from, to },
                1 => Relation::StartStart { from, to },
                _ => {
                    in_together[first..=second].fill(true);
                    Relation::Together { units: vec![from, to] }
                }
            });
        }
        relations
    }
}

/// `Rng::shuffle` draws `usize`, whose values differ between native and wasm.
pub(crate) fn shuffled<T>(mut items: Vec<T>, rng: &mut Rng) -> Vec<T> {
    for last in (1..items.len()).rev() {
        items.swap(last, rng.u32(..=last as u32) as usize);
    }
    items
}
