//! A shop or graph while it is read. The limits are checked here, as it grows.

use std::collections::{HashMap, HashSet};

use super::report::{Notes, Parsed, cite, refuse, within};
use crate::graph::{Coloring, NamedGraph};
use crate::limits;
use crate::problem::Problem;
use crate::shop::{Job, Operation, Relation, Shop, UnitRef};

pub(super) const VERSION: u32 = 1;

#[derive(Default)]
pub(super) struct ShopDraft {
    pub name: Option<String>,
    pub jobs: Vec<Job>,
    pub relations: Vec<Relation>,
    operation_count: usize,
}

impl ShopDraft {
    /// Returns the job's index.
    pub fn add_job(&mut self, name: Option<String>, at: &str) -> Parsed<usize> {
        within(self.jobs.len() + 1, limits::OPERATIONS, "jobs or operations", at)?;
        self.jobs.push(Job { name, operations: Vec::new() });
        Ok(self.jobs.len() - 1)
    }

    pub fn add_operation(
        &mut self,
        job: usize,
        operation: Operation,
        at: &str,
        notes: &mut Notes,
    ) -> Parsed<()> {
        self.operation_count += 1;
        within(self.operation_count, limits::OPERATIONS, "operations", at)?;
        if operation.duration == 0 {
            notes.add(at, "An operation of duration 0 keeps its number, but has no unit.");
        }
        self.jobs[job].operations.push(operation);
        Ok(())
    }

    pub fn check_reference(&self, to: UnitRef, at: &str) -> Parsed<UnitRef> {
        let job = self.jobs.get(to.job.wrapping_sub(1));
        match job.and_then(|job| job.operations.get(to.operation.wrapping_sub(1))) {
            Some(found) if (1..=found.duration).contains(&to.unit.unwrap_or(1)) => Ok(to),
            _ => refuse!(at, "There is no such unit."),
        }
    }

    pub fn finish(self) -> Problem {
        let Self { name, jobs, relations, .. } = self;
        Problem::Shop(Shop { version: VERSION, name, jobs, relations })
    }
}

/// An operation on the machine with this number, from 1.
pub(super) fn on_numbered_machine(number: usize, duration: u32) -> Operation {
    Operation::new(vec![format!("M{number}")], duration)
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Link {
    Arc,
    Edge,
}

#[derive(Default)]
pub(super) struct GraphDraft {
    pub name: Option<String>,
    coloring: Coloring,
    vertices: Vec<String>,
    indices: HashMap<String, u32>,
    arcs: Vec<(u32, u32)>,
    edges: Vec<(u32, u32)>,
    /// A finished graph spells out both names for each link, so long names multiply.
    spelled_bytes: usize,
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

    pub fn find(&self, name: &str) -> Option<u32> {
        self.indices.get(name).copied()
    }

    /// The vertex of this name, which is added if it is new.
    pub fn vertex(&mut self, name: &str, at: &str) -> Parsed<u32> {
        if let Some(known) = self.find(name) {
            return Ok(known);
        }
        within(self.vertices.len() + 1, limits::VERTICES, "vertices", at)?;
        let index = self.vertices.len() as u32;
        self.vertices.push(name.to_owned());
        self.indices.insert(name.to_owned(), index);
        Ok(index)
    }

    pub fn link(&mut self, link: Link, from: u32, to: u32, at: &str) -> Parsed<()> {
        self.spelled_bytes += self.vertices[from as usize].len() + self.vertices[to as usize].len();
        within(
            self.spelled_bytes,
            limits::LINK_NAME_BYTES,
            "bytes of names in arcs and edges",
            at,
        )?;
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
        let mut seen = HashSet::new();
        self.arcs.retain(|&arc| seen.insert(arc));
        seen.clear();
        self.edges.retain(|&(u, v)| seen.insert((u.min(v), u.max(v))));
        self.arcs.len() + self.edges.len() < before
    }

    pub fn finish(self) -> Problem {
        let Self { name, coloring, vertices, arcs, edges, .. } = self;
        let spell = |pairs: Vec<(u32, u32)>| {
            let name = |vertex: u32| vertices[vertex as usize].clone();
            pairs.into_iter().map(|(u, v)| (name(u), name(v))).collect()
        };
        let (arcs, edges) = (spell(arcs), spell(edges));
        Problem::Graph(NamedGraph { version: VERSION, name, coloring, vertices, arcs, edges })
    }
}
