//! A job shop reduced to what the search needs: its operations of positive duration, in one list.

use crate::shop::{OperationRef, ShopIndex, Time};

/// An operation of positive duration.
#[derive(Clone, Copy, Debug)]
pub struct Task {
    pub at: OperationRef,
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
    pub machine_count: usize,
}

impl Tasks {
    /// Each operation of positive duration must have one machine.
    pub fn new(index: &ShopIndex) -> Self {
        let mut list = Vec::new();
        for job in &index.jobs {
            let operations = index.operations[job.clone()].iter().filter(|it| it.duration > 0);
            let mut head = 0;
            let mut tail: Time = operations.clone().map(|it| Time::from(it.duration)).sum();
            for operation in operations {
                let (at, machine) = (operation.at, operation.machines[0]);
                let (duration, preemptible) = (operation.duration.into(), operation.preemptible);
                tail -= duration;
                list.push(Task { at, machine, duration, preemptible, head, tail });
                head += duration;
            }
        }
        Self { list, machine_count: index.machines.len() }
    }

    /// The same shop with time running backward. The tasks are in reverse order.
    pub fn mirrored(&self) -> Self {
        let mirrored = |&task: &Task| Task { head: task.tail, tail: task.head, ..task };
        Self { list: self.list.iter().rev().map(mirrored).collect(), ..*self }
    }
}
