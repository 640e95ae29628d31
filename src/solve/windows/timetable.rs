//! Builds a schedule from priorities: each task in turn takes the earliest free time of its machine.

use super::tasks::Tasks;
use crate::shop::{Piece, Time};

/// How many of a machine's last gaps a task may use if it cannot be interrupted. Looking at all
/// of them would take quadratic time.
const GAPS_TRIED: usize = 64;

/// A task runs during [start, end).
#[derive(Clone, Copy, Debug)]
pub struct Run {
    pub task: usize,
    pub start: Time,
    pub end: Time,
}

#[derive(Clone, Debug)]
pub struct Timetable {
    /// The runs of one task are adjacent, and in the order of time.
    pub runs: Vec<Run>,
    pub starts: Vec<Time>,
    pub ends: Vec<Time>,
    pub makespan: Time,
}

impl Timetable {
    /// Schedules the tasks by rising deadline; deadlines must rise along each job. If any schedule
    /// meets all deadlines, and ends each task that cannot be interrupted just at its deadline,
    /// then this one meets them too.
    pub fn by_deadline(tasks: &Tasks, deadline: impl Fn(usize) -> Time) -> Self {
        let count = tasks.list.len();
        let mut order: Vec<_> = (0..count).map(|task| (deadline(task), task)).collect();
        order.sort_unstable();
        let mut gaps = vec![vec![(0, Time::MAX)]; tasks.machines.len()];
        let (starts, ends) = (vec![0; count], vec![0; count]);
        let mut table = Self { runs: Vec::with_capacity(2 * count), starts, ends, makespan: 0 };
        for (_, task) in order {
            table.place(tasks, task, &mut gaps[tasks.list[task].machine]);
        }
        table
    }

    /// `gaps` are the machine's free intervals, in order. The last has no end.
    fn place(&mut self, tasks: &Tasks, task: usize, gaps: &mut Vec<(Time, Time)>) {
        let details = &tasks.list[task];
        let release = if details.head == 0 { 0 } else { self.ends[task - 1] };
        let mut index = gaps.partition_point(|&(_, until)| until <= release);
        if !details.preemptible {
            index = index.max(gaps.len().saturating_sub(GAPS_TRIED));
            while gaps[index].1 - gaps[index].0.max(release) < details.duration {
                index += 1;
            }
        }
        self.starts[task] = gaps[index].0.max(release);
        let mut left = details.duration;
        while left > 0 {
            let (from, until) = gaps[index];
            let start = from.max(release);
            let end = until.min(start + left);
            if from < start {
                gaps.insert(index, (from, start));
                index += 1;
            }
            if end < until {
                gaps[index].0 = end;
            } else {
                gaps.remove(index);
            }
            left -= end - start;
            self.runs.push(Run { task, start, end });
            self.ends[task] = end;
        }
        self.makespan = self.makespan.max(self.ends[task]);
    }

    pub fn pieces(&self, tasks: &Tasks) -> Vec<Piece> {
        let piece = |&Run { task, start, end }| {
            let task = &tasks.list[task];
            Piece { job: task.job, operation: task.operation, start, end }
        };
        let mut pieces: Vec<_> = self.runs.iter().map(piece).collect();
        pieces.sort_unstable();
        pieces
    }
}
