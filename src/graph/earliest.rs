//! The earliest colors under a growing list of demands "c(to) ≥ c(from) + gap", with undo.

use std::collections::VecDeque;
use std::ops::Range;

use super::{Color, MixedGraph, Vertex};

enum Change {
    Demand { from: Vertex },
    Raise { vertex: Vertex, previous: Color },
}

/// Invariant: `colors` is the least solution of the demands.
pub(super) struct Earliest {
    pub colors: Vec<Color>,
    /// How many demands have been looked at, as a measure of time.
    pub work: u64,
    demands: Vec<Vec<(Vertex, i32)>>,
    trail: Vec<Change>,
}

impl Earliest {
    /// Starts with the arcs and the unbroken runs. `None` if they contradict one another.
    pub fn new(graph: &MixedGraph, unbroken: &[Range<Vertex>]) -> Option<Self> {
        let count = graph.vertex_count();
        let demands = vec![Vec::new(); count];
        let mut earliest = Self { colors: vec![1; count], work: 0, demands, trail: Vec::new() };
        let arcs = graph.arcs().iter().map(|&(u, v)| (u, v, graph.weight(u, v) as i32));
        let ties = unbroken.iter().flat_map(|run| run.clone().skip(1)).map(|v| (v, v - 1, -1));
        let consistent = arcs.chain(ties).all(|(from, to, gap)| earliest.demand(from, to, gap));
        consistent.then_some(earliest)
    }

    /// Adds a demand, or changes nothing and returns false if no colors can meet it.
    pub fn demand(&mut self, from: Vertex, to: Vertex, gap: i32) -> bool {
        let mark = self.mark();
        self.demands[from].push((to, gap));
        self.trail.push(Change::Demand { from });
        let mut raises = VecDeque::from([(to, self.colors[from].saturating_add_signed(gap))]);
        while let Some((vertex, color)) = raises.pop_front() {
            self.work += 1;
            if color <= self.colors[vertex] {
                continue;
            }
            // The demand has come around to its own start, and would go around forever.
            if vertex == from {
                self.undo(mark);
                return false;
            }
            let previous = std::mem::replace(&mut self.colors[vertex], color);
            self.trail.push(Change::Raise { vertex, previous });
            let demands = self.demands[vertex].iter();
            raises.extend(demands.map(|&(next, gap)| (next, color.saturating_add_signed(gap))));
        }
        true
    }

    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    /// Takes back the demands made since `mark`.
    pub fn undo(&mut self, mark: usize) {
        for change in self.trail.drain(mark..).rev() {
            match change {
                Change::Demand { from } => drop(self.demands[from].pop()),
                Change::Raise { vertex, previous } => self.colors[vertex] = previous,
            }
        }
    }
}
