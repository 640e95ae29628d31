//! The solvers. Each is a state machine that advances by `step()`; solving is a loop over it.

mod bound;
mod search;
pub mod watch;
pub mod windows;

pub use bound::Bound;
pub use search::{Progress, Search};
