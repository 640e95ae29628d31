//! The variables and constraints of a shop, and their propagation.

use std::collections::VecDeque;

use super::super::tasks::Tasks;
use super::literal::{Literal, View};
use super::machine::{Machine, Window};
use super::nogoods::Nogoods;
use super::trail::{Conflict, Reason, Trail};

const ORIGIN: View = View::of(0);
pub const MAKESPAN: View = View::of(1);

/// What to do when a view's lower bound rises.
#[derive(Clone, Default)]
struct Triggers {
    /// Each of these views is at least this one plus the delay.
    successors: Vec<(View, i32)>,
    /// The machine on which the view is the start of a window, in either direction of time.
    machines: Vec<u32>,
}

pub struct Model {
    pub trail: Trail,
    pub nogoods: Nogoods,
    /// The window of each task.
    pub windows: Vec<Window>,
    /// Counts effort, in units of roughly a nanosecond.
    pub work: u64,
    triggers: Vec<Triggers>,
    machines: Vec<Machine>,
    /// The number of changes whose triggers have run.
    propagated: usize,
    queue: VecDeque<u32>,
    queued: Vec<bool>,
    members: Vec<(usize, Window)>,
}

impl Model {
    /// The windows of a job lie back to back wherever one of two neighbors can stretch. A task
    /// that cannot be interrupted has a window of just its duration. No job may exceed `horizon`.
    pub fn new(tasks: &Tasks, horizon: i64) -> Self {
        let mut trail = Trail::default();
        trail.add_variable(0, 0);
        trail.add_variable(tasks.lower_bound() as i64, horizon);
        let mut windows: Vec<Window> = Vec::new();
        let mut precedences = Vec::new();
        for (index, task) in tasks.list.iter().enumerate() {
            let (head, duration, tail) = (task.head as i64, task.duration as i64, task.tail as i64);
            let mut start = if head == 0 { ORIGIN } else { windows[index - 1].end };
            if !task.preemptible && (head == 0 || !tasks.list[index - 1].preemptible) {
                let released = start;
                start = trail.add_variable(head, horizon - tail - duration);
                precedences.push((released, start, 0));
            }
            let end = if tail == 0 && task.preemptible {
                MAKESPAN
            } else {
                trail.add_variable(head + duration, horizon - tail)
            };
            precedences.push((start, end, duration));
            if !task.preemptible {
                precedences.push((end, start, -duration));
                if tail == 0 {
                    precedences.push((end, MAKESPAN, 0));
                }
            }
            windows.push(Window { start, end, duration });
        }
        let mut triggers = vec![Triggers::default(); 2 * trail.variables()];
        for (from, to, delay) in precedences {
            triggers[from.index()].successors.push((to, delay as i32));
            triggers[to.negated().index()].successors.push((from.negated(), delay as i32));
        }
        let mut machines = Vec::new();
        for (number, members) in tasks.machines.iter().enumerate() {
            let members: Vec<_> = members.iter().map(|&task| windows[task]).collect();
            for view in members.iter().flat_map(|window| [window.start, window.end.negated()]) {
                triggers[view.index()].machines.push(number as u32);
            }
            machines.push(Machine::new(number, members));
        }
        Self {
            nogoods: Nogoods::new(&trail),
            trail,
            windows,
            work: 0,
            triggers,
            propagated: 0,
            queue: (0..machines.len() as u32).collect(),
            queued: vec![true; machines.len()],
            machines,
            members: Vec::new(),
        }
    }

    /// Draws conclusions until none is left (true), or until the work reaches `limit` (false).
    pub fn propagate(&mut self, limit: u64) -> Result<bool, Conflict> {
        while self.work < limit {
            if let Some(&change) = self.trail.changes.get(self.propagated) {
                self.propagated += 1;
                self.run_triggers(change.literal)?;
                self.nogoods.propagate(change, &mut self.trail, &mut self.work)?;
            } else if let Some(&machine) = self.queue.front() {
                if self.machines[machine as usize].propagate(&mut self.trail, &mut self.work)? {
                    self.queue.pop_front();
                    self.queued[machine as usize] = false;
                }
            } else {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn run_triggers(&mut self, literal: Literal) -> Result<(), Conflict> {
        let (from, value) = (literal.view(), literal.value());
        let triggers = &self.triggers[from.index()];
        self.work += 20 + 5 * triggers.successors.len() as u64;
        if self.trail.lower(from) > value {
            return Ok(());
        }
        for &(to, delay) in &triggers.successors {
            let reason = Reason::Precedence { from, delay };
            self.trail.set(to.at_least(value + i64::from(delay)), reason)?;
        }
        for &machine in &triggers.machines {
            self.machines[machine as usize].wake();
            if !std::mem::replace(&mut self.queued[machine as usize], true) {
                self.queue.push_back(machine);
            }
        }
        Ok(())
    }

    pub fn backtrack(&mut self, level: usize, undone: impl FnMut(Literal)) {
        if level < self.trail.level() {
            self.trail.backtrack(level, undone);
            self.propagated = self.trail.changes.len();
            for machine in self.queue.drain(..) {
                self.queued[machine as usize] = false;
            }
        }
    }

    /// Appends literals, all set before position `before`, that imply `literal`. It may be weaker
    /// than the bound that `reason` gave, and the causes are then weaker too.
    pub fn explain(
        &mut self,
        literal: Literal,
        reason: Reason,
        before: usize,
        causes: &mut Vec<Literal>,
    ) {
        let known = causes.len();
        match reason {
            Reason::Given => {}
            Reason::Precedence { from, delay } => {
                causes.push(from.at_least(literal.value() - i64::from(delay)));
            }
            Reason::Nogood(nogood) => {
                let implied = literal.view().negated();
                causes.extend(self.nogoods.literals(nogood).iter().filter(|l| l.view() != implied));
            }
            Reason::Overload { side, task, from, until } => {
                let side = &self.machines[side as usize / 2].sides[side as usize % 2];
                let (trail, members) = (&self.trail, &mut self.members);
                side.explain(
                    task as usize,
                    (from, until),
                    literal.value(),
                    before,
                    trail,
                    members,
                    causes,
                );
                self.work += 100;
            }
        }
        self.work += 20 + 10 * (causes.len() - known) as u64;
    }
}
