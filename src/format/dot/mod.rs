//! Graphviz DOT. A link means what Graphviz draws: an arrow is an arc, a plain line an edge.

mod read;
mod scan;
mod style;
mod write;

pub(super) use read::{read, recognizes};
pub(super) use write::write;
