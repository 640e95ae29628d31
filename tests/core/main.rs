//! The integration and property tests, as one binary.

mod checkers;
mod graphs;
mod reduction;
mod support;
mod watch;
