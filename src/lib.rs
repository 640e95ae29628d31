//! Shop scheduling as mixed graph coloring: a color is a time slot.

pub mod analysis;
pub mod error;
pub mod exercise;
pub mod format;
pub mod graph;
pub mod limits;
pub mod problem;
pub mod reduce;
pub mod shop;
pub mod solve;
pub mod verdict;
mod wasm;

// Unit tests share the generators and the brute force of the integration tests.
#[cfg(test)]
extern crate self as chromashop;
#[cfg(test)]
#[path = "../tests/core/support/mod.rs"]
#[allow(dead_code)]
mod support;
