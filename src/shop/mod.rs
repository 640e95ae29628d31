//! Shops and their schedules.

mod check;
mod class;
mod index;
mod model;
mod schedule;
mod validate;

pub use check::check_schedule;
pub use index::{IndexedOperation, ShopIndex};
pub use model::{Job, Operation, Relation, Shop, Unit, UnitRef};
pub use schedule::{OperationRef, Piece, Preemption, Schedule, Time};
