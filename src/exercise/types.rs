//! What goes into an exercise, and what comes out.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::graph::{Color, Vertex};
use crate::problem::Problem;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum ExerciseKind {
    /// Color with the fewest colors. Answered by `colors`.
    Color,
    /// Add the edges that a machine needs. Answered by `edges`.
    MachineEdges,
    /// Show why no coloring exists. Answered by the `vertices` of a closed walk and one of `edges`.
    Obstruction,
    /// Mark a heaviest path. Answered by its `vertices`.
    HeaviestPath,
    /// Predict the greedy solver's next color. Answered by the `vertices` that get it.
    NextStep,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Difficulty {
    Easy,
    #[default]
    Medium,
    Hard,
}

/// The same spec gives the same task, in every release.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Tsify)]
#[serde(deny_unknown_fields)]
pub struct ExerciseSpec {
    pub kind: ExerciseKind,
    #[serde(default)]
    pub seed: u64,
    #[serde(default)]
    pub difficulty: Difficulty,
    /// Sets the task on this problem, not on a generated one.
    #[serde(default)]
    pub problem: Option<Problem>,
}

impl ExerciseSpec {
    /// A generated task of medium difficulty.
    pub fn generated(kind: ExerciseKind, seed: u64) -> Self {
        Self { kind, seed, difficulty: Difficulty::default(), problem: None }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ExerciseTask {
    pub kind: ExerciseKind,
    pub problem: Problem,
    pub prompt: String,
    /// The colors that are given, with 0 for none.
    pub colors: Vec<Color>,
    /// The machine whose edges are asked for, and the edges that must not be drawn meanwhile.
    pub machine: Option<String>,
    pub hidden_edges: Vec<(Vertex, Vertex)>,
    /// How many hints there are.
    pub hints: usize,
}

/// An answer. Each kind of exercise reads only its own fields; order does not matter in
/// `vertices` and `edges`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Attempt {
    pub colors: Vec<Color>,
    pub vertices: Vec<Vertex>,
    pub edges: Vec<(Vertex, Vertex)>,
}

impl Attempt {
    pub(super) fn of_vertices(vertices: &[Vertex]) -> Self {
        Self { vertices: vertices.to_vec(), ..Self::default() }
    }
}

/// A sentence or two, and what to point at.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
pub struct Remark {
    pub message: String,
    pub vertices: Vec<Vertex>,
    pub edges: Vec<(Vertex, Vertex)>,
}

impl Remark {
    pub(super) fn plain(message: impl Into<String>) -> Self {
        Self::at(&[], message)
    }

    pub(super) fn at(vertices: &[Vertex], message: impl Into<String>) -> Self {
        Self { message: message.into(), vertices: vertices.to_vec(), edges: Vec::new() }
    }

    pub(super) fn on_edge((u, v): (Vertex, Vertex), message: impl Into<String>) -> Self {
        Self { edges: vec![(u.min(v), u.max(v))], ..Self::at(&[u, v], message) }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
pub struct Marking {
    pub correct: bool,
    pub remark: Remark,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
pub struct SolutionStep {
    pub remark: Remark,
    /// The answer so far.
    pub answer: Attempt,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
pub struct ModelSolution {
    pub answer: Attempt,
    pub steps: Vec<SolutionStep>,
}
