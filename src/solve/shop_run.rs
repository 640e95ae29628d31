//! The work on a shop: first the makespan, then, if asked, the preemptions.

use std::rc::Rc;

use super::fewest::FewestSearch;
use super::numbered::NumberedShop;
use super::shop_search::ShopSearch;
use super::solver::Run;
use super::standing::Standing;
use super::tidy::tidy;
use super::{Bound, FewestPreemptions, Progress, Search, SolveResult};
use crate::error::Result;
use crate::graph::Paths;
use crate::reduce::{GraphSize, Reduction, colors_of};
use crate::shop::{Piece, Schedule, Shop, check_schedule};

/// A graph is built just to point at a bound only if it has at most this many edges.
const SMALL_GRAPH_EDGES: u64 = 50_000;
const SMALL_GRAPH_VERTICES: u64 = 2_000;

pub(super) struct ShopRun {
    shop: Shop,
    numbered: Rc<NumberedShop>,
    seed: u64,
    search: ShopSearch,
    standing: Standing,
    best: Schedule,
    /// Tidying waits until the end or until someone looks, as most schedules are soon replaced.
    tidied: bool,
    wants_fewest: bool,
    fewest: Option<FewestSearch>,
    /// No schedule as short as the best has fewer preemptions than this.
    needed_preemptions: usize,
}

impl ShopRun {
    pub fn new(shop: Shop, seed: u64, wants_fewest: bool) -> Result<Self> {
        shop.validate()?;
        let numbered = Rc::new(NumberedShop::new(&shop));
        let search = ShopSearch::new(&shop, &numbered, seed);
        let mut standing = Standing::default();
        standing.infeasible = matches!(search, ShopSearch::Impossible);
        standing.explain(Bound::of_shop(&numbered.index));
        if !shop.relations.is_empty()
            && (standing.infeasible || has_small_graph(&shop, &numbered))
            && let Ok(reduction) = Reduction::of_shop(&shop)
        {
            match Paths::new(&reduction.graph) {
                Ok(paths) => standing.explain(Bound::of_graph(&reduction, &paths)),
                Err(obstruction) => {
                    standing.infeasible = true;
                    standing.obstruction = Some(obstruction);
                }
            }
        }
        Ok(Self {
            shop,
            numbered,
            seed,
            search,
            standing,
            best: Schedule::default(),
            tidied: true,
            wants_fewest,
            fewest: None,
            needed_preemptions: 0,
        })
    }

    /// Keeps a schedule that is shorter than the best, or as short with fewer preemptions.
    fn offer(&mut self, pieces: Vec<Piece>) -> Result<()> {
        let schedule = Schedule::new(pieces);
        if (schedule.makespan(), schedule.preemptions.len()) < self.standing.rank() {
            self.keep(schedule)?;
            self.tidied = false;
        }
        Ok(())
    }

    fn keep(&mut self, schedule: Schedule) -> Result<()> {
        if self.standing.makespan != Some(schedule.makespan()) {
            self.fewest = None;
        }
        self.standing
            .accept(schedule.makespan(), &check_schedule(&self.shop, &schedule.pieces)?)?;
        self.standing.preemptions = schedule.preemptions.len();
        self.best = schedule;
        Ok(())
    }

    fn tidy(&mut self) -> Result<()> {
        if !self.tidied {
            let (pieces, finished) = tidy(&self.numbered, &self.best.pieces);
            self.keep(Schedule::new(pieces))?;
            self.tidied = finished;
        }
        Ok(())
    }

    fn may_save_preemptions(&self) -> bool {
        self.wants_fewest && self.standing.preemptions > self.needed_preemptions
    }

    fn save_preemptions(&mut self) -> Result<()> {
        let Some(fewest) = &mut self.fewest else {
            self.fewest =
                Some(FewestSearch::new(&self.shop, &self.numbered, &self.best, self.seed));
            return Ok(());
        };
        match fewest.step(&self.best, self.needed_preemptions) {
            Progress::Improved(pieces) => self.offer(pieces)?,
            Progress::LowerBound(count) => self.needed_preemptions = count as usize,
            Progress::Working | Progress::Exhausted => {}
        }
        Ok(())
    }
}

fn has_small_graph(shop: &Shop, numbered: &NumberedShop) -> bool {
    numbered.index.unit_count <= SMALL_GRAPH_VERTICES
        && GraphSize::of_shop(shop, &numbered.index).edges <= SMALL_GRAPH_EDGES
}

impl Run for ShopRun {
    fn standing(&self) -> &Standing {
        &self.standing
    }

    fn is_finished(&self) -> bool {
        self.standing.is_settled() && self.tidied && !self.may_save_preemptions()
    }

    fn step(&mut self, late: bool) -> Result<()> {
        let ending = late || self.standing.is_optimal();
        if ending && !self.tidied {
            return self.tidy();
        }
        if ending && self.may_save_preemptions() {
            return self.save_preemptions();
        }
        match self.standing.note(self.search.step()) {
            Some(pieces) => self.offer(pieces),
            None => Ok(()),
        }
    }

    fn result(&mut self) -> Result<SolveResult> {
        self.tidy()?;
        self.standing.explain(self.search.cause());
        let result = self.standing.result(self.search.method());
        if result.makespan.is_none() {
            return Ok(result);
        }
        let fewest = match self.standing.is_optimal() && !self.may_save_preemptions() {
            true => FewestPreemptions::Proven,
            false => FewestPreemptions::BestEffort,
        };
        let Schedule { pieces, preemptions } = self.best.clone();
        Ok(SolveResult {
            // The schedule is valid, so this fails only past the limit on vertices.
            colors: colors_of(&self.shop, &pieces).ok(),
            pieces,
            preemptions,
            fewest_preemptions: self.wants_fewest.then_some(fewest),
            ..result
        })
    }
}
