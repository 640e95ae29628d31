//! Each inference and each nogood, checked on its own by plain search on unit time slots.

use std::collections::BTreeMap;

use super::super::tasks::Tasks;
use super::super::tests::{checked_makespan, job_shop, square_shop, tasks};
use super::super::timetable::Timetable;
use super::literal::{Literal, View};
use super::model::{MAKESPAN, Model};
use super::trail::Reason;
use super::window::Window;
use super::{Aim, Outcome, Solver};
use crate::shop::{Shop, Time};

const FAR: i64 = 10_000;

/// The least and the greatest value of each variable.
#[derive(Clone)]
struct Ranges(Vec<(i64, i64)>);

impl Ranges {
    fn new(model: &Model, literals: impl IntoIterator<Item = Literal>) -> Self {
        let mut ranges = vec![(-FAR, FAR); model.trail.variables()];
        for literal in literals {
            let (least, most) = &mut ranges[literal.view().variable()];
            match literal.view().is_negated() {
                true => *most = (*most).min(-literal.value()),
                false => *least = (*least).max(literal.value()),
            }
        }
        Self(ranges)
    }

    fn current(model: &Model) -> Self {
        let range = |view| (model.trail.lower(view), model.trail.upper(view));
        Self((0..model.trail.variables()).map(View::of).map(range).collect())
    }

    /// Release, deadline, duration and whether it is preemptible, for each task that has both bounds.
    fn demands(&self, windows: &[Window]) -> Vec<Demand> {
        let demand = |&Window { start, end, duration, preemptible }: &Window| {
            let (start, end) = (self.0[start.variable()], self.0[end.variable()]);
            match preemptible {
                true => (start.0, end.1, duration, true),
                false => {
                    (start.0.max(end.0 - duration), end.1.min(start.1 + duration), duration, false)
                }
            }
        };
        windows.iter().map(demand).filter(|it| it.0 > -FAR / 2 && it.1 < FAR / 2).collect()
    }
}

type Demand = (i64, i64, i64, bool);

/// Whether one machine can serve the demands. Tries every start of each uninterruptible one, then
/// gives out the slots by deadline.
fn fits(mut demands: Vec<Demand>) -> bool {
    demands.sort_by_key(|demand| demand.1);
    let mut taken = std::collections::BTreeSet::new();
    let served = |&(release, deadline, duration, _): &Demand| {
        (release..deadline).filter(|&slot| taken.insert(slot)).take(duration as usize).count()
            as i64
            == duration
    };
    if !demands.iter().all(served) {
        return false;
    }
    let Some(index) = demands.iter().position(|demand| !demand.3) else { return true };
    let (release, deadline, duration, _) = demands[index];
    (release..=deadline - duration).any(|start| {
        demands[index] = (start, start + duration, duration, true);
        fits(demands.clone())
    })
}

fn machines(model: &Model, tasks: &Tasks) -> Vec<Vec<Window>> {
    (0..tasks.machine_count as u32).map(|machine| model.side(2 * machine).windows.clone()).collect()
}

/// Whether any schedule has its windows within the ranges, by halving them.
fn has_schedule(model: &Model, tasks: &Tasks, mut ranges: Ranges) -> bool {
    let mut lags = Vec::new();
    for (task, (details, window)) in tasks.list.iter().zip(&model.windows).enumerate() {
        lags.extend([(window.start, window.end, window.duration), (window.end, MAKESPAN, 0)]);
        lags.extend((!window.preemptible).then_some((window.end, window.start, -window.duration)));
        lags.extend((details.head > 0).then(|| (model.windows[task - 1].end, window.start, 0)));
    }
    let mut before = Vec::new();
    while before != ranges.0 {
        before.clone_from(&ranges.0);
        for &(from, to, lag) in &lags {
            let (from, to) = (from.variable(), to.variable());
            ranges.0[to].0 = ranges.0[to].0.max(ranges.0[from].0 + lag);
            ranges.0[from].1 = ranges.0[from].1.min(ranges.0[to].1 - lag);
        }
    }
    if ranges.0.iter().any(|(least, most)| least > most)
        || !machines(model, tasks).iter().all(|windows| fits(ranges.demands(windows)))
    {
        return false;
    }
    let widest = (2..ranges.0.len()).max_by_key(|&it| ranges.0[it].1 - ranges.0[it].0);
    let Some(widest) = widest.filter(|&it| ranges.0[it].0 < ranges.0[it].1) else { return true };
    let (least, most) = ranges.0[widest];
    [(least, (least + most) / 2), ((least + most) / 2 + 1, most)].into_iter().any(|half| {
        ranges.0[widest] = half;
        has_schedule(model, tasks, ranges.clone())
    })
}

