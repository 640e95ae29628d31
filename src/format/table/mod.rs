//! Tables: CSV, TSV and cells pasted from a spreadsheet, for shops, schedules and colorings.

mod cell;
mod coloring;
mod header;
mod read;
mod schedule;
mod write;

pub(super) use coloring::{COLORING_COLUMNS, read_coloring};
pub(super) use header::Table;
pub(super) use read::{SHOP_COLUMNS, read_shop};
pub use schedule::write_schedule;
pub(super) use schedule::{SCHEDULE_COLUMNS, read_schedule};
pub(super) use write::write_shop;
