//! A problem as users state it: a shop, or a mixed graph with named vertices.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::graph::NamedGraph;
use crate::shop::Shop;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(untagged)]
pub enum Problem {
    Shop(Shop),
    Graph(NamedGraph),
}
