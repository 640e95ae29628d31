//! The integration and property tests, as one binary.

mod checkers;
mod graphs;
mod reduction;
mod solver;
mod solver_agreement;
mod support;
mod watch;
