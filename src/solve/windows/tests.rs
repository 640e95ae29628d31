//! The whole search, against other solvers and at the limits.

use fastrand::Rng;

use super::WindowSearch;
use super::tasks::Tasks;
use crate::problem::Problem;
use crate::shop::{Operation, Piece, Schedule, Shop, ShopIndex, Time, check_schedule};
use crate::solve::{Progress, Search};
use crate::support::{brute, watched};
use crate::{format, limits};

/// Up to `size` jobs of up to `size` operations, which may have no duration or revisit a machine.
/// By turns all, some and none of them are preemptible.
pub fn job_shop(seed: u64, size: u32, longest: u32) -> Shop {
    let mut rng = Rng::with_seed(seed);
    let machines = rng.u32(2..=size);
    let mut jobs = vec![Vec::new(); rng.u32(size - 1..=size) as usize];
    for job in &mut jobs {
        for _ in 0..rng.u32(size - 1..=size) {
            let machine = format!("M{}", rng.u32(..machines));
            let duration = if job.len() == 1 { rng.u32(..=longest) } else { rng.u32(1..=longest) };
            let preemptible = rng.u64(..2) >= seed % 3;
            job.push(Operation { preemptible, ..Operation::new(vec![machine], duration) });
        }
    }
    jobs.insert(1, Vec::new());
    Shop::new(jobs, Vec::new())
}

/// Each job visits each machine once, which makes a shop hard for its size.
pub fn square_shop(seed: u64, size: u32, longest: u32) -> Shop {
    let mut shop = job_shop(seed, size, longest);
    let mut rng = Rng::with_seed(seed);
    for job in &mut shop.jobs {
        let mut unvisited: Vec<_> = (0..size).collect();
        for operation in &mut job.operations {
            let machine = unvisited.swap_remove(rng.u32(..unvisited.len() as u32) as usize);
            operation.machines = vec![format!("M{machine}")];
        }
    }
    shop
}

pub fn tasks(shop: &Shop) -> Tasks {
    Tasks::new(&ShopIndex::new(shop))
}

pub fn checked_makespan(shop: &Shop, pieces: Vec<Piece>) -> Time {
    assert_eq!(check_schedule(shop, &pieces).unwrap().violations, [], "{shop:?}");
    Schedule::new(pieces).makespan()
}

/// The lower bound and the makespan after at most this many steps, every schedule checked.
fn bounds(shop: &Shop, steps: usize) -> (Time, Time) {
    let mut search = WindowSearch::new(&ShopIndex::new(shop), 0);
    let Progress::Improved(first) = search.step() else { panic!("no first schedule") };
    let (mut lower, mut upper) = (0, checked_makespan(shop, first));
    for _ in 0..steps {
        match search.step() {
            Progress::Improved(pieces) => {
                let makespan = checked_makespan(shop, pieces);
                assert!((lower..upper).contains(&makespan));
                upper = makespan;
            }
            Progress::LowerBound(bound) => {
                assert!((lower + 1..=upper).contains(&bound));
                lower = bound;
            }
            Progress::Exhausted => return (upper, upper),
            Progress::Working => {}
        }
    }
    (lower, upper)
}

fn optimum(shop: &Shop) -> Time {
    let (lower, upper) = bounds(shop, 5000);
    assert_eq!(lower, upper, "{shop:?}");
    upper
}

#[test]
fn tiny_shops_match_brute_force() {
    for seed in 0..90 {
        let shop = job_shop(seed, 2, 3);
        assert_eq!(Some(optimum(&shop)), brute::optimum(&Problem::Shop(shop)), "seed {seed}");
    }
}

#[test]
fn small_shops_match_branch_and_bound() {
    for seed in 0..90 {
        let shop = square_shop(seed, 3, 4);
        assert_eq!(Some(optimum(&shop)), watched::optimum(&Problem::Shop(shop)), "seed {seed}");
    }
}

#[test]
fn a_shop_without_work_takes_no_time() {
    let idle = Operation::new(vec!["M1".into()], 0);
    assert_eq!(optimum(&Shop::new(vec![vec![], vec![idle]], Vec::new())), 0);
}

#[test]
fn the_optimum_scales_with_the_durations() {
    for seed in 0..12 {
        let mut shop = square_shop(seed, 7, 20);
        let small = optimum(&shop);
        for operation in shop.operations_mut() {
            operation.duration *= 50_000;
        }
        assert_eq!(optimum(&shop), 50_000 * small, "seed {seed}");
    }
}

#[test]
fn the_largest_shops_get_checked_schedules_past_32_bits() {
    let mut rng = Rng::with_seed(0);
    for (length, machines) in [(2, 2), (10_000, 3)] {
        let mut operation = |step: usize| Operation {
            preemptible: rng.bool(),
            ..Operation::new(vec![format!("M{}", step % machines)], rng.u32(1..=limits::DURATION))
        };
        let jobs =
            (0..limits::OPERATIONS / length).map(|_| (0..length).map(&mut operation).collect());
        let (_, makespan) = bounds(&Shop::new(jobs, Vec::new()), 40);
        assert!(makespan > u32::MAX.into());
    }
}

#[test]
fn the_same_seed_gives_the_same_steps() {
    let index = ShopIndex::new(&square_shop(0, 12, 99));
    let steps = || {
        let mut search = WindowSearch::new(&index, 7);
        (0..40).map(|_| search.step()).collect::<Vec<_>>()
    };
    assert_eq!(steps(), steps());
}

#[test]
fn published_optima_are_proven() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/data/jsplib");
    if !folder.exists() {
        return println!("skipped: there is no {}", folder.display());
    }
    for (name, with, without) in [
        ("ft06", 54, 55),
        ("la04", 567, 590),
        ("la19", 812, 842),
        ("orb07", 389, 397),
        ("ft10", 900, 930),
    ] {
        let reading = format::read(&std::fs::read(folder.join(name)).unwrap(), None).unwrap();
        let Problem::Shop(shop) = &reading.problems[0] else { panic!("{name} is no shop") };
        assert_eq!(
            (optimum(shop), optimum(&shop.clone().without_preemption())),
            (with, without),
            "{name}"
        );
    }
}
