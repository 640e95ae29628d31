//! Graphs, checks and schedules.

use wasm_bindgen::prelude::*;

use super::convert::{
    JsResult, colors_from_js, options_from_js, pieces_from_js, to_js, vertex_from_js,
};
use super::problem::{problem_from_js, reduction_from_js, shop_from_js};
use crate::{analysis, graph, reduce, shop};

/// Sizes, machines and class. Builds no graph for a shop. Throws if the problem is not valid.
#[wasm_bindgen(unchecked_return_type = "Summary")]
pub fn summarize(#[wasm_bindgen(unchecked_param_type = "Problem")] problem: &JsValue) -> JsResult {
    to_js(&analysis::summarize(&problem_from_js(problem)?)?)
}

/// The weak, unpruned graph, with the causes of its arcs and edges, its paths and its bound.
#[wasm_bindgen(unchecked_return_type = "Analysis")]
pub fn analyze(#[wasm_bindgen(unchecked_param_type = "Problem")] problem: &JsValue) -> JsResult {
    // Each edit waits for this, and thousands of small objects cross much faster as one text.
    let text = serde_json::to_string(&analysis::analyze(&problem_from_js(problem)?)?)?;
    js_sys::JSON::parse(&text).map_err(|_| JsError::new("The analysis does not fit in memory."))
}

/// The mixed graph of a problem, weak and unpruned by default.
#[wasm_bindgen(js_name = buildGraph, unchecked_return_type = "BuiltGraph")]
pub fn build_graph(
    #[wasm_bindgen(unchecked_param_type = "Problem")] problem: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "GraphOptions")] options: &JsValue,
) -> JsResult {
    to_js(&analysis::build_graph(&problem_from_js(problem)?, options_from_js(options)?)?)
}

/// A shortest path of weight 1 or more between two vertices, or an empty array.
#[wasm_bindgen(js_name = redundancyPath, unchecked_return_type = "Vertex[]")]
pub fn redundancy_path(
    #[wasm_bindgen(unchecked_param_type = "Problem")] problem: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Vertex")] u: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Vertex")] v: &JsValue,
) -> JsResult {
    let reduction = reduction_from_js(problem)?;
    let (u, v) = (vertex_from_js(u)?, vertex_from_js(v)?);
    reduction.require_vertex(u.max(v))?;
    to_js(&graph::redundancy_path(&reduction.graph, u, v).unwrap_or_default())
}

/// Checks a coloring: one integer from 1 for each vertex, in vertex order.
#[wasm_bindgen(unchecked_return_type = "Verdict")]
pub fn check(
    #[wasm_bindgen(unchecked_param_type = "Problem")] problem: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "ArrayLike<Color>")] colors: &JsValue,
) -> JsResult {
    to_js(&reduce::check_coloring(&problem_from_js(problem)?, &colors_from_js(colors)?)?)
}

/// Checks a coloring in which 0 means no color yet.
#[wasm_bindgen(js_name = checkPartial, unchecked_return_type = "Verdict")]
pub fn check_partial(
    #[wasm_bindgen(unchecked_param_type = "Problem")] problem: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "ArrayLike<Color>")] colors: &JsValue,
) -> JsResult {
    to_js(&reduction_from_js(problem)?.check_partial(&colors_from_js(colors)?))
}

/// Checks a schedule of a shop, without its graph.
#[wasm_bindgen(js_name = checkSchedule, unchecked_return_type = "Verdict")]
pub fn check_schedule(
    #[wasm_bindgen(unchecked_param_type = "Problem")] problem: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "readonly Piece[]")] pieces: &JsValue,
) -> JsResult {
    to_js(&shop::check_schedule(&shop_from_js(problem)?, &pieces_from_js(pieces)?)?)
}

/// The minimal coloring with the same order across every edge. Throws if `colors` is not valid.
#[wasm_bindgen(unchecked_return_type = "Color[]")]
pub fn compact(
    #[wasm_bindgen(unchecked_param_type = "Problem")] problem: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "ArrayLike<Color>")] colors: &JsValue,
) -> JsResult {
    to_js(&reduction_from_js(problem)?.compact(&colors_from_js(colors)?)?)
}

/// The pieces and preemptions of a coloring, which may be partial or invalid.
#[wasm_bindgen(js_name = scheduleOf, unchecked_return_type = "Schedule")]
pub fn schedule_of(
    #[wasm_bindgen(unchecked_param_type = "Shop")] shop: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "ArrayLike<Color>")] colors: &JsValue,
) -> JsResult {
    to_js(&reduce::schedule_of(&shop_from_js(shop)?, &colors_from_js(colors)?)?)
}

/// The coloring of a schedule. Units that no piece covers get 0.
#[wasm_bindgen(js_name = colorsOf, unchecked_return_type = "Color[]")]
pub fn colors_of(
    #[wasm_bindgen(unchecked_param_type = "Shop")] shop: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "readonly Piece[]")] pieces: &JsValue,
) -> JsResult {
    to_js(&reduce::colors_of(&shop_from_js(shop)?, &pieces_from_js(pieces)?)?)
}
