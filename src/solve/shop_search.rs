//! Picks the search for a shop's makespan.

use std::rc::Rc;

use super::numbered::NumberedShop;
use super::tasks::TaskSearch;
use super::windows::WindowSearch;
use super::{Bound, Progress, Search, SolveMethod};
use crate::shop::{Piece, Shop};

pub(super) enum ShopSearch {
    Windows(Box<WindowSearch>),
    Tasks(Box<TaskSearch>),
    /// The relations contradict each other.
    Impossible,
}

impl ShopSearch {
    /// The shop must be valid.
    pub fn new(shop: &Shop, numbered: &Rc<NumberedShop>, seed: u64) -> Self {
        if SolveMethod::of_shop(shop) == SolveMethod::Windows {
            return Self::Windows(WindowSearch::new(&numbered.index, seed).into());
        }
        TaskSearch::new(numbered.clone(), seed)
            .map_or(Self::Impossible, |it| Self::Tasks(it.into()))
    }

    /// The best bound that the search can point at.
    pub fn cause(&self) -> Option<Bound> {
        match self {
            Self::Tasks(search) => search.cause(),
            Self::Windows(_) | Self::Impossible => None,
        }
    }
}

impl Search for ShopSearch {
    type Solution = Vec<Piece>;

    fn step(&mut self) -> Progress<Vec<Piece>> {
        match self {
            Self::Windows(search) => search.step(),
            Self::Tasks(search) => search.step(),
            Self::Impossible => Progress::Exhausted,
        }
    }
}
