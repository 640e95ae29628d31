//! Exercises: a task, marking that accepts every correct answer, hints and a model solution.
//!
//! ```
//! use chromashop::exercise::{Exercise, ExerciseKind, ExerciseSpec};
//!
//! let exercise = Exercise::new(ExerciseSpec::generated(ExerciseKind::HeaviestPath, 7)).unwrap();
//! assert!(exercise.mark(&exercise.solution().answer).unwrap().correct);
//! ```

mod color;
mod generate;
mod heaviest_path;
mod machine_edges;
mod next_step;
mod obstruction;
mod sheet;
mod types;

pub use sheet::Exercise;
pub use types::{
    Attempt, Difficulty, ExerciseKind, ExerciseSpec, ExerciseTask, Marking, ModelSolution, Remark,
    SolutionStep,
};
