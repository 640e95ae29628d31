//! A mixed graph as it is stored, with names for vertices.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// What an arc u→v demands: c(u) ≤ c(v) when weak, c(u) < c(v) when strict.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Coloring {
    #[default]
    Weak,
    Strict,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
pub struct NamedGraph {
    pub version: u32,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    #[serde(default)]
    pub coloring: Coloring,
    pub vertices: Vec<String>,
    #[serde(default)]
    pub arcs: Vec<(String, String)>,
    #[serde(default)]
    pub edges: Vec<(String, String)>,
}
