//! The exact search: lazy clause generation on the ends of the windows. It looks for a schedule
//! shorter than the best one, and learns a nogood from each dead end.

mod analysis;
mod branching;
mod literal;
mod machine;
mod model;
mod nogoods;
mod trail;

use super::tasks::Tasks;
use super::timetable::Timetable;
use crate::shop::Time;
use analysis::Analysis;
use branching::Branching;
use model::{MAKESPAN, Model};
use trail::{Conflict, Reason};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The windows hold a shorter schedule.
    Found,
    /// No shorter schedule exists.
    Refuted,
    /// The work allowed is used up.
    Paused,
}

pub struct Solver {
    model: Model,
    analysis: Analysis,
    branching: Branching,
    refuted: bool,
    conflicts: u64,
    restart_at: u64,
    capacity: usize,
}

impl Solver {
    pub fn new(tasks: &Tasks, best: &Timetable, seed: u64) -> Self {
        let model = Model::new(tasks, best.makespan as i64);
        let branching =
            Branching::new(model.trail.variables(), &mut fastrand::Rng::with_seed(seed));
        let analysis = Analysis::default();
        let mut solver = Self {
            model,
            analysis,
            branching,
            refuted: false,
            conflicts: 0,
            restart_at: 0,
            capacity: 4000,
        };
        solver.follow(best);
        solver
    }

    /// From now on, looks for a schedule shorter than this one, and close to it.
    pub fn follow(&mut self, best: &Timetable) {
        for (task, window) in self.model.windows.iter().enumerate() {
            self.branching.guide[window.start.variable()] = best.starts[task] as i64;
            self.branching.guide[window.end.variable()] = best.ends[task] as i64;
        }
        self.model.backtrack(0, |_| ());
        let shorter = MAKESPAN.at_most(best.makespan as i64 - 1);
        self.refuted |= self.model.trail.set(shorter, Reason::Given).is_err();
    }

    /// No schedule is shorter than this.
    pub fn lower_bound(&self) -> Time {
        self.model.trail.fact(MAKESPAN).value() as Time
    }

    /// The end of the task's window, after [`Outcome::Found`].
    pub fn deadline(&self, task: usize) -> Time {
        self.model.trail.upper(self.model.windows[task].end) as Time
    }

    pub fn run(&mut self, work: u64) -> Outcome {
        let limit = self.model.work + work;
        while !self.refuted {
            match self.model.propagate(limit) {
                Err(conflict) => self.learn(conflict),
                Ok(false) => return Outcome::Paused,
                Ok(true) if self.conflicts >= self.restart_at => {
                    self.restart_at = self.conflicts + 100;
                    self.model.backtrack(0, |_| ());
                }
                Ok(true) => {
                    if self.model.trail.level() == 0 && self.model.nogoods.len() > self.capacity {
                        self.model.nogoods.reduce(&self.model.trail);
                        self.capacity += 200;
                    }
                    self.model.work += 2 * self.model.trail.variables() as u64;
                    match self.branching.decide(&self.model.trail) {
                        Some(literal) => self.model.trail.decide(literal),
                        None => return Outcome::Found,
                    }
                }
            }
        }
        Outcome::Refuted
    }

    fn learn(&mut self, conflict: Conflict) {
        self.conflicts += 1;
        self.analysis.run(&mut self.model, conflict);
        let Analysis { nogood, level, glue, involved, .. } = &self.analysis;
        let Some(&latest) = nogood.first() else {
            self.refuted = true;
            return;
        };
        self.branching.reward(involved);
        self.model.backtrack(*level, |_| ());
        let reason = match nogood.len() {
            1 => Reason::Given,
            _ => Reason::Nogood(self.model.nogoods.learn(nogood, *glue)),
        };
        let asserted = self.model.trail.set(!latest, reason);
        debug_assert!(asserted.is_ok());
    }
}
