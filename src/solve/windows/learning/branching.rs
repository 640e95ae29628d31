//! Chooses decisions: the variable most active in recent conflicts, split toward a guide.

use super::literal::{Literal, View};
use super::model::MAKESPAN;
use super::trail::Trail;

pub struct Branching {
    /// The value of each variable in the schedule to stay close to.
    pub guide: Vec<i64>,
    /// For each variable, the last value at which a conflict split it into "less" and "at least".
    splits: Vec<i64>,
    activity: Vec<f64>,
    increment: f64,
    stamp: Vec<f64>,
}

impl Branching {
    pub fn new(variables: usize, rng: &mut fastrand::Rng) -> Self {
        Self {
            guide: vec![0; variables],
            splits: vec![0; variables],
            activity: (0..variables).map(|_| f64::from(rng.u32(1..1000)) * 1e-6).collect(),
            increment: 1.0,
            stamp: vec![0.0; variables],
        }
    }

    pub fn reward(&mut self, literals: &[Literal]) {
        for &literal in literals {
            let variable = literal.view().variable();
            let first = self.stamp[variable] != self.increment;
            self.stamp[variable] = self.increment;
            if first {
                self.activity[variable] += self.increment;
                self.splits[variable] =
                    if literal.view().is_negated() { !literal } else { literal }.value();
            }
        }
        self.increment *= 1.05;
        if self.increment > 1e100 {
            self.increment *= 1e-100;
            self.activity.iter_mut().for_each(|activity| *activity = *activity * 1e-100 + 1e-100);
        }
    }

    /// None when every variable but the makespan is fixed.
    pub fn decide(&mut self, trail: &Trail) -> Option<Literal> {
        let mut best = (0.0, None);
        for variable in MAKESPAN.variable() + 1..trail.variables() {
            let view = View::of(variable);
            let (least, most) = (trail.lower(view), trail.upper(view));
            if least == most {
                continue;
            }
            let open = (least + 1..=most).contains(&self.splits[variable]);
            let score = self.activity[variable] * if open { 1.0 } else { 0.01 };
            if score > best.0 {
                best = (score, Some(view));
            }
        }
        let view = best.1?;
        let (least, most) = (trail.lower(view), trail.upper(view));
        let mut split = self.splits[view.variable()];
        if split <= least || split > most {
            split = (least + most + 1) / 2;
        }
        let later = view.at_least(split);
        Some(if self.guide[view.variable()] >= split { later } else { !later })
    }
}
