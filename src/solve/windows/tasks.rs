//! A job shop reduced to what the search needs: its operations of positive duration, in one list.

use std::collections::BTreeMap;

use crate::shop::{Shop, Time};

/// An operation of positive duration.
#[derive(Clone, Copy, Debug)]
pub struct Task {
    /// The job's number in the shop, from 1.
    pub job: usize,
    /// The operation's number in its job, from 1.
    pub operation: usize,
    pub machine: usize,
    pub duration: Time,
    pub preemptible: bool,
    /// The work before it in its job. Unless this is 0, the task before it is of the same job.
    pub head: Time,
    /// The work after it in its job. Unless this is 0, the task after it is of the same job.
    pub tail: Time,
}

#[derive(Clone, Debug)]
pub struct Tasks {
    /// By job, then by operation.
    pub list: Vec<Task>,
    /// The tasks of each machine.
    pub machines: Vec<Vec<usize>>,
}

impl Tasks {
    pub fn new(shop: &Shop) -> Self {
        let mut numbers = BTreeMap::new();
        let mut tasks = Self { list: Vec::new(), machines: Vec::new() };
        for (job, route) in (1..).zip(&shop.jobs) {
            let mut head = 0;
            let mut tail: Time = route.operations.iter().map(|o| Time::from(o.duration)).sum();
            for (operation, step) in (1..).zip(&route.operations).filter(|(_, o)| o.duration > 0) {
                let unused = tasks.machines.len();
                let name = step.machines.first();
                let machine = name.map_or(unused, |name| *numbers.entry(name).or_insert(unused));
                if machine == unused {
                    tasks.machines.push(Vec::new());
                }
                tasks.machines[machine].push(tasks.list.len());
                let (duration, preemptible) = (Time::from(step.duration), step.preemptible);
                tail -= duration;
                tasks.list.push(Task {
                    job,
                    operation,
                    machine,
                    duration,
                    preemptible,
                    head,
                    tail,
                });
                head += duration;
            }
        }
        tasks
    }

    /// The longest job, or the greatest least head + load + least tail of a machine.
    pub fn lower_bound(&self) -> Time {
        let jobs = self.list.iter().map(|task| task.duration + task.tail);
        let machines = self.machines.iter().map(|members| {
            let tasks = || members.iter().map(|&task| &self.list[task]);
            tasks().map(|task| task.head).min().unwrap_or(0)
                + tasks().map(|task| task.duration).sum::<Time>()
                + tasks().map(|task| task.tail).min().unwrap_or(0)
        });
        jobs.chain(machines).max().unwrap_or(0)
    }
}