fn solver(tasks: &Tasks, aim: Aim, seed: u64) -> Option<(Solver, Timetable)> {
    let best = Timetable::greedy(tasks);
    let longest_job = tasks.list.iter().map(|task| task.duration + task.tail).max()?;
    (longest_job < best.makespan).then(|| (Solver::new(tasks, &best, longest_job, aim, seed), best))
}

fn shop(seed: u64, size: u32, longest: u32) -> Shop {
    if seed % 4 == 0 { job_shop(seed, size, longest) } else { square_shop(seed, size, longest) }
}

/// Makes random decisions, so that conflicts arise while many schedules are still allowed. Calls
/// `inspect` after each propagation, with the nogood if there was a conflict.
fn wander(tasks: &Tasks, seed: u64, mut inspect: impl FnMut(&mut Model, Option<&[Literal]>)) {
    let Some((mut solver, _)) = solver(tasks, Aim::Shorten, seed) else { return };
    let mut rng = fastrand::Rng::with_seed(seed);
    for _ in 0..100 {
        if let Err(conflict) = solver.model.propagate(u64::MAX) {
            let level = solver.model.trail.level();
            assert!(solver.analysis.run(&mut solver.model, conflict));
            assert!(level > 0 || solver.analysis.nogood.is_empty());
            inspect(&mut solver.model, Some(&solver.analysis.nogood));
            solver.learn(conflict);
            if solver.refuted {
                return;
            }
            continue;
        }
        inspect(&mut solver.model, None);
        let trail = &mut solver.model.trail;
        let view = View::of(rng.usize(1..trail.variables()));
        if trail.lower(view) < trail.upper(view) {
            let literal = view.at_least(rng.i64(trail.lower(view) + 1..=trail.upper(view)));
            trail.decide(if rng.bool() { literal } else { !literal });
        } else if rng.u32(..4) == 0 {
            solver.model.backtrack(0);
        }
    }
}

#[test]
fn a_literal_and_its_negation_split_the_values() {
    for value in [-20_000_000_000, -1, 0, 1, 20_000_000_000] {
        let view = View::of(40_001);
        assert_eq!(!view.at_least(value), view.at_most(value - 1));
        assert_eq!((view.at_least(value).view(), view.at_least(value).value()), (view, value));
        assert_eq!(
            (view.at_most(value).view(), view.at_most(value).value()),
            (view.negated(), -value)
        );
        assert!(view.at_most(value) > view.at_most(value + 1));
    }
}

#[test]
fn each_inference_on_a_machine_follows_from_its_explanation_alone() {
    let mut counts = BTreeMap::new();
    for seed in 0..150 {
        let tasks = tasks(&shop(seed, 5, 6));
        wander(&tasks, seed, |model, _| {
            for position in 0..model.trail.changes.len() {
                let (change, reason) =
                    (model.trail.changes[position], model.trail.reasons[position]);
                let (rule, side) = match reason {
                    _ if change.level == 0 || (change.level as usize) < model.trail.level() => {
                        continue;
                    }
                    Reason::Overload { side, .. } => ("overload", side),
                    Reason::Follows { side, .. } => ("follows", side),
                    _ => continue,
                };
                *counts.entry((rule, side % 2)).or_insert(0) += 1;
                let weakest = change.literal.view().at_least(change.old.value() + 1);
                for literal in [change.literal, weakest] {
                    let mut causes = Vec::new();
                    model.explain(literal, reason, position, &mut causes);
                    for &cause in &causes {
                        let trail = &model.trail;
                        assert!(trail.holds(cause), "seed {seed}");
                        assert!(trail.is_fact(cause) || trail.position(cause) < position);
                    }
                    let ranges = Ranges::new(model, causes.into_iter().chain([!literal]));
                    assert!(!fits(ranges.demands(&model.side(side & !1).windows)), "seed {seed}");
                }
            }
        });
    }
    assert!(counts.len() == 4 && counts.values().all(|&count| count > 200), "{counts:?}");
}

