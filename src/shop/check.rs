//! The checker for schedules. It reads the shop's rules directly and never looks at a graph.

use super::{OperationRef, Piece, Relation, Schedule, Shop, ShopIndex, Time, Unit};
use crate::error::Result;
use crate::limits;
use crate::sort;
use crate::verdict::{Verdict, ViolationKind};

/// Lists what is wrong with a schedule, in O(n log n) for n pieces, whatever the durations.
pub fn check_schedule(shop: &Shop, pieces: &[Piece]) -> Result<Verdict> {
    shop.validate()?;
    Ok(check_indexed(shop, &ShopIndex::new(shop), pieces))
}

/// Like [`check_schedule`], for a valid shop whose index is at hand.
pub(crate) fn check_indexed(shop: &Shop, index: &ShopIndex, pieces: &[Piece]) -> Verdict {
    let mut checker = Checker { shop, index, pieces_of: Vec::new(), verdict: Verdict::clean() };
    let runs = checker.sort_out(pieces);
    checker.pieces_of = vec![&[]; index.operations.len()];
    for runs in runs.chunk_by(|a, b| a.piece.at() == b.piece.at()) {
        checker.pieces_of[index.position(runs[0].piece.at())] = runs;
    }
    checker.check_operations();
    checker.check_jobs();
    checker.check_machines();
    checker.check_relations();
    checker.verdict
}

/// A piece, with the number of its operation's units that earlier pieces hold.
#[derive(Clone, Copy)]
struct Run {
    piece: Piece,
    done: Time,
}

impl Run {
    fn done_after(self) -> Time {
        self.done.saturating_add(self.piece.end - self.piece.start)
    }

    /// The unit that runs in the slot that starts at `time`.
    fn unit_at(self, time: Time) -> Unit {
        let unit = self.done.saturating_add(time - self.piece.start + 1);
        let Piece { job, operation, .. } = self.piece;
        Unit { job, operation, unit: unit.try_into().unwrap_or(u32::MAX) }
    }

    fn first(self) -> Unit {
        self.unit_at(self.piece.start)
    }

    fn last(self) -> Unit {
        self.unit_at(self.piece.end - 1)
    }
}

struct Checker<'a> {
    shop: &'a Shop,
    index: &'a ShopIndex,
    /// For each operation, its runs in order of time.
    pieces_of: Vec<&'a [Run]>,
    verdict: Verdict,
}

