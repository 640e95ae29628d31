//! One machine: overload checks and preemptive edge finding, with their explanations.
//!
//! All rests on one fact. Tasks of total duration P cannot all start at or after a and end before
//! a + P. So when all but one are known to end in time, that one ends at a + P or later.

use super::literal::{Literal, View};
use super::trail::{Conflict, Reason, Trail};

/// The most pairs of tasks to look at before the caller gets a chance to pause.
const PAIRS_PER_CALL: usize = 200_000;

#[derive(Clone, Copy, Debug)]
pub struct Window {
    pub start: View,
    pub end: View,
    pub duration: i64,
}

impl Window {
    /// The same window with time running backward.
    pub fn mirrored(self) -> Self {
        Self { start: self.end.negated(), end: self.start.negated(), duration: self.duration }
    }
}

/// A task's bounds, as last read from the trail.
#[derive(Clone, Copy, Default)]
struct Slot {
    release: i64,
    deadline: i64,
    duration: i64,
    earliest_end: i64,
    task: u32,
}

/// A machine, seen in one direction of time.
pub struct Side {
    number: u32,
    windows: Vec<Window>,
    /// By rising release. The order is kept between calls, since it changes little.
    slots: Vec<Slot>,
}

impl Side {
    pub fn new(number: usize, windows: Vec<Window>) -> Self {
        let slots = (0..windows.len() as u32).map(|task| Slot { task, ..Slot::default() });
        Self { number: number as u32, slots: slots.collect(), windows }
    }

    fn read(&mut self, trail: &Trail) {
        for slot in &mut self.slots {
            let window = self.windows[slot.task as usize];
            slot.release = trail.lower(window.start);
            slot.deadline = trail.upper(window.end);
            slot.duration = window.duration;
            slot.earliest_end = trail.lower(window.end);
        }
        if !self.slots.is_sorted_by_key(|slot| slot.release) {
            self.slots.sort_by_key(|slot| slot.release);
        }
    }

    /// Raises the ends of the tasks that do not fit before `until`. `load` is the duration of all
    /// tasks that are due by then.
    fn sweep(&mut self, until: i64, mut load: i64, trail: &mut Trail) -> Result<(), Conflict> {
        // The earliest end of the due tasks, judged by the releases so far, and the deciding release.
        let (mut busy, mut from) = (i64::MIN, 0);
        for slot in &mut self.slots {
            if slot.release >= until {
                break;
            }
            if slot.release + load >= busy {
                (busy, from) = (slot.release + load, slot.release);
            }
            let is_due = slot.deadline <= until;
            load -= if is_due { slot.duration } else { 0 };
            let end = busy + if is_due { 0 } else { slot.duration };
            if end > until.max(slot.earliest_end) {
                let task = slot.task;
                slot.earliest_end = end;
                let reason = Reason::Overload { side: self.number, task, from, until };
                trail.set(self.windows[task as usize].end.at_least(end), reason)?;
            }
        }
        Ok(())
    }

    /// Lists literals, all set before position `before`, that force `task` to end at `end` or later.
    #[allow(clippy::too_many_arguments)]
    pub fn explain(
        &self,
        task: usize,
        (from, until): (i64, i64),
        end: i64,
        before: usize,
        trail: &Trail,
        members: &mut Vec<(usize, Window)>,
        causes: &mut Vec<Literal>,
    ) {
        members.clear();
        let mut load = self.windows[task].duration;
        for (other, &window) in self.windows.iter().enumerate() {
            let (released, due) = (window.start.at_least(from), window.end.at_most(until));
            if trail.holds(released) & trail.holds(due) & (other != task) {
                let age = trail.age(released).max(trail.age(due));
                if age <= before {
                    load += window.duration;
                    members.push((age, window));
                }
            }
        }
        let until = until.max(end - 1);
        let mut slack = from + load - 1 - until;
        debug_assert!(slack >= 0);
        while let Some(index) = (0..members.len())
            .filter(|&index| members[index].1.duration <= slack && members[index].0 > 0)
            .max_by_key(|&index| members[index].0)
        {
            slack -= members.swap_remove(index).1.duration;
        }
        let until = until + slack;
        causes.push(self.windows[task].start.at_least(from));
        for (_, window) in members {
            causes.extend([window.start.at_least(from), window.end.at_most(until)]);
        }
    }
}

pub struct Machine {
    pub sides: [Side; 2],
    /// How many deadlines, of both sides together, have been swept since the last change.
    swept: usize,
}

impl Machine {
    pub fn new(number: usize, windows: Vec<Window>) -> Self {
        let mirrored = windows.iter().map(|window| window.mirrored()).collect();
        Self {
            sides: [Side::new(2 * number, windows), Side::new(2 * number + 1, mirrored)],
            swept: 0,
        }
    }

    pub fn wake(&mut self) {
        self.swept = 0;
    }

    /// Tightens the windows, and tells whether it finished. A very large machine takes several calls.
    pub fn propagate(&mut self, trail: &mut Trail, work: &mut u64) -> Result<bool, Conflict> {
        let [forward, backward] = &mut self.sides;
        forward.read(trail);
        backward.read(trail);
        let count = forward.slots.len();
        let range = self.swept..count.min(self.swept + 1 + PAIRS_PER_CALL / count);
        *work += (count * (2 * range.len() + 20)) as u64;
        self.swept = range.end;
        let mut sweep_all = |side: &mut Side, mirror: &Side| {
            let mut load: i64 = mirror.slots[range.start..].iter().map(|slot| slot.duration).sum();
            let mut last = i64::MAX;
            for slot in &mirror.slots[range.clone()] {
                if slot.release != last {
                    side.sweep(-slot.release, load, trail)?;
                }
                last = slot.release;
                load -= slot.duration;
            }
            Ok(())
        };
        sweep_all(forward, backward)?;
        sweep_all(backward, forward)?;
        Ok(self.swept == count)
    }
}