#[test]
fn propagation_leaves_only_bounds_that_a_preemptive_machine_can_meet() {
    for seed in (0..150).step_by(3) {
        let tasks = tasks(&shop(seed, 6, 6));
        wander(&tasks, seed, |model, nogood| {
            let ranges = Ranges::current(model);
            for windows in machines(model, &tasks).iter().filter(|_| nogood.is_none()) {
                for (task, window) in windows.iter().enumerate() {
                    let [mut early, mut late] = [(); 2].map(|()| ranges.demands(windows));
                    early[task].1 = model.trail.lower(window.end);
                    late[task].0 = model.trail.upper(window.start);
                    assert!(fits(early) && fits(late), "seed {seed}");
                }
            }
        });
    }
}

#[test]
fn no_nogood_rules_out_a_schedule() {
    let mut count = 0;
    for seed in 0..300 {
        let tasks = tasks(&shop(seed, 4, 5));
        let Some((fresh, _)) = solver(&tasks, Aim::Shorten, seed) else { continue };
        let views = (0..fresh.model.trail.variables()).map(View::of);
        let given =
            views.flat_map(|view| [view, view.negated()]).map(|it| fresh.model.trail.fact(it));
        wander(&tasks, seed, |model, nogood| {
            let Some(nogood) = nogood else { return };
            let ranges = Ranges::new(model, given.clone().chain(nogood.iter().copied()));
            assert!(!has_schedule(model, &tasks, ranges), "seed {seed}");
            count += usize::from(nogood.len() > 1);
        });
    }
    assert!(count > 40, "{count}");
}

/// The optimum by the exact search alone, so that annealing cannot hide a wrong refutation.
fn optimum(shop: &Shop, aim: Aim, seed: u64) -> Time {
    let tasks = tasks(shop);
    let Some((mut solver, mut best)) = solver(&tasks, aim, seed) else {
        return Timetable::greedy(&tasks).makespan;
    };
    let mut bound = 0;
    loop {
        match solver.run(300) {
            Outcome::Found(deadlines) => {
                let table = Timetable::new(&tasks, &deadlines);
                assert!(
                    (bound..best.makespan).contains(&checked_makespan(shop, table.pieces(&tasks)))
                );
                best = table;
                solver.follow(&best);
            }
            Outcome::Paused => bound = solver.lower_bound(),
            Outcome::Refuted => return best.makespan,
        }
    }
}

#[test]
fn plain_search_finds_nothing_below_the_optimum() {
    for seed in 0..300 {
        let shop = shop(seed, 4, 6);
        let makespan = optimum(&shop, Aim::Shorten, seed) as i64;
        let tasks = tasks(&shop);
        let model = Model::new(&tasks, 0, makespan);
        let mut ranges = Ranges::current(&model);
        assert!(has_schedule(&model, &tasks, ranges.clone()), "seed {seed}");
        ranges.0[MAKESPAN.variable()].1 -= 1;
        assert!(!has_schedule(&model, &tasks, ranges), "seed {seed}");
    }
}

#[test]
fn different_searches_prove_one_optimum() {
    for seed in 0..45 {
        let shop = square_shop(seed, 8, 99);
        assert_eq!(optimum(&shop, Aim::Shorten, 0), optimum(&shop, Aim::Probe, 1), "seed {seed}");
    }
}
