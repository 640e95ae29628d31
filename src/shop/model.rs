//! A shop as it is stored: jobs, operations and relations between units.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
pub struct Shop {
    pub version: u32,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    pub jobs: Vec<Job>,
    #[serde(default)]
    pub relations: Vec<Relation>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
pub struct Job {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    pub operations: Vec<Operation>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
pub struct Operation {
    /// The operation holds all of these while it runs.
    pub machines: Vec<String>,
    /// With duration 0 it keeps its number, has no unit and waits for no machine.
    pub duration: u32,
    #[serde(default = "yes", skip_serializing_if = "Clone::clone")]
    pub preemptible: bool,
    /// A set-up or changeover. It is scheduled like any operation, and drawn apart.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub setup: bool,
}

fn yes() -> bool {
    true
}

impl Operation {
    /// A preemptible operation.
    pub fn new(machines: Vec<String>, duration: u32) -> Self {
        Self { machines, duration, preemptible: true, setup: false }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Relation {
    /// `from` ends before `to` starts.
    FinishStart { from: UnitRef, to: UnitRef },
    /// `to` starts no earlier than `from`.
    StartStart { from: UnitRef, to: UnitRef },
    /// The units run in one time slot.
    Together { units: Vec<UnitRef> },
}

/// A unit, with all numbers from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
pub struct UnitRef {
    pub job: usize,
    pub operation: usize,
    /// If absent, the first unit, or the last on the `from` side of finish-start.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub unit: Option<u32>,
}
