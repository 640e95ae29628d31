//! A shop or graph while it is read. The limits are checked here, as it grows.

mod graph;
mod shop;

pub(super) use graph::{GraphDraft, Link};
pub(super) use shop::{Collection, ShopDraft, count_machine, machine_name, on_numbered_machine};

const VERSION: u32 = 1;
