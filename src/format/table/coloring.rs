//! A coloring as a table, with one vertex in each row.

use super::header::{Column, Table};
use crate::format::report::{Notes, Parsed};
use crate::format::text::whole;
use crate::graph::Color;

pub(in crate::format) const COLORING_COLUMNS: [Column; 2] =
    [Column::new("vertex", "vertex|node|unit|name"), Column::new("color", "color|colour")];

/// Calls `set` with each row's vertex, color and place.
pub(in crate::format) fn read_coloring(
    table: Table<2>,
    mut set: impl FnMut(&str, Color, &str) -> Parsed<()>,
) -> Parsed<()> {
    table.each_row(&mut Notes::default(), |[vertex, color], _| {
        set(&vertex.name(), whole(&color.text, "color", color.at)?, vertex.at)
    })
}
