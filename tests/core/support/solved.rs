//! Running the solver on a clock that counts steps, so that no test depends on the machine.

use chromashop::problem::Problem;
use chromashop::solve::{SolveOptions, SolveResult, SolveStatus, Solver};

/// A solver whose every step takes a millisecond.
pub fn solver(problem: &Problem, options: SolveOptions) -> Solver<impl FnMut() -> f64 + use<>> {
    let mut now = 0.0;
    let clock = move || {
        now += 1.0;
        now
    };
    Solver::new(problem, options, clock).unwrap()
}

pub fn within(steps: u32) -> SolveOptions {
    SolveOptions { time_limit_ms: Some(steps.into()), ..SolveOptions::default() }
}

/// The result, which must be proven.
pub fn proven(problem: &Problem, options: SolveOptions) -> SolveResult {
    let result = solver(problem, options).finish().unwrap();
    let status =
        if result.makespan.is_some() { SolveStatus::Optimal } else { SolveStatus::Infeasible };
    assert_eq!(result.status, status, "{problem:?}");
    result
}
