//! What all kinds of exercise have in common.

use super::{
    Attempt, ExerciseKind, ExerciseSpec, ExerciseTask, Marking, ModelSolution, Remark,
    SolutionStep, color, generate, heaviest_path, machine_edges, next_step, obstruction,
};
use crate::error::{Error, Result, within_limit};
use crate::graph::{Color, Vertex};
use crate::limits;
use crate::reduce::Reduction;
use crate::sort;

/// Praise for a correct answer, or what is wrong with it.
pub(super) type Judgment = std::result::Result<Remark, Remark>;
type Judge = dyn Fn(&Reduction, &Attempt) -> Judgment;

/// What one kind of exercise makes of a problem.
pub(super) struct Sheet {
    pub prompt: String,
    pub hints: Vec<Remark>,
    pub steps: Vec<SolutionStep>,
    /// Empty if no colors are given.
    pub colors: Vec<Color>,
    pub machine: Option<String>,
    pub hidden_edges: Vec<(Vertex, Vertex)>,
    judge: Box<Judge>,
}

impl Sheet {
    /// The judge gets only vertices that exist, each once.
    pub fn new(
        prompt: impl Into<String>,
        judge: impl Fn(&Reduction, &Attempt) -> Judgment + 'static,
    ) -> Self {
        Self {
            prompt: prompt.into(),
            hints: Vec::new(),
            steps: Vec::new(),
            colors: Vec::new(),
            machine: None,
            hidden_edges: Vec::new(),
            judge: Box::new(judge),
        }
    }

    pub fn show(&mut self, remark: Remark, answer: Attempt) {
        self.steps.push(SolutionStep { remark, answer });
    }
}

pub struct Exercise {
    task: ExerciseTask,
    reduction: Reduction,
    sheet: Sheet,
}

impl Exercise {
    /// Refuses a given problem that does not suit the kind, and says why.
    pub fn new(ExerciseSpec { kind, seed, difficulty, problem }: ExerciseSpec) -> Result<Self> {
        let problem = problem.map_or_else(|| generate::problem(kind, difficulty, seed), Ok)?;
        let reduction = Reduction::new(&problem)?;
        reduction.graph.within_study_size("an exercise")?;
        if reduction.graph.vertex_count() == 0 {
            return Err(Error::new("An exercise needs at least one vertex."));
        }
        let sheet = match kind {
            ExerciseKind::Color => color::sheet(&problem, &reduction),
            ExerciseKind::MachineEdges => machine_edges::sheet(&reduction, seed),
            ExerciseKind::Obstruction => obstruction::sheet(&reduction),
            ExerciseKind::HeaviestPath => heaviest_path::sheet(&reduction),
            ExerciseKind::NextStep => next_step::sheet(&problem, &reduction, seed),
        }?;
        let mut colors = sheet.colors.clone();
        colors.resize(reduction.graph.vertex_count(), 0);
        let task = ExerciseTask {
            kind,
            problem,
            prompt: sheet.prompt.clone(),
            colors,
            machine: sheet.machine.clone(),
            hidden_edges: sheet.hidden_edges.clone(),
            hints: sheet.hints.len(),
        };
        Ok(Self { task, reduction, sheet })
    }

    pub fn task(&self) -> &ExerciseTask {
        &self.task
    }

    /// A wrong answer is no error, but one that names a vertex that does not exist is.
    pub fn mark(&self, answer: &Attempt) -> Result<Marking> {
        let mut answer = answer.clone();
        answer.vertices.sort_unstable();
        answer.vertices.dedup();
        answer.edges.iter_mut().for_each(|(u, v)| (*u, *v) = (*u.min(v), *u.max(v)));
        sort::ascending(&mut answer.edges);
        answer.edges.dedup();
        within_limit("The answer", answer.edges.len() as u64, "edges", limits::STUDY_EDGES)?;
        for &vertex in answer.vertices.iter().chain(answer.edges.iter().map(|(_, higher)| higher)) {
            self.reduction.require_vertex(vertex)?;
        }
        let judgment = (self.sheet.judge)(&self.reduction, &answer);
        Ok(Marking { correct: judgment.is_ok(), remark: judgment.unwrap_or_else(|fault| fault) })
    }

    /// The hints count from 0, and each gives away more.
    pub fn hint(&self, index: usize) -> Option<&Remark> {
        self.sheet.hints.get(index)
    }

    pub fn solution(&self) -> ModelSolution {
        let steps = self.sheet.steps.clone();
        ModelSolution {
            answer: steps.last().map(|step| step.answer.clone()).unwrap_or_default(),
            steps,
        }
    }
}

/// "1 color", "2 colors".
pub(super) fn counted(count: impl Into<u64>, noun: &str) -> String {
    match count.into() {
        1 => format!("1 {noun}"),
        count => format!("{count} {noun}s"),
    }
}
