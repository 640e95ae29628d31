//! A graph while it is read.

use foldhash::HashMap;

use super::VERSION;
use crate::format::report::{Fault, Parsed, cite, refuse, within};
use crate::graph::{Coloring, NamedGraph, Vertex};
use crate::limits;
use crate::problem::Problem;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::format) enum Link {
    Arc,
    Edge,
}

#[derive(Default)]
pub(in crate::format) struct GraphDraft {
    pub name: Option<String>,
    coloring: Coloring,
    vertices: Vec<String>,
    /// Only short names can be mentioned millions of times in a file. Held in the table itself,
    /// they are found with one visit to memory.
    by_short_name: HashMap<u64, Vertex>,
    by_long_name: HashMap<String, Vertex>,
    arcs: Vec<(Vertex, Vertex)>,
    edges: Vec<(Vertex, Vertex)>,
}

impl GraphDraft {
    pub fn set_coloring(&mut self, kind: &str, at: &str) -> Parsed<()> {
        self.coloring = match kind {
            "weak" => Coloring::Weak,
            "strict" => Coloring::Strict,
            _ => refuse!(at, "The coloring is weak or strict, not {}.", cite(kind)),
        };
        Ok(())
    }

    pub fn find(&self, name: &str) -> Option<Vertex> {
        match packed(name) {
            Some(short) => self.by_short_name.get(&short).copied(),
            None => self.by_long_name.get(name).copied(),
        }
    }

    /// The vertex of this name, which is added if it is new.
    pub fn vertex(&mut self, name: &str, at: &str) -> Parsed<Vertex> {
        if let Some(known) = self.find(name) {
            return Ok(known);
        }
        if name.is_empty() {
            refuse!(at, "A vertex's name is empty.");
        }
        within(self.vertices.len() + 1, limits::VERTICES, "vertices", at)?;
        let index = self.vertices.len();
        self.vertices.push(name.to_owned());
        match packed(name) {
            Some(short) => self.by_short_name.insert(short, index),
            None => self.by_long_name.insert(name.to_owned(), index),
        };
        Ok(index)
    }

    pub fn link(&mut self, link: Link, from: Vertex, to: Vertex, at: &str) -> Parsed<()> {
        let (list, things) = match link {
            Link::Arc => (&mut self.arcs, "arcs"),
            Link::Edge => (&mut self.edges, "edges"),
        };
        within(list.len() + 1, limits::EDGES, things, at)?;
        list.push((from, to));
        Ok(())
    }

    pub fn edge_count(&self) -> usize {
        self.edges.len()
    }

    /// Keeps the first of the arcs or edges that are listed several times. Says if there were any.
    pub fn drop_repeats(&mut self) -> bool {
        let before = self.arcs.len() + self.edges.len();
        keep_first(&mut self.arcs, self.vertices.len(), |arc| arc);
        keep_first(&mut self.edges, self.vertices.len(), |(u, v)| (u.min(v), u.max(v)));
        self.arcs.len() + self.edges.len() < before
    }

    /// The graph, if it is valid.
    pub fn finish(self) -> Parsed<Problem> {
        let Self { name, coloring, vertices, arcs, edges, .. } = self;
        let graph = NamedGraph { version: VERSION, name, coloring, vertices, arcs, edges };
        graph.validate().map_err(|error| Fault::new("", error.to_string()))?;
        Ok(Problem::Graph(graph))
    }
}

/// Drops each pair whose `key` an earlier one has. On millions, a hash set is several times slower.
fn keep_first(
    pairs: &mut Vec<(Vertex, Vertex)>,
    count: usize,
    key: impl Fn((Vertex, Vertex)) -> (Vertex, Vertex),
) {
    let mut by_first = vec![Vec::new(); count];
    for (position, (u, v)) in pairs.iter().copied().map(key).enumerate() {
        by_first[u].push((v, position));
    }
    let (mut seen_from, mut repeats) = (vec![Vertex::MAX; count], vec![false; pairs.len()]);
    for (u, seconds) in by_first.into_iter().enumerate() {
        for (v, position) in seconds {
            if std::mem::replace(&mut seen_from[v], u) == u {
                repeats[position] = true;
            }
        }
    }
    let mut repeats = repeats.into_iter();
    pairs.retain(|_| repeats.next() == Some(false));
}

/// A name of up to 7 bytes as a number that no other name has.
fn packed(name: &str) -> Option<u64> {
    (name.len() < 8).then(|| name.bytes().fold(1, |number, byte| number << 8 | u64::from(byte)))
}