impl Checker<'_> {
    fn report(&mut self, kind: ViolationKind, units: &[Unit], message: String) {
        let index = self.index;
        let has_vertex = |unit: &&Unit| {
            index.unit_count <= limits::VERTICES as u64
                && unit.unit <= index.operation(unit.at()).duration
        };
        let vertices = units.iter().filter(has_vertex).map(|&it| index.unit_number(it) as usize);
        self.verdict.report(kind, vertices.collect(), message);
    }

    fn name(&self, at: OperationRef) -> String {
        self.shop.operation_name(at)
    }

    /// The sound pieces, by operation and then by start.
    fn sort_out(&mut self, pieces: &[Piece]) -> Vec<Run> {
        let mut sound = Vec::with_capacity(pieces.len());
        for (&piece, number) in pieces.iter().zip(1..) {
            let Piece { job, operation, start, end } = piece;
            let fault = if self.shop.operation(piece.at()).is_none() {
                format!("is for job {job}, operation {operation}, which the shop does not have")
            } else if end <= start {
                format!("starts at {start} and ends at {end}; it must end after it starts")
            } else {
                sound.push(piece);
                continue;
            };
            self.report(ViolationKind::Piece, &[], format!("Piece {number} {fault}."));
        }
        let mut runs: Vec<Run> = Vec::with_capacity(sound.len());
        for piece in Schedule::new(sound).pieces {
            let earlier = runs.last().filter(|run| run.piece.at() == piece.at());
            runs.push(Run { piece, done: earlier.map_or(0, |run| run.done_after()) });
        }
        runs
    }

    fn check_operations(&mut self) {
        for (position, operation) in self.index.operations.iter().enumerate() {
            let (at, duration) = (operation.at, operation.duration);
            let runs = self.pieces_of[position];
            let total = runs.last().map_or(0, |run| run.done_after());
            if total != Time::from(duration) {
                let message =
                    format!("{} runs for {total}, but its duration is {duration}.", self.name(at));
                let first = Unit { job: at.job, operation: at.operation, unit: 1 };
                self.report(ViolationKind::Duration, &[first], message);
            }
            for (earlier, later) in runs.iter().zip(runs.iter().skip(1)) {
                let (stop, start) = (earlier.piece.end, later.piece.start);
                if start < stop {
                    let message = format!("{} runs twice at time {start}.", self.name(at));
                    let units = [earlier.unit_at(start), later.first()];
                    self.report(ViolationKind::JobOrder, &units, message);
                } else if !operation.preemptible {
                    let name = self.name(at);
                    let message = format!(
                        "{name} may not be interrupted, but stops at {stop} and resumes at {start}."
                    );
                    let units = [earlier.last(), later.first()];
                    self.report(ViolationKind::Interrupted, &units, message);
                }
            }
        }
    }

    fn check_jobs(&mut self) {
        for job in &self.index.jobs {
            let mut previous: Option<Run> = None;
            for position in job.clone() {
                let runs = self.pieces_of[position];
                let Some(&first) = runs.first() else { continue };
                let last = runs.iter().copied().max_by_key(|run| run.piece.end);
                if let Some(before) = previous.filter(|run| run.piece.end > first.piece.start) {
                    let message = format!(
                        "{} starts at {}, before operation {} ends at {}.",
                        self.name(first.piece.at()),
                        first.piece.start,
                        before.piece.operation,
                        before.piece.end
                    );
                    self.report(ViolationKind::JobOrder, &[before.last(), first.first()], message);
                }
                previous = last;
            }
        }
    }

    fn check_machines(&mut self) {
        let mut by_start = self.pieces_of.concat();
        sort::by_number(&mut by_start, |run| run.piece.start);
        let mut on_machine = vec![Vec::new(); self.index.machines.len()];
        for run in &by_start {
            let operation = self.index.operation(run.piece.at());
            if operation.duration > 0 {
                operation.machines.iter().for_each(|&machine| on_machine[machine].push(run));
            }
        }
        for (machine, runs) in self.index.machines.iter().zip(on_machine) {
            let mut running: Vec<&Run> = Vec::new();
            for run in runs {
                let start = run.piece.start;
                running.retain(|other| other.piece.end > start);
                for other in running.iter().filter(|other| other.piece.at() != run.piece.at()) {
                    let message = format!(
                        "{} and {} both hold {machine} from {start} to {}.",
                        self.name(other.piece.at()),
                        self.name(run.piece.at()),
                        run.piece.end.min(other.piece.end)
                    );
                    let units = [other.unit_at(start), run.first()];
                    self.report(ViolationKind::Machine, &units, message);
                }
                if self.verdict.truncated {
                    return;
                }
                running.push(run);
            }
        }
    }

    /// When a unit starts, if the schedule gets that far.
    fn start_of(&self, unit: Unit) -> Option<Time> {
        let runs = self.pieces_of[self.index.position(unit.at())];
        let number = Time::from(unit.unit);
        let run = runs.get(runs.partition_point(|run| run.done_after() < number))?;
        Some(run.piece.start + (number - 1 - run.done))
    }

    fn check_relations(&mut self) {
        for (relation, number) in self.shop.relations.iter().zip(1..) {
            let units = relation.units(self.shop);
            for (&from, &to) in units.iter().zip(&units[1..]) {
                let (Some(first), Some(second)) = (self.start_of(from), self.start_of(to)) else {
                    continue;
                };
                let demand = match relation {
                    Relation::FinishStart { .. } if first >= second => "end before",
                    Relation::StartStart { .. } if first > second => "start no later than",
                    Relation::Together { .. } if first != second => "run together with",
                    _ => continue,
                };
                let [one, other] =
                    [from, to].map(|it| format!("unit {} of {}", it.unit, self.name(it.at())));
                let message = format!(
                    "By relation {number}, {one} must {demand} {other}, \
                     but they start at {first} and {second}."
                );
                self.report(ViolationKind::Relation, &[from, to], message);
            }
        }
    }
}
