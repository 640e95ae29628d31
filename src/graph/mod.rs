//! Mixed graphs and their colorings.

mod cliques;
mod compact;
mod components;
mod mixed;
mod named;
mod paths;
mod redundant;
mod walk;

pub(crate) use cliques::{grow_clique, large_cliques};
pub use compact::compact;
pub use components::{Components, Obstruction};
pub use mixed::{Color, MixedGraph, Vertex};
pub use named::{Coloring, NamedGraph, numbered_name};
pub use paths::Paths;
pub use redundant::{pruned, redundancy_path, redundant_edges};
