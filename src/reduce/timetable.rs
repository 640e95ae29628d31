//! Colorings as schedules and schedules as colorings: color c is the time slot [c − 1, c).

use super::size::vertices_within_limit;
use crate::error::{Error, Result, grouped};
use crate::graph::Color;
use crate::shop::{OperationRef, Piece, Schedule, Shop, ShopIndex, Time};

/// The schedule that a coloring draws. It may be invalid, and units of color 0 are left out.
pub fn schedule_of(shop: &Shop, colors: &[Color]) -> Result<Schedule> {
    shop.validate()?;
    let index = ShopIndex::new(shop);
    if colors.len() as u64 != index.unit_count {
        let (units, given) = (index.unit_count, colors.len());
        return Err(Error::new(format!(
            "The shop has {units} units, but {given} colors are given."
        )));
    }
    let mut pieces = Vec::new();
    for indexed in &index.operations {
        let OperationRef { job, operation } = indexed.at;
        let runs = colors[indexed.vertices()].chunk_by(|&a, &b| a > 0 && b > 0 && a == b - 1);
        for run in runs.filter(|run| run[0] > 0) {
            let start = Time::from(run[0] - 1);
            pieces.push(Piece { job, operation, start, end: start + run.len() as Time });
        }
    }
    Ok(Schedule::new(pieces))
}

/// The coloring of a schedule, which may be invalid. Units that no piece covers get color 0.
pub fn colors_of(shop: &Shop, pieces: &[Piece]) -> Result<Vec<Color>> {
    shop.validate()?;
    indexed_colors_of(shop, &ShopIndex::new(shop), pieces)
}

/// Like [`colors_of`], for a valid shop whose index is at hand.
pub(crate) fn indexed_colors_of(
    shop: &Shop,
    index: &ShopIndex,
    pieces: &[Piece],
) -> Result<Vec<Color>> {
    vertices_within_limit(index.unit_count)?;
    let mut slots: Vec<Vec<Color>> = vec![Vec::new(); index.operations.len()];
    for (piece, number) in pieces.iter().zip(1..) {
        let refuse = |fault: String| Err(Error::new(format!("Piece {number} {fault}.")));
        let Some(duration) = shop.operation(piece.at()).map(|it| it.duration) else {
            return refuse("is for an operation that the shop does not have".into());
        };
        if piece.end <= piece.start {
            return refuse("must end after it starts".into());
        }
        let Ok(end) = Color::try_from(piece.end) else {
            return refuse(format!("ends past the last color, {}", grouped(Color::MAX.into())));
        };
        let slots = &mut slots[index.position(piece.at())];
        if slots.len() as Time + (piece.end - piece.start) > duration.into() {
            let name = shop.operation_name(piece.at());
            return refuse(format!("takes {name} past its duration of {duration}"));
        }
        slots.extend(piece.start as Color + 1..=end);
    }
    let colors = slots.into_iter().zip(&index.operations).flat_map(|(mut slots, operation)| {
        slots.sort_unstable();
        slots.resize(operation.duration as usize, 0);
        slots
    });
    Ok(colors.collect())
}
