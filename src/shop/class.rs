//! The narrowest class that holds a shop, in α|β|γ notation.

use super::{Relation, Shop};

impl Shop {
    /// One machine to each operation, and no relations.
    pub fn is_job_shop(&self) -> bool {
        self.relations.is_empty()
            && self.operations().all(|(_, it)| it.duration == 0 || it.machines.len() == 1)
    }

    /// Whether every arc of its graph comes with an edge: no start-start, no together.
    pub fn has_strict_form(&self) -> bool {
        self.relations.iter().all(Relation::is_strict)
    }

    /// The two classes without `pmtn` are for shops in which nothing may be interrupted.
    pub fn class(&self) -> &'static str {
        let long = || self.operations().map(|(_, it)| it).filter(|it| it.duration > 1);
        let unit_time = long().next().is_none();
        let preemptive = long().any(|operation| operation.preemptible);
        match (self.is_job_shop(), unit_time, preemptive) {
            (true, true, _) => "J|p_ij=1|Cmax",
            (true, false, true) => "J|[p_ij],pmtn|Cmax",
            (true, false, false) => "J||Cmax",
            (false, true, _) if self.has_strict_form() => "GMPT|p_ij=1|Cmax",
            (false, true, _) => "GcMPT|p_ij=1|Cmax",
            (false, false, true) => "GcMPT|[p_ij],pmtn|Cmax",
            (false, false, false) => "GcMPT||Cmax",
        }
    }
}
