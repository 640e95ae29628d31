//! From shops to graphs and back, and from colorings to schedules and back.

mod check;
mod reduction;
mod size;
mod timetable;

pub use reduction::{Cause, Reduction};
pub use size::GraphSize;
pub use timetable::{colors_of, schedule_of};
