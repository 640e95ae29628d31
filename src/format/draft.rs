//! A shop or graph while it is read. The limits are checked here, as it grows.

use foldhash::HashMap;

use super::report::{Fault, Notes, Parsed, cite, refuse, within};
use crate::error::Place;
use crate::graph::{Coloring, NamedGraph, Vertex};
use crate::limits;
use crate::problem::Problem;
use crate::shop::{Job, Operation, Relation, Shop};

pub(super) const VERSION: u32 = 1;

#[derive(Default)]
pub(super) struct ShopDraft<'a> {
    pub name: Option<String>,
    jobs: Vec<Job>,
    relations: Vec<Relation>,
    /// Where each operation and relation stands in the text.
    places: Vec<(Place, &'a str)>,
    operation_count: usize,
}

impl<'a> ShopDraft<'a> {
    pub fn job_count(&self) -> usize {
        self.jobs.len()
    }

    pub fn add_job(&mut self, name: Option<String>, at: &str) -> Parsed<()> {
        within(self.jobs.len() + 1, limits::OPERATIONS, "jobs or operations", at)?;
        self.jobs.push(Job { name, operations: Vec::new() });
        Ok(())
    }

    pub fn next_operation(&self) -> Place {
        let operation = self.jobs.last().map_or(0, |job| job.operations.len()) + 1;
        Place::Operation { job: self.jobs.len(), operation }
    }

    /// Adds to the last job.
    pub fn add_operation(
        &mut self,
        operation: Operation,
        at: &'a str,
        notes: &mut Notes,
    ) -> Parsed<()> {
        self.operation_count += 1;
        within(self.operation_count, limits::OPERATIONS, "operations", at)?;
        if operation.duration == 0 {
            notes.add(at, "An operation of duration 0 keeps its number, but has no unit.");
        }
        self.places.push((self.next_operation(), at));
        self.jobs.last_mut().expect("a job comes before its operations").operations.push(operation);
        Ok(())
    }

    pub fn next_relation(&self) -> Place {
        Place::Relation(self.relations.len() + 1)
    }

    pub fn add_relation(&mut self, relation: Relation, at: &'a str) {
        self.places.push((self.next_relation(), at));
        self.relations.push(relation);
    }

    /// The shop, if it is valid.
    pub fn finish(self) -> Parsed<Problem> {
        let Self { name, jobs, relations, places, .. } = self;
        let shop = Shop { version: VERSION, name, jobs, relations };
        shop.validate().map_err(|error| {
            let found = places.iter().find(|(place, _)| *place == error.place);
            Fault::new(found.map_or("", |(_, at)| at), error.to_string())
        })?;
        Ok(Problem::Shop(shop))
    }
}

/// Counts one more machine of an operation, before its name takes memory.
pub(super) fn count_machine(count: &mut usize, at: &str) -> Parsed<()> {
    *count += 1;
    within(*count, limits::HELD_MACHINES, "machines in all of a shop's operations", at)
}

/// The name of the machine with this number, from 1, in a format that has no names.
pub(super) fn machine_name(number: usize) -> String {
    format!("M{number}")
}

pub(super) fn on_numbered_machine(number: usize, duration: u32) -> Operation {
    Operation::new(vec![machine_name(number)], duration)
}

/// The problems of a file that may hold many.
#[derive(Default)]
pub(super) struct Collection {
    pub problems: Vec<Problem>,
    operation_count: usize,
}

impl Collection {
    pub fn add(&mut self, problem: Problem, at: &str) -> Parsed<()> {
        if let Problem::Shop(shop) = &problem {
            let weight =
                |job: &Job| job.operations.iter().map(|it| it.machines.len().max(1)).sum::<usize>();
            self.operation_count += shop.jobs.iter().map(|job| weight(job).max(1)).sum::<usize>();
        }
        self.problems.push(problem);
        within(self.problems.len(), limits::FILE_PROBLEMS, "problems in one file", at)?;
        within(self.operation_count, limits::FILE_OPERATIONS, "operations in one file", at)
    }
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
    indices: HashMap<String, Vertex>,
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
        self.indices.get(name).copied()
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
        self.indices.insert(name.to_owned(), index);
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
