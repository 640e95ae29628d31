//! The search as a state machine. Greedy is its first dive, with no going back.

use std::rc::Rc;

use super::board::Board;
use super::choice::{Choices, Stuck};
use super::{Frame, Method, WatchEvent};
use crate::graph::{Color, Obstruction, Vertex};
use crate::shop::Time;
use crate::solve::Bound;

/// A node of the search tree.
#[derive(Clone, Copy)]
pub(super) struct Node {
    pub step: usize,
    pub bound: Time,
}

/// Everything that changes, in memory linear in the vertices. A clone is a checkpoint.
#[derive(Clone)]
pub(super) struct State {
    pub step: usize,
    pub event: WatchEvent,
    /// From the root to the current node. The node at index c filled color c.
    pub path: Vec<Node>,
    colors: Vec<Color>,
    best: Option<(Time, Rc<[Color]>)>,
}

impl State {
    pub fn start(board: &Board) -> Self {
        let count = board.reduction.graph.vertex_count();
        let Some(bound) = board.bound(&vec![0; count]) else {
            let done = WatchEvent::Done {
                makespan: Some(0),
                optimal: true,
                infeasible: false,
                bound: None,
            };
            return Self { best: Some((0, Rc::new([]))), ..Self::at_root(0, 0, done) };
        };
        Self::at_root(count, bound.value(), WatchEvent::Start { bound })
    }

    pub fn impossible(vertex_count: usize, obstruction: Obstruction) -> Self {
        Self::at_root(vertex_count, 0, WatchEvent::Impossible { obstruction })
    }

    fn at_root(vertex_count: usize, bound: Time, event: WatchEvent) -> Self {
        let path = vec![Node { step: 0, bound }];
        Self { step: 0, event, path, colors: vec![0; vertex_count], best: None }
    }

    pub fn is_last(&self) -> bool {
        matches!(self.event, WatchEvent::Done { .. } | WatchEvent::Impossible { .. })
    }

    pub fn node(&self) -> Node {
        self.path[self.path.len() - 1]
    }

    pub fn frame(&self) -> Frame {
        let upper_bound = self.best_makespan();
        let (colors, lower_bound) = match (&self.event, &self.best) {
            (WatchEvent::Done { bound: Some(bound), .. }, Some((_, best))) => {
                (best.to_vec(), bound.value())
            }
            _ => (self.colors.clone(), self.path[0].bound),
        };
        let (step, node, event) = (self.step, self.node().step, self.event.clone());
        Frame { step, event, colors, lower_bound, upper_bound, node, last: self.is_last() }
    }

    /// Takes one step. The state must not be the last.
    pub fn step(&mut self, board: &Board) {
        self.step += 1;
        self.event = match self.event {
            WatchEvent::Start { .. } | WatchEvent::Color { .. } => self.go_on(board),
            _ if board.options.method == Method::Greedy => self.finish(board, false),
            _ => self.go_back(board),
        };
    }

    fn best_makespan(&self) -> Option<Time> {
        self.best.as_ref().map(|&(makespan, _)| makespan)
    }

    fn next_color(&self) -> Color {
        self.path.len() as Color
    }

    fn is_hopeless(&self, node: Node) -> bool {
        self.best_makespan().is_some_and(|best| node.bound >= best)
    }

    fn choices<'a>(&'a self, board: &'a Board) -> Result<Choices<'a>, Stuck> {
        Choices::new(board, &self.colors, self.next_color(), self.node().bound)
    }

    fn go_on(&mut self, board: &Board) -> WatchEvent {
        if let Some(prune) = self.prune(board) {
            return prune;
        }
        if !self.colors.contains(&0) {
            let makespan = self.node().bound;
            self.best = Some((makespan, self.colors.as_slice().into()));
            return WatchEvent::Solution { makespan };
        }
        if let Some(prune) = self.prune_repeat(board) {
            return prune;
        }
        match self.choices(board).map(Choices::first) {
            Ok(vertices) => self.fill(board, vertices, false),
            Err(Stuck { vertex, blocker }) => {
                WatchEvent::DeadEnd { color: self.next_color(), vertex, blocker }
            }
        }
    }

    /// A node that colors everything is never pruned: its parent's bound was at least its makespan.
    fn prune(&self, board: &Board) -> Option<WatchEvent> {
        let best = self.best_makespan().filter(|_| self.is_hopeless(self.node()))?;
        Some(WatchEvent::Prune { bound: board.bound(&self.colors)?, best, repeats: None })
    }

    fn prune_repeat(&self, board: &Board) -> Option<WatchEvent> {
        let earlier = board.visited.visit(&self.colors, self.next_color() - 1, self.node().step)?;
        let best = self.best_makespan()?;
        Some(WatchEvent::Prune {
            bound: Bound::Search { value: best },
            best,
            repeats: Some(earlier),
        })
    }

    fn fill(&mut self, board: &Board, vertices: Vec<Vertex>, retry: bool) -> WatchEvent {
        let color = self.next_color();
        vertices.iter().for_each(|&vertex| self.colors[vertex] = color);
        let bound = board.bound(&self.colors).map_or(color.into(), |bound| bound.value());
        self.path.push(Node { step: self.step, bound });
        WatchEvent::Color { color, vertices, waiting: board.waiting(&self.colors, color), retry }
    }

    /// Leaves the current node, and returns the vertices that it had colored.
    fn undo(&mut self) -> Vec<Vertex> {
        self.path.pop();
        let color = self.next_color();
        let vertices: Vec<_> =
            (0..self.colors.len()).filter(|&it| self.colors[it] == color).collect();
        vertices.iter().for_each(|&vertex| self.colors[vertex] = 0);
        vertices
    }

    fn go_back(&mut self, board: &Board) -> WatchEvent {
        while self.path.len() > 1 && !self.is_hopeless(self.path[0]) {
            let previous = self.undo();
            let Some(next) = self.choices(board).ok().and_then(|it| it.after(&previous)) else {
                continue;
            };
            // A better solution can make open nodes hopeless. One reason covers all below the highest.
            let Some(highest) = self.path.iter().position(|&node| self.is_hopeless(node)) else {
                return self.fill(board, next, true);
            };
            while self.path.len() > highest + 1 {
                self.undo();
            }
            if let Some(prune) = self.prune(board) {
                return prune;
            }
        }
        self.finish(board, true)
    }

    fn finish(&mut self, board: &Board, exhausted: bool) -> WatchEvent {
        self.path.truncate(1);
        self.colors.fill(0);
        let makespan = self.best_makespan();
        let met_bound = self.is_hopeless(self.path[0]);
        let bound = match makespan {
            _ if met_bound || !exhausted => board.bound(&self.colors),
            Some(value) => Some(Bound::Search { value }),
            None => None,
        };
        let optimal = met_bound || (exhausted && makespan.is_some());
        WatchEvent::Done { makespan, optimal, infeasible: exhausted && makespan.is_none(), bound }
    }
}
