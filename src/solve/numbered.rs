//! A shop with numbers in place of names and references, as the solvers read it.

use crate::shop::{OperationRef, Piece, Relation, Shop, ShopIndex, Time, Unit};

/// A unit: its operation's position in the index, and how many of its units come before it.
#[derive(Clone, Copy)]
pub(crate) struct UnitAt {
    pub operation: usize,
    pub offset: i64,
}

/// One arc of a relation: unit `to` starts at least `lag` after unit `from` starts.
pub(crate) struct RelationArc {
    pub from: UnitAt,
    pub to: UnitAt,
    pub lag: i64,
}

pub(crate) struct NumberedShop {
    pub index: ShopIndex,
    pub arcs: Vec<RelationArc>,
}

impl NumberedShop {
    /// The shop must be valid.
    pub fn new(shop: &Shop) -> Self {
        let index = ShopIndex::new(shop);
        let at = |unit: Unit| UnitAt {
            operation: index.position(unit.at()),
            offset: i64::from(unit.unit) - 1,
        };
        let arcs = |relation: &Relation| {
            let lag = i64::from(relation.is_strict());
            let arc = move |(from, to)| RelationArc { from: at(from), to: at(to), lag };
            relation.arcs(shop).into_iter().map(arc)
        };
        let arcs = shop.relations.iter().flat_map(arcs).collect();
        Self { index, arcs }
    }

    pub fn piece(&self, operation: usize, start: i64, end: i64) -> Piece {
        let OperationRef { job, operation } = self.index.operations[operation].at;
        Piece { job, operation, start: start as Time, end: end as Time }
    }
}
