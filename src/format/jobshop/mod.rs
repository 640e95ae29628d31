//! Standard job-shop text: `JOBS MACHINES`, then for each job a line of machine and duration pairs.
//! OR-Library's file is many of these, each under a line `instance NAME`.

mod read;
mod write;

pub(super) use read::{FLEXIBLE, Numbering, content, is_row, read, recognizes, size};
pub(super) use write::{TITLE, write};
