//! Solving, in one call or in slices.

use wasm_bindgen::prelude::*;
use web_sys::Performance;

use super::convert::{JsResult, options_from_js, problem_from_js, to_js};
use crate::solve::{self, SolveOptions};

/// Solves a problem, blocking until it is proven or the time limit has passed.
#[wasm_bindgen(unchecked_return_type = "SolveResult")]
pub fn solve(
    #[wasm_bindgen(unchecked_param_type = "Problem")] problem: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "SolveOptions")] options: &JsValue,
) -> JsResult {
    to_js(&Solver::new(problem, options)?.0.finish()?)
}

/// A search that runs in slices. Its time limit counts from construction.
#[wasm_bindgen]
pub struct Solver(solve::Solver<Box<dyn Fn() -> f64>>);

#[wasm_bindgen]
impl Solver {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "Problem")] problem: &JsValue,
        #[wasm_bindgen(unchecked_optional_param_type = "SolveOptions")] options: &JsValue,
    ) -> JsResult<Solver> {
        let clock = clock();
        let start = clock();
        let options = read_options(options)?;
        Ok(Self(solve::Solver::started_at(start, &problem_from_js(problem)?, options, clock)?))
    }

    /// Works for about this long, and for at least one step unless it is done.
    #[wasm_bindgen(unchecked_return_type = "SolveProgress")]
    pub fn run(&mut self, milliseconds: f64) -> JsResult {
        to_js(&self.0.run(milliseconds)?)
    }

    /// The best known so far. The search can go on afterward.
    #[wasm_bindgen(unchecked_return_type = "SolveResult")]
    pub fn result(&mut self) -> JsResult {
        to_js(&self.0.result()?)
    }
}

fn read_options(value: &JsValue) -> JsResult<SolveOptions> {
    let options: SolveOptions = options_from_js(value)?;
    // Infinity means no limit, but does not survive the trip through JSON.
    let limit = value.is_object().then(|| js_sys::Reflect::get(value, &"timeLimitMs".into()).ok());
    Ok(SolveOptions { time_limit_ms: limit.flatten().and_then(|it| it.as_f64()), ..options })
}

/// `performance` is a global in a window, in a Worker and in Node.
fn clock() -> Box<dyn Fn() -> f64> {
    match js_sys::Reflect::get(&js_sys::global(), &"performance".into()) {
        Ok(found) if found.is_object() => {
            let performance: Performance = found.unchecked_into();
            Box::new(move || performance.now())
        }
        _ => Box::new(js_sys::Date::now),
    }
}
