//! Shop scheduling as mixed graph coloring: a color is a time slot.

pub mod analysis;
pub mod error;
pub mod format;
pub mod graph;
pub mod limits;
pub mod problem;
pub mod reduce;
pub mod shop;
pub mod solve;
pub mod verdict;
mod wasm;
