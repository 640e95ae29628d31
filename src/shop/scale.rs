//! Dividing all durations by their greatest common divisor (Section 5).

use num_integer::gcd;
use serde::Serialize;
use tsify::Tsify;

use super::{Piece, Relation, Schedule, Shop, Time, Unit};
use crate::error::{Error, Result};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Scaling {
    /// The durations have no common divisor.
    Coprime,
    /// The relation, from 1, names a unit that would end up inside a longer one.
    Blocked { gcd: u32, relation: usize },
    /// Any schedule of `shop`, stretched by `divisor`, is one of the original. Unless `exact`, the
    /// best of them gives only an upper bound.
    Scaled { divisor: u32, shop: Shop, exact: bool },
}

/// Divides by the largest number that divides all durations and cuts no related unit off.
pub fn scale_down(shop: &Shop) -> Result<Scaling> {
    shop.validate()?;
    let common = shop.operations().fold(0, |common, (_, it)| gcd(common, it.duration));
    if common <= 1 {
        return Ok(Scaling::Coprime);
    }
    let mut divisor = common;
    for (found, relation) in shop.relations.iter().zip(1..) {
        for (position, Unit { unit, .. }) in found.units(shop).into_iter().enumerate() {
            let names_an_end = found.is_strict() && position == 0;
            divisor = gcd(divisor, if names_an_end { unit } else { unit - 1 });
        }
        if divisor == 1 {
            return Ok(Scaling::Blocked { gcd: common, relation });
        }
    }
    let mut scaled = shop.clone();
    scaled.operations_mut().for_each(|operation| operation.duration /= divisor);
    let shrink = |unit: Unit| Some(Unit { unit: unit.unit.div_ceil(divisor), ..unit });
    scaled.relations = shop.relations.iter().filter_map(|it| it.moved(shop, shrink)).collect();
    Ok(Scaling::Scaled { divisor, shop: scaled, exact: is_exact(shop) })
}

/// In both cases a schedule is fixed by times whose differences must reach sums of durations: the
/// starts, or windows that no machine overloads. Rounding these times down to multiples of the
/// divisor keeps all such conditions.
fn is_exact(shop: &Shop) -> bool {
    let operations = || shop.operations().map(|(_, it)| it).filter(|it| it.duration > 0);
    let by_windows = operations().all(|operation| operation.machines.len() == 1)
        && shop.relations.iter().all(Relation::is_strict);
    by_windows || operations().all(|operation| !operation.preemptible)
}

/// A schedule of the scaled shop as one of the original.
pub fn scale_up(pieces: &[Piece], divisor: u32) -> Result<Schedule> {
    let stretch = |time: Time| time.checked_mul(divisor.into()).filter(|_| divisor > 0);
    let piece =
        |&it: &Piece| Some(Piece { start: stretch(it.start)?, end: stretch(it.end)?, ..it });
    let pieces = pieces.iter().map(piece).collect::<Option<_>>();
    pieces
        .map(Schedule::new)
        .ok_or_else(|| Error::new(format!("Cannot stretch the times by {divisor}.")))
}
