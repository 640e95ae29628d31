//! The solver agrees with the reference cases, with brute force and with branch and bound.

use chromashop::graph::NamedGraph;
use chromashop::problem::Problem;
use chromashop::reduce::{Reduction, schedule_of};
use chromashop::solve::{Bound, FewestPreemptions, SolveOptions, SolveResult};

use crate::support::solved::proven;
use crate::support::{brute, cases, random, watched};

fn fewest() -> SolveOptions {
    SolveOptions { fewest_preemptions: Some(true), ..SolveOptions::default() }
}

/// Solves, and checks the result on the graph, which the solvers of shops never build.
fn checked(problem: &Problem, options: SolveOptions) -> SolveResult {
    let result = proven(problem, options);
    let reduction = Reduction::new(problem).unwrap();
    if let Some(colors) = &result.colors {
        assert_eq!(reduction.check(colors).violations, [], "{problem:?}");
        assert_eq!(Some(colors.iter().copied().max().unwrap_or(0).into()), result.makespan);
        assert_eq!(Some(result.bound.as_ref().map_or(0, Bound::value)), result.makespan);
        if let Some(Bound::Clique { value, head, tail, vertices, .. }) = &result.bound {
            // The solution is as short as the bound, so the clique fills its interval exactly.
            let mut used: Vec<u64> = vertices.iter().map(|&it| colors[it].into()).collect();
            used.sort_unstable();
            assert_eq!(used, (*head..=value - tail).collect::<Vec<_>>(), "{problem:?}");
        }
    }
    result
}

#[test]
fn every_reference_answer_is_proven() {
    for case in cases::all() {
        let (problem, expect, name) = (&case.problem, &case.expect, case.name());
        assert_eq!(checked(problem, SolveOptions::default()).makespan, expect.optimum, "{name}");
        if let Some(makespan) = expect.without_preemption {
            let result = checked(problem, SolveOptions { preemption: Some(false), ..fewest() });
            assert_eq!((result.makespan, result.preemptions.len()), (makespan, 0), "{name}");
        }
        if let Some(count) = expect.fewest_preemptions {
            let result = checked(problem, fewest());
            assert_eq!(
                (result.makespan, result.preemptions.len()),
                (expect.optimum, count),
                "{name}"
            );
            assert_eq!(result.fewest_preemptions, Some(FewestPreemptions::Proven), "{name}");
        }
    }
}

#[test]
fn small_problems_match_brute_force() {
    for seed in 0..800 {
        for problem in [random::problem(seed, 8), Problem::Shop(random::knotted_shop(seed, 8))] {
            let result = checked(&problem, SolveOptions { seed: Some(seed), ..Default::default() });
            assert_eq!(result.makespan, brute::optimum(&problem), "{problem:?}");
            let colorable = brute::chromatic_number(&Reduction::new(&problem).unwrap().graph);
            assert_eq!(result.obstruction.is_some(), colorable.is_none(), "{problem:?}");
        }
    }
}

#[test]
fn larger_problems_match_branch_and_bound() {
    for seed in 0..300 {
        for problem in [random::problem(seed, 16), Problem::Shop(random::knotted_shop(seed, 16))] {
            let makespan = checked(&problem, SolveOptions::default()).makespan;
            assert_eq!(makespan, watched::optimum(&problem), "{problem:?}");
        }
    }
}

#[test]
fn a_shop_and_its_graph_have_one_optimum() {
    for seed in 0..150 {
        let mut shop = random::shop(seed, 40);
        shop.operations_mut().for_each(|it| it.preemptible = true);
        let graph = NamedGraph::numbered(&Reduction::of_shop(&shop).unwrap().graph);
        let [by_shop, by_graph] = [Problem::Shop(shop), Problem::Graph(graph)]
            .map(|problem| checked(&problem, SolveOptions::default()).makespan);
        assert_eq!(by_shop, by_graph, "seed {seed}");
    }
}

#[test]
fn the_fewest_preemptions_match_enumeration() {
    let mut with_preemption = 0;
    for seed in 0..1200 {
        let shop =
            if seed % 2 == 0 { random::shop(seed, 10) } else { random::knotted_shop(seed, 10) };
        let result = checked(&Problem::Shop(shop.clone()), fewest());
        let Some(makespan) = result.makespan.filter(|_| !result.preemptions.is_empty()) else {
            continue;
        };
        let reduction = Reduction::of_shop(&shop).unwrap();
        let colorings = brute::colorings(&reduction.graph, makespan as u32);
        let valid = colorings.iter().filter(|colors| reduction.check(colors).valid);
        let least = valid.map(|colors| schedule_of(&shop, colors).unwrap().preemptions.len()).min();
        assert_eq!(Some(result.preemptions.len()), least, "seed {seed}");
        assert_eq!(result.fewest_preemptions, Some(FewestPreemptions::Proven));
        with_preemption += 1;
    }
    assert!(with_preemption > 20, "{with_preemption}");
}
