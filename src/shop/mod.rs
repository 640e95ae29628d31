//! Shops and their schedules.

mod model;
mod schedule;

pub use model::{Job, Operation, Relation, Shop, UnitRef};
pub use schedule::{OperationRef, Piece, Preemption, Time};
