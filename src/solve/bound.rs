//! Lower bounds, each with a cause that the page can point at.

use serde::Serialize;
use tsify::Tsify;

use crate::graph::Vertex;
use crate::shop::{OperationRef, Time};

/// Why at least `value` colors are needed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Bound {
    /// A path whose first vertex cannot have a color below `head`: value = head + its weight.
    Path { value: Time, head: Time, vertices: Vec<Vertex> },
    /// Vertices that need distinct colors, none below `head`, each with `tail` or more colors
    /// after it: value = head − 1 + their number + tail.
    Clique { value: Time, head: Time, tail: Time, vertices: Vec<Vertex>, machine: Option<String> },
    /// The length of a job, which counts from 1. Needs no graph.
    Job { value: Time, job: usize },
    /// Operations that share a machine: value = head − 1 + load + tail. Needs no graph.
    Machine {
        value: Time,
        head: Time,
        load: Time,
        tail: Time,
        machine: String,
        operations: Vec<OperationRef>,
    },
    /// A search ruled out everything shorter.
    Search { value: Time },
}

impl Bound {
    pub fn value(&self) -> Time {
        match *self {
            Self::Path { value, .. }
            | Self::Clique { value, .. }
            | Self::Job { value, .. }
            | Self::Machine { value, .. }
            | Self::Search { value } => value,
        }
    }
}
