//! Builds a schedule: each task in turn takes the earliest free time of its machine.

use super::tasks::Tasks;
use crate::shop::{OperationRef, Piece, Time};

/// How many of a machine's last gaps a task may use if it cannot be interrupted. Looking at all
/// of them would take quadratic time.
const GAPS_TRIED: usize = 64;
/// A deadline and a task share one word, which sorts faster than a pair.
const TASK_BITS: u32 = 20;

/// A task runs during [start, end).
#[derive(Clone, Copy, Debug)]
struct Run {
    task: usize,
    start: Time,
    end: Time,
}

#[derive(Clone, Debug, Default)]
pub struct Timetable {
    runs: Vec<Run>,
    /// By task.
    pub starts: Vec<Time>,
    pub ends: Vec<Time>,
    pub makespan: Time,
    /// Room for building.
    order: Vec<u64>,
    gaps: Vec<Vec<(Time, Time)>>,
}

impl Timetable {
    /// Schedules the tasks by deadline; deadlines must rise along each job. If any schedule
    /// meets all deadlines, and ends each task that cannot be interrupted just at its deadline,
    /// then this one meets them too.
    pub fn new(tasks: &Tasks, deadlines: &[Time]) -> Self {
        let mut table = Self::default();
        table.rebuild(tasks, deadlines);
        table
    }

    /// Gives way to the job with the most work left.
    pub fn greedy(tasks: &Tasks) -> Self {
        let longest = tasks.list.iter().map(|task| task.tail).max().unwrap_or(0);
        let deadlines: Vec<_> = tasks.list.iter().map(|task| longest - task.tail).collect();
        if tasks.list.iter().all(|task| task.preemptible) {
            return Self::new(tasks, &deadlines);
        }
        // Uninterruptible tasks leave gaps unless they come in the order of time.
        let mut relaxed = tasks.clone();
        relaxed.list.iter_mut().for_each(|task| task.preemptible = true);
        Self::new(tasks, &Self::new(&relaxed, &deadlines).starts)
    }

    /// Like [`Self::new`], but reuses the memory.
    pub fn rebuild(&mut self, tasks: &Tasks, deadlines: &[Time]) {
        let mut order = std::mem::take(&mut self.order);
        let mut gaps = std::mem::take(&mut self.gaps);
        order.clear();
        order.extend((0..).zip(deadlines).map(|(task, deadline)| deadline << TASK_BITS | task));
        order.sort_unstable();
        gaps.resize(tasks.machine_count, Vec::new());
        for free in &mut gaps {
            free.clear();
            free.push((0, Time::MAX));
        }
        self.runs.clear();
        self.starts.resize(deadlines.len(), 0);
        self.ends.resize(deadlines.len(), 0);
        self.makespan = 0;
        for key in &order {
            let task = (key % (1 << TASK_BITS)) as usize;
            self.place(tasks, task, &mut gaps[tasks.list[task].machine]);
        }
        (self.order, self.gaps) = (order, gaps);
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
            let OperationRef { job, operation } = tasks.list[task].at;
            Piece { job, operation, start, end }
        };
        self.runs.iter().map(piece).collect()
    }
}
