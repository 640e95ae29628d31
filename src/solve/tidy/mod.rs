//! Removes preemptions from a schedule without making it longer, in time independent of durations.

mod board;
mod moves;

use board::Board;
use fastrand::Rng;

use super::numbered::NumberedShop;
use crate::shop::Piece;

/// About how many bars one call of [`tidy`] may move.
const BARS_PER_TIDYING: usize = 60_000;
/// About how many bars one step of a [`Shuffle`] moves.
const BARS_PER_STEP: usize = 10_000;

/// Merges pieces until none can move up to the next piece of its operation, or to the one before,
/// even if all others slide aside. The schedule must be feasible, with no pieces that touch.
///
/// Also says whether it finished. It takes several calls only for many thousands of pieces.
pub(crate) fn tidy(shop: &NumberedShop, pieces: &[Piece]) -> (Vec<Piece>, bool) {
    let mut board = Board::new(shop, pieces);
    board.sweep(|| false);
    let rounds = BARS_PER_TIDYING.div_ceil(2 * pieces.len() + 1);
    let finished = (0..rounds).any(|_| there_and_back(&mut board, || false) == 0);
    (board.pieces(shop), finished)
}

fn there_and_back(board: &mut Board, mut swap: impl FnMut() -> bool) -> usize {
    let mut sweep = || {
        board.mirror();
        board.sweep(&mut swap)
    };
    sweep() + sweep()
}

/// A random walk among schedules that are no longer than the first, merging pieces as it goes.
pub(crate) struct Shuffle {
    board: Board,
    rng: Rng,
}

impl Shuffle {
    pub fn new(shop: &NumberedShop, pieces: &[Piece], seed: u64) -> Self {
        Self { board: Board::new(shop, pieces), rng: Rng::with_seed(seed) }
    }

    /// The schedule, if this step merged any pieces.
    pub fn step(&mut self, shop: &NumberedShop) -> Option<Vec<Piece>> {
        let rounds = BARS_PER_STEP.div_ceil(2 * self.board.bars.len() + 20);
        let round = |_| there_and_back(&mut self.board, || self.rng.u32(..3) == 0);
        ((0..rounds).map(round).sum::<usize>() > 0).then(|| self.board.pieces(shop))
    }
}

#[cfg(test)]
mod tests;
