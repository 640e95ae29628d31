//! The integration and property tests, as one binary.

mod checkers;
mod formats;
mod graphs;
mod reduction;
mod solver;
mod solver_agreement;
mod support;
mod watch;
