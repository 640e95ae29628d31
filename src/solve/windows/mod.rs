//! The job-shop solver. It searches on a time window for each operation and never on units, after
//! Juvin, Hebrard, Houssin and Lopez, "An Efficient Constraint Programming Approach to Preemptive
//! Job Shop Scheduling", CP 2023.

mod learning;
mod tasks;
mod timetable;

use crate::shop::{Piece, Shop, Time};
use crate::solve::{Progress, Search};
use learning::{Outcome, Solver};
use tasks::Tasks;
use timetable::Timetable;

/// The work of one step, in units of roughly a nanosecond.
const STEP_WORK: u64 = 1_000_000;

/// An exact search for shops with one machine to an operation and no relations.
pub struct WindowSearch {
    tasks: Tasks,
    seed: u64,
    best: Option<Timetable>,
    lower_bound: Time,
    solver: Option<Solver>,
}

impl WindowSearch {
    pub fn new(shop: &Shop, seed: u64) -> Self {
        Self { tasks: Tasks::new(shop), seed, best: None, lower_bound: 0, solver: None }
    }

    fn improve(&mut self, table: Timetable) -> Progress<Vec<Piece>> {
        if let Some(solver) = &mut self.solver {
            solver.follow(&table);
        }
        Progress::Improved(self.best.insert(table).pieces(&self.tasks))
    }
}

impl Search for WindowSearch {
    type Solution = Vec<Piece>;

    fn step(&mut self) -> Progress<Vec<Piece>> {
        let tasks = &self.tasks;
        let Some(best) = &self.best else {
            let most_work_left = |task: usize| Time::MAX - tasks.list[task].tail;
            return self.improve(Timetable::by_deadline(tasks, most_work_left));
        };
        if self.lower_bound >= best.makespan {
            return Progress::Exhausted;
        }
        let Some(solver) = &mut self.solver else {
            self.solver = Some(Solver::new(tasks, best, self.seed));
            self.lower_bound = tasks.lower_bound();
            return Progress::LowerBound(self.lower_bound);
        };
        let bound = match solver.run(STEP_WORK) {
            Outcome::Found => {
                let table = Timetable::by_deadline(tasks, |task| solver.deadline(task));
                return self.improve(table);
            }
            Outcome::Refuted => best.makespan,
            Outcome::Paused => solver.lower_bound(),
        };
        if bound <= self.lower_bound {
            return Progress::Working;
        }
        self.lower_bound = bound;
        Progress::LowerBound(bound)
    }
}
