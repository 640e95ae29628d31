//! Mixed graphs and their colorings.

mod mixed;
mod named;

pub use mixed::{Color, MixedGraph, Vertex};
pub use named::{Coloring, NamedGraph};
