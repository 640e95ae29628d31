//! A schedule as bars that can slide. Every move keeps it feasible and within its makespan.

use std::ops::Range;

use crate::shop::Piece;
use crate::solve::numbered::{NumberedShop, UnitAt};
use crate::sort;

#[derive(Clone)]
pub(super) struct Bar {
    pub operation: usize,
    pub start: i64,
    /// 0 once the bar has been merged into another.
    pub length: i64,
    /// Its place in its job, then on each of its machines.
    pub places: Range<usize>,
    pub ties: Vec<usize>,
}

impl Bar {
    pub fn end(&self) -> i64 {
        self.start + self.length
    }
}

/// A bar's place in the sequence of one job or machine, as a node of a doubly linked list.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub bar: usize,
    pub previous: Option<usize>,
    pub next: Option<usize>,
}

/// A unit, by its distance from the start of its bar.
#[derive(Clone, Copy)]
pub(super) struct Anchor {
    pub bar: usize,
    pub offset: i64,
}

/// A relation: unit `to` starts at least `lag` after unit `from` starts.
#[derive(Clone, Copy)]
pub(super) struct Tie {
    pub from: Anchor,
    pub to: Anchor,
    pub lag: i64,
}

#[derive(Clone)]
pub(super) struct Board {
    pub bars: Vec<Bar>,
    pub places: Vec<Place>,
    pub ties: Vec<Tie>,
    pub horizon: i64,
}

impl Board {
    /// The pieces must make a feasible schedule, and no two of one operation may touch.
    pub fn new(shop: &NumberedShop, pieces: &[Piece]) -> Self {
        let mut pieces = pieces.to_vec();
        sort::by_key(&mut pieces, |piece| piece.job);
        sort::by_number(&mut pieces, |piece| piece.start);
        let horizon = pieces.iter().map(|piece| piece.end as i64).max().unwrap_or(0);
        let mut board = Self { bars: Vec::new(), places: Vec::new(), ties: Vec::new(), horizon };
        let mut last_places = vec![None; shop.index.machines.len() + shop.index.jobs.len() + 1];
        // For each operation: its bars, each with the number of units before it.
        let mut bars_of = vec![Vec::<(i64, usize)>::new(); shop.index.operations.len()];
        for (bar, piece) in pieces.iter().enumerate() {
            let operation = shop.index.position(piece.at());
            let first = board.places.len();
            let job = shop.index.machines.len() + piece.job;
            for &sequence in [job].iter().chain(&shop.index.operations[operation].machines) {
                let place = board.places.len();
                let previous = last_places[sequence].replace(place);
                board.places.push(Place { bar, previous, next: None });
                board.link(place);
            }
            let done =
                bars_of[operation].last().map_or(0, |&(done, b)| done + board.bars[b].length);
            bars_of[operation].push((done, bar));
            let (start, length) = (piece.start as i64, (piece.end - piece.start) as i64);
            let places = first..board.places.len();
            board.bars.push(Bar { operation, start, length, places, ties: Vec::new() });
        }
        let anchor = |unit: UnitAt| {
            let bars = &bars_of[unit.operation];
            let (done, bar) = bars[bars.partition_point(|&(done, _)| done <= unit.offset) - 1];
            Anchor { bar, offset: unit.offset - done }
        };
        for (index, arc) in shop.arcs.iter().enumerate() {
            let tie = Tie { from: anchor(arc.from), to: anchor(arc.to), lag: arc.lag };
            board.bars[tie.from.bar].ties.push(index);
            board.bars[tie.to.bar].ties.push(index);
            board.ties.push(tie);
        }
        board
    }

    pub fn pieces(&self, shop: &NumberedShop) -> Vec<Piece> {
        let piece = |bar: &Bar| shop.piece(bar.operation, bar.start, bar.end());
        self.bars.iter().filter(|bar| bar.length > 0).map(piece).collect()
    }

    /// Makes a place's neighbors point to it.
    pub fn link(&mut self, place: usize) {
        let Place { previous, next, .. } = self.places[place];
        previous.inspect(|&previous| self.places[previous].next = Some(place));
        next.inspect(|&next| self.places[next].previous = Some(place));
    }

    /// Makes a place's neighbors point past it. `link` undoes this.
    pub fn unlink(&mut self, place: usize) {
        let Place { previous, next, .. } = self.places[place];
        previous.inspect(|&previous| self.places[previous].next = next);
        next.inspect(|&next| self.places[next].previous = previous);
    }

    pub fn bar_at(&self, place: usize) -> &Bar {
        &self.bars[self.places[place].bar]
    }

    /// By how much a tie holds. Negative if it is broken.
    pub fn slack(&self, tie: &Tie) -> i64 {
        let time = |anchor: Anchor| self.bars[anchor.bar].start + anchor.offset;
        time(tie.to) - time(tie.from) - tie.lag
    }

    pub fn ties_of(&self, bar: usize) -> impl Iterator<Item = &Tie> {
        self.bars[bar].ties.iter().map(|&tie| &self.ties[tie])
    }

    /// The earliest start of a bar while all others stay.
    pub fn earliest(&self, bar: usize) -> i64 {
        let Bar { start, ref places, .. } = self.bars[bar];
        let before = places.clone().filter_map(|place| self.places[place].previous);
        let ties = self.ties_of(bar).filter(|tie| tie.from.bar != bar);
        let ends = before.map(|place| self.bar_at(place).end());
        ends.chain(ties.map(|tie| start - self.slack(tie))).fold(0, i64::max)
    }

    /// The latest start of a bar while all others stay.
    pub fn latest(&self, bar: usize) -> i64 {
        let Bar { start, length, ref places, .. } = self.bars[bar];
        let after = places.clone().filter_map(|place| self.places[place].next);
        let ties = self.ties_of(bar).filter(|tie| tie.to.bar != bar);
        let starts = after.map(|place| self.bar_at(place).start - length);
        starts.chain(ties.map(|tie| start + self.slack(tie))).fold(self.horizon - length, i64::min)
    }

    /// Reverses time, so that each move needs writing for one direction only.
    pub fn mirror(&mut self) {
        let live = self.bars.iter().filter(|bar| bar.length > 0);
        self.horizon = live.map(Bar::end).max().unwrap_or(0);
        for bar in &mut self.bars {
            bar.start = self.horizon - bar.end();
        }
        for place in &mut self.places {
            std::mem::swap(&mut place.previous, &mut place.next);
        }
        for tie in &mut self.ties {
            std::mem::swap(&mut tie.from, &mut tie.to);
            for anchor in [&mut tie.from, &mut tie.to] {
                anchor.offset = self.bars[anchor.bar].length - 1 - anchor.offset;
            }
        }
    }
}
