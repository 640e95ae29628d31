//! The work on a plain mixed graph.

use super::coloring::ColoringSearch;
use super::solver::Run;
use super::standing::Standing;
use super::{Bound, Search, SolveMethod, SolveResult};
use crate::error::Result;
use crate::graph::{Color, NamedGraph, Paths, color_count};
use crate::pace::Pace;
use crate::reduce::Reduction;

pub(super) struct GraphRun {
    reduction: Reduction,
    /// `None` if there is no coloring.
    search: Option<ColoringSearch>,
    standing: Standing,
    colors: Option<Vec<Color>>,
}

impl GraphRun {
    pub async fn new(graph: NamedGraph, seed: u64, pace: &mut Pace) -> Result<Self> {
        let reduction = Reduction::of_graph_paced(graph, pace).await?;
        let mut standing = Standing::default();
        let search = match Paths::paced(&reduction.graph, pace).await {
            Ok(paths) => {
                let vertices = paths.heaviest(&reduction.graph);
                standing.explain(Some(Bound::Path {
                    value: paths.bound().into(),
                    head: 1,
                    vertices,
                }));
                Some(ColoringSearch::new(&reduction.graph, paths, seed, pace).await)
            }
            Err(obstruction) => {
                standing.infeasible = true;
                standing.obstruction = Some(obstruction);
                None
            }
        };
        Ok(Self { reduction, search, standing, colors: None })
    }
}

impl Run for GraphRun {
    fn standing(&self) -> &Standing {
        &self.standing
    }

    fn is_finished(&self) -> bool {
        self.standing.is_settled()
    }

    fn step(&mut self, _: bool) -> Result<()> {
        let Some(search) = &mut self.search else { return Ok(()) };
        if let Some(colors) = self.standing.note(search.step()) {
            let count = color_count(&colors);
            self.standing.accept(count.into(), &self.reduction.check(&colors))?;
            self.colors = Some(colors);
        }
        Ok(())
    }

    fn result(&mut self) -> Result<SolveResult> {
        self.standing.explain(self.search.as_ref().and_then(ColoringSearch::cause));
        Ok(SolveResult {
            colors: self.colors.clone(),
            ..self.standing.result(SolveMethod::Coloring)
        })
    }
}
