//! A mixed graph as it is stored, with names for vertices.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::{MixedGraph, Vertex};
use crate::error::{Error, Place, Result, known_version, within_limit};
use crate::limits;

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

type Pairs = Vec<(Vertex, Vertex)>;

impl NamedGraph {
    /// A weakly colored graph whose vertices are called v1, v2, ...
    pub fn numbered(graph: &MixedGraph) -> Self {
        let named = |pairs: &[(Vertex, Vertex)]| {
            pairs.iter().map(|&(u, v)| (numbered_name(u), numbered_name(v))).collect()
        };
        Self {
            version: 1,
            name: None,
            coloring: Coloring::Weak,
            vertices: (0..graph.vertex_count()).map(numbered_name).collect(),
            arcs: named(graph.arcs()),
            edges: named(graph.edges()),
        }
    }

    /// Checks the version, the limits, and that each name stands for exactly one vertex.
    pub fn validate(&self) -> Result<()> {
        self.resolve().map(drop)
    }

    /// The arcs and edges as they are listed, whatever `coloring` says.
    pub fn as_given(&self) -> Result<MixedGraph> {
        let (arcs, edges) = self.resolve()?;
        Ok(MixedGraph::new(self.vertices.len(), arcs, edges))
    }

    fn resolve(&self) -> Result<(Pairs, Pairs)> {
        known_version(self.version)?;
        within_limit("The graph", self.vertices.len() as u64, "vertices", limits::VERTICES)?;
        within_limit("The graph", self.arcs.len() as u64, "arcs", limits::EDGES)?;
        within_limit("The graph", self.edges.len() as u64, "edges", limits::EDGES)?;
        let mut index = HashMap::with_capacity(self.vertices.len());
        for (vertex, name) in self.vertices.iter().enumerate() {
            let refuse = |cause| Err(Error::at(Place::Vertex(vertex + 1), cause));
            if name.is_empty() {
                return refuse("its name is empty.".to_string());
            }
            if let Some(earlier) = index.insert(name.as_str(), vertex) {
                return refuse(format!("the name \"{name}\" is taken by vertex {}.", earlier + 1));
            }
        }
        let resolve = |pairs: &[(String, String)], place: fn(usize) -> Place| -> Result<Pairs> {
            let find = |name: &str, number| {
                index.get(name).copied().ok_or_else(|| {
                    Error::at(place(number), format!("\"{name}\" is not among the vertices."))
                })
            };
            pairs.iter().zip(1..).map(|((u, v), at)| Ok((find(u, at)?, find(v, at)?))).collect()
        };
        Ok((resolve(&self.arcs, Place::Arc)?, resolve(&self.edges, Place::Edge)?))
    }
}

/// v1 for vertex 0, and so on.
pub fn numbered_name(vertex: Vertex) -> String {
    format!("v{}", vertex + 1)
}
