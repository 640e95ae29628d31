//! The step interface of the solvers that aim to finish fast.

use crate::shop::Time;

/// What one step of a [`Search`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Progress<Solution> {
    /// Nothing new yet.
    Working,
    /// A solution better than all before it.
    Improved(Solution),
    /// A proof that no solution is shorter than this.
    LowerBound(Time),
    /// A proof that no better solution exists: the last one is optimal, or there is none.
    Exhausted,
}

/// A search that reads no clock. The same seed gives the same steps.
pub trait Search {
    type Solution;

    /// Does a few milliseconds of work at most, so that the caller can stop in time.
    fn step(&mut self) -> Progress<Self::Solution>;
}
