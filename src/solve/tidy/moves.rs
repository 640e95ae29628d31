//! The moves that remove preemptions from a board.

use super::board::Board;

impl Board {
    /// Takes the bars in order of time, slides each to the left, and joins to it the later pieces
    /// of its operation where they fit. Bars not yet taken should lie as far right as they can, which
    /// leaves the most room. Where `swap` says so, a bar first tries to change places with the next.
    /// Returns the number of merges.
    pub fn sweep(&mut self, mut swap: impl FnMut() -> bool) -> usize {
        let live = self.bars.iter().enumerate().filter(|(_, bar)| bar.length > 0);
        let mut order: Vec<(i64, usize)> = live.map(|(index, bar)| (bar.start, index)).collect();
        order.sort_unstable();
        let mut merges = 0;
        for (_, bar) in order {
            if self.bars[bar].length == 0 {
                continue;
            }
            if swap() {
                self.swap_with_next(bar);
            }
            self.bars[bar].start = self.earliest(bar);
            while self.absorb_next_piece(bar) {
                merges += 1;
            }
        }
        merges
    }

    /// Moves the operation's next piece up to this one, pushing the bars between them to the right.
    fn absorb_next_piece(&mut self, first: usize) -> bool {
        let places = self.bars[first].places.clone();
        let Some(next) = self.places[places.start].next else { return false };
        let second = self.places[next].bar;
        if self.bars[second].operation != self.bars[first].operation {
            return false;
        }
        let vacated = self.bars[second].places.clone();
        let mut moved = vec![(second, self.bars[second].start)];
        self.bars[second].start = self.bars[first].end();
        vacated.clone().for_each(|place| self.unlink(place));
        for mut place in vacated.clone() {
            while let Some(previous) = self.places[place].previous {
                let bar = self.places[previous].bar;
                let (start, latest) = (self.bars[bar].start, self.latest(bar));
                if bar == first || latest <= start {
                    break;
                }
                moved.push((bar, start));
                self.bars[bar].start = latest;
                place = previous;
            }
        }
        let mut following = places.filter_map(|place| self.places[place].next);
        let fits = following.all(|place| self.bar_at(place).start >= self.bars[second].end())
            && self.ties_of(second).all(|tie| self.slack(tie) >= 0);
        if fits {
            self.merge(first, second);
        } else {
            vacated.for_each(|place| self.link(place));
            moved.into_iter().rev().for_each(|(bar, start)| self.bars[bar].start = start);
        }
        fits
    }

    fn merge(&mut self, first: usize, second: usize) {
        let shift = self.bars[first].length;
        for index in std::mem::take(&mut self.bars[second].ties) {
            let tie = &mut self.ties[index];
            for anchor in [&mut tie.from, &mut tie.to].into_iter().filter(|a| a.bar == second) {
                anchor.bar = first;
                anchor.offset += shift;
            }
            self.bars[first].ties.push(index);
        }
        self.bars[first].length += std::mem::take(&mut self.bars[second].length);
    }

    /// Lets the next bar on the first machine go ahead of this one, if both then fit.
    fn swap_with_next(&mut self, bar: usize) {
        let mut machines = self.bars[bar].places.clone().skip(1);
        let Some(next) = machines.find_map(|place| self.places[place].next) else { return };
        let other = self.places[next].bar;
        let starts = (self.bars[bar].start, self.bars[other].start);
        self.exchange(bar, other);
        self.bars[other].start = self.earliest(other);
        self.bars[bar].start = self.latest(bar);
        let fits = |bar| (self.earliest(bar)..=self.latest(bar)).contains(&self.bars[bar].start);
        if !(fits(bar) && fits(other)) {
            self.exchange(other, bar);
            (self.bars[bar].start, self.bars[other].start) = starts;
        }
    }

    /// Puts `first` after `second` on every machine where it comes just before it.
    fn exchange(&mut self, first: usize, second: usize) {
        for place in self.bars[first].places.clone().skip(1) {
            if let Some(next) = self.places[place].next.filter(|&n| self.places[n].bar == second) {
                self.unlink(place);
                self.places[place].previous = Some(next);
                self.places[place].next = self.places[next].next;
                self.link(place);
            }
        }
    }
}
